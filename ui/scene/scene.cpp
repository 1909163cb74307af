#include "ui/scene/scene.h"

#include "ui/drawing/symbols.h"
#include "ui/scene/graticule.h"
#include "ui/scene/labels.h"
#include "ui/scene/land.h"
#include "ui/scene/legend.h"
#include "ui/scene/node_signs.h"
#include "ui/scene/price_overlay.h"
#include "ui/scene/trees.h"
#include "ui/words/words.h"

#include <QtMath>

namespace gmst::ui {
namespace {

/// How much larger a node gets when it is chosen, where there is room for all.
constexpr double chosenGrowth = 1.65;

void drawHulls(const PlacedScene& placed, Drawing& ground, bool overLand)
{
    const Scene& scene = placed.scene;
    const OnLayer on(ground, Layer::Clusters);
    for (int cluster = 0; cluster < sizeOf(placed.hulls); ++cluster) {
        const bool stressed = cluster == scene.hoveredCluster || cluster == scene.commodity;
        if (stressed || (scene.shows(Layer::Clusters) && !scene.mapLayout->overlapping)) {
            const QColor colour = scene.showsPrices() && cluster != scene.commodity
                                      ? placed.theme.muted
                                      : placed.theme.cluster(cluster);
            // Outlines clutter a dense picture, unless it lacks colour. Coasts show through a tint.
            const double tint = overLand && !stressed ? 0.7 : 1;
            const bool outlined = stressed || placed.roomy || placed.theme.monochrome;
            const Stroke outline{withAlpha(colour, stressed ? 0.9 : 0.35),
                                 (stressed ? 1.6 : 1) * placed.theme.scale};
            const auto draw = [&](const QPolygonF& hull) {
                ground.polygon(padded(hull, placed.hullPadding),
                               withAlpha(colour, tint * (outlined ? 0.13 : 0.2)),
                               outlined ? outline : Stroke{});
            };
            draw(placed.hulls[cluster]);
            if (scene.mapLayout->farHulls.contains(cluster)) {
                draw(placed.viewport.toScreen(scene.mapLayout->farHulls.at(cluster)));
            }
        }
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

/// Where clusters overlap, shapes tell them apart as well as colours. Without colours, the second
/// round of shapes is hollow.
void drawNode(Drawing& drawing, const Scene& scene, const Theme& theme, int cluster, QPointF centre,
              double radius, const QColor& fill, const Stroke& rim)
{
    const int look = scene.mapLayout->overlapping && cluster != none ? cluster : 0;
    if (theme.monochrome && look / markerShapes % 2 == 1 && !scene.showsPrices()) {
        drawMarker(drawing, centre, radius, look % markerShapes, theme.background,
                   rim.width > 0 ? rim : Stroke{fill, 0.35 * radius});
    } else {
        drawMarker(drawing, centre, radius, look % markerShapes, fill, rim);
    }
}

/// Its cluster's colour, or that of its price while prices are on show.
QColor colourOfNode(const PlacedScene& placed, int node, double highestPrice)
{
    const Scene& scene = placed.scene;
    const int cluster = scene.draft->nodes[node].cluster;
    if (!scene.showsPrices()) {
        return cluster == none ? placed.theme.muted : placed.theme.cluster(cluster);
    }
    if (!scene.inspection->isPriced(node, scene.commodity)) {
        return withAlpha(placed.theme.muted, 0.6);
    }
    const double price = scene.inspection->price(node, scene.commodity);
    return placed.theme.heat(highestPrice > 0 ? price / highestPrice : 0);
}

/// All but the chosen ones, unless those are on their way.
void drawNodes(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    const Theme& theme = placed.theme;
    const double highest = scene.showsPrices() ? highestPrice(scene) : 0;
    // The smaller these nodes are beside the chosen, the more they are a crowd, and the paler.
    const double solidity =
        scene.showsPrices()
            ? 1
            : std::max(0.55, chosenGrowth * placed.nodeRadius / placed.chosenRadius);
    // In the dark the best tree is as bright as a node, which needs a rim to show on it.
    const Stroke rim =
        theme.isDark() && placed.roomy ? Stroke{theme.background, theme.scale} : Stroke{};
    const bool skipsChosen = scene.showsChoice() && !scene.motion;
    CrowdThinner crowd(placed);
    for (int node = 0; node < placed.at.size(); ++node) {
        const int cluster = scene.draft->nodes[node].cluster;
        const bool isGone = scene.shows(Layer::Eliminated) && scene.marks.eliminated.contains(node);
        if ((skipsChosen && scene.marks.chosen.contains(node))
            || !crowd.admits(placed.at[node], 2 * cluster + (isGone ? 1 : 0))) {
            continue;
        }
        const bool isPriced =
            scene.showsPrices() && scene.inspection->isPriced(node, scene.commodity);
        const double size = isGone ? 0.75 : 1;
        const QColor fill = colourOfNode(placed, node, highest);
        const OnLayer on(placed.drawing, isGone ? std::optional(Layer::Eliminated) : std::nullopt);
        drawNode(placed.drawing, scene, theme, cluster, placed.at[node],
                 (isPriced ? 1.4 : size) * placed.nodeRadius,
                 withAlpha(fill, fill.alphaF() * solidity * (isGone ? 0.28 : 1)),
                 isPriced ? Stroke{theme.muted, 0.8 * theme.scale} : rim);
    }
}

void drawChosenNodes(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    const double highest = scene.showsPrices() ? highestPrice(scene) : 0;
    for (const Slide& choice : scene.showsChoice() ? placed.motion.chosen : std::vector<Slide>{}) {
        const int node = choice.to.from;
        const QLineF way(placed.at[choice.from.from], placed.at[node]);
        drawNode(placed.drawing, scene, placed.theme, scene.draft->nodes[node].cluster,
                 way.pointAt(placed.motion.slidShare()), placed.chosenRadius,
                 colourOfNode(placed, node, highest), {placed.theme.ink, 0.7 * placed.lineWidth});
    }
}

} // namespace

std::vector<LegendEntry> clustersLegend(const Scene& scene, const Theme& theme)
{
    std::vector<LegendEntry> entries;
    for (int cluster = 0; scene.listsClusters() && cluster < sizeOf(scene.draft->clusterNames);
         ++cluster) {
        entries.push_back({qs(scene.draft->clusterNames[cluster]),
                           [&scene, theme, cluster](Drawing& drawing, QPointF centre) {
                               drawNode(drawing, scene, theme, cluster,
                                        centre + QPointF(7 * theme.scale, 0), 4.2 * theme.scale,
                                        theme.cluster(cluster), {});
                           }});
    }
    return entries;
}

std::vector<LegendEntry> eliminatedLegend(const Scene& scene, const Theme& theme)
{
    if (!scene.settings.reduces() || scene.hidesEliminated
        || !scene.lists(scene.marks.eliminated)) {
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
        haze.clear();
        keptClear.clear();
        layers.insert(Layer::NodeNames); // So that students can call out the node that they pick.
    }
}

PlacedScene::PlacedScene(const Scene& shown, const Viewport& view, const Theme& style,
                         Drawing& target)
    : scene(shown), viewport(view), theme(style), drawing(target),
      motion(shown.motion ? *shown.motion : Motion(shown.marks, shown.marks, *shown.draft)),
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
    isCrowd = !roomy && at.size() > lectureSize;
}

Route PlacedScene::route(const Slide& slide) const
{
    const double share = motion.slidShare();
    if (!slide.moves() || share == 1) {
        return route(slide.to);
    }
    return {route(slide.from), route(slide.to), share};
}

void PlacedScene::line(const Route& way, const Stroke& stroke) const
{
    for (const QPolygonF& piece : way.pieces()) {
        drawing.polyline(piece, stroke);
    }
}

void PlacedScene::arrowhead(const Route& way, double share, const Stroke& stroke) const
{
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
    if (way.length() < 2 * textPixels) {
        return;
    }
    // On a short edge it would hide the arrow, so there it stands to one side.
    const QSizeF size = textSize(text, textPixels, true);
    const QLineF along = way.headingAt(0.5).unitVector();
    const double span = std::abs(along.dx()) * size.width() + std::abs(along.dy()) * size.height();
    const double depth = std::abs(along.dy()) * size.width() + std::abs(along.dx()) * size.height();
    if (way.length() < 2 * span + 4 * chosenRadius) {
        const QPointF aside = QPointF(along.dy(), -along.dx()) * (depth / 2 + 2 * lineWidth);
        if (tag(along.p1() + aside, text, colour) || tag(along.p1() - aside, text, colour)) {
            return;
        }
    }
    for (const double share : {0.5, 0.35, 0.65}) {
        if (tag(way.headingAt(share).p1(), text, colour)) {
            return;
        }
    }
}

Naming drawScene(const Scene& scene, const Viewport& viewport, const Theme& theme, Drawing& drawing,
                 Drawing* backdrop)
{
    Drawing& ground = backdrop != nullptr ? *backdrop : drawing;
    const PlacedScene placed(scene, viewport, theme, drawing);
    const bool showsLand =
        scene.mapLayout->projection && scene.shows(Layer::Land) && drawLand(placed, ground);
    if (scene.mapLayout->projection && (scene.shows(Layer::Graticule) || scene.snapStep)) {
        const OnLayer on(ground, Layer::Graticule);
        placed.tags = drawGraticule(*scene.mapLayout, viewport, scene.textRoom(drawing), theme,
                                    ground, scene.snapStep);
    }
    drawHulls(placed, ground, showsLand);
    drawPrizes(placed, ground);
    drawPointerWashes(placed);
    // A few nodes look best on top of the lines, but a crowd of them would bury the tree.
    if (placed.isCrowd) {
        drawNodes(placed);
    }
    drawTrees(placed);
    drawFlow(placed);
    if (!placed.isCrowd) {
        drawNodes(placed);
    }
    drawChosenNodes(placed);
    drawNodeSigns(placed);
    drawStepOverlay(placed);
    return drawLabels(placed);
}

QMarginsF sceneMargins(const Theme& theme)
{
    return QMarginsF(30, 34, 30, 28) * theme.scale;
}

} // namespace gmst::ui
