#pragma once

#include "ui/workspace/picks.h"

// What a lesson's text and claims can name.
namespace gmst::ui {

inline constexpr std::array quantityNames{"iteration", "value",  "lower",     "best",
                                          "gap",       "breaks", "step-size", "factor",
                                          "norm",      "yours",  "optimal",   "branches"};

/// Their values for the record under the cursor. Empty if there is none.
std::map<QString, double> quantitiesOf(const Playback& playback, const Picks& picks);

} // namespace gmst::ui
