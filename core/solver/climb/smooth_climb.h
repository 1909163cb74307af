#pragma once

#include "core/solver/climb/cooling.h"
#include "core/solver/climb/soft_solution.h"

// A climb on a smoothed dual function.
//
// A subgradient touches one arc for each cluster. The LP's solution spreads over thousands where
// clusters overlap or are large, and the volume rule stalls far below it. This climb follows the
// gradient of a SoftSolution, which uses them all at once.
//
// It only proposes prices. Every bound is the exact subproblem's value at them, on all live arcs.
namespace gmst {

class SmoothClimb {
public:
    /// Before the first step on another branch, or under another layout.
    void restart(const Pricing& pricing);
    /// Lets a node that comes into play go on from where another stands.
    void copyNode(int from, int to);
    SoftSolution& solution() { return solution_; }

    /// The climb moves prices of its own, which jitter. It keeps their running average in
    /// `average`, the prices of `pricing`.
    void step(const Pricing& pricing, Cooling::Pace pace, PriceTable& average,
              std::vector<float>& nodeUse);

private:
    kernel::AdamStep nextAdamStep(double size);

    SoftSolution solution_;
    kernel::AdamTables tables_;
    int steps_ = 0;
    double meanMissing_ = 1; ///< The share of each running moment that is still its first zero.
    double squareMissing_ = 1;
};

} // namespace gmst
