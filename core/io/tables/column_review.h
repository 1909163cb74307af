#pragma once

#include "core/io/tables/table_shape.h"

// What the columns of a table of nodes leave in doubt, and what is said of them.
namespace gmst {

/// Notes a doubt if no column is plainly the clusters', though some may be. `positions` are those
/// of the shape's sample, if it has any.
void doubtClusters(const TableShape& shape, const std::vector<Point>& positions, Loaded& loaded);
/// Notes a doubt if a column may or may not hold prizes.
void doubtPrizes(const TableShape& shape, Loaded& loaded);
/// Notes a doubt where a column that is not used, or a stated unit, could move the nodes.
void doubtPositions(const TableShape& shape, Loaded& loaded);

/// Says which columns were used, and which were not.
void describeColumns(const TableShape& shape, Loaded& loaded);

} // namespace gmst
