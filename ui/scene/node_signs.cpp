#include "ui/scene/node_signs.h"

#include "ui/drawing/symbols.h"

namespace gmst::ui {
namespace {

/// The size of the largest prize, or of the largest penalty if that is larger.
double largestPrizeOf(const Draft& draft)
{
    double largest = 0;
    for (const Node& node : draft.nodes) {
        largest = std::max(largest, std::abs(node.prize));
    }
    return largest;
}

} // namespace

void drawPrize(Drawing& drawing, QPointF centre, double radius, bool isGain, const Theme& theme)
{
    drawing.disc(
        centre, radius, withAlpha(theme.bestLine, isGain ? 0.2 : 0),
        {withAlpha(theme.bestLine, 0.65), theme.scale, isGain ? Qt::SolidLine : Qt::DashLine});
}

void drawPrizes(const Stage& stage)
{
    const Draft& draft = *stage.scene.draft;
    const OnLayer on(stage.drawing, Layer::Prizes);
    const double largest = stage.scene.shows(Layer::Prizes) ? largestPrizeOf(draft) : 0;
    for (int node = 0; largest > 0 && node < sizeOf(draft.nodes); ++node) {
        if (const double prize = draft.nodes[node].prize; prize != 0) {
            // The node hides the middle, so the area that counts is the ring around it.
            constexpr double largestRing = 15; // In areas of a node.
            const double radius =
                stage.nodeRadius * std::sqrt(1 + largestRing * std::abs(prize) / largest);
            drawPrize(stage.drawing, stage.at[node], radius, prize > 0, stage.theme);
        }
    }
}

void drawPointerWashes(const Stage& stage)
{
    const QColor wash = withAlpha(stage.theme.yours, 0.3);
    for (const Pointer& pointer : stage.scene.pointers) {
        if (pointer.otherEnd == none) {
            stage.drawing.disc(stage.at[pointer.node], stage.chosenRadius + 8 * stage.theme.scale,
                               wash);
        } else {
            stage.line({pointer.node, pointer.otherEnd}, {wash, 16 * stage.theme.scale});
        }
    }
}

void drawNodeSigns(const Stage& stage)
{
    const Scene& scene = stage.scene;
    const Theme& theme = stage.theme;
    const double radius = stage.chosenRadius + 3 * theme.scale;
    const double width = 2 * theme.scale;
    for (const auto& [node, strength] : scene.marks.fixed) {
        drawBox(stage.drawing, stage.at[node], radius, {withAlpha(theme.accent, strength), width});
    }
    for (const auto& [node, strength] : scene.marks.excluded) {
        drawCross(stage.drawing, stage.at[node], 0.7 * radius,
                  {withAlpha(theme.warning, strength), width});
    }
    for (int node = 0; node < stage.at.size(); ++node) {
        const Demand demand = scene.draft->nodes[node].demand;
        if (demand == Demand::Required) {
            drawDiamond(stage.drawing, stage.at[node], radius, {theme.yours, width});
        } else if (demand == Demand::Forbidden) {
            drawBan(stage.drawing, stage.at[node], 0.85 * radius, {theme.warning, width});
        }
    }
    for (const int node : scene.picks) {
        stage.drawing.disc(stage.at[node], radius, Qt::transparent, {theme.yours, 1.4 * width});
    }
    for (const int node : scene.selection) {
        stage.drawing.disc(stage.at[node], radius, withAlpha(theme.accent, 0.2),
                           {theme.accent, 0.75 * width});
    }
}

} // namespace gmst::ui
