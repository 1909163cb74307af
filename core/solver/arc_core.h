#pragma once

#include "core/solver/subproblem.h"

namespace gmst {

/// The arcs of a graph that are cheap at the present prices, or were so lately. The smoothed dual
/// is climbed on these alone, so its value is no bound.
class ArcCore {
public:
    /// Takes in each arc whose reduced cost is within the band. One stays for several calls after
    /// that, because otherwise the prices learn to exploit the arcs that are left out.
    /// The graph is that of the last call or a part of it, unless `forget` came between.
    void renew(const Pricing& pricing, const GraphPtr& graph,
               const std::vector<double>& reducedCosts, double band);
    void forget() { graph_.reset(); }

    /// By arc, ordered by the cluster that it enters.
    std::vector<int> tails;
    std::vector<int> heads;
    std::vector<float> costs;     ///< Less the head's prize.
    std::vector<int> tollColumns; ///< Of the head's commodity at the tail, or `none`.
    std::vector<int> ends;        ///< By cluster: where the arcs into it end.

private:
    void carryStaysTo(const ArcGraph& graph);

    GraphPtr graph_;
    std::vector<std::uint8_t> stays_; ///< By arc of that graph: the calls that it has left.
};

} // namespace gmst
