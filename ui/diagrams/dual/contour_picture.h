#pragma once

#include "core/dual/surface.h"
#include "ui/diagrams/axes.h"

// The parts of the map over two prices. Both of its axes run from zero to the same price.
namespace gmst::ui {

/// Bands of equal height and the peak.
void drawContours(Drawing& drawing, const DualSurface& surface, const Axes& axes,
                  Callouts& callouts, const Theme& theme);
/// The heights of some of the contours, where there is room left.
void labelContours(const DualSurface& surface, const Axes& axes, Callouts& callouts,
                   const Theme& theme);
QPolygonF pixelsOf(const Region& region, const Axes& axes);
void drawWalk(Drawing& drawing, const std::vector<Footprint>& walk, const Axes& axes,
              Callouts& callouts, const Stroke& stroke);

} // namespace gmst::ui
