#pragma once

#include "ui/lessons/window/lesson_commands.h"

// A clicker's two buttons. Each turns a lesson's page, or walks the steps or the iterations.
namespace gmst::ui {

void clickForward(Workspace& workspace, LessonCommands& lessons, bool inHall);
void clickBack(Workspace& workspace, LessonPlayer& player);

} // namespace gmst::ui
