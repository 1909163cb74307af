#pragma once

#include "ui/chart/chart_data.h"
#include "ui/chart/run_scale.h"
#include "ui/drawing/drawing.h"
#include "ui/drawing/theme.h"

// A chart as plain data, and the painter that exports use. PlotView shows one in a window.
namespace gmst::ui {

struct Axis {
    Range range;
    /// Places on a log axis are decimal logarithms.
    bool logarithmic = false;
    bool zeroAtBottom = false; ///< On a log axis: its lowest tick stands for zero.
    bool wholeNumbers = false;
    /// Of a horizontal axis along runs. The default spaces all numbers evenly.
    RunScale scale{};
    double labelRoom = 2; ///< The least width of a vertical axis's labels, in heights of type.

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
    bool hidden = false; ///< Then it has no points, and is faint in a window's legend.
};

/// A stretch of the horizontal axis with a title of its own. It ends where the next one starts.
struct Section {
    QString title;
    double start = -infinity;
    double tint = 0; ///< The opacity of its background.
};

struct Plot {
    QString title;
    std::vector<Section> sections; ///< From left to right.
    Axis x;
    Axis y;
    std::vector<Series> series;
};

/// The least and the greatest height of the points.
Range extentOf(std::span<const Series> all);
/// Call it before fitting the vertical range, so that the other series get the room.
void hideSeries(Plot& plot, const QStringList& names);
void fitFromZero(Plot& plot);
/// Also turns the points' heights into their logarithms.
void fitLogarithmic(Plot& plot);

/// For a screen reader: where each line starts and ends.
QString describePlot(const Plot& plot);

/// Where the parts of a plot went.
struct DrawnPlot {
    QRectF area;                ///< Inside the axes.
    std::vector<QRectF> legend; ///< By series. Empty for one that has no entry.
};

/// Draws the title and the legend at the top of the drawing's frame, and returns their lower edge.
double drawHeading(Drawing& drawing, const Plot& plot, const Theme& theme, bool clickable,
                   std::vector<QRectF>& legend);
/// Draws the plot in the box. Points beyond the vertical range are drawn on its edge.
/// Hidden series are in the legend only if it is `clickable`.
DrawnPlot drawPlot(Drawing& drawing, const Plot& plot, const QRectF& box, const Theme& theme,
                   bool clickable = false);

/// Where a point of the plot falls in an area.
QPointF pixelIn(const QRectF& area, const Plot& plot, QPointF point);

} // namespace gmst::ui
