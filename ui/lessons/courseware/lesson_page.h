#pragma once

#include "ui/lessons/lesson_recording.h"

namespace gmst::ui {

/// The addresses of a course's other pages. Each may be empty.
struct CourseLinks {
    QString next;
    QString contents;
};

/// A lesson's markup as HTML for a browser.
QString webText(const QString& markup);

/// Only for the window's own thread.
std::string lessonAsWebPage(const RecordedLesson& recorded, const CourseLinks& links);

} // namespace gmst::ui
