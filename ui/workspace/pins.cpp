#include "ui/workspace/pins.h"

#include "ui/words/words.h"

namespace gmst::ui {
namespace {

static_assert(mostPinnedRuns == mostSavedPins);

QString nameOfPin(const Draft& draft, const SavedRun& saved)
{
    constexpr int longestName = 16;
    const Steering& steering = saved.steering;
    QString name =
        "Pinned: " + settingsSummary(steering.settingsAt(saved.settings, saved.iterations));
    if (!steering.interventions.empty()) {
        name += ", taken over at "
                + numberText(static_cast<double>(steering.interventions.back().iteration));
    }
    if (!steering.splits.empty()) {
        name +=
            ", split on " + qs(draft.nodes[steering.splits.back().node].label()).left(longestName);
    }
    return name;
}

} // namespace

PinnedRun pinnedRunOf(const Project& project, const Goal& goal, const Stop& stop)
{
    Job job(project);
    job.advance(goal, stop);
    stop.check();
    History history;
    job.collect(history);
    return {
        nameOfPin(project.draft, {project.settings, project.steering, history.iterationCount()}),
        std::make_shared<std::vector<Figures>>(history.figures())};
}

PinnedRun pinnedRunOf(const Draft& draft, const SavedRun& saved, const Stop& stop)
{
    Project project{draft, saved.settings, saved.steering};
    project.settings.timeLimit.reset(); // The counts say where it ended.
    return pinnedRunOf(project, goalOf(saved), stop);
}

Pins::Pins(Document& document, const Run& run) : document_(document), run_(run)
{
    connect(&document, &Document::pinsChanged, this, &Pins::followDocument);
    connect(&document, &Document::changed, this, [this](Document::Change change) {
        using enum Document::Change;
        if (change != Picture && change != Names && change != Settings) {
            lines_.clear();
        }
        followDocument();
    });
}

bool Pins::canPin() const
{
    return run_.isCurrent() && run_.history().iterationCount() > 0
           && sizeOf(runs_) < mostPinnedRuns;
}

void Pins::pin()
{
    if (canPin()) {
        addTo(document_.project().pins);
    }
}

void Pins::pinBeforeFork()
{
    std::vector<SavedRun> pins = document_.project().pins;
    if (std::ranges::count(pins, run_.saved()) > 0) {
        return;
    }
    if (sizeOf(pins) == mostPinnedRuns) {
        pins.erase(pins.begin());
    }
    addTo(std::move(pins));
}

void Pins::addTo(std::vector<SavedRun> pins)
{
    pins.push_back(run_.saved());
    lines_.emplace_back(pins.back(),
                        std::make_shared<std::vector<Figures>>(run_.history().figures()));
    document_.setPins(pins);
}

void Pins::followDocument()
{
    const Draft& draft = document_.draft();
    const std::vector<SavedRun>& pins = document_.project().pins;
    worker_.abandon();
    std::erase_if(lines_,
                  [&](const auto& line) { return std::ranges::count(pins, line.first) == 0; });
    if (pins.empty() && runs_.empty()) {
        return;
    }
    runs_.clear();
    for (const SavedRun& pin : pins) {
        const auto known = std::ranges::find(lines_, pin, &std::pair<SavedRun, Line>::first);
        const bool isKnown = known != lines_.end();
        runs_.push_back({nameOfPin(draft, pin),
                         isKnown ? known->second : std::make_shared<std::vector<Figures>>()});
        if (!isKnown && !worker_.isBusy()) {
            worker_.start([draft, pin](const Stop& stop) { return pinnedRunOf(draft, pin, stop); },
                          [this, pin](const auto& made) {
                              lines_.emplace_back(pin, made.get().figures);
                              followDocument();
                          });
        }
    }
    emit changed();
}

} // namespace gmst::ui
