#pragma once

#include "ui/scene/scene.h"

namespace gmst::ui {

/// Land, coasts and borders, as far as they are in view and no finer than a pixel. They fade where
/// the zoom would show their error. The map must have a projection. Returns whether they show.
bool drawLand(const PlacedScene& placed, Drawing& ground);

} // namespace gmst::ui
