#pragma once

#include "ui/workspace/pins.h"
#include "ui/workspace/run/playback.h"

namespace gmst::ui {

/// Taking over a run. A fork pins the present run, adds to the document's steering, and plays the
/// new run from where the two part. One that cannot be made does nothing.
class Forks {
public:
    Forks(Document& document, Run& run, Playback& playback, Pins& pins)
        : document_(document), run_(run), playback_(playback), pins_(pins)
    {
    }

    /// `iteration` counts from 1.
    bool canFork(std::int64_t iteration) const;
    void fork(const Intervention& intervention);

    /// The last record of a loop that has ended stands for the whole instance.
    bool canBranchAt(int index) const;
    /// The search again, or for the first time, with the branch of this record split on the node.
    void branchOn(int index, int node);

private:
    Document& document_;
    Run& run_;
    Playback& playback_;
    Pins& pins_;
};

} // namespace gmst::ui
