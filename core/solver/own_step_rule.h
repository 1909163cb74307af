#pragma once

#include <cstdint>
#include <functional>
#include <span>

namespace gmst {

/// What a step rule has to go by.
struct StepFacts {
    std::int64_t iteration; ///< From 1.
    /// H, in the order of the prices. A place means the same node and commodity throughout a run.
    std::span<const float> subgradient;
    double squaredNorm; ///< Of H.
    double value;       ///< Z_D, at the present prices.
    double bestValue;   ///< Z_max, this iteration included.
    double target;      ///< Z_UB: the best tree's value, or an estimate above it.
};

/// The paper's Steps 6 and 7, by a rule of your own: it changes the prices in place. The solver
/// then raises negative prices to zero, so the bound holds whatever the rule does. A rule may keep
/// state in its captures; it is copied with the solver.
using OwnStepRule = std::function<void(const StepFacts& facts, std::span<float> prices)>;

} // namespace gmst
