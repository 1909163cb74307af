#pragma once

#include "core/experiment/runner.h"

// A report as a LaTeX table as wide as the text. A page has no room for all the columns, so what
// belongs to the instance stands above its rows, and a note below its row.
namespace gmst {

std::string latexOpening(const Plan& plan);
std::string latexRows(const Plan& plan, const Trial& trial, const std::vector<Measurement>& rows);
std::string latexClosing();

} // namespace gmst
