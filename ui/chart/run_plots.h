#pragma once

#include "ui/chart/plot.h"

namespace gmst::ui {

/// The bounds, and the chosen measure, against the iteration. Each line is thinned to the least
/// and the greatest value in each of so many columns.
std::array<Plot, 2> runPlots(const ChartData& data, const Theme& theme, int columns);

RunScale scaleOf(const ChartData& data);
/// The end of the horizontal axis when it is not zoomed.
int lengthOf(const ChartData& data);
/// A horizontal axis that grows as the run is revealed.
Range revealedRange(const ChartData& data);

/// Side by side in a wide box, one above the other in a tall one. The first gets this share.
std::array<QRectF, 2> plotBoxes(const QRectF& box, const Theme& theme, double share = 0.6);

} // namespace gmst::ui
