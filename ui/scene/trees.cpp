#include "ui/scene/trees.h"

#include "ui/scene/fines_layer.h"
#include "ui/scene/legend.h"

namespace gmst::ui {
namespace {

void drawSlides(const PlacedScene& placed, Layer layer, const std::vector<Slide>& slides,
                const Stroke& stroke)
{
    if (placed.scene.shows(layer)) {
        const OnLayer on(placed.drawing, layer);
        for (const Slide& slide : slides) {
            placed.line(placed.route(slide), stroke);
        }
    }
}

/// The more an edge is used, the wider and the more solid it is.
void drawBlend(const PlacedScene& placed, Layer layer, const Blend& blend, const QColor& colour,
               double widest)
{
    constexpr double leastShare = 0.02;
    const OnLayer on(placed.drawing, layer);
    for (const auto& [edge, share] : blend) {
        if (share > leastShare && placed.scene.shows(layer)) {
            placed.line(edge, {withAlpha(colour, std::lerp(0.12, 1.0, share)),
                               std::lerp(0.6, widest, share) * placed.lineWidth});
        }
    }
}

void drawLagrangianTree(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    const Theme& theme = placed.theme;
    const double width = placed.lineWidth;
    // Where clusters overlap, breaks are far longer than edges, and would drown them.
    const double weight = scene.mapLayout->overlapping ? 0.6 : 1;
    drawGhosts(placed);
    drawSlides(placed, Layer::Breaks, placed.motion.breaks,
               {withAlpha(theme.warning, weight), 0.8 * weight * width, Qt::DashLine});
    drawSlides(placed, scene.marks.proven.empty() ? Layer::Tree : Layer::Best, placed.motion.tree,
               {withAlpha(theme.ink, scene.showsPrices() ? 0.4 : 1), width});
    if (scene.showsRoot() && !scene.showsPrices() && placed.roomy) {
        const OnLayer on(placed.drawing, Layer::Tree);
        for (const Slide& arc : placed.motion.tree) {
            const bool isYetToTurn = arc.turns && placed.motion.slidShare() < 0.5;
            // Past the middle, where the cost stands.
            placed.arrowhead(isYetToTurn ? placed.route(reversed(arc.to)) : placed.route(arc), 0.78,
                             {theme.ink, width});
        }
    }
    drawFines(placed);
}

} // namespace

void drawTrees(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    const Theme& theme = placed.theme;
    const double width = placed.lineWidth;
    drawSlides(placed, Layer::Best, placed.motion.best, {theme.bestWash, 3.8 * width});
    drawBlend(placed, Layer::Average, scene.average, withAlpha(theme.accent, 0.85), 3.2);
    if (scene.hoveredEdge.from != none) {
        placed.line(scene.hoveredEdge, {withAlpha(theme.accent, 0.45), 3.4 * width});
    }
    if (scene.haze.empty()) {
        drawLagrangianTree(placed);
    } else {
        drawBlend(placed, Layer::Tree, scene.haze, theme.ink, 1.5);
        drawSlides(placed, Layer::Tree, placed.motion.tree,
                   {withAlpha(theme.warning, 0.5), 0.4 * width});
    }
    for (const Edge edge : scene.pickedEdges) {
        placed.line(edge, {theme.yours, 1.3 * width});
    }
}

std::vector<LegendEntry> treeLegend(const Scene& scene, const Theme& theme)
{
    if (scene.showsProvenTree() || !scene.lists(scene.marks.tree)) {
        return {};
    }
    if (!scene.haze.empty()) {
        return {{"Recent trees, blended", lineSymbol(theme, withAlpha(theme.ink, 0.6), 4)},
                {"Present tree", lineSymbol(theme, withAlpha(theme.warning, 0.7), 1)}};
    }
    return {{describe(scene.settings.method).keepsTree ? "Lagrangian tree" : "Lagrangian edges",
             lineSymbol(theme, theme.ink, 2.5)}};
}

std::vector<LegendEntry> breaksLegend(const Scene& scene, const Theme& theme)
{
    if (scene.showsProvenTree() || !scene.haze.empty() || !scene.lists(scene.marks.breaks)) {
        return {};
    }
    return {{"Break", lineSymbol(theme, theme.warning, 2.5, Qt::DashLine)}};
}

std::vector<LegendEntry> bestLegend(const Scene& scene, const Theme& theme)
{
    if (!scene.lists(scene.marks.best)) {
        return {};
    }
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

std::vector<LegendEntry> averageLegend(const Scene& scene, const Theme& theme)
{
    if (!scene.lists(scene.average)) {
        return {};
    }
    return {{"Average: width is use", lineSymbol(theme, withAlpha(theme.accent, 0.6), 4.5)}};
}

} // namespace gmst::ui
