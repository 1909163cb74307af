#pragma once

#include "core/model/methods.h"

#include <cstdint>

namespace gmst {

/// Up to so many nodes an instance may be a lecture's, whose iterations must stay as they are.
inline constexpr int lectureSize = 200;

/// How to solve. With one thread and no time limit, equal settings give an equal run.
/// Each member has an entry in `allSettings`.
struct Settings {
    Method method = Method::Tree;
    std::optional<StepRuleKind> stepRule{}; ///< Unset: the method's own.
    double alpha = 2;                       ///< The paper rule's first alpha, in (0, 2].
    int patience = 30;                      ///< N: iterations without gain before alpha is halved.
    std::optional<double> upperBound{}; ///< A given Z_UB. It steers the step and proves nothing.
    std::optional<std::int64_t> maxIterations{}; ///< Those of the search count too.
    std::optional<double> timeLimit{};           ///< Seconds.
    bool reductions = true;                      ///< The `tree` method only.
    bool boundOnly = false;                      ///< Stop before branching. Only `tree` branches.
    bool heuristics = true;   ///< Off: trees come from the subproblem and the search alone.
    bool integerProof = true; ///< With integer costs, a gap under 1 proves the optimum.
    double tolerance = 1e-6;  ///< Otherwise, "optimal" means within this share of the scale.
    int threads = 0;          ///< For the search. Zero: all cores.
    std::uint64_t seed = 1;
    /// Above `lectureSize` nodes, keep to subgradient steps until they stall, unless they are slow.
    bool longRun = false;

    StepRuleKind effectiveStepRule() const
    {
        const bool fits = stepRule && (describe(method).keepsTree || !describe(*stepRule).isSoft);
        return fits ? *stepRule : describe(method).ownRule;
    }
    bool reduces() const { return reductions && describe(method).branches; }
    bool searches() const { return !boundOnly && describe(method).branches; }
    int effectiveThreads() const;
    bool operator==(const Settings&) const = default;
};

/// Throws an Error that names the first setting out of range.
void checkSettings(const Settings& settings);

} // namespace gmst
