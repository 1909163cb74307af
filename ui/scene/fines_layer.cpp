#include "ui/scene/fines_layer.h"

#include "ui/scene/legend.h"
#include "ui/words/words.h"

#include <map>

namespace gmst::ui {
namespace {

constexpr double inkWidth = 2.8; ///< In the widths of a line.

bool showsCause(const Scene& scene, Layer layer)
{
    return scene.shows(layer) && scene.showsCause();
}

/// A band along the last part of a route, as many of its widths to one side.
QPolygonF bandAlong(const Route& way, double share, double width, double aside)
{
    const int segments = way.isStraight() ? 1 : 12;
    QPolygonF band;
    for (int point = 0; point <= segments; ++point) {
        const QLineF across = way.headingAt(1 - share * point / segments).normalVector();
        band.append(across.pointAt((aside + 0.5) * width));
        band.prepend(across.pointAt((aside - 0.5) * width));
    }
    return band;
}

/// Ink as long as an edge that costs the amount. It fills the break from its far end, and what is
/// left over lies beside it. Earnings and ghosts are hollow. Where no length would be true, as
/// under a table of costs, the number stands alone.
void drawInk(const PlacedScene& placed, const Route& way, double cost, double amount, bool isGhost)
{
    constexpr double mostLaps = 3;
    const Theme& theme = placed.theme;
    const double laps = std::abs(amount) / cost;
    if (placed.scene.draft->table || way.pieces().size() != 1 || !(laps <= mostLaps)
        || way.length() == 0) {
        return;
    }
    const QColor colour = amount < 0 ? theme.accent : theme.warning;
    for (int lap = 0; lap < laps; ++lap) {
        const QPolygonF band =
            bandAlong(way, std::min(1.0, laps - lap), inkWidth * placed.lineWidth, 1.25 * lap);
        if (isGhost) {
            placed.drawing.polygon(band, withAlpha(colour, 0.2),
                                   {withAlpha(colour, 0.55), theme.scale});
        } else if (amount < 0) {
            placed.drawing.polygon(band, theme.background, {colour, 1.4 * theme.scale});
        } else {
            placed.drawing.polygon(band, colour);
        }
    }
}

double lengthAsCost(const Draft& draft, Edge gap)
{
    return draft.table || gap.from == gap.to ? 0 : draft.cost(gap.from, gap.to);
}

/// They come once the lines have begun to leave them.
bool showsGhosts(const PlacedScene& placed)
{
    return showsCause(placed.scene, Layer::Ghosts) && placed.motion.slidShare() > 0;
}

Stroke ghostStroke(const Theme& theme, double lineWidth)
{
    return {withAlpha(theme.muted, 0.75), 0.7 * lineWidth, Qt::DotLine};
}

/// All of so many numbers if there is room for them, and otherwise a few.
int readableCount(const PlacedScene& placed, int count)
{
    constexpr double pixelsEach = 130; // The side of a square.
    constexpr int few = 5;
    const QSizeF room = placed.at.boundingRect().intersected(placed.drawing.frame()).size()
                        / (pixelsEach * placed.theme.scale);
    if (!placed.roomy) {
        return 0;
    }
    return count <= std::max(2.0 * few, room.width() * room.height()) ? count : few;
}

} // namespace

void drawFines(const PlacedScene& placed)
{
    if (!showsCause(placed.scene, Layer::Fines)) {
        return;
    }
    const OnLayer on(placed.drawing, Layer::Fines);
    const Draft& draft = *placed.scene.draft;
    for (const Slide& gap : placed.motion.breaks) {
        if (const double fine = placed.motion.fineOn(gap); fine != 0) {
            const double cost = std::lerp(lengthAsCost(draft, gap.from),
                                          lengthAsCost(draft, gap.to), placed.motion.slidShare());
            drawInk(placed, placed.route(gap), cost, fine, false);
        }
    }
}

void drawGhosts(const PlacedScene& placed)
{
    if (!showsGhosts(placed)) {
        return;
    }
    const OnLayer on(placed.drawing, Layer::Ghosts);
    const Stroke stroke = ghostStroke(placed.theme, placed.lineWidth);
    for (const Edge edge : placed.scene.marks.ghostEdges) {
        placed.line(edge, stroke);
    }
    for (const auto [gap, fine] : placed.scene.marks.ghostBreaks) {
        placed.line(gap, stroke);
        drawInk(placed, placed.route(gap), lengthAsCost(*placed.scene.draft, gap), fine, true);
    }
}

std::vector<Callout> fineCallouts(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    const Theme& theme = placed.theme;
    std::multimap<double, Callout, std::greater<>> bySize;
    const auto add = [&](Layer layer, QPointF spot, double amount, const char* pays,
                         const char* earns) {
        const double shown = roundedLike(amount, scene.marks.bill.edges);
        if (scene.textRoom(placed.drawing).contains(spot)) {
            const QColor colour = shown < 0 ? theme.accent : theme.warning;
            bySize.emplace(std::abs(shown),
                           Callout{spot, (shown < 0 ? earns : pays) + numberText(std::abs(shown)),
                                   layer == Layer::Ghosts ? theme.muted : colour, layer});
        }
    };
    const double slid = placed.motion.slidShare();
    constexpr double nearInk = 0.65; // Of the way along a break.
    if (showsCause(scene, Layer::Fines)) {
        for (const Slide& gap : placed.motion.breaks) {
            const Edge ends = slid == 0 ? gap.from : gap.to;
            if (ends.from != ends.to && (!gap.moves() || slid == 0 || slid == 1)) {
                add(Layer::Fines, placed.route(gap).pointAt(nearInk), placed.motion.fineOn(gap),
                    "+", "earns ");
            }
        }
        for (const Fine& fine : scene.marks.bill.fines) {
            if (!fine.isOnBreak() && placed.motion.time == 1
                && roundedLike(fine.amount, scene.marks.bill.edges) != 0) {
                add(Layer::Fines, placed.at[fine.at.from], fine.amount, "pays ", "earns ");
            }
        }
    }
    for (const Fine& ghost : showsGhosts(placed) ? scene.marks.ghostBreaks : std::vector<Fine>{}) {
        const bool isNamed = std::ranges::count(scene.marks.decisiveBreaks, ghost) > 0;
        add(Layer::Ghosts, placed.route(ghost.at).pointAt(nearInk), ghost.amount,
            isNamed ? "would pay " : "+", "would earn ");
    }
    std::vector<Callout> callouts;
    for (const auto& [size, callout] : bySize) {
        callouts.push_back(callout);
    }
    callouts.resize(readableCount(placed, sizeOf(callouts)));
    return callouts;
}

std::vector<LegendEntry> finesLegend(const Scene& scene, const Theme& theme)
{
    if (!scene.showsCause() || !scene.lists(scene.marks.bill.fines)) {
        return {};
    }
    if (scene.draft->table) {
        return {{"+N: the fine on a break", {}}};
    }
    return {{"Fine on a break", lineSymbol(theme, theme.warning, 6.5)}};
}

std::vector<LegendEntry> ghostsLegend(const Scene& scene, const Theme& theme)
{
    if (!scene.showsCause()
        || !(scene.lists(scene.marks.ghostEdges) || scene.lists(scene.marks.ghostBreaks))) {
        return {};
    }
    const Stroke stroke = ghostStroke(theme, 2.5);
    return {{"Just given up", lineSymbol(theme, stroke.colour, stroke.width, stroke.style)}};
}

} // namespace gmst::ui
