#include "ui/chart/run_plots.h"

#include "core/model/settings.h"

namespace gmst::ui {
namespace {

using Reader = double (*)(const Figures&);

double closedOrGap(const Figures& figures)
{
    return figures.proven ? 0 : figures.gap();
}

Reader readerOf(Measure measure)
{
    switch (measure) {
    case Measure::StepSize:
        return
            [](const Figures& figures) { return figures.searching ? infinity : figures.stepSize; };
    case Measure::Norm:
        return [](const Figures& figures) {
            return figures.searching ? infinity : std::sqrt(figures.squaredNorm);
        };
    case Measure::Gap:
    case Measure::LogGap:
        break;
    }
    return closedOrGap;
}

QList<QPointF> thinned(std::span<const Figures> figures, Reader read, const Range& range,
                       int columns)
{
    const int first = std::max(0, static_cast<int>(std::ceil(range.low)) - 1);
    const int end = std::min(sizeOf(figures), static_cast<int>(range.high));
    const int stride = std::max(1, static_cast<int>(range.span()) / columns);
    QList<QPointF> points;
    for (int start = first; start < end; start += stride) {
        QPointF least(0, infinity);
        QPointF greatest(0, -infinity);
        for (int index = start; index < std::min(end, start + stride); ++index) {
            if (const QPointF point(index + 1, read(figures[index])); std::isfinite(point.y())) {
                least = point.y() < least.y() ? point : least;
                greatest = point.y() >= greatest.y() ? point : greatest;
            }
        }
        if (least.y() < infinity) {
            points.append(least.x() < greatest.x() ? least : greatest);
            points.append(least.x() < greatest.x() ? greatest : least);
        }
    }
    points.erase(std::ranges::unique(points).begin(), points.end());
    // A level stretch needs only its ends.
    QList<QPointF> kept;
    for (qsizetype index = 0; index < points.size(); ++index) {
        if (index == 0 || index + 1 == points.size() || points[index - 1].y() != points[index].y()
            || points[index + 1].y() != points[index].y()) {
            kept.append(points[index]);
        }
    }
    return kept;
}

/// The subproblem's value swings far below the bounds, so only the bounds set the range.
void fitBounds(Plot& plot)
{
    const Range bounds = extentOf(std::span(plot.series).subspan(1));
    // Bounds that differ only by the tolerance must not be spread into a gap.
    const double slack = Settings{}.tolerance * std::abs(bounds.high);
    const double span = bounds.span() > slack ? bounds.span() : std::max(1.0, 1000 * slack);
    const double dip = std::clamp(bounds.low - extentOf(std::span(plot.series).first(1)).low,
                                  0.06 * span, 0.3 * span);
    plot.y.range = {bounds.low - (plot.series.front().points.isEmpty() ? 0 : dip),
                    bounds.high + 0.08 * span};
}

} // namespace

int lengthOf(const ChartData& data)
{
    int length = std::max(5, sizeOf(data.figures));
    for (const PinnedRun& pin : data.pins) {
        length = std::max(length, sizeOf(*pin.figures));
    }
    return length;
}

std::array<Plot, 2> runPlots(const ChartData& data, const Theme& theme, int columns)
{
    const Axis x{data.zoom.value_or(Range{0, static_cast<double>(lengthOf(data))}), false, false,
                 true};
    const auto shown = data.figures.first(data.shown);
    const QString xTitle =
        !shown.empty() && shown.back().searching ? "Iteration, then branch" : "Iteration";
    const auto line = [&](const QString& name, std::span<const Figures> figures, Reader read,
                          const Stroke& stroke) {
        return Series{name,
                      thinned(figures, read, x.range, columns),
                      {stroke.colour, stroke.width * theme.scale, stroke.style},
                      {}};
    };
    const Reader lower = [](const Figures& figures) { return figures.lowerBound; };

    Plot bounds{"Bounds", xTitle, x, {}, {}};
    bounds.series.push_back(line("Current value", shown,
                                 [](const Figures& figures) { return figures.value; },
                                 {mix(theme.muted, theme.paper, 0.45), 1}));
    bounds.series.push_back(line("Best tree", shown,
                                 [](const Figures& figures) { return figures.upperBound; },
                                 {theme.bestLine, 2.2, Qt::DashLine}));
    bounds.series.push_back(line("Lower bound", shown, lower, {theme.accent, 2.4}));
    Plot measure{describe(data.measure).title, xTitle, x, {}, {}};
    measure.series.push_back(line(
        {}, shown, readerOf(data.measure),
        {theme.accent, data.measure == Measure::Gap || data.measure == Measure::LogGap ? 2.4 : 1}));

    constexpr std::array<int, mostPinnedRuns> pinColours{1, 2, 4, 6};
    constexpr std::array<Qt::PenStyle, mostPinnedRuns> pinStyles{Qt::DotLine, Qt::DashDotLine,
                                                                 Qt::DashDotDotLine, Qt::DashLine};
    for (int pin = 0; pin < sizeOf(data.pins); ++pin) {
        const Stroke stroke{theme.cluster(pinColours.at(pin)), 1.8, pinStyles.at(pin)};
        bounds.series.push_back(line(data.pins[pin].name, *data.pins[pin].figures, lower, stroke));
        measure.series.push_back(line({}, *data.pins[pin].figures, readerOf(data.measure), stroke));
    }
    fitBounds(bounds);
    if (data.measure == Measure::LogGap || data.measure == Measure::StepSize) {
        fitLogarithmic(measure);
    } else {
        fitFromZero(measure);
    }
    return {bounds, measure};
}

void drawChartCursor(Drawing& drawing, const std::array<Plot, 2>& plots,
                     const std::array<QRectF, 2>& areas, int iteration, const Theme& theme)
{
    for (std::size_t plot = 0; plot < plots.size(); ++plot) {
        const Range& range = plots[plot].x.range;
        if (iteration >= std::max(1.0, range.low) && iteration <= range.high) {
            const double x = pixelIn(areas[plot], plots[plot], QPointF(iteration, 0)).x();
            drawing.line({x, areas[plot].top()}, {x, areas[plot].bottom()},
                         {withAlpha(theme.ink, 0.55), theme.scale});
        }
    }
}

std::array<QRectF, 2> plotBoxes(const QRectF& box, const Theme& theme)
{
    const double gap = 12 * theme.scale;
    if (box.width() > 1.9 * box.height()) {
        const double split = 0.62 * box.width();
        return {QRectF(box.topLeft(), QSizeF(split, box.height())),
                box.adjusted(split + gap, 0, 0, 0)};
    }
    const double split = 0.58 * box.height();
    return {QRectF(box.topLeft(), QSizeF(box.width(), split)), box.adjusted(0, split + gap, 0, 0)};
}

} // namespace gmst::ui
