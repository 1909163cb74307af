#pragma once

#include "core/io/tables/column.h"
#include "core/io/tables/table.h"

// Where the header and the data of a table of nodes are, and which column holds what.
namespace gmst {

struct TableShape {
    std::shared_ptr<Table> table;
    Row header{}; ///< Moved over the columns that it is meant for. It may have no cells.
    int top = 0;  ///< The index of the header's row, or else of the first row of data.
    int firstData = 0;
    std::vector<int> sample{};     ///< Rows of data, from all over the table.
    std::vector<Column> columns{}; ///< Of the sample.
    Roles roles{};                 ///< One for each column.
    std::set<int> chosen{};        ///< The columns whose roles the user has given.
    std::set<int> parts{};         ///< Those that add minutes, seconds or hemispheres to an axis.

    int width() const { return sizeOf(roles); }
    bool hasHeader() const { return !header.cells.empty(); }
    std::string_view heading(int column) const { return header.text(column); }
    /// The first with this role, or `none`.
    int column(Role role) const;
    /// It has no cells if there is no such column.
    const Column& at(int column) const;
    /// Those that hold something, and that neither the reader nor the user has a use for.
    std::vector<int> freeColumns() const;
};

/// Titles stand above the header, and the header above the first row with two numbers. It fills in
/// no more than these places. Nothing if no row holds two numbers.
std::optional<TableShape> locateData(const std::vector<Row>& rows, const TableChoices& choices);

/// Gives the roles that the headings and the user's choices show, and notes what they leave in
/// doubt. Throws a ParseError if there are no points.
TableShape findPointShape(const std::shared_ptr<Table>& table, const ReadOptions& options,
                          Loaded& loaded);

} // namespace gmst
