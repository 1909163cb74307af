#pragma once

#include "ui/lessons/lesson_recording.h"

// Lessons as web pages. Only for the window's own thread.
namespace gmst::ui {

/// The addresses of a course's other pages. Each may be empty.
struct CourseLinks {
    QString next;
    QString contents;
};

std::string lessonAsWebPage(const RecordedLesson& recorded, const CourseLinks& links);
/// A course's first page, with a link to each lesson.
std::string contentsPage(const std::vector<Lesson>& lessons, const QStringList& links);

} // namespace gmst::ui
