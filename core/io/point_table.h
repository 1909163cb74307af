#pragma once

#include "core/io/columns.h"

// Tables of points, as CSV or copied from a spreadsheet. Their costs are exact distances.
namespace gmst {

Loaded readPointTable(std::string_view text, const ReadOptions& options);
/// With ',' it is CSV; with a tab, what a spreadsheet pastes.
Written writePointTable(const Draft& draft, char separator = ',');

} // namespace gmst
