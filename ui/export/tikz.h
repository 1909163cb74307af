#pragma once

#include "ui/export/illustration.h"

namespace gmst::ui {

/// A file that pdflatex compiles by itself, and that a document with the tikz package can \input.
/// Several pages are the overlays of a beamer frame.
std::string tikzOf(const std::vector<Illustration>& pages);
/// What pdflatex will not manage of a figure with these letters.
std::vector<std::string> tikzWarnings(const Illustration& figure, const QString& letters);

} // namespace gmst::ui
