#pragma once

#include "core/solver/relaxation/coarse_graph.h"
#include "core/solver/relaxation/subproblem.h"

namespace gmst {

/// The arcs of a graph that are cheap at the present prices, or were so lately. The smoothed dual
/// is climbed on these alone, so its value is no bound.
class ArcCore {
public:
    /// Takes in each arc whose reduced cost is within the band, and the cheapest into and out of
    /// each node. One stays for several calls after that. Without either care, the prices learn to
    /// exploit the arcs that are left out. The graph is that of the last call or a part of it,
    /// unless `forget` came between.
    void renew(const GraphPtr& graph, const std::vector<double>& reducedCosts, double band);
    /// Each arc of a finer graph stays as long as the arc that stood for it would have.
    void moveTo(const FinerGraph& finer, const ArcGraph& coarser);
    void forget() { graph_.reset(); }

    /// As in an ArcGraph.
    std::vector<int> tails;
    std::vector<int> heads;
    std::vector<float> costs;
    std::vector<ArcGraph::Link> links;

private:
    void carryStaysTo(const ArcGraph& graph);
    void takeStayingArcs(const ArcGraph::Link& link);

    GraphPtr graph_;
    std::vector<std::uint8_t> stays_; ///< By arc of that graph: the calls that it has left.
};

} // namespace gmst
