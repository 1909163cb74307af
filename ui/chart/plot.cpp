#include "ui/chart/plot.h"

#include "ui/words/words.h"

#include "ui/chart/plot_layout.h"
#include "ui/drawing/symbols.h"

#include <QScopeGuard>

namespace gmst::ui {
namespace {

void drawSeries(Drawing& drawing, const Plot& plot, const Series& series, const QRectF& area,
                const Theme& theme)
{
    QPolygonF pixels;
    for (const QPointF point : series.points) {
        pixels.append(pixelIn(area, plot, point));
    }
    // A line of one point would not show at all.
    if (!series.marker && pixels.size() > 1) {
        drawing.polyline(pixels, series.stroke);
        return;
    }
    for (const QPointF pixel : pixels) {
        drawMarker(drawing, pixel, series.markerRadius * theme.scale, series.marker.value_or(0),
                   series.stroke.colour);
    }
}

} // namespace

double drawHeading(Drawing& drawing, const Plot& plot, const Theme& theme, bool clickable,
                   std::vector<QRectF>& legend)
{
    const double pixels = headingPixels * theme.scale;
    const double sample = 30 * theme.scale;
    std::vector<int> listed;
    std::vector<double> widths{textSize(plot.title, pixels, true).width() + pixels};
    for (int index = 0; index < sizeOf(plot.series); ++index) {
        const Series& series = plot.series[index];
        if (!series.name.isEmpty() && (clickable || !series.hidden)) {
            listed.push_back(index);
            widths.push_back(sample + textSize(series.name, pixels).width() + pixels);
        }
    }
    const auto boxes =
        flowBoxes(widths, 1.55 * pixels, drawing.frame().topLeft(), drawing.frame().width());
    drawing.text(boxes.front(), Qt::AlignLeft, plot.title, pixels, theme.ink, true);
    legend.resize(plot.series.size());
    for (int entry = 0; entry < sizeOf(listed); ++entry) {
        const Series& series = plot.series[listed[entry]];
        const QRectF& box = boxes[entry + 1];
        legend[listed[entry]] = box;
        const QPointF left(box.left() + 2 * theme.scale, box.center().y());
        if (series.marker) {
            drawMarker(drawing, left + QPointF(sample / 2, 0), series.markerRadius * theme.scale,
                       *series.marker, series.stroke.colour);
        } else {
            drawing.line(left, left + QPointF(0.75 * sample, 0), series.stroke);
        }
        drawing.text(box.adjusted(sample, 0, 0, 0), Qt::AlignLeft, series.name, pixels,
                     series.hidden ? mix(theme.muted, theme.background, 0.55) : theme.muted);
    }
    return boxes.back().bottom();
}

double Axis::shareOf(double number) const
{
    const double low = scale.placeOf(range.low);
    return (scale.placeOf(number) - low) / (scale.placeOf(range.high) - low);
}

double Axis::numberAt(double share) const
{
    return scale.positionAt(std::lerp(scale.placeOf(range.low), scale.placeOf(range.high), share));
}

Range extentOf(std::span<const Series> all)
{
    Range range{infinity, -infinity};
    for (const Series& series : all) {
        for (const QPointF point : series.points) {
            range.extendTo(point.y());
        }
    }
    return range.low <= range.high ? range : Range{};
}

void fitFromZero(Plot& plot)
{
    const double highest = extentOf(plot.series).high;
    plot.y.range = {0, highest > 0 ? 1.08 * highest : 1};
}

void fitLogarithmic(Plot& plot)
{
    Range range{infinity, -infinity};
    for (Series& series : plot.series) {
        for (QPointF& point : series.points) {
            if (point.y() > 0) {
                point.setY(std::log10(point.y()));
                range.extendTo(point.y());
            } else {
                point.setY(-infinity);
                plot.y.zeroAtBottom = true;
            }
        }
    }
    range = range.low <= range.high ? Range{std::floor(range.low), std::floor(range.high) + 1}
                                    : Range{};
    plot.y.logarithmic = true;
    plot.y.range = {range.low - (plot.y.zeroAtBottom ? 1 : 0), range.high};
}

void hideSeries(Plot& plot, const QStringList& names)
{
    constexpr double faint = 0.3;
    for (Series& series : plot.series) {
        if (names.contains(series.name)) {
            series.hidden = true;
            series.points.clear();
            series.stroke.colour = withAlpha(series.stroke.colour, faint);
        }
    }
}

DrawnPlot drawPlot(Drawing& drawing, const Plot& plot, const QRectF& box, const Theme& theme,
                   bool clickable)
{
    const QRectF outer = drawing.frame();
    const auto restore = qScopeGuard([&] { drawing.setFrame(outer); });
    drawing.setFrame(box);
    DrawnPlot drawn;
    const double top = drawHeading(drawing, plot, theme, clickable, drawn.legend);
    const PlotLayout layout = layOutPlot(plot, box, top, theme);
    drawn.area = layout.area;
    if (!layout.hasRoom()) {
        return drawn;
    }
    drawSections(drawing, plot, layout.area, theme);
    drawUpAxis(drawing, layout, UpAxisStyle::Gridlines, theme);
    drawAcrossAxis(drawing, layout, theme);
    for (const Series& series : plot.series) {
        drawSeries(drawing, plot, series, layout.area, theme);
    }
    return drawn;
}

QPointF pixelIn(const QRectF& area, const Plot& plot, QPointF point)
{
    const auto share = [](const Axis& axis, double value) {
        return std::clamp(axis.shareOf(value), 0.0, 1.0);
    };
    return {area.left() + area.width() * share(plot.x, point.x()),
            area.bottom() - area.height() * share(plot.y, point.y())};
}

QString describePlot(const Plot& plot)
{
    const auto heightText = [&](QPointF point) {
        return numberText(plot.y.logarithmic ? std::pow(10, point.y()) : point.y());
    };
    QString text = plot.title.isEmpty() ? "Chart." : "Chart: " + plot.title + '.';
    for (const Series& series : plot.series) {
        const bool isNamed = !series.name.isEmpty();
        if (!series.points.isEmpty() && (isNamed || &series == plot.series.data())) {
            text += ' ' + (isNamed ? series.name : "The line") + " goes from "
                    + heightText(series.points.front()) + " to " + heightText(series.points.back())
                    + '.';
        }
    }
    return text;
}

} // namespace gmst::ui
