#pragma once

#include <string>
#include <vector>

namespace gmst {

/// Any text as LaTeX that prints it, under pdflatex with no packages. A letter that pdflatex
/// cannot set shows as its code point there, and as itself under LuaLaTeX or XeLaTeX.
std::string texText(const std::string& text);

/// Says so if the text has such letters.
std::vector<std::string> texWarnings(const std::string& text);

} // namespace gmst
