#pragma once

#include "core/model/stop.h"

#include <string>
#include <string_view>
#include <vector>

namespace gmst {

/// A sheet of an .xlsx workbook.
struct Sheet {
    std::string name;
    /// The cells' values with tabs between them, and a line for each row.
    std::string text;
    bool isHidden = false;
    bool hasFractions = false; ///< In cells that are numbers, and so written with a point.
    int hiddenRows = 0;
    int formulasWithoutValue = 0;
};

/// Throws a ParseError if the bytes are no workbook, or one beyond the limits.
std::vector<Sheet> sheetsOf(std::string_view bytes, const Monitor& monitor);

} // namespace gmst
