#include "ui/chart/plot_layout.h"

#include "ui/drawing/ticks.h"
#include "ui/words/words.h"

#include <QLocale>

namespace gmst::ui {
namespace {

/// A taller axis gets no more, so its labels need no more decimals than `shareLabelRoom` allows
/// for.
constexpr double mostUpTicks = 12;

/// Round numbers in a part of the axis. They are counted from `origin`.
Ticks roundTicks(const Axis& axis, Range part, double origin, double mostTicks)
{
    double step = roundStep(part.span() / std::max(2.0, mostTicks));
    step = axis.logarithmic || axis.wholeNumbers ? std::max(1.0, step) : step;
    const int decimals = std::clamp(-static_cast<int>(std::floor(std::log10(step))), 0, 12);
    Ticks ticks;
    if (axis.zeroAtBottom) {
        ticks.push_back({0, "0"});
        part.low += 0.7 * step;
    }
    for (const double number : multiplesWithin(part.low - origin, part.high - origin, step)) {
        const QString plain = QLocale(QLocale::English).toString(number + 0.0, 'f', decimals);
        ticks.push_back({std::clamp(axis.shareOf(number + origin), 0.0, 1.0),
                         axis.logarithmic ? numberText(std::pow(10.0, number))
                                          : QString(plain).replace('-', "−")});
    }
    return ticks;
}

/// Along runs, the iterations and the branches are each counted from their own start.
Ticks ticksAlong(const Axis& axis, double mostTicks)
{
    const double iterations = axis.scale.iterations();
    const bool hasSearch = axis.scale.branches() > 0 && axis.range.high > iterations;
    const auto evenTicks = [&](Range part, double origin) {
        const double share = axis.shareOf(part.high) - axis.shareOf(part.low);
        return roundTicks(axis, part, origin, share * mostTicks);
    };
    const Range climb{axis.range.low, hasSearch ? iterations : axis.range.high};
    Ticks ticks;
    constexpr double leastRatioForPowers = 30;
    if (axis.scale.isLogarithmic() && climb.high > leastRatioForPowers * std::max(1.0, climb.low)) {
        for (std::int64_t power = 1; power <= climb.high; power *= 10) {
            if (const auto number = static_cast<double>(power); number >= climb.low) {
                ticks.push_back({axis.shareOf(number), numberText(number)});
            }
        }
    } else if (climb.span() > 0) {
        ticks = evenTicks(climb, 0);
    }
    const Range search{std::max(iterations + 0.5, axis.range.low), axis.range.high};
    if (hasSearch && search.span() > 0) {
        std::ranges::copy(evenTicks(search, iterations), std::back_inserter(ticks));
    }
    return ticks;
}

/// Asks for more and more ticks until there are two.
template <class MakeTicks> Ticks twoOrMore(double wanted, MakeTicks make)
{
    constexpr int mostTries = 8;
    Ticks ticks = make(wanted);
    for (int tries = 0; ticks.size() < 2 && tries < mostTries; ++tries) {
        wanted = 1.5 * std::max(2.0, wanted);
        ticks = make(wanted);
    }
    return ticks;
}

Ticks withoutOverlaps(const Ticks& ticks, double width, double pixels)
{
    Ticks kept;
    double taken = -infinity;
    for (const Tick& tick : ticks) {
        const double half = textSize(tick.text, pixels).width() / 2;
        if (tick.share * width - half > taken) {
            taken = tick.share * width + half + pixels;
            kept.push_back(tick);
        }
    }
    return kept;
}

} // namespace

void shareLabelRoom(Axis& up, Axis& otherUp)
{
    constexpr double spare = 0.4; // Fewer ticks may have other digits, which are wider.
    for (const Axis* axis : {&up, &otherUp}) {
        for (const Tick& tick : roundTicks(*axis, axis->range, 0, mostUpTicks)) {
            const double width = textSize(tick.text, tickPixels).width() / tickPixels;
            up.labelRoom = std::max(up.labelRoom, width + spare);
        }
    }
    otherUp.labelRoom = up.labelRoom;
}

PlotLayout layOutUpAxis(const Axis& up, const QRectF& room, double pixels)
{
    const double spacing = std::clamp(room.height() / 6, 1.9 * pixels, 3 * pixels);
    const Ticks ticks =
        twoOrMore(std::min(mostUpTicks, room.height() / spacing),
                  [&](double wanted) { return roundTicks(up, up.range, 0, wanted); });
    double labelWidth = up.labelRoom * pixels;
    for (const Tick& tick : ticks) {
        labelWidth = std::max(labelWidth, textSize(tick.text, pixels).width());
    }
    return {room.adjusted(labelWidth + 0.9 * pixels, 0, 0, 0), {}, ticks, pixels};
}

PlotLayout layOutAxes(const Axis& across, const Axis& up, const QRectF& box, double top,
                      double pixels)
{
    QRectF room = box.adjusted(0, 0, -1.9 * pixels, -3.1 * pixels);
    room.setTop(top + 0.8 * pixels);
    PlotLayout layout = layOutUpAxis(up, room, pixels);
    const double width = layout.area.width();
    layout.across = twoOrMore(width / (5.5 * pixels), [&](double wanted) {
        return withoutOverlaps(ticksAlong(across, wanted), width, pixels);
    });
    return layout;
}

PlotLayout layOutPlot(const Plot& plot, const QRectF& box, double top, const Theme& theme)
{
    return layOutAxes(plot.x, plot.y, box, top, tickPixels * theme.scale);
}

void drawSections(Drawing& drawing, const Plot& plot, const QRectF& area, const Theme& theme)
{
    const double pixels = tickPixels * theme.scale;
    double right = area.right();
    double titleLimit = drawing.frame().right();
    for (auto section = plot.sections.rbegin(); section != plot.sections.rend(); ++section) {
        QRectF part = area;
        part.setLeft(pixelIn(area, plot, {std::max(section->start, plot.x.range.low), 0}).x());
        part.setRight(std::exchange(right, part.left()));
        if (part.width() <= 0) {
            continue;
        }
        if (section->tint > 0) {
            drawing.polygon(part, withAlpha(theme.muted, section->tint));
        }
        // A title may be wider than its section, but it gives way to the one on its right.
        QRectF title = centredAt({part.center().x(), drawing.frame().bottom() - 0.7 * pixels},
                                 {textSize(section->title, pixels).width() + 2, 1.2 * pixels});
        title.moveRight(std::min(title.right(), titleLimit));
        if (title.left() >= drawing.frame().left() && title.right() > part.center().x()) {
            drawing.text(title, Qt::AlignCenter, section->title, pixels, theme.muted);
            titleLimit = title.left() - pixels;
        }
    }
}

void drawUpAxis(Drawing& drawing, const PlotLayout& layout, UpAxisStyle style, const Theme& theme)
{
    const double pixels = layout.pixels;
    const QRectF& area = layout.area;
    const double left = drawing.frame().left();
    if (style == UpAxisStyle::TickMarks) {
        drawing.line(area.bottomLeft(), area.topLeft(), {theme.muted, theme.scale});
    }
    for (const Tick& tick : layout.up) {
        const QPointF start(area.left(), area.bottom() - tick.share * area.height());
        if (style == UpAxisStyle::TickMarks) {
            drawing.line(start, start - QPointF(0.3 * pixels, 0), {theme.muted, theme.scale});
        } else {
            drawing.line(start, {area.right(), start.y()}, {theme.grid, theme.scale});
        }
        drawing.text({left, start.y() - pixels, area.left() - left - 0.7 * pixels, 2 * pixels},
                     Qt::AlignRight, tick.text, pixels, theme.muted);
    }
}

void drawAcrossAxis(Drawing& drawing, const PlotLayout& layout, const Theme& theme)
{
    const double pixels = layout.pixels;
    const QRectF& area = layout.area;
    for (const Tick& tick : layout.across) {
        const QPointF foot(area.left() + tick.share * area.width(), area.bottom());
        drawing.line(foot, foot + QPointF(0, 0.3 * pixels), {theme.muted, theme.scale});
        drawing.text(centredAt(foot + QPointF(0, 1.1 * pixels), {8 * pixels, pixels}),
                     Qt::AlignCenter, tick.text, pixels, theme.muted);
    }
    drawing.line(area.bottomLeft(), area.bottomRight(), {theme.muted, theme.scale});
}

} // namespace gmst::ui
