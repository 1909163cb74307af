#pragma once

#include "core/solver/climb/smooth_climb.h"
#include "core/solver/climb/step_rules.h"
#include "core/solver/relaxation/tree_subproblem.h"

#include <optional>

namespace gmst {

/// The smoothed climb as a step rule, to compare with the others: one step in each iteration.
class SmoothRule {
public:
    /// What it needs beyond a subgradient.
    struct Inside {
        const Pricing& pricing;
        const GraphPtr& graph;
        const TreeSubproblem& solved;
    };

    void step(const StepInput& input, const Inside& inside, PriceTable& prices, Figures& figures);
    /// Whether it has cooled as far as is of use, or single precision cannot hold its steps.
    bool isSpent() const;
    const PriceTable& bestPrices() const { return best_; }

private:
    SmoothClimb climb_;
    std::optional<Cooling> cooling_;
    GraphPtr graph_; ///< That of the core.
    std::vector<float> nodeUse_;
    int steps_ = 0;
    double bestValue_ = -infinity;
    PriceTable best_;
};

} // namespace gmst
