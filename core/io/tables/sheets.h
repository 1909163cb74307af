#pragma once

#include "core/io/read_options.h"

#include <string>
#include <string_view>
#include <vector>

namespace gmst {

/// A sheet of an .xlsx workbook.
struct WorkbookSheet {
    std::string name;
    /// The cells' values with tabs between them, and a line for each row. Dates and times are
    /// written as such, merged cells each have their value, and a formula without one is #N/A.
    std::string text;
    bool isHidden = false;
    /// Whether a number cell has a fraction. That does not show the decimal mark of text cells.
    bool hasFractions = false;
    std::string doubtfulText{}; ///< The first cell of text like "1,234".
    int doubtfulRow = 0;
    int firstTimeRow = 0; ///< Of a cell that is formatted as a time. Zero if there is none.
    int hiddenRows = 0;
    int hiddenColumns = 0; ///< Of those that hold anything.
    int formulasWithoutValue = 0;
};

/// Numbers are written with the decimal mark that is asked for, or else a point.
/// Throws a ParseError if the bytes are no workbook, or one beyond the limits.
std::vector<WorkbookSheet> sheetsOf(std::string_view bytes, const ReadOptions& options);

} // namespace gmst
