#include "ui/scene/node_signs.h"

#include "ui/drawing/symbols.h"
#include "ui/scene/legend.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// The largest prize, or else the size of the largest penalty. Zero if there is none.
double largestPrizeOf(const Draft& draft, bool isGain)
{
    double largest = 0;
    for (const Node& node : draft.nodes) {
        largest = std::max(largest, isGain ? node.prize : -node.prize);
    }
    return largest;
}

void drawPrize(Drawing& drawing, QPointF centre, double radius, bool isGain, const Theme& theme)
{
    drawing.disc(
        centre, radius, withAlpha(theme.bestLine, isGain ? 0.2 : 0),
        {withAlpha(theme.bestLine, 0.65), theme.scale, isGain ? Qt::SolidLine : Qt::DashLine});
}

} // namespace

std::vector<LegendEntry> prizesLegend(const Scene& scene, const Theme& theme)
{
    std::vector<LegendEntry> entries;
    for (const bool isGain : {true, false}) {
        if (const double largest = largestPrizeOf(*scene.draft, isGain); largest > 0) {
            entries.push_back({(isGain ? "Prize, up to " : "Penalty, up to ") + numberText(largest),
                               [theme, isGain](Drawing& drawing, QPointF centre) {
                                   drawPrize(drawing, centre, 8 * theme.scale, isGain, theme);
                               }});
        }
    }
    return entries;
}

void drawPrizes(const PlacedScene& placed, Drawing& ground)
{
    const Draft& draft = *placed.scene.draft;
    const OnLayer on(ground, Layer::Prizes);
    const double largest = std::max(largestPrizeOf(draft, true), largestPrizeOf(draft, false));
    for (int node = 0; placed.scene.shows(Layer::Prizes) && node < sizeOf(draft.nodes); ++node) {
        if (const double prize = draft.nodes[node].prize; prize != 0) {
            // The node hides the middle, so the area that counts is the ring around it.
            constexpr double largestRing = 15; // In areas of a node.
            const double radius =
                placed.nodeRadius * std::sqrt(1 + largestRing * std::abs(prize) / largest);
            drawPrize(ground, placed.at[node], radius, prize > 0, placed.theme);
        }
    }
}

void drawPointerWashes(const PlacedScene& placed)
{
    const QColor wash = withAlpha(placed.theme.yours, 0.3);
    std::vector<Edge> places = placed.scene.lit;
    for (const Pointer& pointer : placed.scene.pointers) {
        places.push_back(
            {pointer.node, pointer.otherEnd == none ? pointer.node : pointer.otherEnd});
    }
    for (const Edge place : places) {
        if (place.from == place.to) {
            placed.drawing.disc(placed.at[place.from], placed.chosenRadius + 8 * placed.theme.scale,
                                wash);
        } else {
            placed.line(place, {wash, 16 * placed.theme.scale});
        }
    }
}

void drawNodeSigns(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    const Theme& theme = placed.theme;
    const double radius = placed.chosenRadius + 3 * theme.scale;
    const double width = 2 * theme.scale;
    for (const int node : scene.marks.fixed) {
        drawBox(placed.drawing, placed.at[node], radius, {theme.accent, width});
    }
    for (const int node : scene.marks.excluded) {
        drawCross(placed.drawing, placed.at[node], 0.7 * radius, {theme.warning, width});
    }
    for (int node = 0; node < placed.at.size(); ++node) {
        const Demand demand = scene.draft->nodes[node].demand;
        if (demand == Demand::Required) {
            drawDiamond(placed.drawing, placed.at[node], radius, {theme.yours, width});
        } else if (demand == Demand::Forbidden) {
            drawBan(placed.drawing, placed.at[node], 0.85 * radius, {theme.warning, width});
        }
    }
    for (const int node : scene.shows(Layer::Best) ? scene.mended : std::vector<int>()) {
        const OnLayer on(placed.drawing, Layer::Best);
        placed.drawing.disc(placed.at[node], radius + 2 * theme.scale,
                            withAlpha(theme.bestWash, 0.5), {theme.bestLine, 1.5 * theme.scale});
    }
    for (const int node : scene.picks) {
        placed.drawing.disc(placed.at[node], radius, Qt::transparent, {theme.yours, 1.4 * width});
    }
    for (const int node : scene.selection) {
        placed.drawing.disc(placed.at[node], radius, withAlpha(theme.accent, 0.2),
                            {theme.accent, 0.75 * width});
    }
}

} // namespace gmst::ui
