#pragma once

#include "core/model/draft.h"
#include "core/model/settings.h"

// An instance and its run, made fit to be worked by hand.
namespace gmst::ui {

/// Rounds the costs and the prizes, and returns the power of ten by which it first multiplied them
/// so that rounding keeps them apart. Throws an Error if the nodes are too many for a table.
double makeCostsWhole(Draft& draft);

/// With the method `tree`, the paper's rule at alpha 1, and no elimination.
Settings blackboardSettings(Settings settings);

} // namespace gmst::ui
