#include "ui/scene/price_overlay.h"

#include "ui/drawing/symbols.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// Beside a node, up and to the right.
QPointF badgePlace(const Stage& stage, int node)
{
    return stage.at[node]
           + QPointF(1, -1)
                 * (0.75 * stage.chosenRadius + (stage.roomy ? 6 : 2) * stage.theme.scale);
}

/// Sums `term(column)` over the commodities on show at a node.
template <class Term> double sumOverShown(const Scene& scene, int node, Term term)
{
    const PriceLayout& layout = *scene.inspection->layout;
    double sum = 0;
    for (int column = 0; column < layout.width(); ++column) {
        const int owner = layout.owners[layout.clusterOf[node]][column];
        sum += owner != none && (scene.commodity == none || owner == scene.commodity) ? term(column)
                                                                                      : 0;
    }
    return sum;
}

void drawReducedCosts(const Stage& stage)
{
    for (const Edge edge : stage.scene.inspection->solution.edges) {
        stage.tagEdge(edge, stage.scene.inspection->terms(edge).reduced(), stage.theme.accent);
    }
}

void drawImbalances(const Stage& stage)
{
    const Scene& scene = stage.scene;
    const Inspection& inside = *scene.inspection;
    const double radius = (stage.roomy ? 7 : 4) * stage.theme.scale;
    for (const int node : inside.graph->liveNodes) {
        const float* row = inside.subgradients[node];
        const double squares =
            sumOverShown(scene, node, [&](int column) { return row[column] * row[column]; });
        const QPointF place = badgePlace(stage, node);
        if (squares == 0) {
            continue;
        }
        if (scene.commodity != none) {
            drawSign(stage.drawing, place, radius, inside.subgradient(node, scene.commodity) > 0,
                     stage.theme.warning, stage.theme.paper);
            continue;
        }
        stage.drawing.disc(stage.at[node], stage.chosenRadius + 2.5 * stage.theme.scale,
                           withAlpha(stage.theme.warning, 0.15),
                           {stage.theme.warning, 1.5 * stage.theme.scale});
        if (stage.roomy) {
            const double count =
                sumOverShown(scene, node, [&](int column) { return row[column] != 0 ? 1 : 0; });
            stage.tag(place + QPointF(4, -4) * stage.theme.scale,
                      numberText(scene.step == PaperStep::StepSize ? squares : count),
                      stage.theme.warning);
        }
    }
}

void drawPriceChanges(const Stage& stage)
{
    const Inspection& inside = *stage.scene.inspection;
    std::map<int, double> changes;
    double largest = 0;
    for (const int node : inside.graph->liveNodes) {
        changes[node] = sumOverShown(stage.scene, node, [&](int column) {
            return inside.nextPrices[node][column] - inside.prices[node][column];
        });
        largest = std::max(largest, std::abs(changes[node]));
    }
    for (const auto& [node, change] : changes) {
        if (std::abs(change) > 0.02 * largest) {
            const double radius =
                (stage.roomy ? 1 : 0.55) * (4 + 6 * std::abs(change) / largest) * stage.theme.scale;
            drawTriangle(stage.drawing, badgePlace(stage, node), radius, change > 0,
                         change > 0 ? stage.theme.warning : stage.theme.accent);
        }
    }
}

} // namespace

double highestPrice(const Scene& scene)
{
    double highest = 0;
    for (const int node : scene.inspection->graph->liveNodes) {
        highest = std::max(highest, scene.inspection->price(node, scene.commodity));
    }
    return highest;
}

std::optional<QColor> PriceShades::of(int node) const
{
    const Scene& scene = stage_.scene;
    if (!scene.showsPrices() || !scene.inspection->isPriced(node, scene.commodity)) {
        return std::nullopt;
    }
    return stage_.theme.heat(
        highest_ > 0 ? scene.inspection->price(node, scene.commodity) / highest_ : 0);
}

void drawFlow(const Stage& stage)
{
    if (!stage.scene.showsPrices()) {
        return;
    }
    for (const Edge arc : stage.scene.inspection->flow(stage.scene.commodity)) {
        const Stroke stroke{stage.theme.accent, 1.25 * stage.lineWidth};
        const double clearance =
            (stage.chosenRadius + stage.lineWidth) / std::max(1.0, stage.route(arc).length());
        stage.line(arc, stroke);
        stage.arrowhead(arc, 1 - std::min(0.3, clearance), {stroke.colour, 1.15 * stroke.width});
    }
}

void drawStepOverlay(const Stage& stage)
{
    const Scene& scene = stage.scene;
    if (!scene.inspection) {
        return;
    }
    if (scene.step == PaperStep::Subproblem) {
        drawReducedCosts(stage);
    }
    if (scene.step == PaperStep::Prices) {
        drawPriceChanges(stage);
    } else if (scene.step == PaperStep::Subgradient || scene.step == PaperStep::StepSize
               || scene.commodity != none) {
        drawImbalances(stage);
    }
}

} // namespace gmst::ui
