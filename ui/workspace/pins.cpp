#include "ui/workspace/pins.h"

#include "core/model/setting_list.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// Like "Volume rule" or "alpha 0.5". Empty if the setting does nothing to the run.
QString settingOf(const SavedRun& run, const SettingInfo& setting)
{
    Settings settings = run.steering.settingsAt(run.settings, Goal::all);
    settings.stepRule = settings.effectiveStepRule();
    const QString words = QString(setting.key).replace('_', ' ');
    const QString text = qs(setting.field.text(settings));
    if (!setting.applies(settings) || words == "threads") { // An export takes one thread unasked.
        return {};
    }
    if (setting.field.kind == SettingField::Kind::Choice) {
        return text.left(1).toUpper() + text.mid(1) + ' ' + words.section(' ', -1);
    }
    return text.isEmpty() ? "no " + words : words + ' ' + text;
}

QString differencesOf(const SavedRun& run, const std::vector<SavedRun>& all, const Draft& draft)
{
    constexpr int longestName = 16;
    QStringList parts;
    for (const SettingInfo& setting : allSettings()) {
        const QString own = settingOf(run, setting);
        const auto differs = [&](const SavedRun& other) {
            const QString others = settingOf(other, setting);
            return !others.isEmpty() && others != own;
        };
        if (!own.isEmpty() && std::ranges::any_of(all, differs)) {
            parts.append(own);
        }
    }
    if (const auto& done = run.steering.interventions; !done.empty()) {
        parts.append("taken over at " + numberText(static_cast<double>(done.back().iteration)));
    }
    if (const auto& splits = run.steering.splits; !splits.empty()) {
        parts.append("split on " + qs(draft.nodes[splits.back().node].label()).left(longestName));
    }
    return parts.join(", ");
}

/// A run's line does not depend on its name.
SavedRun unnamed(SavedRun run)
{
    run.name.clear();
    return run;
}

} // namespace

QStringList runNames(const Project& project, const std::vector<PinnedRun>& pins)
{
    if (pins.empty()) {
        return {qs(project.runName)};
    }
    std::vector<SavedRun> runs{{project.settings, project.steering, 0, 0, project.runName}};
    std::ranges::transform(pins, std::back_inserter(runs), &PinnedRun::saved);
    QStringList names;
    for (const SavedRun& run : runs) {
        QString name =
            run.name.empty() ? differencesOf(run, runs, project.draft) : qs(run.name).simplified();
        if (name.isEmpty()) {
            name = names.isEmpty() ? "This run" : "Pinned run";
        }
        names.append(names.contains(name) ? name + " (" + numberText(sizeOf(names) + 1) + ')'
                                          : name);
    }
    return names;
}

PinnedRun pinnedRunOf(const Project& project, const Goal& goal, const Stop& stop)
{
    Job job(project);
    job.advance(goal, stop);
    stop.check();
    History history;
    job.collect(history);
    return {{project.settings, project.steering, history.iterationCount(), 0, project.runName},
            std::make_shared<std::vector<Figures>>(history.figures())};
}

PinnedRun pinnedRunOf(const Draft& draft, const SavedRun& saved, const Stop& stop)
{
    Project project{draft, saved.settings, saved.steering};
    project.settings.timeLimit.reset(); // The counts say where it ended.
    return {saved, pinnedRunOf(project, goalOf(saved), stop).figures};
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
    return run_.isCurrent() && run_.history().iterationCount() > 0 && sizeOf(runs_) < mostSavedPins;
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
    if (std::ranges::count(pins, run_.saved(), unnamed) > 0) {
        return;
    }
    if (sizeOf(pins) == mostSavedPins) {
        pins.erase(pins.begin());
    }
    addTo(std::move(pins));
}

void Pins::addTo(std::vector<SavedRun> pins)
{
    pins.push_back(run_.saved());
    lines_.push_back(
        {pins.back(), std::make_shared<std::vector<Figures>>(run_.history().figures())});
    pins.back().name = document_.project().runName;
    document_.setPins(pins);
}

void Pins::followDocument()
{
    const Draft& draft = document_.draft();
    const std::vector<SavedRun>& pins = document_.project().pins;
    worker_.abandon();
    std::erase_if(lines_, [&](const auto& line) {
        return std::ranges::count(pins, line.saved, unnamed) == 0;
    });
    runs_.clear();
    for (const SavedRun& pin : pins) {
        const auto known = std::ranges::find(lines_, unnamed(pin), &PinnedRun::saved);
        const bool isKnown = known != lines_.end();
        runs_.push_back({pin, isKnown ? known->figures : std::make_shared<std::vector<Figures>>()});
        if (!isKnown && !worker_.isBusy()) {
            worker_.start([draft, pin](const Stop& stop) { return pinnedRunOf(draft, pin, stop); },
                          [this, pin](const auto& made) {
                              lines_.push_back({unnamed(pin), made.get().figures});
                              followDocument();
                          });
        }
    }
    emit changed();
}

} // namespace gmst::ui
