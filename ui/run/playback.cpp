#include "ui/run/playback.h"

namespace gmst::ui {

Playback::Playback(Run& run) : run_(run)
{
    timer_.setInterval(16);
    connect(&timer_, &QTimer::timeout, this, &Playback::tick);
    for (const auto signal : {&Run::replaced, &Run::progressed}) {
        connect(&run, signal, this, [this] { moveTo(wanted_, step_); });
    }
}

void Playback::moveTo(int index, int step)
{
    wanted_ = std::max(0, index);
    const int shown = this->index();
    onLastBranch_ = onLastBranch_ && endsProof(shown);
    step_ = shown != none && run_.history().figures()[shown].searching ? wholeIteration : step;
    revealed_ = std::max(revealed_, shown);
    emit moved();
}

void Playback::seek(int index, int step)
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
    if (isAtEnd()) {
        rewind(0);
    }
    owed_ = 0.7;
    sinceTick_ = {};
    timer_.start();
    moveTo(index(), wholeIteration);
}

void Playback::pause()
{
    seek(index(), step_);
}

void Playback::tick()
{
    const double speed = speed_ > 0 ? speed_ : std::max(2.5, index() / 2.5);
    owed_ += speed * std::min(0.2, std::exchange(sinceTick_, {}).seconds());
    const double whole = std::floor(owed_);
    owed_ -= whole;
    const int target =
        static_cast<int>(std::min<double>(index() + whole, run_.history().size() - 1));
    if (target == run_.history().size() - 1 && !run_.isWorking()) {
        seek(target);
    } else if (target != index()) {
        moveTo(target, wholeIteration);
    }
}

bool Playback::endsProof(int index) const
{
    const auto& figures = run_.history().figures();
    return index >= 0 && index < sizeOf(figures) && figures[index].searching
           && figures[index].proven;
}

void Playback::stopOnLastBranch()
{
    timer_.stop();
    onLastBranch_ = true;
    moveTo(run_.history().size() - 1, wholeIteration);
}

void Playback::next()
{
    const int target = index() + 1;
    if (endsProof(target)) {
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
    if (endsProof(index()) && !onLastBranch_) {
        stopOnLastBranch();
        return;
    }
    seek(index() - 1, step_);
}

void Playback::nextStep()
{
    if (step_ < lastStep && index() != none && !run_.history().figures()[index()].searching) {
        seek(index(), std::max(firstStep, step_ + 1));
    } else if (!isAtEnd() || run_.canExtend()) {
        step_ = firstStep;
        next();
    }
}

void Playback::previousStep()
{
    if (step_ > firstStep) {
        seek(index(), step_ - 1);
    } else {
        seek(index() - 1, index() > 0 ? lastStep : wholeIteration);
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
