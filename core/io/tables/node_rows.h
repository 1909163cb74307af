#pragma once

#include "core/io/tables/positions.h"

namespace gmst {

/// The indices of the rows that are nodes, and not titles, comments, units, totals or notes. It
/// says what it leaves out, and notes a doubt where that could be a node.
std::vector<int> nodeRowsOf(const TableShape& shape, const PositionReader& positions,
                            Loaded& loaded);

} // namespace gmst
