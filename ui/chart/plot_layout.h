#pragma once

#include "ui/chart/plot.h"

// Where a plot's axes and ticks go. Qt Charts and the exports' painter both follow it.
namespace gmst::ui {

// The sizes of type at a scale of 1.
inline constexpr double headingPixels = 12;
inline constexpr double tickPixels = 11;

struct Tick {
    double share; ///< Of the way along its axis, from the left or from the bottom.
    QString text;
    bool operator==(const Tick&) const = default;
};
using Ticks = std::vector<Tick>;

struct PlotLayout {
    QRectF area; ///< Inside the axes.
    Ticks across;
    Ticks up;

    bool hasRoom() const { return area.width() >= 10 && area.height() >= 10; }
};

/// In the part of the box below `top`, where the heading ends. Each axis gets at least two ticks,
/// because one does not show a scale.
PlotLayout layOutPlot(const Plot& plot, const QRectF& box, double top, const Theme& theme);

/// The sections' tints, and their titles at the foot of the drawing's frame.
void drawSections(Drawing& drawing, const Plot& plot, const QRectF& area, const Theme& theme);
void drawAxes(Drawing& drawing, const PlotLayout& layout, const Theme& theme);

} // namespace gmst::ui
