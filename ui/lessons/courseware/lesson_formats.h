#pragma once

#include "ui/lessons/lesson_recording.h"

// The exports here may be called on any thread. They return warnings, and throw an Error or
// Stopped.
namespace gmst::ui {

/// Something that a lesson can be exported as. The window's question and --export are made from
/// these.
struct LessonFormat {
    const char* title;
    const char* extension;
    const char* suffix; ///< For the name that is suggested.
    const char* summary;
    bool isInteractive;
    bool isKey; ///< Whether it is for the teacher alone.
    std::string (*content)(const RecordedLesson&);
};

const std::vector<LessonFormat>& allLessonFormats();

std::vector<std::string> exportLesson(const Lesson& lesson, const LessonFormat& format,
                                      const QString& path, const Monitor& monitor);

/// A web page for this lesson and for each that it leads to, and index.html, in an ExportFolder.
std::vector<std::string> exportCourse(const QString& firstLesson, const QString& folder,
                                      bool overwrites, const Monitor& monitor);

} // namespace gmst::ui
