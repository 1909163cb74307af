#pragma once

#include "core/io/tables/table.h"

// The sheets of an .xlsx workbook.
namespace gmst {

struct Sheet {
    std::string name;
    bool isHidden = false;
    /// Its lines are the sheet's rows. Merged cells each have their value, and a formula without
    /// one is #N/A.
    std::shared_ptr<Table> table = std::make_shared<Table>();
    int formulasWithoutValue = 0;
};

/// Throws a ParseError if the bytes are no workbook, or one beyond the limits.
std::vector<Sheet> sheetsOf(std::string_view bytes, const Monitor& monitor);

/// The one that the options name, or else the first visible one with numbers. If there are several
/// such, it notes the doubt. Throws a ParseError if there is none.
const Sheet& chosenSheet(const std::vector<Sheet>& sheets, const ReadOptions& options,
                         std::vector<Doubt>& doubts);

} // namespace gmst
