#pragma once

#include "core/io/read_options.h"
#include "core/io/tables/cells.h"
#include "core/io/tables/column_kinds.h"

// Where the header and the data of a table of points are.
namespace gmst {

struct TableShape {
    int header = none; ///< An index into the rows, as is the next.
    int firstData = 0;
    Roles roles; ///< Empty while no headings or choices give them.

    int column(Role role) const;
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
