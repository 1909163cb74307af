#pragma once

#include "core/solver/climb/ascent.h"
#include "core/solver/reductions/levelling.h"

namespace gmst {

/// The inside of one iteration, for explaining it. It is too heavy to keep for every iteration:
/// a copy of the solver from before the iteration makes it again. Its values and prizes are those
/// of the given instance, though `problem` is of the levelled one.
struct Inspection {
    Levelling levelling;
    ProblemPtr problem;
    GraphPtr graph;
    LayoutPtr layout;
    AnySubproblem subproblem;
    Relaxed solution;
    PriceTable prices;
    PriceTable subgradients;
    PriceTable nextPrices;
    std::optional<StepRule> rule{}; ///< As it is after its step to those.

    Pricing pricing() const
    {
        return {*levelling.given(), problem->root(), *graph, *layout, prices};
    }
    /// A bound above this shows that nothing beats a tree of the given value.
    double cutoff(double upperBound) const
    {
        return levelling.toGiven(problem->cutoff(levelling.toLevelled(upperBound)));
    }

    /// Whether the commodity has a multiplier at this node.
    bool isPriced(int node, int commodity) const;
    double price(int node, int commodity) const { return layout->at(prices, node, commodity); }
    double subgradient(int node, int commodity) const
    {
        return layout->at(subgradients, node, commodity);
    }
    double nextPrice(int node, int commodity) const
    {
        return layout->at(nextPrices, node, commodity);
    }

    CostTerms terms(Edge edge) const;
    /// The part of Z_D that the chosen nodes give: rho, or the sum of p_i.
    double nodeValue() const;
    /// The arcs of the solution that carry the commodity, in its direction.
    std::vector<Edge> flow(int commodity) const;
};

} // namespace gmst
