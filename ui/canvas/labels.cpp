#include "ui/canvas/labels.h"

#include "ui/style/words.h"

namespace gmst::ui {
namespace {

/// Which parts of the frame are taken, on a coarse grid.
class Occupancy {
public:
    Occupancy(const QRectF& frame, double cell)
        : frame_(frame), cell_(cell), columns_(static_cast<int>(frame.width() / cell) + 2),
          taken_(static_cast<std::size_t>(columns_)
                 * (static_cast<std::size_t>(frame.height() / cell) + 2))
    {
    }

    void take(const QRectF& box)
    {
        forCells(box.intersected(frame_), [](char& taken) { taken = 1; });
    }

    void take(QPointF from, QPointF to)
    {
        const int pieces =
            static_cast<int>(std::min(2000.0, QLineF(from, to).length() / cell_)) + 1;
        for (int piece = 0; piece <= pieces; ++piece) {
            take(centredAt(from + (to - from) * piece / pieces, {1, 1}));
        }
    }

    bool isFree(const QRectF& box)
    {
        bool free = frame_.contains(box);
        forCells(free ? box : QRectF(), [&](char& taken) { free = free && taken == 0; });
        return free;
    }

private:
    template <class Visit> void forCells(const QRectF& box, Visit visit)
    {
        const auto cell = [this](double offset) { return static_cast<int>(offset / cell_); };
        for (int row = box.isEmpty() ? 0 : cell(box.top() - frame_.top());
             !box.isEmpty() && row <= cell(box.bottom() - frame_.top()); ++row) {
            for (int column = cell(box.left() - frame_.left());
                 column <= cell(box.right() - frame_.left()); ++column) {
                visit(taken_[row * columns_ + column]);
            }
        }
    }

    QRectF frame_;
    double cell_;
    int columns_;
    std::vector<char> taken_;
};

/// Tries the eight places around a convex shape.
void placeLabel(const Stage& stage, Occupancy& occupancy, const QPolygonF& shape, double clearance,
                const QString& text, const QColor& colour, bool bold)
{
    const double pixels = stage.textPixels * (bold ? 1 : 0.85);
    const QSizeF size(std::min(textSize(text, pixels, bold).width(), 14 * pixels), 0.9 * pixels);
    constexpr std::array<QPointF, 8> ways{
        {{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {0.7, -0.7}, {-0.7, -0.7}, {0.7, 0.7}, {-0.7, 0.7}}};
    for (const QPointF way : ways) {
        const QPointF corner =
            *std::max_element(shape.begin(), shape.end(), [&](QPointF a, QPointF b) {
                return QPointF::dotProduct(a - b, way) < 0;
            });
        const QRectF box =
            centredAt(corner + way * clearance
                          + QPointF(way.x() * size.width(), way.y() * size.height()) * 0.6,
                      size);
        if (occupancy.isFree(box)) {
            occupancy.take(shrunk(box, -2));
            stage.drawing.text(box, Qt::AlignCenter, text, pixels, colour, bold);
            return;
        }
    }
}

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
        const QLineF line(stage.at[edge.from], stage.at[edge.to]);
        if (line.length() > 2.5 * stage.textPixels) {
            stage.tag(line.center(), figureText(scene.draft->cost(edge.from, edge.to)),
                      stage.theme.ink);
        }
    }
}

} // namespace

void drawLabels(const Stage& stage)
{
    const Scene& scene = stage.scene;
    const Theme& theme = stage.theme;
    if (scene.shows(Layer::Costs) && scene.step != 2) {
        drawCosts(stage);
    }
    const QRectF& frame = stage.drawing.frame();
    const auto visible =
        std::ranges::count_if(stage.at, [&](QPointF point) { return frame.contains(point); });
    const auto visibleClusters = std::ranges::count_if(
        stage.hulls, [&](const QPolygonF& hull) { return frame.contains(hull.front()); });
    const double places = frame.width() * frame.height() / (stage.textPixels * stage.textPixels);
    const bool namesClusters = scene.shows(Layer::ClusterNames) && !scene.atlas->overlapping
                               && static_cast<double>(visibleClusters) < places / 42;
    const bool namesNodes =
        scene.shows(Layer::NodeNames) && static_cast<double>(visible) < places / 8;
    if (!namesClusters && !namesNodes) {
        return;
    }
    Occupancy occupancy(frame, 2 * theme.scale);
    for (const QPointF point : stage.at) {
        occupancy.take(centredAt(point, QSizeF(2, 2) * stage.nodeRadius));
    }
    // The best tree seldom changes, so names can keep clear of it without jumping about.
    for (const auto& entry : scene.marks.best) {
        occupancy.take(stage.at[entry.first.from], stage.at[entry.first.to]);
    }
    for (int node = 0; namesNodes && node < stage.at.size(); ++node) {
        if (frame.contains(stage.at[node])) {
            placeLabel(stage, occupancy, QPolygonF({stage.at[node]}),
                       stage.chosenRadius + 2 * theme.scale, qs(scene.draft->nodes[node].label()),
                       theme.ink, false);
        }
    }
    for (int cluster = 0; namesClusters && cluster < sizeOf(stage.hulls); ++cluster) {
        placeLabel(stage, occupancy, stage.hulls[cluster], stage.hullPadding + 2 * theme.scale,
                   qs(scene.draft->clusterNames[cluster]),
                   mix(theme.cluster(cluster), theme.ink, 0.25), true);
    }
}

} // namespace gmst::ui
