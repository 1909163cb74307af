#pragma once

#include "core/io/tables/columns.h"

// Tables of points, as CSV or copied from a spreadsheet. Their costs are exact distances, on the
// globe if the columns are headed as latitude and longitude.
namespace gmst {

Evidence evidenceOfPointTable(std::string_view text, const ReadOptions& options);
Loaded readPointTable(std::string_view text, const ReadOptions& options);
/// For a table that is already cut into cells. The separator hints at the decimal mark.
Loaded readPointRows(std::vector<Row> rows, char separator, const ReadOptions& options);
/// For rows that were made from JSON: their numbers have a decimal point.
Loaded readRecordRows(std::vector<Row> rows, const ReadOptions& options);

/// The first line of the tables that we write.
std::string ownHeader(char separator, bool onGlobe);
/// With ',' it is CSV; with a tab, what a spreadsheet pastes.
Written writePointTable(const Draft& draft, char separator = ',');

} // namespace gmst
