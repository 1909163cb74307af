#include "ui/scene/labels.h"

#include "ui/scene/occupancy.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

class LabelPlacer {
public:
    LabelPlacer(const Stage& stage, const QRectF& room)
        : stage_(stage), occupancy_(room, 2 * stage.theme.scale), shunned_(occupancy_)
    {
        // The best tree seldom changes, so names can keep clear of it without jumping about.
        for (const auto& entry : stage.scene.marks.best) {
            occupancy_.take(stage.at[entry.first.from], stage.at[entry.first.to]);
            bestNodes_.insert({entry.first.from, entry.first.to});
        }
        for (const QRectF& tag : stage.tags) {
            occupancy_.take(tag);
        }
        for (const Edge edge : stage.scene.pickedEdges) {
            shunned_.take(stage.at[edge.from], stage.at[edge.to]);
        }
        for (const int node : stage.scene.picks) {
            shunned_.take(centredAt(stage.at[node], QSizeF(2, 2) * stage.chosenRadius));
        }
        for (int node = 0; node < stage.at.size(); ++node) {
            const bool stressed = stage.roomy || isOnBestTree(node);
            (stressed ? occupancy_ : shunned_)
                .take(centredAt(stage.at[node], QSizeF(2, 2) * stage.nodeRadius));
        }
        for (const Edge edge :
             stage.scene.shows(Layer::Tree) ? stage.scene.keptClear : std::vector<Edge>{}) {
            shunned_.take(stage.at[edge.from], stage.at[edge.to]);
        }
    }

    bool placedAll() const { return placedAll_; }
    bool isOnBestTree(int node) const { return bestNodes_.contains(node); }

    void nameNode(int node)
    {
        const Label label =
            labelOf(stage_.scene.draft->nodes[node].label(), stage_.theme.ink, false);
        QPolygonF places = placesAround(QPolygonF({stage_.at[node]}),
                                        stage_.chosenRadius + 3 * stage_.theme.scale, label.size);
        // From the left first, because the signs of a flow stand at the upper right.
        std::ranges::stable_sort(places, {}, &QPointF::x);
        place(label, places);
    }

    /// Beside the hull where that is no other cluster's ground, or else inside it.
    void nameCluster(int cluster)
    {
        const QPolygonF& hull = stage_.hulls[cluster];
        const Label label =
            labelOf(stage_.scene.draft->clusterNames[cluster],
                    mix(stage_.theme.cluster(cluster), stage_.theme.ink, 0.25), true);
        QPolygonF places =
            placesAround(hull, stage_.hullPadding + 2 * stage_.theme.scale, label.size);
        places.removeIf([&](QPointF centre) {
            const double reach = stage_.hullPadding + 0.4 * label.size.height();
            return std::ranges::any_of(stage_.hulls, [&](const QPolygonF& other) {
                return &other != &hull && isWithin(other, reach, centre);
            });
        });
        const QPointF middle = hull.boundingRect().center();
        for (const QPointF centre :
             QPolygonF({middle}) + placesAround(QPolygonF({middle}), 0, label.size)) {
            if (hull.containsPoint(centre, Qt::OddEvenFill)) {
                places.append(centre);
            }
        }
        place(label, places);
    }

private:
    struct Label {
        QString text;
        QColor colour;
        bool bold;
        double pixels;
        QSizeF size;
    };

    Label labelOf(const std::string& name, const QColor& colour, bool bold) const
    {
        const double pixels = stage_.textPixels * (bold && stage_.roomy ? 1 : 0.85);
        return {qs(name),
                colour,
                bold,
                pixels,
                {std::min(textSize(qs(name), pixels, bold).width(), 14 * pixels), 0.9 * pixels}};
    }

    /// The centres of the eight places around a convex shape.
    static QPolygonF placesAround(const QPolygonF& shape, double clearance, QSizeF size)
    {
        constexpr std::array<QPointF, 8> ways{
            {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {0.7, -0.7}, {-0.7, -0.7}, {0.7, 0.7}, {-0.7, 0.7}}};
        QPolygonF places;
        for (const QPointF way : ways) {
            const QPointF corner = std::ranges::max(
                shape, {}, [way](QPointF point) { return QPointF::dotProduct(point, way); });
            places.append(corner + way * clearance
                          + QPointF(way.x() * (0.5 * size.width() + 0.1 * size.height()),
                                    way.y() * 0.6 * size.height()));
        }
        return places;
    }

    void place(const Label& label, const QPolygonF& centres)
    {
        for (const bool choosy : {true, false}) {
            for (const QPointF centre : centres) {
                const QRectF box = centredAt(centre, label.size);
                if (occupancy_.isFree(box) && (!choosy || shunned_.isFree(box))) {
                    occupancy_.take(shrunk(box, -2));
                    if (!choosy) {
                        stage_.drawing.polygon(shrunk(box, -1),
                                               withAlpha(stage_.theme.paper, 0.75));
                    }
                    stage_.drawing.text(box, Qt::AlignCenter, label.text, label.pixels,
                                        label.colour, label.bold);
                    return;
                }
            }
        }
        placedAll_ = false;
    }

    const Stage& stage_;
    std::set<int> bestNodes_;
    bool placedAll_ = true;
    Occupancy occupancy_;
    Occupancy shunned_; ///< What a name covers, on a plate, only if it has no other place.
};

void drawCosts(const Stage& stage)
{
    const Scene& scene = stage.scene;
    std::set<Edge> edges(scene.pickedEdges.begin(), scene.pickedEdges.end());
    for (const auto& [layer, marks] :
         {std::pair(Layer::Tree, &scene.marks.tree), {Layer::Best, &scene.marks.best}}) {
        for (const auto& [edge, strength] : *marks) {
            if (scene.shows(layer) && strength > 0.5) {
                edges.insert(edge);
            }
        }
    }
    for (const Edge edge : edges) {
        stage.tagEdge(edge, scene.draft->cost(edge.from, edge.to), stage.theme.ink);
    }
}

} // namespace

bool drawLabels(const Stage& stage)
{
    const Scene& scene = stage.scene;
    if (scene.shows(Layer::Costs) && scene.step != PaperStep::Subproblem) {
        drawCosts(stage);
    }
    const QRectF frame = scene.labelRoom.value_or(stage.drawing.frame());
    const auto visible =
        std::ranges::count_if(stage.at, [&](QPointF point) { return frame.contains(point); });
    const auto visibleClusters = std::ranges::count_if(
        stage.hulls, [&](const QPolygonF& hull) { return frame.contains(hull.front()); });
    const double places = frame.width() * frame.height() / (stage.textPixels * stage.textPixels);
    const bool namesClusters =
        scene.shows(Layer::ClusterNames) && !scene.atlas->overlapping
        && static_cast<double>(visibleClusters) < std::min(70.0, places / 22);
    const bool namesNodes = scene.shows(Layer::NodeNames);
    const bool namesAllNodes = static_cast<double>(visible) < places / 8;
    const bool triesAll =
        namesClusters == scene.shows(Layer::ClusterNames) && (namesAllNodes || !namesNodes);
    if (!namesClusters && !namesNodes) {
        return triesAll;
    }
    LabelPlacer placer(stage, frame);
    for (int node = 0; namesNodes && node < stage.at.size(); ++node) {
        if (frame.contains(stage.at[node]) && (namesAllNodes || placer.isOnBestTree(node))) {
            placer.nameNode(node);
        }
    }
    for (int cluster = 0; namesClusters && cluster < sizeOf(stage.hulls); ++cluster) {
        if (shrunk(stage.hulls[cluster].boundingRect(), -1).intersects(frame)) {
            placer.nameCluster(cluster);
        }
    }
    return triesAll && placer.placedAll();
}

} // namespace gmst::ui
