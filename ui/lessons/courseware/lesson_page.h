#pragma once

#include "ui/lessons/lesson_recording.h"

namespace gmst::ui {

/// The addresses of a course's other pages. Each may be empty.
struct CourseLinks {
    QString next;
    QString contents;
};

/// Only for the window's own thread.
std::string lessonAsWebPage(const RecordedLesson& recorded, const CourseLinks& links);

} // namespace gmst::ui
