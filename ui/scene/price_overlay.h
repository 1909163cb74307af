#pragma once

#include "ui/scene/scene.h"

// The parts of a scene that show the inside of an iteration.
namespace gmst::ui {

/// The top of the colour scale of the scene's commodity. Requires `scene.showsPrices()`.
double highestPrice(const Scene& scene);

/// The commodity's flow, as arrows along the edges.
void drawFlow(const PlacedScene& placed);

/// In Steps 2 and 7, the prices that matter, at their nodes. Several at one node are added up.
std::vector<Callout> priceCallouts(const PlacedScene& placed);

/// What the current step looks at, and the signs where the commodity's flow is not conserved.
void drawStepOverlay(const PlacedScene& placed);

} // namespace gmst::ui
