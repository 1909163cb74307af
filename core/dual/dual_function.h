#pragma once

#include "core/solver/inspection.h"

#include <map>

// The dual function L(t) is the subproblem's value at the prices t. The value of any one solution
// is linear in t, with its subgradient as the slope, and L is the least of them. So L is concave
// and piecewise linear, and solving the subproblem once gives a plane that touches it from above.
namespace gmst {

/// One price: that of a commodity at a node.
struct PriceId {
    int node = none;
    int commodity = none;
    auto operator<=>(const PriceId&) const = default;
};

/// Prices that differ from an iteration's own.
using SetPrices = std::map<PriceId, double>;

/// So that no sum of prices overflows.
inline constexpr double highestSetPrice = 1e20;

/// Whether the iteration has this price. Any numbers may be asked about.
bool hasPrice(const Inspection& iteration, PriceId price);
/// Puts a price in the table, no lower than zero. One that the iteration lacks is left out.
void setPrice(const Inspection& iteration, PriceTable& prices, PriceId price, double value);
/// The iteration's prices with these in their place.
PriceTable pricesWith(const Inspection& iteration, const SetPrices& changes);

/// The dual function on the graph that one iteration still has in play.
class DualFunction {
public:
    explicit DualFunction(Inspection iteration) : solved_(std::move(iteration)) {}

    /// Solves the subproblem, in double precision if that decides whether it passes `cutoff`.
    void solveAt(const PriceTable& prices, const Stop& stop, double cutoff = infinity);

    /// With the prices, the solution and the subgradient of the last `solveAt`. Only its
    /// solution's value is lowered for rounding, so only that may be called a bound.
    const Inspection& solved() const { return solved_; }
    /// That solution's value, with no margin taken off.
    double value() const;
    /// How far `value` may be from L: the subproblem compares gains in single precision.
    double noise() const;
    double slope(PriceId price) const { return solved_.subgradient(price.node, price.commodity); }

private:
    Inspection solved_;
};

/// The prices that are worth moving, the most telling first: those at a break, then the others
/// with a slope. Those of `commodity` come before all others, and it may be `none`. The list is
/// filled up with prices that have no slope, so that it has two wherever there are two.
std::vector<PriceId> tellingPrices(const Inspection& iteration, int commodity);

/// A price of about the size that matters in this iteration. It is above zero.
double priceScale(const Inspection& iteration, int commodity);

} // namespace gmst
