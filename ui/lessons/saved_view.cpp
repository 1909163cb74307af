#include "ui/lessons/saved_view.h"

#include "ui/lessons/instructions.h"
#include "ui/lessons/lesson_capture.h"
#include "ui/lessons/page_snapshot.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

bool isSavedWithInstance(const Instruction& instruction)
{
    return QStringList{"iteration", "step",   "layers", "panel",
                       "prices",    "charts", "chart",  "enlarge"}
        .contains(instruction.word);
}

PageState savedStateOf(const Project& project)
{
    Page page;
    for (const Instruction& instruction : allInstructions()) {
        const auto saved = project.view.find(instruction.word.toStdString());
        try {
            if (saved != project.view.end() && isSavedWithInstance(instruction)) {
                instruction.read(page.first, qs(saved->second));
                page.first.view = viewOf(page, false, project.draft);
            }
        } catch (const Error& error) {
            throw Error("in \"view." + saved->first + "\", " + error.what());
        }
    }
    return page.first;
}

/// Takes the run and the cursor on to the saved record. Returns false if that must wait.
bool goOnTo(const PageState& shown, Run& run, Playback& playback)
{
    const History& history = run.history();
    const int wanted = wantedIndexOf(shown, history);
    if (wanted >= history.size() - 1 && run.isWorking()) {
        return false;
    }
    if (shown.branch > 0) {
        playback.seekBranch(indexOf(shown, history));
    } else if (wanted >= history.size() && wanted != Playback::end) {
        run.extend(wanted + 1 - history.iterationCount()); // The user had stepped past a stall.
    }
    return true;
}

} // namespace

SavedView viewToSave(const Workspace& workspace)
{
    const Playback& playback = workspace.playback;
    if (playback.index() == none) {
        return {};
    }
    PageState shown = captureLook(workspace);
    const Project& project = workspace.document.project();
    if (playback.followsEnd() && workspace.run.isWorking()) {
        shown.proves = true; // The user is waiting for the answer.
        shown.branch = 0;
    } else if (playback.record()->figures.round > 0 && !project.settings.longRun
               && sizeOf(project.draft.nodes) > lectureSize) {
        shown.proves = false; // These rounds come unasked, so their numbers find them again.
        shown.index = playback.index();
    }
    SavedView saved;
    for (const Instruction& instruction : allInstructions()) {
        if (isSavedWithInstance(instruction)) {
            saved[instruction.word.toStdString()] = instruction.write(shown).front().toStdString();
        }
    }
    return saved;
}

void checkView(const Loaded& loaded)
{
    try {
        savedStateOf(loaded.project);
    } catch (const Error& error) {
        throw ParseError(loaded.viewLine, error.what());
    }
}

void restoreView(Workspace& workspace, const Project& project)
{
    PageState shown = savedStateOf(project);
    Run& run = workspace.run;
    shown.view.mirrored = workspace.view.get().mirrored;
    workspace.view.set(shown.view);
    if (shown.proves) {
        run.want({.searches = Searches::Always});
    }
    // For a branch the cursor waits at the start, because the end would give the answer away.
    workspace.playback.seek(shown.branch > 0 ? 0 : shown.index, shown.step);
    auto* waiter = new QObject(&run);
    QObject::connect(&run, &Run::replaced, waiter, [waiter] { delete waiter; });
    QObject::connect(&run, &Run::progressed, waiter, [&workspace, waiter, shown] {
        if (goOnTo(shown, workspace.run, workspace.playback)) {
            delete waiter;
        }
    });
}

} // namespace gmst::ui
