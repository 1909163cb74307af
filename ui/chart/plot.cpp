#include "ui/chart/plot.h"

#include "ui/chart/plot_axes.h"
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

/// Draws the title with the legend after it, and returns their lower edge.
double drawHeading(Drawing& drawing, const Plot& plot, const Theme& theme)
{
    const double pixels = 12 * theme.scale;
    const double sample = 30 * theme.scale;
    std::vector<const Series*> named;
    std::vector<double> widths{textSize(plot.title, pixels, true).width() + pixels};
    for (const Series& series : plot.series) {
        if (!series.name.isEmpty()) {
            named.push_back(&series);
            widths.push_back(sample + textSize(series.name, pixels).width() + pixels);
        }
    }
    const auto boxes =
        flowBoxes(widths, 1.55 * pixels, drawing.frame().topLeft(), drawing.frame().width());
    drawing.text(boxes.front(), Qt::AlignLeft, plot.title, pixels, theme.ink, true);
    for (std::size_t index = 0; index < named.size(); ++index) {
        const QRectF& box = boxes[index + 1];
        const QPointF left(box.left() + 2 * theme.scale, box.center().y());
        if (const auto marker = named[index]->marker) {
            drawMarker(drawing, left + QPointF(sample / 2, 0),
                       named[index]->markerRadius * theme.scale, *marker,
                       named[index]->stroke.colour);
        } else {
            drawing.line(left, left + QPointF(0.75 * sample, 0), named[index]->stroke);
        }
        drawing.text(box.adjusted(sample, 0, 0, 0), Qt::AlignLeft, named[index]->name, pixels,
                     theme.muted);
    }
    return boxes.back().bottom();
}

} // namespace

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
            range = {std::min(range.low, point.y()), std::max(range.high, point.y())};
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
            plot.y.zeroAtBottom = plot.y.zeroAtBottom || point.y() <= 0;
            point.setY(point.y() > 0 ? std::log10(point.y()) : -infinity);
            range = point.y() == -infinity
                        ? range
                        : Range{std::min(range.low, point.y()), std::max(range.high, point.y())};
        }
    }
    range = range.low <= range.high ? Range{std::floor(range.low), std::floor(range.high) + 1}
                                    : Range{};
    plot.y.logarithmic = true;
    plot.y.range = {range.low - (plot.y.zeroAtBottom ? 1 : 0), range.high};
}

QRectF drawPlot(Drawing& drawing, const Plot& plot, const QRectF& box, const Theme& theme)
{
    const double pixels = 11 * theme.scale;
    const QRectF outer = drawing.frame();
    const auto restore = qScopeGuard([&] { drawing.setFrame(outer); });
    drawing.setFrame(box);
    QRectF area = box;
    area.setTop(drawHeading(drawing, plot, theme) + 0.8 * pixels);
    area.setBottom(box.bottom() - 3.1 * pixels);
    const Ticks yTicks =
        ticksOf(plot.y, area.height() / std::clamp(area.height() / 6, 1.7 * pixels, 3 * pixels));
    double labelWidth = 2 * pixels;
    for (const auto& tick : yTicks) {
        labelWidth = std::max(labelWidth, textSize(tick.second, pixels).width());
    }
    area.adjust(labelWidth + 0.7 * pixels, 0, -1.6 * pixels, 0);
    if (area.width() < 10 || area.height() < 10) {
        return area;
    }
    for (const auto& [place, text] : yTicks) {
        const double y = pixelIn(area, plot, {0, place}).y();
        drawing.line({area.left(), y}, {area.right(), y}, {theme.grid, theme.scale});
        drawing.text({box.left(), y - pixels, labelWidth, 2 * pixels}, Qt::AlignRight, text, pixels,
                     theme.muted);
    }
    drawFoot(drawing, plot, area, theme);
    for (const Series& series : plot.series) {
        drawSeries(drawing, plot, series, area, theme);
    }
    return area;
}

QPointF pixelIn(const QRectF& area, const Plot& plot, QPointF point)
{
    const auto share = [](const Axis& axis, double value) {
        return std::clamp(axis.shareOf(value), 0.0, 1.0);
    };
    return {area.left() + area.width() * share(plot.x, point.x()),
            area.bottom() - area.height() * share(plot.y, point.y())};
}

} // namespace gmst::ui
