#pragma once

#include "ui/workspace/appearance.h"
#include "ui/workspace/forks.h"
#include "ui/workspace/shown_record.h"

namespace gmst::ui {

/// The parts of the workspace that a diagram may follow and change.
struct DiagramContext {
    Run& run;
    Playback& playback;
    ViewState& view;
    Inspector& inspector;
    ManualPrices& manualPrices;
    Pins& pins;
    Forks& forks;
    Cursor cursor;
    const Appearance& appearance;
};

} // namespace gmst::ui
