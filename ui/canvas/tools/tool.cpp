#include "ui/canvas/tools/tool.h"

#include "core/model/edits.h"
#include "core/model/naming.h"
#include "core/model/random.h"
#include "ui/drawing/symbols.h"

namespace gmst::ui {
namespace {

void drawOutline(Drawing& drawing, const Theme& theme, const QPolygonF& outline)
{
    drawing.polygon(outline, withAlpha(theme.accent, 0.08), {theme.accent, 1.5, Qt::DashLine});
}

class ExploreTool : public Tool {
public:
    using Tool::Tool;

private:
    void press() override { held_ = map().nameAt(trail().front()); }

    void drag() override
    {
        if (!held_) {
            map().panBy(trail().back() - trail()[trail().size() - 2]);
            return;
        }
        const MovedName move =
            map().moveOf(*held_, held_->box.center() + trail().back() - trail().front());
        document().preview([&](Draft& draft) { moveName(draft, move); });
    }

    void release() override
    {
        if (held_ && !isClick()) {
            document().commit("Move Name");
        } else if (isClick()) {
            ViewState& view = context().view;
            if (const int node = map().nodeAt(trail().front());
                node != none && view.get().takesNodeClicks()) {
                emit view.nodeClicked(node);
                return;
            }
            if (view.clicksShowPrices) {
                const int cluster = map().clusterAt(trail().front());
                view.setCommodity(view.get().commodity == cluster ? none : cluster);
            }
        }
    }

    std::optional<PlacedName> held_;
};

class MoveTool : public Tool {
public:
    using Tool::Tool;

    void draw(Drawing& drawing, const Theme& theme) const override
    {
        if (held_ == none && !isClick()) {
            drawOutline(drawing, theme, box());
        }
    }

private:
    void press() override
    {
        const int node = map().nodeAt(trail().front());
        const int cluster = map().clusterAt(trail().front());
        std::vector<int> selection = document().selection();
        const std::vector<int> hit = node == none && cluster != none
                                         ? document().draft().members()[cluster]
                                         : std::vector<int>(node == none ? 0 : 1, node);
        held_ = hit.empty() ? none : hit.front();
        const bool alreadySelected = !hit.empty() && std::ranges::includes(selection, hit);
        if (alreadySelected && withShift()) {
            std::erase_if(selection,
                          [&](int each) { return std::ranges::binary_search(hit, each); });
            held_ = none;
        } else if (withShift()) {
            selection.insert(selection.end(), hit.begin(), hit.end());
        } else if (!alreadySelected) {
            selection = hit;
        }
        document().select(selection);
        heldAt_ = held_ == none ? QPointF() : map().pixelOf(held_);
    }

    void drag() override
    {
        if (held_ == none) {
            return;
        }
        const Point to = map().positionAt(heldAt_ + trail().back() - trail().front());
        document().preview([&](Draft& draft) {
            const Point from = draft.nodes[held_].position;
            for (const int node : document().selection()) {
                Point& position = draft.nodes[node].position;
                position = {to.x + (position.x - from.x), to.y + (position.y - from.y)};
            }
        });
    }

    void release() override
    {
        if (held_ != none) {
            document().commit("Move");
        } else if (!isClick()) {
            std::vector<int> selection = map().nodesIn(box());
            selection.insert(selection.end(), document().selection().begin(),
                             document().selection().end());
            document().select(selection);
        }
    }

    int held_ = none; ///< The node that follows the mouse; the rest of the selection follows it.
    QPointF heldAt_;
};

class ClusterTool : public Tool {
public:
    using Tool::Tool;

    void draw(Drawing& drawing, const Theme& theme) const override
    {
        drawOutline(drawing, theme, region());
        for (const QPointF pixel : scattered()) {
            drawing.disc(pixel, 4 * theme.scale,
                         theme.cluster(sizeOf(document().draft().clusterNames)));
        }
    }

private:
    QRectF region() const { return isClick() ? centredAt(trail().front(), {90, 90}) : box(); }

    /// Each point is the most isolated of a few random tries, so that none hides another.
    QPolygonF scattered() const
    {
        const QRectF area = region();
        const int count = std::clamp(static_cast<int>((area.width() + area.height()) / 45), 3, 12);
        Random random(document().draft().nodes.size());
        QPolygonF shares;
        while (shares.size() < count) {
            std::pair<double, QPointF> best(-1, {});
            for (int attempt = 0; attempt < 4; ++attempt) {
                const Point share{random.unit(), random.unit()};
                double nearest = 1;
                for (const QPointF other : shares) {
                    nearest = std::min(nearest, squaredDistance(share, {other.x(), other.y()}));
                }
                best = nearest > best.first ? std::pair(nearest, QPointF(share.x, share.y)) : best;
            }
            shares.append(best.second);
        }
        return QTransform(area.width(), 0, 0, area.height(), area.left(), area.top()).map(shares);
    }

    void release() override
    {
        std::vector<Point> positions;
        for (const QPointF pixel : scattered()) {
            positions.push_back(map().positionAt(pixel));
        }
        const std::string cluster = nextClusterName(document().draft());
        if (document().edit("Scatter Cluster",
                            [&](Draft& draft) { addNamedNodes(draft, positions, cluster); })) {
            document().setCurrentCluster(cluster);
        }
    }
};

class NodeTool : public Tool {
public:
    using Tool::Tool;

private:
    void press() override
    {
        const Draft& draft = document().draft();
        const int node = map().nodeAt(trail().front());
        adding_ = node == none || draft.nodes[node].cluster == none;
        if (!adding_) {
            document().setCurrentCluster(draft.clusterNames[draft.nodes[node].cluster]);
        } else if (withShift()) {
            document().setCurrentCluster(nextClusterName(draft));
        }
        drag();
    }

    void drag() override
    {
        if (adding_) {
            document().preview([&](Draft& draft) {
                addNamedNodes(draft, {map().positionAt(trail().back())},
                              document().currentCluster());
            });
        }
    }

    void release() override { document().commit("Add Node"); }

    bool adding_ = false;
};

class LassoTool : public Tool {
public:
    using Tool::Tool;

    void draw(Drawing& drawing, const Theme& theme) const override
    {
        drawOutline(drawing, theme, trail());
    }

private:
    void release() override
    {
        const std::vector<int> nodes = map().nodesIn(trail());
        if (!nodes.empty()) {
            const std::string cluster =
                withShift() ? document().currentCluster() : nextClusterName(document().draft());
            document().edit("Lasso Cluster",
                            [&](Draft& draft) { moveToCluster(draft, nodes, cluster); });
            document().setCurrentCluster(cluster);
        }
    }
};

class EraseTool : public Tool {
public:
    using Tool::Tool;

    void draw(Drawing& drawing, const Theme& theme) const override
    {
        for (const int node : doomed_) {
            drawCross(drawing, map().pixelOf(node), 7 * theme.scale,
                      {theme.warning, 2.5 * theme.scale});
        }
    }

private:
    void press() override
    {
        const int node = map().nodeAt(trail().front());
        doomed_ = node == none ? std::set<int>{} : std::set{node};
    }

    void drag() override
    {
        constexpr double reach = 8;
        for (int node = 0; node < sizeOf(document().draft().nodes); ++node) {
            if (distanceToSegment(map().pixelOf(node), trail()[trail().size() - 2], trail().back())
                < reach) {
                doomed_.insert(node);
            }
        }
    }

    void release() override
    {
        if (!doomed_.empty()) {
            document().edit("Erase", [&](Draft& draft) {
                removeNodes(draft, {doomed_.begin(), doomed_.end()});
            });
        }
    }

    std::set<int> doomed_;
};

class PickTool : public Tool {
public:
    using Tool::Tool;

private:
    void release() override
    {
        if (const int node = map().nodeAt(trail().back()); node != none) {
            context().picks.pick(node);
        }
    }
};

template <class Kind> std::unique_ptr<Tool> makeTool(const ToolContext& context)
{
    return std::make_unique<Kind>(context);
}

} // namespace

void Tool::begin(QPointF pixel, Qt::KeyboardModifiers modifiers)
{
    trail_ = QPolygonF({pixel});
    withShift_ = modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    press();
}

void Tool::extend(QPointF pixel)
{
    constexpr double wobble = 4;
    if (isClick() ? (pixel - trail_.front()).manhattanLength() > wobble : pixel != trail_.back()) {
        trail_.append(pixel);
        drag();
    }
}

void Tool::finish(QPointF pixel)
{
    extend(pixel);
    release();
}

const std::vector<ToolInfo>& allTools()
{
    static const std::vector<ToolInfo> tools{
        {ToolKind::Explore, "Explore", "explore", "H",
         "Click a cluster to see its prices. Point at an edge to see its cost. Double-click to "
         "rename. Drag a name to move it, or the ground to pan; scroll to zoom.",
         Qt::ArrowCursor, makeTool<ExploreTool>},
        {ToolKind::Move, "Move", "select", "V",
         "Drag a node or a cluster to move it, and the tree follows. Drag out a box to select; "
         "Shift adds. Escape aborts.",
         Qt::ArrowCursor, makeTool<MoveTool>},
        {ToolKind::Cluster, "Cluster", "scatter", "C",
         "Drag out a box to scatter a new cluster in it. Escape aborts.", Qt::CrossCursor,
         makeTool<ClusterTool>},
        {ToolKind::Node, "Node", "node", "N",
         "Click to add a node to the current cluster. Shift-click starts a new cluster; a click on "
         "a node makes its cluster current.",
         Qt::CrossCursor, makeTool<NodeTool>},
        {ToolKind::Lasso, "Lasso", "lasso", "L",
         "Draw around nodes to make them a new cluster. With Shift they join the current cluster. "
         "Escape aborts.",
         Qt::CrossCursor, makeTool<LassoTool>},
        {ToolKind::Erase, "Erase", "erase", "E",
         "Click a node, or sweep over several, to delete them. Escape aborts.", Qt::CrossCursor,
         makeTool<EraseTool>},
        {ToolKind::Pick, "Your Turn", "", "Y",
         "Click one node in each cluster, and see what your tree costs.", Qt::PointingHandCursor,
         makeTool<PickTool>},
    };
    return tools;
}

} // namespace gmst::ui
