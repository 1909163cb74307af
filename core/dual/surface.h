#pragma once

#include "core/dual/dual_function.h"

// The dual function over two prices, with the others held. It is found exactly: the planes known so
// far cut the square into facets, and solving at a facet's corner either confirms it or gives a new
// plane. A concave function that meets the planes at every corner is their least everywhere.
namespace gmst {

using PricePair = std::array<PriceId, 2>;
/// Values of the two prices.
using Spot = std::array<double, 2>;
/// The corners of a convex region, in order.
using Region = std::vector<Spot>;

struct Plane {
    double height = 0; ///< Where both prices are zero.
    std::array<double, 2> slopes{};

    double at(Spot spot) const { return height + slopes[0] * spot[0] + slopes[1] * spot[1]; }
};

struct DualSurface {
    std::vector<Plane> planes; ///< One for each solution of the subproblem. Never empty.
    double end = 0;            ///< It is exact where both prices are from zero to this.
    double noise = 0;

    int planeAt(Spot spot) const;
    double at(Spot spot) const { return planes[planeAt(spot)].at(spot); }
    /// Where one plane is the lowest, with both prices up to `side`. It may be empty.
    Region facet(int plane, double side) const;
    /// Where the function is at least this high, likewise.
    Region above(double level, double side) const;
    /// Of the highest spots, the one with the lowest prices.
    Spot peak() const;
};

DualSurface surfaceOf(const Inspection& iteration, PriceTable prices, PricePair pair, double end,
                  const Stop& stop);

struct WalkPlan {
    StepRuleKind rule = StepRuleKind::Paper;
    double alpha = 2;
    double target = 0; ///< Z_UB
    int steps = 0;
};

struct Footprint {
    Spot spot;
    double value;
};

/// Where the solver's own rule goes from `prices` if it may move only these two. The first
/// footprint is the start. The walk ends early if the rule comes to rest.
std::vector<Footprint> walkOf(const Inspection& iteration, PriceTable prices, PricePair pair,
                              const WalkPlan& plan, const Stop& stop);

} // namespace gmst
