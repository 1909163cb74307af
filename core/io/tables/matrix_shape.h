#pragma once

#include "core/io/tables/table.h"
#include "core/io/text/number_style.h"

// Where the labels and the costs of a square table are.
namespace gmst {

struct MatrixShape {
    Row header;        ///< Moved over the columns that it is meant for. Empty if there is none.
    int firstLine = 0; ///< Of the first row of costs.
    int labelColumn = none;
    /// The column of the first node, which the others follow in order. `none` if the header gives
    /// each node's column by its label.
    int firstCost = none;
    bool hasLabelsLast = false; ///< The rows' labels stand after their costs.

    /// The columns that a row's label may head.
    std::vector<int> labelledColumns() const;
};

/// From the first rows of a table. Nothing if they do not show a matrix.
std::optional<MatrixShape> findMatrixShape(const std::vector<Row>& sample);

/// What a row's label and its column's have in common, also after R has made a variable's name of
/// one.
std::string labelKey(std::string_view label);

/// Whether a cell of a matrix says that there is no edge.
bool meansNoEdge(std::string_view cell);
/// `infinity` for such a cell. Throws a ParseError if the cell holds no cost.
double costIn(Cell cell, int line, const NumberStyle& style);
/// Says how many pairs have no edge. Notes a doubt if any cost is 0, as a route that was not found
/// may be. `lines` are those of the rows with a 0.
void reportOnCosts(Loaded& loaded, const std::vector<int>& lines);

} // namespace gmst
