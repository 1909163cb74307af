#pragma once

#include "core/model/basics.h"
#include "core/model/names.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>

namespace gmst {

/// Where costs come from: exact distances, one of TSPLIB's rounded formulas, a table, or the
/// globe. On the Globe x is the longitude and y the latitude, in degrees, and costs are unrounded
/// kilometres on a sphere.
enum class CostKind : std::uint8_t { Exact, Euc2d, Ceil2d, Att, Geo, Geom, Table, Globe };

template <> struct Names<CostKind> {
    static constexpr std::array words{"EXACT_2D", "EUC_2D", "CEIL_2D",  "ATT",
                                      "GEO",      "GEOM",   "EXPLICIT", "GLOBE"};
};

/// Whether x is a latitude and y a longitude.
inline bool hasLatitudeAsX(CostKind kind)
{
    return kind == CostKind::Geo || kind == CostKind::Geom;
}

/// Whether positions are places on the Earth. `placeOf` says which.
inline bool isOnGlobe(CostKind kind)
{
    return hasLatitudeAsX(kind) || kind == CostKind::Globe;
}

/// In decimal degrees, north and east.
struct Place {
    double latitude = 0;
    double longitude = 0;
    bool operator==(const Place&) const = default;
};

/// A kind that is not on the globe is taken like Globe: x is the longitude.
Place placeOf(CostKind kind, Point position);
Point positionOf(CostKind kind, Place place);
/// Throws an Error if there is no such place. Longitudes may run from 0 to 360 too.
void checkPlace(Place place);

/// "km", "m", or nothing where the unit is not known.
std::string unitOf(CostKind kind);
/// Words that complete "Costs are ...".
std::string describeCosts(CostKind kind);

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

/// Asks for `costOf(a, b)` once for each pair, with a above b, in the order of `pairs`.
template <class CostOf> std::shared_ptr<const CostTable> makeCostTable(int nodeCount, CostOf costOf)
{
    auto table = std::make_shared<CostTable>(nodeCount);
    for (int a = 1; a < nodeCount; ++a) {
        for (int b = 0; b < a; ++b) {
            table->set(a, b, costOf(a, b));
        }
    }
    return table;
}

} // namespace gmst
