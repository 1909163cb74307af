#pragma once

#include "core/model/basics.h"
#include "core/model/names.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace gmst {

/// Where costs come from: exact distances, one of TSPLIB's rounded formulas, or a table.
enum class CostKind : std::uint8_t { Exact, Euc2d, Ceil2d, Att, Geo, Geom, Table };

template <> struct Names<CostKind> {
    static constexpr std::array words{"EXACT_2D", "EUC_2D", "CEIL_2D", "ATT",
                                      "GEO",      "GEOM",   "EXPLICIT"};
};

/// Whether x is a latitude and y a longitude.
inline bool isGeographic(CostKind kind)
{
    return kind == CostKind::Geo || kind == CostKind::Geom;
}

inline double squaredDistance(Point a, Point b)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

/// The cost between two positions. `kind` is not Table.
double costBetween(CostKind kind, Point a, Point b);

/// Symmetric costs, one for each pair. A pair with no edge costs `infinity`, as all do at first.
class CostTable {
public:
    explicit CostTable(int nodeCount);

    int nodeCount() const { return nodeCount_; }
    double at(int a, int b) const { return a == b ? 0 : costs_[slot(a, b)]; }
    void set(int a, int b, double cost) { costs_[slot(a, b)] = cost; }
    /// Every pair once: (1,0), (2,0), (2,1), ...
    const std::vector<double>& pairs() const { return costs_; }
    bool operator==(const CostTable&) const = default;

private:
    static std::size_t slot(int a, int b)
    {
        const auto high = static_cast<std::size_t>(std::max(a, b));
        return high * (high - 1) / 2 + std::min(a, b);
    }

    int nodeCount_;
    std::vector<double> costs_;
};

} // namespace gmst
