#pragma once

#include "core/io/tables/cells.h"
#include "core/model/basics.h"

// Where the labels and the costs of a square table are.
namespace gmst {

struct MatrixShape {
    Row header;        ///< Moved over the columns that it is meant for. Empty if there is none.
    int firstLine = 0; ///< Of the first row of costs.
    int labelColumn = none;
    /// The column of the first node, which the others follow in order. `none` if the header gives
    /// each node's column by its label.
    int firstCost = none;
};

/// From the first rows of a table. Nothing if they do not show a matrix.
std::optional<MatrixShape> findMatrixShape(const std::vector<Row>& sample);

/// What a row's label and its column's have in common, also after R has made a variable's name of
/// one.
std::string labelKey(std::string_view label);

/// Whether a cell of a matrix says that there is no edge.
bool meansNoEdge(std::string_view cell);

} // namespace gmst
