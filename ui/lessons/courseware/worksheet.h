#pragma once

#include "ui/lessons/lesson_recording.h"

namespace gmst::ui {

/// A PDF of A4 pages with each page's text, pictures and question, and room to answer. With
/// `withAnswers` the answers stand in that room. Only for the window's own thread.
std::string worksheetPdf(const RecordedLesson& recorded, bool withAnswers);

} // namespace gmst::ui
