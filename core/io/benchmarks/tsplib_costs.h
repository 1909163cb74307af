#pragma once

#include "core/io/benchmarks/tsplib_outline.h"

// The costs of a TSPLIB file that are put into a table.
namespace gmst {

using Coordinates = std::array<double, 3>;

/// A cost type of TSPLIB or LKH that is no CostKind.
struct TsplibMetric {
    const char* name;
    const char* words; ///< Complete "Costs are ...".
    int dimensions;
    /// From the differences of the coordinates, none of them negative.
    double (*length)(const Coordinates& gap);
    double (*round)(double length);
};

const std::vector<TsplibMetric>& tsplibMetrics();

/// Reads EDGE_WEIGHT_SECTION, in any of its nine layouts, as the draft's costs.
void readTsplibMatrix(TsplibOutline& file, int nodeCount, Loaded& loaded);

/// Reads EDGE_DATA_SECTION, and leaves the draft only those edges. With `withCosts` the file has no
/// other costs, so each edge brings its own.
void readTsplibEdges(TsplibOutline& file, bool withCosts, Loaded& loaded);

} // namespace gmst
