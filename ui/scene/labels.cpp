#include "ui/scene/labels.h"

#include "ui/scene/fines_layer.h"
#include "ui/scene/occupancy.h"
#include "ui/scene/price_overlay.h"
#include "ui/words/words.h"

#include <numeric>

namespace gmst::ui {
namespace {

QPointF nearestIn(const QRectF& box, QPointF point)
{
    return {std::clamp(point.x(), box.left(), box.right()),
            std::clamp(point.y(), box.top(), box.bottom())};
}

class LabelPlacer {
public:
    LabelPlacer(const PlacedScene& placed, const QRectF& room)
        : placed_(placed), occupancy_(room, 2 * placed.theme.scale), shunned_(occupancy_)
    {
        // The best tree seldom changes, so names can keep clear of it without jumping about.
        for (const Edge edge : placed.scene.marks.best) {
            take(occupancy_, placed.route(edge));
            bestNodes_.insert({edge.from, edge.to});
        }
        for (const QRectF& tag : placed.tags) {
            occupancy_.take(tag);
        }
        for (const Edge edge : placed.scene.pickedEdges) {
            take(shunned_, placed.route(edge));
        }
        for (int node = 0; node < placed.at.size(); ++node) {
            // Any node may be chosen next, but in a crowd such room for each would leave none.
            const double radius =
                placed.roomy || isOnBestTree(node) ? placed.chosenRadius : placed.nodeRadius;
            occupancy_.take(placed.at[node], radius);
        }
        for (const Edge edge :
             placed.scene.shows(Layer::Tree) ? placed.scene.keptClear : std::vector<Edge>{}) {
            // In a crowd an edge is so short that a name would hide all of it.
            take(placed.roomy ? shunned_ : occupancy_, placed.route(edge));
        }
    }

    bool placedAll() const { return placedAll_; }
    bool isOnBestTree(int node) const { return bestNodes_.contains(node); }

    void nameNode(int node, const QString& text)
    {
        const Label label = labelOf(text, placed_.theme.ink, false);
        const Scene& scene = placed_.scene;
        const bool hasSign = scene.draft->nodes[node].demand != Demand::Free
                             || scene.marks.fixed.contains(node)
                             || std::ranges::count(scene.picks, node) > 0;
        QPolygonF places;
        for (const double gap : {hasSign ? 9 : 3, hasSign ? 14 : 8}) {
            QPolygonF ring =
                placesAround(QPolygonF({placed_.at[node]}),
                             placed_.chosenRadius + gap * placed_.theme.scale, label.size);
            // From the left first, because the signs of a flow stand at the upper right.
            std::ranges::stable_sort(ring, {}, &QPointF::x);
            places += ring;
        }
        places.removeIf([&](QPointF centre) {
            const QRectF box = centredAt(centre, label.size);
            return !occupancy_.isFree(box) || seemsToNameAnother(box, node);
        });
        place(label, places);
    }

    /// A pointer's note, on a plate at the end of a short line.
    void note(const Pointer& pointer, const QColor& colour)
    {
        const Theme& theme = placed_.theme;
        const QPointF spot =
            pointer.otherEnd == none
                ? placed_.at[pointer.node]
                : placed_.route(Edge{pointer.node, pointer.otherEnd}).headingAt(0.4).p1();
        const QSizeF size =
            textSize(pointer.note, placed_.textPixels, true) + QSizeF(10, 4) * theme.scale;
        QPolygonF places;
        for (const double away : {26, 44, 70, 110}) {
            places += placesAround(QPolygonF({spot}), away * theme.scale, size);
        }
        const auto box = freeBox(size, places);
        if (!box) {
            placedAll_ = false;
            return;
        }
        const QLineF lead(spot, nearestIn(*box, spot));
        const double clearance =
            pointer.otherEnd == none ? placed_.chosenRadius + 8 * theme.scale : 0;
        occupancy_.take(shrunk(*box, -2));
        occupancy_.take(lead.p1(), lead.p2());
        placed_.drawing.line(lead.unitVector().pointAt(clearance), lead.p2(),
                             {colour, 1.4 * theme.scale});
        placed_.drawing.polygon(*box, theme.background, {colour, 1.4 * theme.scale});
        placed_.drawing.text(*box, Qt::AlignCenter, pointer.note, placed_.textPixels, colour, true);
    }

    /// Beside the hull where that is no other cluster's ground, or else inside it.
    void nameCluster(int cluster)
    {
        const QPolygonF& hull = placed_.hulls[cluster];
        const Scene& scene = placed_.scene;
        const char* role = cluster == scene.root && scene.showsRoot() ? " (root)" : "";
        const Label label =
            labelOf(qs(scene.draft->clusterNames[cluster] + role),
                    mix(placed_.theme.cluster(cluster), placed_.theme.ink, 0.25), true);
        QPolygonF places =
            placesAround(hull, placed_.hullPadding + 2 * placed_.theme.scale, label.size);
        places.removeIf([&](QPointF centre) {
            const double reach = placed_.hullPadding + 0.4 * label.size.height();
            return std::ranges::any_of(placed_.hulls, [&](const QPolygonF& other) {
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

    /// They change with every record, so they come last, and the names need not dodge them. One
    /// with no free place covers the lines, on a plate, but never another text.
    void callOut(const std::vector<Callout>& callouts)
    {
        const Marks& marks = placed_.scene.marks;
        shunned_ = occupancy_;
        for (const Slide& slide : placed_.motion.tree) {
            take(shunned_, placed_.route(slide));
        }
        for (const Slide& slide : placed_.motion.breaks) {
            take(shunned_, placed_.route(slide));
        }
        for (const Edge edge : marks.ghostEdges) {
            take(shunned_, placed_.route(edge));
        }
        for (const Fine& ghost : marks.ghostBreaks) {
            take(shunned_, placed_.route(ghost.at));
        }
        for (const auto& [spot, text, colour, layer] : callouts) {
            const Label label = labelOf(text, colour, true);
            QPolygonF places;
            for (const double gap : {9, 13, 19, 27}) {
                places += placesAround(QPolygonF({spot}), gap * placed_.theme.scale, label.size);
            }
            const OnLayer on(placed_.drawing, layer);
            places.removeIf([&](QPointF centre) {
                const QRectF box = centredAt(centre, label.size);
                const auto covers = [&](const QRectF& other) { return other.intersects(box); };
                return !placed_.scene.textRoom(placed_.drawing)
                            .contains(shrunk(box, -0.3 * label.pixels))
                       || std::ranges::any_of(written_, covers);
            });
            if (!places.isEmpty()) {
                write(label,
                      freeBox(label.size, places).value_or(centredAt(places.front(), label.size)));
            }
        }
    }

private:
    struct Label {
        QString text;
        QColor colour;
        bool bold;
        double pixels;
        QSizeF size;
    };

    static void take(Occupancy& room, const Route& way)
    {
        for (const QLineF& line : way.segments()) {
            room.take(line.p1(), line.p2());
        }
    }

    /// A reader gives a name to the nearest node of the tree, which catches the eye.
    bool seemsToNameAnother(const QRectF& box, int node) const
    {
        const auto distanceOf = [&](int each) {
            return QLineF(placed_.at[each], nearestIn(box, placed_.at[each])).length();
        };
        const double own = distanceOf(node);
        return std::ranges::any_of(bestNodes_, [&](int other) { return distanceOf(other) < own; });
    }

    Label labelOf(const QString& name, const QColor& colour, bool bold) const
    {
        const double pixels = placed_.textPixels * (bold && placed_.roomy ? 1 : 0.85);
        return {name,
                colour,
                bold,
                pixels,
                {std::min(textSize(name, pixels, bold).width(), 14 * pixels), 0.9 * pixels}};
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

    /// The first that covers nothing, or else the first that covers only what is shunned.
    std::optional<QRectF> freeBox(QSizeF size, const QPolygonF& centres)
    {
        for (const bool choosy : {true, false}) {
            for (const QPointF centre : centres) {
                const QRectF box = centredAt(centre, size);
                if (occupancy_.isFree(box) && (!choosy || shunned_.isFree(box))) {
                    return box;
                }
            }
        }
        return std::nullopt;
    }

    void place(const Label& label, const QPolygonF& centres)
    {
        if (const auto box = freeBox(label.size, centres)) {
            write(label, *box);
        } else {
            placedAll_ = false;
        }
    }

    void write(const Label& label, const QRectF& box)
    {
        if (!shunned_.isFree(box)) {
            placed_.drawing.polygon(shrunk(box, -1), withAlpha(placed_.theme.background, 0.75));
        }
        written_.push_back(shrunk(box, -2));
        occupancy_.take(written_.back());
        placed_.drawing.text(box, Qt::AlignCenter, label.text, label.pixels, label.colour,
                             label.bold);
    }

    const PlacedScene& placed_;
    std::set<int> bestNodes_;
    std::vector<QRectF> written_ = placed_.tags;
    bool placedAll_ = true;
    Occupancy occupancy_;
    Occupancy shunned_; ///< What a name covers, on a plate, only if it has no other place.
};

void drawCosts(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    std::set<Edge> edges(scene.pickedEdges.begin(), scene.pickedEdges.end());
    for (const auto& [layer, marks] :
         {std::pair(Layer::Tree, &scene.marks.tree), {Layer::Best, &scene.marks.best}}) {
        if (scene.shows(layer)) {
            std::ranges::transform(*marks, std::inserter(edges, edges.end()), undirected);
        }
    }
    for (const Edge edge : edges) {
        placed.tagEdge(edge, scene.draft->cost(edge.from, edge.to), placed.theme.ink);
    }
}

/// Its name and its prize, as far as they are asked for.
QString textBeside(const Node& node, bool withName, bool withPrize)
{
    QString name = withName ? qs(node.label()) : QString();
    if (!withPrize || node.prize == 0) {
        return name;
    }
    return (name + (node.prize > 0 ? " +" : " ") + numberText(node.prize)).trimmed();
}

} // namespace

bool drawLabels(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    if (scene.shows(Layer::Costs) && scene.step != PaperStep::Subproblem) {
        const OnLayer on(placed.drawing, Layer::Costs);
        drawCosts(placed);
    }
    const QRectF frame = scene.textRoom(placed.drawing);
    const auto visible =
        std::ranges::count_if(placed.at, [&](QPointF point) { return frame.contains(point); });
    const auto visibleClusters = std::ranges::count_if(
        placed.hulls, [&](const QPolygonF& hull) { return frame.contains(hull.front()); });
    const double places = frame.width() * frame.height() / (placed.textPixels * placed.textPixels);
    const bool namesClusters =
        scene.shows(Layer::ClusterNames) && !scene.mapLayout->overlapping
        && static_cast<double>(visibleClusters) < std::min(70.0, places / 22);
    const bool namesNodes = scene.shows(Layer::NodeNames);
    const bool namesAllNodes = static_cast<double>(visible) < places / 8;
    const bool triesAll =
        namesClusters == scene.shows(Layer::ClusterNames) && (namesAllNodes || !namesNodes);
    const bool givesPrizes =
        scene.shows(Layer::Prizes) && placed.roomy && namesAllNodes && scene.draft->hasPrizes();
    std::vector<Callout> callouts = fineCallouts(placed);
    std::ranges::move(priceCallouts(placed), std::back_inserter(callouts));
    if (!namesClusters && !namesNodes && !givesPrizes && !scene.showsRoot()
        && scene.pointers.empty() && callouts.empty()) {
        return triesAll;
    }
    LabelPlacer placer(placed, frame);
    for (const Pointer& pointer : scene.pointers) {
        if (!pointer.note.isEmpty()) {
            placer.note(pointer, placed.theme.yours);
        }
    }
    // The best tree's nodes get the first pick of the places, and so does a node that is selected
    // alone.
    const auto comesFirst = [&](int node) {
        return placer.isOnBestTree(node)
               || (scene.selection.size() == 1 && scene.selection.front() == node);
    };
    std::vector<int> nodes(namesNodes || givesPrizes ? placed.at.size() : 0);
    std::iota(nodes.begin(), nodes.end(), 0);
    std::ranges::stable_partition(nodes, comesFirst);
    for (const int node : nodes) {
        if (!frame.contains(placed.at[node]) || !(namesAllNodes || comesFirst(node))) {
            continue;
        }
        const QString text = textBeside(scene.draft->nodes[node], namesNodes, givesPrizes);
        if (!text.isEmpty()) {
            const OnLayer on(placed.drawing, namesNodes ? Layer::NodeNames : Layer::Prizes);
            placer.nameNode(node, text);
        }
    }
    for (int cluster = 0; namesClusters && cluster < sizeOf(placed.hulls); ++cluster) {
        if (shrunk(placed.hulls[cluster].boundingRect(), -1).intersects(frame)) {
            const OnLayer on(placed.drawing, Layer::ClusterNames);
            placer.nameCluster(cluster);
        }
    }
    for (const int node : scene.marks.chosen) {
        const bool isRoot = scene.draft->nodes[node].cluster == scene.root;
        if (isRoot && !namesClusters && scene.showsRoot() && frame.contains(placed.at[node])) {
            placer.nameNode(node, "root");
        }
    }
    placer.callOut(callouts);
    return triesAll && placer.placedAll();
}

} // namespace gmst::ui
