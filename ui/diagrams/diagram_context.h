#pragma once

#include "ui/workspace/appearance.h"
#include "ui/workspace/manual_prices.h"
#include "ui/workspace/pins.h"

namespace gmst::ui {

/// The parts of the workspace that a diagram may follow and change.
struct DiagramContext {
    Run& run;
    Playback& playback;
    ViewState& view;
    Inspector& inspector;
    ManualPrices& manualPrices;
    Pins& pins;
    const Appearance& appearance;
};

} // namespace gmst::ui
