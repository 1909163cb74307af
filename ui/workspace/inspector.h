#pragma once

#include "ui/workspace/manual_price_state.h"
#include "ui/workspace/run/playback.h"
#include "ui/workspace/view_state.h"

namespace gmst::ui {

/// Whether each iteration is replayed unasked, for its fines. On more nodes that would take long.
inline bool isExplained(const Instance& instance)
{
    constexpr int mostNodes = 2'000;
    return instance.nodeCount() <= mostNodes;
}

/// The prices and flows of the iteration under the cursor. Records lack them, so it is replayed.
/// It follows the cursor by itself while a step, a commodity or a diagram of prices is on show, and
/// for the fines whenever the cursor is slow enough.
class Inspector : public QObject {
    Q_OBJECT
public:
    Inspector(const Playback& playback, const ViewState& view);

    /// Null until the iteration under the cursor has been replayed.
    std::shared_ptr<const Inspection> current() const;
    /// Starts the replay if one is needed, and waits for it very briefly.
    void request();

    /// What the canvas shows in place of the iteration's own solution, or null. See ManualPrices.
    const TrialPtr& trial() const { return trial_; }
    void setTrial(TrialPtr trial);
    /// The inside of the trial if there is one, and otherwise `current`.
    std::shared_ptr<const Inspection> shown() const;

signals:
    /// A replay has ended, so `current` may have something new.
    void arrived();
    void trialChanged();

private:
    bool isReplayed() const;
    void requestIfShown();

    const Playback& playback_;
    const ViewState& view_;
    std::weak_ptr<Job> job_; ///< The job that `index_` and `inspection_` belong to.
    int index_ = none;
    std::shared_ptr<const Inspection> inspection_;
    TrialPtr trial_;
    Worker worker_;
};

} // namespace gmst::ui
