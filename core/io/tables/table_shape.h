#pragma once

#include "core/io/read_options.h"
#include "core/io/tables/cells.h"
#include "core/io/tables/column_kinds.h"

#include <map>

// Where the header and the data of a table of points are.
namespace gmst {

/// A guess looks at no more columns than these, because each costs a pass over the rows.
inline constexpr int mostColumnsWeighed = 30;

/// The columns that add to a latitude's or a longitude's degrees. Each may be `none`.
struct AngleParts {
    int minutes = none;
    int seconds = none;
    int hemisphere = none;
};

struct TableShape {
    int header = none; ///< An index into the rows, as is the next.
    int firstData = 0;
    /// Empty while no headings or choices give them. A longitude is X here, and a latitude Y.
    Roles roles;
    bool isOnGlobe = false;             ///< The user has called the axes latitude and longitude.
    std::map<Role, AngleParts> parts{}; ///< Of X and Y.

    int column(Role role) const;
    bool isAnglePart(int column) const;
    /// A column's cells, in the rows that look like data.
    Column cells(const std::vector<Row>& rows, int column) const;
    /// Empty if there is no header.
    std::string_view heading(const std::vector<Row>& rows, int column) const;
    /// For a message: its heading in quotes, or like "column 3".
    std::string nameOfColumn(const std::vector<Row>& rows, int column) const;
};

/// Titles stand above the header, and the header above the first row with two numbers. A header in
/// a comment is rewritten as a plain one. Nothing if no row holds two numbers.
std::optional<TableShape> locateData(std::vector<Row>& rows);

} // namespace gmst
