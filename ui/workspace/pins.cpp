#include "ui/workspace/pins.h"

#include "ui/words/words.h"

namespace gmst::ui {
namespace {

static_assert(mostPinnedRuns == mostSavedPins);

PinnedRun pinOf(const Draft& draft, const SavedRun& saved, std::vector<Figures> figures)
{
    constexpr int longestName = 16;
    const Steering& steering = saved.steering;
    QString name =
        "Pinned: " + settingsSummary(steering.settingsAt(saved.settings, saved.iterations));
    if (!steering.interventions.empty()) {
        name += ", taken over at "
                + numberText(static_cast<double>(steering.interventions.back().iteration));
    }
    if (!steering.picks.empty()) {
        name +=
            ", split on " + qs(draft.nodes[steering.picks.back().node].label()).left(longestName);
    }
    return {name, std::make_shared<std::vector<Figures>>(std::move(figures))};
}

} // namespace

PinnedRun replayPin(const Draft& draft, const SavedRun& saved, const Stop& stop)
{
    Project project{draft, saved.settings, saved.steering};
    project.settings.timeLimit.reset(); // The counts say where it ended.
    Job job(project);
    job.repeat(stop, saved.iterations);
    if (saved.branches > 0) {
        job.prove(stop, saved.branches);
    }
    stop.check();
    History history;
    job.collect(history);
    return pinOf(draft, saved, history.figures());
}

Pins::Pins(const Run& run) : run_(run)
{
    connect(&run, &Run::aboutToFork, this, &Pins::pinBeforeFork);
}

bool Pins::canPin() const
{
    return run_.isCurrent() && run_.history().size() > 0 && sizeOf(runs_) < mostPinnedRuns;
}

void Pins::pin()
{
    if (canPin()) {
        saved_.push_back(run_.saved());
        runs_.push_back(pinOf(run_.project().draft, saved_.back(), run_.history().figures()));
        emit changed();
    }
}

void Pins::pinBeforeFork()
{
    if (std::ranges::count(saved_, run_.saved()) > 0) {
        return;
    }
    if (sizeOf(runs_) == mostPinnedRuns) {
        runs_.erase(runs_.begin());
        saved_.erase(saved_.begin());
    }
    pin();
}

void Pins::clear()
{
    restore({}, {});
}

void Pins::restore(const Draft& draft, std::vector<SavedRun> saved)
{
    worker_.abandon();
    if (saved_.empty() && saved.empty()) {
        return;
    }
    saved_ = std::move(saved);
    runs_.clear();
    for (const SavedRun& each : saved_) {
        runs_.push_back(pinOf(draft, each, {}));
    }
    replayNext(draft, saved_);
    emit changed();
}

void Pins::replayNext(const Draft& draft, std::vector<SavedRun> waiting)
{
    if (waiting.empty()) {
        return;
    }
    const SavedRun next = waiting.back();
    waiting.pop_back();
    worker_.start([draft, next](const Stop& stop) { return replayPin(draft, next, stop); },
                  [this, draft, next, waiting](const auto& replayed) {
                      for (int pin = 0; pin < sizeOf(saved_); ++pin) {
                          if (saved_[pin] == next) {
                              runs_[pin] = replayed.get();
                          }
                      }
                      replayNext(draft, waiting);
                      emit changed();
                  });
}

} // namespace gmst::ui
