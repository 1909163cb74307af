#pragma once

#include "ui/export/figure.h"

namespace gmst::ui {

/// A file that pdflatex compiles by itself, and that a document with the tikz package can \input.
std::string tikzOf(const Figure& figure);

} // namespace gmst::ui
