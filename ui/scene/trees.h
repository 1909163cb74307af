#pragma once

#include "ui/scene/scene.h"

namespace gmst::ui {

/// The lines of a run: the best tree, the blend, and the Lagrangian tree with its breaks.
void drawTrees(const PlacedScene& placed);

} // namespace gmst::ui
