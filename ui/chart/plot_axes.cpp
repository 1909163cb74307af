#include "ui/chart/plot_axes.h"

#include "ui/drawing/ticks.h"
#include "ui/words/words.h"

#include <QLocale>

namespace gmst::ui {
namespace {

/// Along runs, the iterations and the branches are each counted from their own start.
Ticks ticksAlong(const Axis& axis, double mostTicks)
{
    const double iterations = axis.scale.iterations();
    const bool hasSearch = axis.scale.branches() > 0 && axis.range.high > iterations;
    const auto evenTicks = [&](Range part, double origin) {
        const double share = axis.shareOf(part.high) - axis.shareOf(part.low);
        Ticks ticks =
            ticksOf({{part.low - origin, part.high - origin}, false, false, axis.wholeNumbers},
                    share * mostTicks);
        for (auto& tick : ticks) {
            tick.first += origin;
        }
        return ticks;
    };
    const Range climb{axis.range.low, hasSearch ? iterations : axis.range.high};
    Ticks ticks;
    constexpr double leastRatioForPowers = 30;
    if (axis.scale.isLogarithmic() && climb.high > leastRatioForPowers * std::max(1.0, climb.low)) {
        for (std::int64_t power = 1; power <= climb.high; power *= 10) {
            ticks.emplace_back(power, numberText(static_cast<double>(power)));
        }
    } else if (climb.span() > 0) {
        ticks = evenTicks(climb, 0);
    }
    if (hasSearch) {
        const Range search{std::max(iterations + 0.5, axis.range.low), axis.range.high};
        if (search.span() > 0) {
            std::ranges::copy(evenTicks(search, iterations), std::back_inserter(ticks));
        }
    }
    std::erase_if(ticks, [&](const auto& tick) { return tick.first < axis.range.low - 1e-9; });
    return ticks;
}

} // namespace

Ticks ticksOf(const Axis& axis, double mostTicks)
{
    double step = roundStep(axis.range.span() / std::max(2.0, mostTicks));
    step = axis.logarithmic || axis.wholeNumbers ? std::max(1.0, step) : step;
    const int decimals = std::clamp(-static_cast<int>(std::floor(std::log10(step))), 0, 12);
    Ticks ticks;
    if (axis.zeroAtBottom) {
        ticks.emplace_back(axis.range.low, "0");
    }
    for (const double place : multiplesWithin(axis.range.low + (axis.zeroAtBottom ? 0.7 * step : 0),
                                              axis.range.high, step)) {
        ticks.emplace_back(
            place,
            axis.logarithmic
                ? numberText(std::pow(10.0, place))
                : QLocale(QLocale::English).toString(place + 0.0, 'f', decimals).replace('-', "−"));
    }
    return ticks;
}

void drawFoot(Drawing& drawing, const Plot& plot, const QRectF& area, const Theme& theme)
{
    const double pixels = 11 * theme.scale;
    QRectF title(area.left(), drawing.frame().bottom() - 1.3 * pixels, area.width(), 1.2 * pixels);
    const RunScale& scale = plot.x.scale;
    if (scale.branches() > 0 && plot.x.range.high > scale.iterations()) {
        QRectF search = area;
        search.setLeft(pixelIn(area, plot, QPointF(scale.iterations(), 0)).x());
        drawing.polygon(search, withAlpha(theme.muted, 0.1));
        drawing.text(
            {search.left() - pixels, title.top(), search.width() + 2 * pixels, title.height()},
            Qt::AlignCenter, "Branch", pixels, theme.muted);
        title.setRight(search.left());
    }
    drawing.text(title, Qt::AlignCenter, plot.xTitle, pixels, theme.muted);
    double taken = -infinity;
    for (const auto& [place, text] : ticksAlong(plot.x, area.width() / (5.5 * pixels))) {
        const QPointF foot(pixelIn(area, plot, {place, 0}).x(), area.bottom());
        const double half = textSize(text, pixels).width() / 2;
        if (foot.x() - half > taken) {
            taken = foot.x() + half + 0.3 * pixels;
            drawing.line(foot, foot + QPointF(0, 0.3 * pixels), {theme.muted, theme.scale});
            drawing.text(centredAt(foot + QPointF(0, 1.1 * pixels), {8 * pixels, pixels}),
                         Qt::AlignCenter, text, pixels, theme.muted);
        }
    }
    drawing.line(area.bottomLeft(), area.bottomRight(), {theme.muted, theme.scale});
}

} // namespace gmst::ui
