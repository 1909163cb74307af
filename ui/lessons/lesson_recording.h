#pragma once

#include "ui/export/recorder.h"
#include "ui/lessons/lesson.h"

namespace gmst::ui {

/// A page or its answer, as the player shows it.
struct RecordedState {
    QString text; ///< Markup, with its numbers filled in.
    Recording recording;
};

struct RecordedPage {
    Page asked; ///< See `askedPageOf`.
    RecordedState first;
    std::optional<RecordedState> answer;
};

struct RecordedLesson {
    const Lesson& lesson;
    std::vector<RecordedPage> pages;
    std::vector<std::string> warnings; ///< The checks that failed.
};

/// Unless `isInteractive`, each recording has one frame. It may be called on any thread, and throws
/// an Error or Stopped.
RecordedLesson recordLesson(const Lesson& lesson, bool isInteractive, const Monitor& monitor);

} // namespace gmst::ui
