#pragma once

#include <array>
#include <string>
#include <vector>

// The cost types of TSPLIB and LKH that are no CostKind. Their costs are put into a table.
namespace gmst {

using Coordinates = std::array<double, 3>;

struct TsplibMetric {
    const char* name;
    const char* words; ///< Complete "Costs are ...".
    int dimensions;
    /// From the differences of the coordinates, none of them negative.
    double (*length)(const Coordinates& gap);
    double (*round)(double length);
};

const std::vector<TsplibMetric>& tsplibMetrics();

} // namespace gmst
