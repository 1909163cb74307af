#pragma once

#include "core/replay/job.h"
#include "ui/scene/scene.h"

namespace gmst::ui {

/// A place in a run, and what of its inside is looked at.
struct Moment {
    const Settings& settings;
    const Outcome& outcome;
    const History& history;
    int index = none;          ///< Of the record.
    bool onLastBranch = false; ///< See Playback::isOnLastBranch.
    PaperStep step = PaperStep::Whole;
    int commodity = none;
    std::shared_ptr<const Inspection> inspection{}; ///< Of that record, if it is at hand.
    const Record* trial = nullptr; ///< Shown in place of that record: its solution at other prices.
};

/// An instance by itself. The scene refers to the draft and the map.
Scene sceneOf(const Draft& draft, const MapLayout& mapLayout, const Layers& layers);
/// The same, with a moment of a run on it. The canvas and every export get their scene from here.
Scene sceneOf(const Draft& draft, const MapLayout& mapLayout, const Layers& layers,
              const Moment& moment);

} // namespace gmst::ui
