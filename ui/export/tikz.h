#pragma once

#include "ui/export/figure.h"

namespace gmst::ui {

/// A file that pdflatex compiles by itself, and that a document with the tikz package can \input.
std::string tikzOf(const Figure& figure);
/// What pdflatex will not manage of it.
std::vector<std::string> tikzWarnings(const Figure& figure);

} // namespace gmst::ui
