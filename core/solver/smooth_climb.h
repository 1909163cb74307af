#pragma once

#include "core/solver/arc_core.h"

// A climb on a smoothed dual function.
//
// A subgradient touches one arc for each cluster. Where clusters overlap or are large, the LP's
// solution spreads over thousands, and the volume rule stalls far below it. Here each cluster
// spreads its entering arc over all that are nearly the cheapest, and an arc carries a part of each
// commodity whose price is nearly level. The softness says what "nearly" means.
//
// This only proposes prices. Every bound is the exact subproblem's value at them, on all live arcs.
namespace gmst {

class SmoothClimb {
public:
    /// Both are costs.
    struct Pace {
        double softness;
        double stepSize;
    };

    /// Before the first step on another branch, or under another layout.
    void restart(const PriceLayout& layout);
    ArcCore& core() { return core_; }

    /// Moves the prices, which are those of `pricing`. Blends each node's share of its cluster into
    /// `nodeUse`.
    void step(const Pricing& pricing, Pace pace, PriceTable& prices, std::vector<float>& nodeUse);

private:
    void shareOutArcs(const Pricing& pricing, float softness);
    void shareOutRoot(const Pricing& pricing, float softness, std::vector<float>& nodeUse);

    ArcCore core_;
    PriceTable gradient_;
    PriceTable mean_;
    PriceTable square_;
    double meanMissing_ = 1; ///< The share of each running average that is still its first zero.
    double squareMissing_ = 1;

    // Working memory.
    std::vector<float> weights_;
    std::vector<int> used_; ///< The core's arcs that have a share.
    std::vector<Edge> usedArcs_;
    std::vector<float> shares_;
};

} // namespace gmst
