#include "ui/workspace/run/playback.h"

namespace gmst::ui {

Playback::Playback(Run& run) : run_(run)
{
    timer_.setInterval(16);
    connect(&timer_, &QTimer::timeout, this, &Playback::tick);
    connect(&run, &Run::progressed, this, [this] { moveTo(wanted_, step_); });
    connect(&run, &Run::replaced, this, [this] {
        runReplaced_ = true;
        moveTo(wanted_, step_);
    });
}

std::optional<Record> Playback::record() const
{
    return index() == none ? std::nullopt : std::optional(run_.history().record(index()));
}

void Playback::moveTo(int index, PaperStep step)
{
    wanted_ = std::max(0, index);
    const int shown = this->index();
    onLastBranch_ = onLastBranch_ && run_.history().endsProof(shown);
    step_ = shown == none || isOnIteration() ? step : PaperStep::Whole;
    revealed_ = std::max(revealed_, shown);
    announce();
}

void Playback::announce()
{
    const bool onEnding = index() != none && run_.history().figures()[index()].ending;
    const Announced now{index(), step_, onLastBranch_, onEnding, revealed(), isPlaying()};
    const Announced before = std::exchange(announced_, now);
    const bool isAnotherRun = std::exchange(runReplaced_, false);
    if (isAnotherRun || now.index != before.index || now.step != before.step
        || now.onLastBranch != before.onLastBranch || now.onEnding != before.onEnding) {
        emit moved();
    }
    if (now.step != before.step) {
        emit stepChanged(now.step);
    }
    if (now.revealed != before.revealed) {
        emit revealedChanged();
    }
    if (now.playing != before.playing) {
        emit playingChanged();
    }
}

void Playback::seek(int index, PaperStep step)
{
    timer_.stop();
    onLastBranch_ = false;
    moveTo(index, step);
}

void Playback::rewind(int index)
{
    revealed_ = 0;
    seek(index);
}

void Playback::play()
{
    if (isAtEnd() || followsEnd()) {
        rewind(0);
    }
    startAt(index());
}

void Playback::playFrom(int index)
{
    rewind(index);
    startAt(index);
}

void Playback::startAt(int index)
{
    constexpr double headStart = 0.7; // Of an iteration, so that the first move comes soon.
    owed_ = headStart;
    sinceTick_ = {};
    timer_.start();
    moveTo(index, PaperStep::Whole);
}

void Playback::pause()
{
    seek(index(), step_);
}

bool Playback::isFast() const
{
    constexpr double fastestRead = 5;
    return isPlaying() && pace() > fastestRead;
}

double Playback::pace() const
{
    // Gathering pace: slow at first, then so fast that the records so far would take this long.
    constexpr double slowestSpeed = 2.5;
    constexpr double secondsToRepeat = 2.5;
    constexpr double slowestInSearch = 1; // A branch has more to take in.
    const int iterations = run_.history().climbCount();
    const int branches = run_.history().size() - iterations;
    if (branches == 0 || index() < iterations - 1) {
        if (speed_ > 0) {
            return speed_;
        }
        constexpr double steadySpeed = 1.2;
        return playsSteadily(run_.outcome(), iterations)
                   ? steadySpeed
                   : std::max(slowestSpeed, index() / secondsToRepeat);
    }
    // The search starts slowly again. At a set speed it lasts at least as long as the iterations.
    const double wanted = speed_ > 0 ? speed_ * std::min(1.0, 1.0 * branches / iterations)
                                     : (index() - iterations) / secondsToRepeat;
    return std::max(slowestInSearch, wanted);
}

void Playback::tick()
{
    if (wanted_ > index() && run_.isWorking()) {
        sinceTick_ = {};
        return;
    }
    constexpr double longestTick = 0.2; // After a hitch the cursor does not leap.
    owed_ += pace() * std::min(longestTick, std::exchange(sinceTick_, {}).seconds());
    const double whole = std::floor(owed_);
    owed_ -= whole;
    // No tick leaps from the climb into the branches, which have a pace of their own.
    const int lastOfClimb = run_.history().climbCount() - 1;
    const int farthest = index() < lastOfClimb ? lastOfClimb : run_.history().size() - 1;
    const int target = static_cast<int>(std::min<double>(index() + whole, farthest));
    if (target == run_.history().size() - 1 && !run_.isWorking()) {
        seek(target);
    } else if (target != index()) {
        moveTo(target, PaperStep::Whole);
    }
}

void Playback::stopOnLastBranch()
{
    timer_.stop();
    onLastBranch_ = true;
    moveTo(run_.history().size() - 1, PaperStep::Whole);
}

void Playback::seekBranch(int index)
{
    if (run_.history().endsProof(index)) {
        stopOnLastBranch();
    } else {
        seek(index);
    }
}

void Playback::prove()
{
    if (run_.canProve()) {
        run_.prove();
        seek(end);
    }
}

void Playback::next()
{
    const int target = index() + 1;
    if (run_.history().endsProof(target)) {
        stopOnLastBranch();
        return;
    }
    if (isAtEnd()) {
        run_.extend();
    }
    seek(isAtEnd() ? index() : target, step_);
}

void Playback::previous()
{
    if (run_.history().endsProof(index()) && !onLastBranch_) {
        stopOnLastBranch();
        return;
    }
    seek(index() - 1, step_);
}

void Playback::nextStep()
{
    if (step_ != allPaperSteps.back() && isOnIteration()) {
        seek(index(), stepNumbered(std::max(firstStepNumber, numberOf(step_) + 1)));
    } else if (!isAtEnd() || run_.canExtend()) {
        step_ = allPaperSteps.front();
        next();
    }
}

void Playback::previousStep()
{
    if (step_ > allPaperSteps.front()) {
        seek(index(), stepNumbered(numberOf(step_) - 1));
    } else {
        seek(index() - 1, index() > 0 ? allPaperSteps.back() : PaperStep::Whole);
    }
}

void Playback::seekEvent(int direction)
{
    const auto& figures = run_.history().figures();
    int place = index() + direction;
    while (place > 0 && place < sizeOf(figures) - 1 && !isEvent(figures[place])) {
        place += direction;
    }
    seek(std::min(place, sizeOf(figures) - 1));
}

} // namespace gmst::ui
