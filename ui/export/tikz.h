#pragma once

#include "ui/export/illustration.h"

namespace gmst::ui {

/// A file that pdflatex compiles by itself, and that a document with the tikz package can \input.
std::string tikzOf(const Illustration& figure);
/// What pdflatex will not manage of it.
std::vector<std::string> tikzWarnings(const Illustration& figure);

} // namespace gmst::ui
