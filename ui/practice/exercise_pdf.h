#pragma once

#include "ui/practice/exercise.h"

// A4 pages. Only for the window's own thread.
namespace gmst::ui {

std::string exercisePdf(const Exercise& exercise, const QString& title);
/// The answers to all variants, which count from 1.
std::string exerciseKeyPdf(const std::vector<Exercise>& variants);

} // namespace gmst::ui
