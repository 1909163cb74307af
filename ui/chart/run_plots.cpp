#include "ui/chart/run_plots.h"

#include "core/model/settings.h"
#include "core/replay/history.h"
#include "ui/chart/plot_layout.h"
#include "ui/drawing/ticks.h"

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
        return [](const Figures& figures) {
            return figures.isIteration() ? figures.stepSize : infinity;
        };
    case Measure::Norm:
        return [](const Figures& figures) {
            return figures.isIteration() ? std::sqrt(figures.squaredNorm) : infinity;
        };
    case Measure::Gap:
    case Measure::LogGap:
        break;
    }
    return closedOrGap;
}

/// The least and the greatest value of some records, in their order.
void appendExtremes(QList<QPointF>& points, std::span<const Figures> figures, int firstPosition,
                    Reader read)
{
    QPointF least(0, infinity);
    QPointF greatest(0, -infinity);
    for (int index = 0; index < sizeOf(figures); ++index) {
        if (const QPointF point(firstPosition + index, read(figures[index]));
            std::isfinite(point.y())) {
            least = point.y() < least.y() ? point : least;
            greatest = point.y() >= greatest.y() ? point : greatest;
        }
    }
    if (least.y() < infinity) {
        points.append(least.x() < greatest.x() ? least : greatest);
        points.append(least.x() < greatest.x() ? greatest : least);
    }
}

QList<QPointF> thinned(std::span<const Figures> figures, Reader read, const Axis& axis, int columns)
{
    const RunScale& scale = axis.scale;
    const int iterations = countClimb(figures);
    QList<QPointF> points;
    int start = scale.countUpTo(figures, std::ceil(axis.range.low) - 1);
    const auto takeUpTo = [&](int end) {
        if (end <= start) {
            return;
        }
        // A run that is shorter than another stays level until the searches start.
        if (start == iterations && !points.isEmpty() && std::isfinite(read(figures[start]))) {
            appendExtremes(points, figures.subspan(start - 1, 1), scale.iterations(), read);
        }
        appendExtremes(points, figures.subspan(start, end - start),
                       scale.positionOf(figures, start), read);
        start = end;
    };
    for (int column = 1; column <= columns; ++column) {
        const int end = scale.countUpTo(
            figures, column == columns ? axis.range.high : axis.numberAt(1.0 * column / columns));
        takeUpTo(std::min(end, iterations));
        takeUpTo(end);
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

/// The best tree stays the best after its run has ended, while a pinned run goes on.
void extendBestTree(Series& best, std::span<const Figures> run, const Axis& axis)
{
    const double from =
        std::max<double>(axis.range.low, axis.scale.positionOf(run, sizeOf(run) - 1));
    const double to =
        std::min<double>(axis.range.high, axis.scale.iterations() + axis.scale.branches());
    if (const double value = run.back().upperBound; from < to && value < infinity) {
        best.points.append({{from, value}, {to, value}});
    }
}

/// The subproblem's value swings far below the lower bound, so it sets the range only in its
/// absence.
void fitBounds(Plot& plot)
{
    const Range bounds = extentOf(std::span(plot.series).subspan(plot.series.at(2).hidden ? 0 : 1));
    // Bounds that differ only by the tolerance must not be spread into a gap.
    const double slack = Settings{}.tolerance * std::abs(bounds.high);
    const double span = bounds.span() > slack ? bounds.span() : std::max(1.0, 1000 * slack);
    const double dip = std::clamp(bounds.low - extentOf(std::span(plot.series).first(1)).low,
                                  0.06 * span, 0.3 * span);
    plot.y.range = {bounds.low - (plot.series.front().points.isEmpty() ? 0 : dip),
                    bounds.high + 0.08 * span};
}

/// A diamond on the lower bound wherever the user took over, or picked the node to split on.
Series forkMarks(std::span<const Figures> shown, const Axis& axis, const Theme& theme)
{
    constexpr int diamond = 3;
    Series marks{"You took over", {}, {theme.yours}, diamond, 4.5};
    for (int index = 0; index < sizeOf(shown); ++index) {
        if (shown[index].takenOver || shown[index].branch.splitByHand) {
            const int position = axis.scale.positionOf(shown, index);
            if (position >= axis.range.low && position <= axis.range.high) {
                marks.points.append(QPointF(position, shown[index].lowerBound));
            }
        }
    }
    return marks;
}

std::vector<Section> sectionsOf(std::span<const Figures> run, const RunScale& scale)
{
    std::vector<Section> sections{{scale.isLogarithmic() ? "Iteration (log scale)" : "Iteration"}};
    if (const int iterations = countIterations(run);
        iterations < sizeOf(run) && run[iterations].round > 0) {
        sections.push_back({"Smoothed climb", 1.0 * iterations, 0.05});
        if (countClimb(run) < scale.iterations()) {
            sections.push_back({{}, 1.0 * countClimb(run)}); // A pinned run goes on from there.
        }
    }
    if (scale.branches() > 0) {
        sections.push_back({"Branch", 1.0 * scale.iterations(), 0.12});
    }
    return sections;
}

} // namespace

RunScale scaleOf(const ChartData& data)
{
    RunScale scale(data.figures);
    for (const PinnedRun& pin : data.pins) {
        scale.add(*pin.figures);
    }
    return scale;
}

int lengthOf(const ChartData& data)
{
    const RunScale scale = scaleOf(data);
    return std::max(5, scale.iterations() + scale.branches());
}

Range revealedRange(const ChartData& data)
{
    const int iterations = countClimb(data.figures);
    if (!data.pins.empty() || data.shown > iterations) {
        return {0, static_cast<double>(lengthOf(data))};
    }
    return {0,
            std::min<double>(std::max(5, iterations), roundStep(std::max(50.0, 1.1 * data.shown)))};
}

std::array<Plot, 2> runPlots(const ChartData& data, const Theme& theme, int columns)
{
    const Axis x{data.zoom.value_or(Range{0, static_cast<double>(lengthOf(data))}), false, false,
                 true, scaleOf(data)};
    const auto shown = data.figures.first(data.shown);
    const std::vector<Section> sections = sectionsOf(data.figures, x.scale);
    const auto line = [&](const QString& name, std::span<const Figures> figures, Reader read,
                          const Stroke& stroke) {
        return Series{name,
                      thinned(figures, read, x, columns),
                      {stroke.colour, stroke.width * theme.scale, stroke.style},
                      {}};
    };
    const Reader lower = [](const Figures& figures) { return figures.lowerBound; };

    // Where the legend names runs, the title must say what their lines are.
    const QString name = data.names.value(0);
    const QString title = name.isEmpty() ? "Bounds" : "Lower bound";
    Plot bounds{data.unit.isEmpty() ? title : title + " (" + data.unit + ")", sections, x, {}, {}};
    bounds.series.push_back(line("Current value", shown,
                                 [](const Figures& figures) { return figures.value; },
                                 {mix(theme.muted, theme.background, 0.45), 1}));
    bounds.series.push_back(line("Best tree", shown,
                                 [](const Figures& figures) { return figures.upperBound; },
                                 {theme.bestLine, 2.2, Qt::DashLine}));
    if (!shown.empty() && shown.size() == data.figures.size()) {
        extendBestTree(bounds.series.back(), shown, x);
    }
    bounds.series.push_back(
        line(name.isEmpty() ? "Lower bound" : name, shown, lower, {theme.accent, 2.4}));
    Plot measure{describe(data.measure).title, sections, x, {}, {}};
    measure.series.push_back(line(
        name, shown, readerOf(data.measure),
        {theme.accent, data.measure == Measure::Gap || data.measure == Measure::LogGap ? 2.4 : 1}));

    // The last is thin and black, so that in grey it is not taken for the best tree's dashes.
    const std::array<Stroke, mostSavedPins> pinStrokes{{{theme.cluster(1), 2.2, Qt::DotLine},
                                                        {theme.cluster(2), 1.8, Qt::DashDotLine},
                                                        {theme.cluster(4), 1.8, Qt::DashDotDotLine},
                                                        {theme.ink, 1.2, Qt::DashLine}}};
    for (int pin = 0; pin < sizeOf(data.pins); ++pin) {
        const QString pinName = data.names.value(pin + 1);
        const std::vector<Figures>& figures = *data.pins[pin].figures;
        bounds.series.push_back(line(pinName, figures, lower, pinStrokes.at(pin)));
        measure.series.push_back(
            line(pinName, figures, readerOf(data.measure), pinStrokes.at(pin)));
    }
    if (Series marks = forkMarks(shown, x, theme); !marks.points.isEmpty()) {
        bounds.series.push_back(std::move(marks));
    }
    hideSeries(bounds, data.hidden);
    hideSeries(measure, data.hidden);
    for (Series& series : measure.series) {
        series.name = data.secondIsAlone ? series.name : QString();
    }
    fitBounds(bounds);
    if (data.measure == Measure::LogGap || data.measure == Measure::StepSize) {
        fitLogarithmic(measure);
    } else {
        fitFromZero(measure);
    }
    shareLabelRoom(bounds.y, measure.y);
    return {bounds, measure};
}

std::array<QRectF, 2> plotBoxes(const QRectF& box, const Theme& theme, double share)
{
    const double gap = 12 * theme.scale;
    if (box.width() > 1.9 * box.height()) {
        const double split = share * box.width();
        return {QRectF(box.topLeft(), QSizeF(split, box.height())),
                box.adjusted(split + gap, 0, 0, 0)};
    }
    const double split = share * box.height();
    return {QRectF(box.topLeft(), QSizeF(box.width(), split)), box.adjusted(0, split + gap, 0, 0)};
}

} // namespace gmst::ui
