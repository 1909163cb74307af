#pragma once

#include "core/io/benchmarks/tsplib_outline.h"

namespace gmst {

/// Reads EDGE_WEIGHT_SECTION, in any of its nine layouts, as the draft's costs.
void readTsplibMatrix(TsplibOutline& file, int nodeCount, Loaded& loaded);

/// Reads EDGE_DATA_SECTION, and leaves the draft only those edges. With `withCosts` the file has no
/// other costs, so each edge brings its own.
void readTsplibEdges(TsplibOutline& file, bool withCosts, Loaded& loaded);

} // namespace gmst
