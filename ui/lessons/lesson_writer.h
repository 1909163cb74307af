#pragma once

#include "ui/lessons/lesson.h"

namespace gmst::ui {

/// As a file of format 2 at this path, from which other files are named.
std::string writeLesson(const Lesson& lesson, const QString& path);

} // namespace gmst::ui
