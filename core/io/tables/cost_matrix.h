#pragma once

#include "core/io/reading/project.h"

// A square table of costs, as a spreadsheet, R or pandas holds it: a row and a column for each
// node, and a column of clusters beside them.
namespace gmst {

Evidence evidenceOfCostMatrix(std::string_view text, const ReadOptions& options);
Loaded readCostMatrix(std::string_view text, const ReadOptions& options);

} // namespace gmst
