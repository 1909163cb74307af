#pragma once

#include "ui/drawing/drawing.h"
#include "ui/drawing/theme.h"
#include "ui/scene/map_layout.h"

namespace gmst::ui {

/// Parallels and meridians, with their degrees along the sides of `room`, and a scale bar. The
/// lines stand at multiples of `step` degrees if that is given. The map must have a projection.
/// Returns the boxes of the texts.
std::vector<QRectF> drawGraticule(const MapLayout& mapLayout, const Viewport& viewport,
                                  const QRectF& room, const Theme& theme, Drawing& drawing,
                                  std::optional<double> step);

} // namespace gmst::ui
