#include "ui/scene/scene.h"

#include "ui/drawing/symbols.h"
#include "ui/scene/graticule.h"
#include "ui/scene/labels.h"
#include "ui/scene/legend.h"
#include "ui/scene/node_signs.h"
#include "ui/scene/price_overlay.h"
#include "ui/words/words.h"

#include <QtMath>

namespace gmst::ui {
namespace {

/// How much larger a node gets when it is chosen, where there is room for all.
constexpr double chosenGrowth = 1.65;

void drawHulls(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    const OnLayer on(placed.drawing, Layer::Clusters);
    for (int cluster = 0; cluster < sizeOf(placed.hulls); ++cluster) {
        const bool stressed = cluster == scene.hoveredCluster || cluster == scene.commodity;
        if (stressed || (scene.shows(Layer::Clusters) && !scene.mapLayout->overlapping)) {
            const QColor colour = scene.showsPrices() && cluster != scene.commodity
                                      ? placed.theme.muted
                                      : placed.theme.cluster(cluster);
            // Outlines clutter a dense picture, unless it lacks colour.
            const bool outlined = stressed || placed.roomy || placed.theme.monochrome;
            const Stroke outline{withAlpha(colour, stressed ? 0.9 : 0.35),
                                 (stressed ? 1.6 : 1) * placed.theme.scale};
            const auto draw = [&](const QPolygonF& hull) {
                placed.drawing.polygon(padded(hull, placed.hullPadding),
                                       withAlpha(colour, outlined ? 0.13 : 0.2),
                                       outlined ? outline : Stroke{});
            };
            draw(placed.hulls[cluster]);
            if (scene.mapLayout->farHulls.contains(cluster)) {
                draw(placed.viewport.toScreen(scene.mapLayout->farHulls.at(cluster)));
            }
        }
    }
}

void drawEdges(const PlacedScene& placed, Layer layer, const Marks::Strengths<Edge>& edges,
               const Stroke& stroke)
{
    if (!placed.scene.shows(layer)) {
        return;
    }
    const OnLayer on(placed.drawing, layer);
    for (const auto& [edge, strength] : edges) {
        placed.line(edge, {withAlpha(stroke.colour, strength * stroke.colour.alphaF()),
                           stroke.width, stroke.style});
    }
}

void drawDirections(const PlacedScene& placed)
{
    if (placed.scene.showsRoot() && !placed.scene.showsPrices() && placed.roomy) {
        const OnLayer on(placed.drawing, Layer::Tree);
        for (const auto& [arc, strength] : placed.scene.marks.arcs) {
            // Past the middle, where the cost stands.
            placed.arrowhead(arc, 0.78, {withAlpha(placed.theme.ink, strength), placed.lineWidth});
        }
    }
}

void drawTrees(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    const Theme& theme = placed.theme;
    const double width = placed.lineWidth;
    drawEdges(placed, Layer::Best, scene.marks.best, {theme.bestWash, 3.8 * width});
    for (const auto& [edge, share] : scene.average) {
        if (share > 0.02) {
            const OnLayer on(placed.drawing, Layer::Average);
            placed.line(edge,
                        {withAlpha(theme.accent, 0.3 + 0.55 * share), 3 * width * share + 0.4});
        }
    }
    if (scene.hoveredEdge.from != none) {
        placed.line(scene.hoveredEdge, {withAlpha(theme.accent, 0.45), 3.4 * width});
    }
    drawEdges(placed, Layer::Tree, scene.marks.tree,
              {withAlpha(theme.ink, scene.showsPrices() ? 0.4 : 1), width});
    drawDirections(placed);
    // Where clusters overlap, breaks are far longer than edges, and would drown them.
    const double weight = scene.mapLayout->overlapping ? 0.6 : 1;
    drawEdges(placed, Layer::Breaks, scene.marks.breaks,
              {withAlpha(theme.warning, weight), weight * width, Qt::DashLine});
    drawEdges(placed, Layer::Best, scene.marks.proven, {theme.ink, width});
    for (const Edge edge : scene.pickedEdges) {
        placed.line(edge, {theme.yours, 1.3 * width});
    }
}

/// Among very many nodes, one is left out where another of its look has been drawn on the same
/// spot. The picture stays nearly the same, and frames and exports stay light.
class CrowdThinner {
public:
    explicit CrowdThinner(const PlacedScene& placed)
        : frame_(placed.drawing.frame()), spot_(2 * placed.nodeRadius),
          columns_(qCeil(frame_.width() / spot_) + 1)
    {
        constexpr int mostNodesAllDrawn = 10'000;
        if (placed.at.size() > mostNodesAllDrawn && !placed.scene.showsPrices()) {
            looks_.assign(static_cast<std::size_t>(columns_) * (qCeil(frame_.height() / spot_) + 1),
                          std::numeric_limits<int>::min());
        }
    }

    bool admits(QPointF pixel, int look)
    {
        if (looks_.empty() || !frame_.contains(pixel)) {
            return looks_.empty();
        }
        const QPointF spot = (pixel - frame_.topLeft()) / spot_;
        const int index = static_cast<int>(spot.y()) * columns_ + static_cast<int>(spot.x());
        return std::exchange(looks_[index], look) != look;
    }

private:
    QRectF frame_;
    double spot_;
    int columns_;
    std::vector<int> looks_; ///< By spot: of the last node that was drawn there.
};

/// Where clusters overlap, shapes tell them apart as well as colours.
int markerShapeOf(const Scene& scene, int cluster)
{
    return scene.mapLayout->overlapping && cluster != none ? cluster % markerShapes : 0;
}

/// Draws either the chosen nodes or all the others.
void drawNodes(const PlacedScene& placed, bool chosenOnes)
{
    const Scene& scene = placed.scene;
    const Theme& theme = placed.theme;
    const bool showsChoice = scene.shows(Layer::Tree) || scene.showsProvenTree();
    const double highest = scene.showsPrices() ? highestPrice(scene) : 0;
    // The smaller the other nodes are beside the chosen, the more they are a crowd, and the paler.
    const double solidity =
        chosenOnes ? 1 : std::max(0.55, chosenGrowth * placed.nodeRadius / placed.chosenRadius);
    // In the dark the best tree is as bright as a node, which needs a rim to show on it.
    const Stroke rim =
        theme.isDark() && placed.roomy ? Stroke{theme.background, theme.scale} : Stroke{};
    CrowdThinner crowd(placed);
    for (int node = 0; node < placed.at.size(); ++node) {
        const double chosen = showsChoice ? strengthOf(scene.marks.chosen, node) : 0;
        if ((chosen > 0) != chosenOnes) {
            continue;
        }
        const int cluster = scene.draft->nodes[node].cluster;
        const double gone =
            scene.shows(Layer::Eliminated) ? strengthOf(scene.marks.eliminated, node) : 0;
        if (!chosenOnes && !crowd.admits(placed.at[node], 2 * cluster + (gone > 0 ? 1 : 0))) {
            continue;
        }
        double radius = placed.nodeRadius * (1 - 0.25 * gone)
                        + chosen * (placed.chosenRadius - placed.nodeRadius);
        QColor fill = withAlpha(cluster == none ? theme.muted : theme.cluster(cluster), solidity);
        Stroke ring =
            chosenOnes ? Stroke{withAlpha(theme.ink, chosen), 0.7 * placed.lineWidth} : rim;
        if (scene.showsPrices() && scene.inspection->isPriced(node, scene.commodity)) {
            const double price = scene.inspection->price(node, scene.commodity);
            fill = theme.heat(highest > 0 ? price / highest : 0);
            radius = std::max(radius, 1.4 * placed.nodeRadius);
            ring = chosenOnes ? ring : Stroke{theme.muted, 0.8 * theme.scale};
        } else if (scene.showsPrices()) {
            fill = withAlpha(theme.muted, 0.6);
        }
        const OnLayer on(placed.drawing,
                         gone > 0 ? std::optional(Layer::Eliminated) : std::nullopt);
        drawMarker(placed.drawing, placed.at[node], radius, markerShapeOf(scene, cluster),
                   withAlpha(fill, fill.alphaF() * (1 - 0.72 * gone)), ring);
    }
}

} // namespace

std::vector<LegendEntry> treeLegend(const Scene& scene, const Theme& theme)
{
    if (scene.showsProvenTree()) {
        return {};
    }
    return {{describe(scene.settings.method).keepsTree ? "Lagrangian tree" : "Lagrangian edges",
             lineSymbol(theme, theme.ink, 2.5)}};
}

std::vector<LegendEntry> breaksLegend(const Scene& scene, const Theme& theme)
{
    if (scene.showsProvenTree()) {
        return {};
    }
    return {{"Break", lineSymbol(theme, theme.warning, 2.5, Qt::DashLine)}};
}

std::vector<LegendEntry> bestLegend(const Scene& scene, const Theme& theme)
{
    const LegendSymbol wash = lineSymbol(theme, theme.bestWash, 9);
    if (!scene.showsProvenTree()) {
        return {{"Best tree", wash}};
    }
    const LegendSymbol core = lineSymbol(theme, theme.ink, 2.5);
    return {{"Optimal tree", [wash, core](Drawing& drawing, QPointF centre) {
                 wash(drawing, centre);
                 core(drawing, centre);
             }}};
}

std::vector<LegendEntry> averageLegend(const Scene& /*scene*/, const Theme& theme)
{
    return {{"Average: width is use", lineSymbol(theme, withAlpha(theme.accent, 0.6), 4.5)}};
}

std::vector<LegendEntry> eliminatedLegend(const Scene& scene, const Theme& theme)
{
    if (!scene.settings.reduces() || scene.hidesEliminated) {
        return {};
    }
    return {{"Eliminated", [theme](Drawing& drawing, QPointF centre) {
                 drawing.disc(centre, 3.2 * theme.scale, withAlpha(theme.cluster(0), 0.28));
             }}};
}

Scene sceneOf(const Draft& draft, const MapLayout& mapLayout, const Layers& layers)
{
    Scene scene;
    scene.draft = &draft;
    scene.mapLayout = &mapLayout;
    scene.layers = layers;
    return scene;
}

void Scene::hideForPicking()
{
    hidesEliminated = true;
    marks.eliminated.clear();
    hidesRun = picks.size() < draft->clusterNames.size();
    if (hidesRun) {
        marks = {};
        average.clear();
        keptClear.clear();
        layers.insert(Layer::NodeNames); // So that students can call out the node that they pick.
    }
}

PlacedScene::PlacedScene(const Scene& shown, const Viewport& view, const Theme& style,
                         Drawing& target)
    : scene(shown), viewport(view), theme(style), drawing(target),
      at(view.toScreen(shown.mapLayout->places))
{
    for (const QPolygonF& hull : scene.mapLayout->hulls) {
        hulls.push_back(viewport.toScreen(hull));
    }

    // Sizes follow the room that a node has: between its neighbours, and on average.
    const QRectF& bounds = scene.mapLayout->bounds;
    const double average =
        std::sqrt(bounds.width() * bounds.height() / static_cast<double>(at.size() + 1)) / 2;
    const double room =
        std::max(scene.mapLayout->spacing, 0.75 * average) * viewport.zoom / theme.scale;
    // A tree has only one node of each cluster, so among large clusters it can stay bold.
    const double clusterSize =
        static_cast<double>(at.size()) / static_cast<double>(hulls.size() + 1);
    const double treeRoom =
        std::max(room, 0.25 * std::sqrt(clusterSize) * average * viewport.zoom / theme.scale);
    const auto radiusIn = [this](double space) {
        return theme.scale * std::clamp(0.75 + 0.15 * space, 1.0, 4.2);
    };
    nodeRadius = radiusIn(room);
    chosenRadius = chosenGrowth * radiusIn(treeRoom);
    lineWidth = theme.scale * std::clamp(1.0 + 0.08 * treeRoom, 1.2, 2.5);
    hullPadding = theme.scale * std::clamp(0.48 * room, 1.5, 13.0);
    textPixels = 13 * theme.scale;
    roomy = room > 13;
}

void PlacedScene::line(Edge edge, const Stroke& stroke) const
{
    const Route way = route(edge);
    for (const QPolygonF& piece : way.pieces()) {
        drawing.polyline(piece, stroke);
    }
}

void PlacedScene::arrowhead(Edge arc, double share, const Stroke& stroke) const
{
    const Route way = route(arc);
    const double size = std::min(4.5 * stroke.width, 0.4 * way.length());
    if (size > 2 * stroke.width) {
        const QLineF heading = way.headingAt(share);
        drawArrowhead(drawing, heading.pointAt(-size), heading.p1(), stroke.colour);
    }
}

bool PlacedScene::tag(QPointF centre, const QString& text, const QColor& colour) const
{
    const double pixels = 0.92 * textPixels;
    const QRectF box = centredAt(centre, textSize(text, pixels, true));
    const QRectF plate = box.adjusted(-3, 0, 3, 0);
    if (!scene.textRoom(drawing).contains(shrunk(box, -3))
        || std::ranges::any_of(tags,
                               [&](const QRectF& other) { return other.intersects(plate); })) {
        return false;
    }
    tags.push_back(plate);
    const QPointF half(std::max(0.01, box.width() / 2 - 0.3 * pixels), 0);
    drawing.polygon(padded(QPolygonF({centre - half, centre + half}), 0.62 * pixels),
                    withAlpha(theme.background, 0.9));
    drawing.text(box, Qt::AlignCenter, text, pixels, colour, true);
    return true;
}

void PlacedScene::tagEdge(Edge edge, double value, const QColor& colour) const
{
    const Route way = route(edge);
    const QString text = numberText(std::abs(value) >= 10 ? std::round(10 * value) / 10 : value);
    for (const double share : {0.5, 0.35, 0.65}) {
        if (way.length() < 2 * textPixels || tag(way.headingAt(share).p1(), text, colour)) {
            return;
        }
    }
}

bool drawScene(const Scene& scene, const Viewport& viewport, const Theme& theme, Drawing& drawing,
               Drawing* backdrop)
{
    Drawing& ground = backdrop != nullptr ? *backdrop : drawing;
    const PlacedScene placed(scene, viewport, theme, drawing);
    if (scene.mapLayout->projection && (scene.shows(Layer::Graticule) || scene.snapStep)) {
        const OnLayer on(ground, Layer::Graticule);
        placed.tags = drawGraticule(*scene.mapLayout, viewport, scene.textRoom(drawing), theme,
                                    ground, scene.snapStep);
    }
    const PlacedScene below(scene, viewport, theme, ground);
    drawHulls(below);
    drawPrizes(below);
    drawPointerWashes(placed);
    // A few nodes look best on top of the lines, but a crowd of them would bury the tree.
    if (!placed.roomy) {
        drawNodes(placed, false);
    }
    drawTrees(placed);
    drawFlow(placed);
    if (placed.roomy) {
        drawNodes(placed, false);
    }
    drawNodes(placed, true);
    drawNodeSigns(placed);
    drawStepOverlay(placed);
    return drawLabels(placed);
}

QMarginsF sceneMargins(const Theme& theme)
{
    return QMarginsF(30, 34, 30, 28) * theme.scale;
}

} // namespace gmst::ui
