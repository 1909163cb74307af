#pragma once

#include "ui/practice/exercise.h"

namespace gmst::ui {

/// A web page that marks itself, and so holds its answers. Only for the window's own thread.
std::string exerciseWebPage(const Exercise& exercise, const QString& title);

} // namespace gmst::ui
