#include "ui/workspace/inspector.h"

namespace gmst::ui {

Inspector::Inspector(const Playback& playback, const ViewState& view)
    : playback_(playback), view_(view)
{
    connect(&playback, &Playback::moved, this, [this] {
        setTrial(nullptr);
        requestIfShown();
    });
    connect(&playback, &Playback::playingChanged, this, &Inspector::requestIfShown);
    connect(&playback.run(), &Run::progressed, this, &Inspector::requestIfShown);
    connect(&view, &ViewState::commodityChanged, this, &Inspector::requestIfShown);
    connect(&view, &ViewState::chartsChanged, this, &Inspector::requestIfShown);
}

bool Inspector::isReplayed() const
{
    return job_.lock() == playback_.run().job() && index_ == playback_.index();
}

std::shared_ptr<const Inspection> Inspector::current() const
{
    return isReplayed() ? inspection_ : nullptr;
}

std::shared_ptr<const Inspection> Inspector::shown() const
{
    return trial_ ? trial_->inspection : current();
}

void Inspector::setTrial(TrialPtr trial)
{
    if (trial_ != trial) {
        trial_ = std::move(trial);
        emit trialChanged();
    }
}

void Inspector::requestIfShown()
{
    const Run& run = playback_.run();
    const bool rushesBy = playback_.isFast() || (playback_.followsEnd() && run.isWorking());
    const bool showsFines =
        playback_.isOnIteration() && !rushesBy && isExplained(*run.outcome().instance);
    if (playback_.step() != PaperStep::Whole || view_.get().commodity != none
        || view_.get().showsPriceDiagram() || showsFines) {
        request();
    }
}

void Inspector::request()
{
    const std::shared_ptr<Job> job = playback_.run().job();
    if (job_.lock() != job) {
        worker_.abandon();
        job_ = job;
        index_ = none;
        inspection_.reset();
    }
    // A job replays one iteration at a time. When this one ends, the cursor is looked at again.
    if (!playback_.isOnIteration() || isReplayed() || worker_.isBusy()) {
        return;
    }
    const int index = playback_.index();
    worker_.start([job, index](const Stop& stop) { return job->inspect(stop, index); },
                  [this, index](const auto& replayed) {
                      index_ = index;
                      inspection_ = replayed.get();
                      emit arrived();
                      requestIfShown();
                  });
    // Most replays take less than this, and then the picture never shows without its prices.
    constexpr int briefWait = 8;
    worker_.finishWithin(briefWait);
}

} // namespace gmst::ui
