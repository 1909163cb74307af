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

class LabelPlacer {
public:
    explicit LabelPlacer(const Stage& stage)
        : stage_(stage), occupancy_(stage.drawing.frame(), 2 * stage.theme.scale)
    {
        for (const QPointF point : stage.at) {
            occupancy_.take(centredAt(point, QSizeF(2, 2) * stage.nodeRadius));
        }
        // The best tree seldom changes, so names can keep clear of it without jumping about.
        for (const auto& entry : stage.scene.marks.best) {
            occupancy_.take(stage.at[entry.first.from], stage.at[entry.first.to]);
        }
    }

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
                          + 0.6 * QPointF(way.x() * size.width(), way.y() * size.height()));
        }
        return places;
    }

    void place(const Label& label, const QPolygonF& centres)
    {
        for (const QPointF centre : centres) {
            if (const QRectF box = centredAt(centre, label.size); occupancy_.isFree(box)) {
                occupancy_.take(shrunk(box, -2));
                stage_.drawing.text(box, Qt::AlignCenter, label.text, label.pixels, label.colour,
                                    label.bold);
                return;
            }
        }
    }

    const Stage& stage_;
    Occupancy occupancy_;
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
    if (scene.shows(Layer::Costs) && scene.step != 2) {
        drawCosts(stage);
    }
    const QRectF& frame = stage.drawing.frame();
    const auto visible =
        std::ranges::count_if(stage.at, [&](QPointF point) { return frame.contains(point); });
    const auto visibleClusters = std::ranges::count_if(
        stage.hulls, [&](const QPolygonF& hull) { return frame.contains(hull.front()); });
    const double places = frame.width() * frame.height() / (stage.textPixels * stage.textPixels);
    const bool namesClusters =
        scene.shows(Layer::ClusterNames) && !scene.atlas->overlapping
        && static_cast<double>(visibleClusters) < std::min(70.0, places / 22);
    const bool namesNodes =
        scene.shows(Layer::NodeNames) && static_cast<double>(visible) < places / 8;
    if (!namesClusters && !namesNodes) {
        return;
    }
    LabelPlacer placer(stage);
    for (int node = 0; namesNodes && node < stage.at.size(); ++node) {
        if (frame.contains(stage.at[node])) {
            placer.nameNode(node);
        }
    }
    for (int cluster = 0; namesClusters && cluster < sizeOf(stage.hulls); ++cluster) {
        if (shrunk(stage.hulls[cluster].boundingRect(), -1).intersects(frame)) {
            placer.nameCluster(cluster);
        }
    }
}

} // namespace gmst::ui
