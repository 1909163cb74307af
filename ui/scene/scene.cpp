#include "ui/scene/scene.h"

#include "ui/drawing/symbols.h"
#include "ui/scene/labels.h"
#include "ui/scene/price_overlay.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

void drawHulls(const Stage& stage)
{
    const Scene& scene = stage.scene;
    for (int cluster = 0; cluster < sizeOf(stage.hulls); ++cluster) {
        const bool stressed = cluster == scene.hoveredCluster || cluster == scene.commodity;
        if (stressed || (scene.shows(Layer::Clusters) && !scene.atlas->overlapping)) {
            const QColor colour = scene.showsPrices() && cluster != scene.commodity
                                      ? stage.theme.muted
                                      : stage.theme.cluster(cluster);
            // Outlines clutter a dense picture, unless it lacks colour.
            const bool outlined = stressed || stage.roomy || stage.theme.monochrome;
            const Stroke outline{withAlpha(colour, stressed ? 0.9 : 0.35),
                                 (stressed ? 1.6 : 1) * stage.theme.scale};
            stage.drawing.polygon(padded(stage.hulls[cluster], stage.hullPadding),
                                  withAlpha(colour, outlined ? 0.13 : 0.2),
                                  outlined ? outline : Stroke{});
        }
    }
}

void drawEdges(const Stage& stage, const Marks::Strengths<Edge>& edges, const Stroke& stroke)
{
    for (const auto& [edge, strength] : edges) {
        stage.line(edge, {withAlpha(stroke.colour, strength * stroke.colour.alphaF()), stroke.width,
                          stroke.style});
    }
}

void drawTrees(const Stage& stage)
{
    const Scene& scene = stage.scene;
    const Theme& theme = stage.theme;
    const double width = stage.lineWidth;
    if (scene.shows(Layer::Best)) {
        drawEdges(stage, scene.marks.best, {theme.bestWash, 3.8 * width});
    }
    for (const auto& [edge, share] : scene.average) {
        if (share > 0.02) {
            stage.line(edge,
                       {withAlpha(theme.accent, 0.3 + 0.55 * share), 3 * width * share + 0.4});
        }
    }
    if (scene.hoveredEdge.from != none) {
        stage.line(scene.hoveredEdge, {withAlpha(theme.accent, 0.45), 3.4 * width});
    }
    if (scene.shows(Layer::Tree)) {
        drawEdges(stage, scene.marks.tree,
                  {withAlpha(theme.ink, scene.showsPrices() ? 0.4 : 1), width});
    }
    if (scene.shows(Layer::Breaks)) {
        // Where clusters overlap, breaks are far longer than edges, and would drown them.
        const double weight = scene.atlas->overlapping ? 0.6 : 1;
        drawEdges(stage, scene.marks.breaks,
                  {withAlpha(theme.warning, weight), weight * width, Qt::DashLine});
    }
    if (scene.shows(Layer::Best)) {
        drawEdges(stage, scene.marks.proven, {theme.ink, width});
    }
    for (const Edge edge : scene.pickedEdges) {
        stage.line(edge, {theme.yours, 1.3 * width});
    }
}

void drawNodes(const Stage& stage)
{
    const Scene& scene = stage.scene;
    const Theme& theme = stage.theme;
    const bool showsChoice =
        scene.shows(Layer::Tree) || (scene.shows(Layer::Best) && !scene.marks.proven.empty());
    const PriceShades shades(stage);
    for (const bool chosenPass : {false, true}) {
        for (int node = 0; node < stage.at.size(); ++node) {
            const double chosen = showsChoice ? strengthOf(scene.marks.chosen, node) : 0;
            if ((chosen > 0) != chosenPass) {
                continue;
            }
            const int cluster = scene.draft->nodes[node].cluster;
            const int shape =
                scene.atlas->overlapping && cluster != none ? cluster % markerShapes : 0;
            const double gone =
                scene.shows(Layer::Eliminated) ? strengthOf(scene.marks.eliminated, node) : 0;
            double radius = stage.nodeRadius * (1 - 0.25 * gone)
                            + chosen * (stage.chosenRadius - stage.nodeRadius);
            QColor fill = cluster == none ? theme.muted : theme.cluster(cluster);
            Stroke ring{withAlpha(theme.ink, chosen), chosenPass ? 0.7 * stage.lineWidth : 0};
            if (const auto shade = shades.of(node)) {
                fill = *shade;
                radius = std::max(radius, 0.85 * stage.chosenRadius);
                ring = chosenPass ? ring : Stroke{theme.muted, 0.8 * theme.scale};
            } else if (scene.showsPrices()) {
                fill = withAlpha(theme.muted, 0.6);
            }
            drawMarker(stage.drawing, stage.at[node], radius, shape,
                       withAlpha(fill, fill.alphaF() * (1 - 0.72 * gone)), ring);
        }
    }
}

void drawNodeSigns(const Stage& stage)
{
    const Scene& scene = stage.scene;
    const double radius = stage.chosenRadius + 3 * stage.theme.scale;
    const double width = 2 * stage.theme.scale;
    for (const auto& [node, strength] : scene.marks.fixed) {
        drawBox(stage.drawing, stage.at[node], radius,
                {withAlpha(stage.theme.accent, strength), width});
    }
    for (const auto& [node, strength] : scene.marks.excluded) {
        drawCross(stage.drawing, stage.at[node], 0.7 * radius,
                  {withAlpha(stage.theme.warning, strength), width});
    }
    for (const int node : scene.picks) {
        stage.drawing.disc(stage.at[node], radius, Qt::transparent,
                           {stage.theme.yours, 1.4 * width});
    }
    for (const int node : scene.selection) {
        stage.drawing.disc(stage.at[node], radius, withAlpha(stage.theme.accent, 0.2),
                           {stage.theme.accent, 0.75 * width});
    }
}

} // namespace

Stage::Stage(const Scene& shown, const Viewport& viewport, const Theme& style, Drawing& target)
    : scene(shown), theme(style), drawing(target), at(shown.atlas->places),
      hulls(shown.atlas->hulls)
{
    const auto toScreen = [&](QPolygonF& points) {
        for (QPointF& point : points) {
            point = viewport.toScreen(point);
        }
    };
    toScreen(at);
    std::ranges::for_each(hulls, toScreen);

    // Sizes follow the room that a node has: between its neighbours, and on average.
    const QRectF& bounds = scene.atlas->bounds;
    const double average =
        std::sqrt(bounds.width() * bounds.height() / static_cast<double>(at.size() + 1)) / 2;
    const double room =
        std::max(scene.atlas->spacing, 0.75 * average) * viewport.zoom / theme.scale;
    nodeRadius = theme.scale * std::clamp(0.75 + 0.15 * room, 1.0, 4.2);
    chosenRadius = 1.65 * nodeRadius;
    lineWidth = theme.scale * std::clamp(1.0 + 0.08 * room, 1.2, 2.5);
    hullPadding = theme.scale * std::clamp(0.48 * room, 1.5, 13.0);
    textPixels = 13 * theme.scale;
    roomy = room > 13;
}

bool Stage::tag(QPointF centre, const QString& text, const QColor& colour) const
{
    const double pixels = 0.92 * textPixels;
    const QRectF box = centredAt(centre, textSize(text, pixels, true));
    const QRectF plate = box.adjusted(-3, 0, 3, 0);
    if (!drawing.frame().contains(shrunk(box, -3))
        || std::ranges::any_of(tags,
                               [&](const QRectF& other) { return other.intersects(plate); })) {
        return false;
    }
    tags.push_back(plate);
    const QPointF half(std::max(0.01, box.width() / 2 - 0.3 * pixels), 0);
    drawing.polygon(padded(QPolygonF({centre - half, centre + half}), 0.62 * pixels),
                    withAlpha(theme.paper, 0.9));
    drawing.text(box, Qt::AlignCenter, text, pixels, colour, true);
    return true;
}

void Stage::tagEdge(Edge edge, double value, const QColor& colour) const
{
    const QLineF line(at[edge.from], at[edge.to]);
    const QString text = numberText(std::abs(value) >= 10 ? std::round(10 * value) / 10 : value);
    for (const double share : {0.5, 0.35, 0.65}) {
        if (line.length() < 2 * textPixels || tag(line.pointAt(share), text, colour)) {
            return;
        }
    }
}

bool drawScene(const Scene& scene, const Viewport& viewport, const Theme& theme, Drawing& drawing,
               Drawing* backdrop)
{
    Drawing& ground = backdrop != nullptr ? *backdrop : drawing;
    drawHulls(Stage(scene, viewport, theme, ground));
    const Stage stage(scene, viewport, theme, drawing);
    drawTrees(stage);
    drawFlow(stage);
    drawNodes(stage);
    drawNodeSigns(stage);
    drawStepOverlay(stage);
    return drawLabels(stage);
}

QMarginsF sceneMargins(const Theme& theme)
{
    return QMarginsF(30, 34, 30, 28) * theme.scale;
}

} // namespace gmst::ui
