#include "ui/window/clicker.h"

namespace gmst::ui {

void clickForward(Workspace& workspace, LessonCommands& lessons, bool inHall)
{
    Playback& playback = workspace.playback;
    if (LessonPlayer& player = lessons.player(); player.isOpen()) {
        // A lecturer who tries their own lesson stays on its last page until they leave the hall.
        if (!(inHall && lessons.isTrying() && player.isFinished())) {
            player.forward();
        }
    } else if (workspace.view.get().panel == Panel::Steps) {
        playback.nextStep();
    } else if (playback.isAtEnd() && workspace.run.canProve()) {
        // A lecture walks the search from its first branch.
        const int firstBranch = workspace.run.history().iterationCount();
        playback.prove();
        playback.seek(firstBranch);
    } else {
        playback.next();
    }
}

void clickBack(Workspace& workspace, LessonPlayer& player)
{
    if (player.isOpen()) {
        player.back();
    } else if (workspace.view.get().panel == Panel::Steps) {
        workspace.playback.previousStep();
    } else {
        workspace.playback.previous();
    }
}

} // namespace gmst::ui
