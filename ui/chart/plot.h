#pragma once

#include "ui/chart/chart_data.h"
#include "ui/chart/run_scale.h"
#include "ui/drawing/drawing.h"
#include "ui/drawing/theme.h"

// A chart as plain data, and its painter.
namespace gmst::ui {

struct Axis {
    Range range;
    /// Places on a log axis are decimal logarithms.
    bool logarithmic = false;
    bool zeroAtBottom = false; ///< On a log axis: its lowest tick stands for zero.
    bool wholeNumbers = false;
    /// Of a horizontal axis along runs. The default spaces all numbers evenly.
    RunScale scale{};

    /// How far along the axis a number lies, from 0 to 1 within the range; and the reverse.
    double shareOf(double number) const;
    double numberAt(double share) const;
};

struct Series {
    QString name; ///< Empty: not in the legend.
    QList<QPointF> points;
    Stroke stroke;
    std::optional<int> marker; ///< Set: points of this shape, and no line.
    double markerRadius = 3.2;
};

struct Plot {
    QString title;
    QString xTitle;
    Axis x;
    Axis y;
    std::vector<Series> series;
};

/// The least and the greatest height of the points.
Range extentOf(std::span<const Series> all);
void fitFromZero(Plot& plot);
/// Also turns the points' heights into their logarithms.
void fitLogarithmic(Plot& plot);

/// Draws the plot in the box, and returns the area inside its axes.
/// Points beyond the vertical range are drawn on its edge.
QRectF drawPlot(Drawing& drawing, const Plot& plot, const QRectF& box, const Theme& theme);

/// Where a point of the plot falls in that area.
QPointF pixelIn(const QRectF& area, const Plot& plot, QPointF point);

} // namespace gmst::ui
