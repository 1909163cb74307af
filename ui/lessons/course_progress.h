#pragma once

#include "ui/lessons/lesson_player.h"

// How far the user has got in each built-in lesson. It is kept with the program's settings.
namespace gmst::ui {

/// Notes the page on show. A finished lesson stays finished.
void noteProgress(const LessonPlayer& player);
/// "✓", "page 2 of 5", or nothing.
QString progressText(const Lesson& lesson);
/// Where the user left off, or the first page if they have finished.
int pageToResume(const Lesson& lesson);

} // namespace gmst::ui
