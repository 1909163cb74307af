#pragma once

#include "core/model/stop.h"
#include "ui/practice/exercise.h"

#include <span>

// Exercises on paper. Each starts on a new page, and has its instance's name on every page. Only
// for the window's own thread.
namespace gmst::ui {

QString titleOf(const Exercise& exercise);
/// With room to work.
std::string sheetsPdf(std::span<const Exercise> variants, const Stop& stop);
/// The same tables filled in, with the working. `origin` says how to make these sheets again.
std::string answerKeyPdf(std::span<const Exercise> variants, const QString& origin,
                         const Stop& stop);

} // namespace gmst::ui
