#pragma once

#include "ui/chart/plot.h"

// The numbers along a plot's axes.
namespace gmst::ui {

using Ticks = std::vector<std::pair<double, QString>>;

Ticks ticksOf(const Axis& axis, double mostTicks);

/// The horizontal axis, with its title at the foot of the drawing's frame. The search, if the axis
/// reaches it, is tinted and has a title too.
void drawFoot(Drawing& drawing, const Plot& plot, const QRectF& area, const Theme& theme);

} // namespace gmst::ui
