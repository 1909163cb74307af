#pragma once

#include "ui/run/playback.h"
#include "ui/workspace/view_state.h"

namespace gmst::ui {

/// The inside of the iteration under the cursor. Records do not hold it, so it takes a replay.
/// While a step or a commodity is on show, the inspector follows the cursor by itself.
class Inspector : public QObject {
    Q_OBJECT
public:
    Inspector(const Playback& playback, const ViewState& view);

    /// Null unless it is at hand.
    std::shared_ptr<const Inspection> current() const;
    /// Starts the replay if one is needed, and waits for it very briefly.
    void request();

signals:
    /// A replay has ended, so `current` may have something new.
    void arrived();

private:
    bool isAtHand() const;
    void requestIfShown();

    const Playback& playback_;
    const ViewState& view_;
    std::weak_ptr<Job> job_; ///< What follows is of this job.
    int index_ = none;
    std::shared_ptr<const Inspection> inspection_;
    Worker worker_;
};

} // namespace gmst::ui
