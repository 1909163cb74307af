#pragma once

#include "core/io/tables/column_choices.h"
#include "core/io/tables/table_shape.h"

// Which columns to suggest where the headings do not say. Nothing is read by a guess unasked.
namespace gmst {

/// Whether the columns from `margin` on, of a table without a header, plainly are x, y, cluster.
bool isInPlainOrder(const TableShape& shape, int margin, bool needsClusters);

/// The likeliest first. Any two columns of numbers would parse, be they areas, years or prices. So
/// under a header, only those are offered that are headed or written like coordinates.
std::vector<ColumnChoice> guessedAxes(const TableShape& shape);

/// The columns that may hold clusters, the likeliest first. `positions` are those of the shape's
/// sample, with NaN where there is none.
std::vector<int> guessedClusters(const TableShape& shape, const std::vector<Point>& positions);

/// The `free` column that is likeliest to hold names, or `none`.
int guessedNames(const TableShape& shape, const std::vector<int>& free);

} // namespace gmst
