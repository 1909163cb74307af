#pragma once

#include "ui/chart/plot.h"

// How ticks are chosen, worded and drawn: for Qt Charts, for the exports' painter and for diagrams.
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
    double pixels = tickPixels; ///< The size of the ticks' type.

    bool hasRoom() const { return area.width() >= 10 && area.height() >= 10; }
};

/// Gives both axes' labels the same room, so that plots of one width have the same edges and ticks.
void shareLabelRoom(Axis& up, Axis& otherUp);

/// A vertical axis alone. Its labels take the left part of `room`, and the area is the rest.
/// Every axis gets at least two ticks, because one does not show a scale.
PlotLayout layOutUpAxis(const Axis& up, const QRectF& room, double pixels);
/// Both axes, in the part of the box below `top`, where the heading ends.
PlotLayout layOutAxes(const Axis& across, const Axis& up, const QRectF& box, double top,
                      double pixels);
PlotLayout layOutPlot(const Plot& plot, const QRectF& box, double top, const Theme& theme);

/// The sections' tints, and their titles at the foot of the drawing's frame.
void drawSections(Drawing& drawing, const Plot& plot, const QRectF& area, const Theme& theme);

/// Charts have gridlines. In a diagram they would be taken for the diagram's own lines.
enum class UpAxisStyle : std::uint8_t { Gridlines, TickMarks };

void drawUpAxis(Drawing& drawing, const PlotLayout& layout, UpAxisStyle style, const Theme& theme);
void drawAcrossAxis(Drawing& drawing, const PlotLayout& layout, const Theme& theme);

} // namespace gmst::ui
