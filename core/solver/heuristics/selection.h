#pragma once

#include "core/model/tree.h"
#include "core/solver/reductions/problem.h"

#include <boost/pending/disjoint_sets.hpp>

namespace gmst {

/// One node from each cluster, with the edges among them in order of cost. The heuristics' state:
/// it prices every exchange of a node by Kruskal's method.
class Selection {
public:
    struct Join {
        double cost;
        int a; ///< Clusters.
        int b;
    };

    Selection(const Problem& problem, std::vector<int> nodes);

    const std::vector<int>& nodes() const { return nodes_; }

    /// The minimum spanning forest. Each missing edge is charged more than any tree costs, so the
    /// value leads toward nodes that can be joined.
    Tree forest();

    /// The forest's value with each of these nodes of one cluster in turn. The sums are plain,
    /// so they may guide a heuristic but prove nothing.
    void priceExchanges(const std::vector<int>& candidates, std::vector<double>& values);
    void choose(int node);

    /// All that the rest means to a patch of freed clusters, whose edges end only at its rim: a
    /// forest on the rim, cheapest edge first. Each edge stands for the dearest one on a way round.
    const std::vector<Join>& forestAround(const std::vector<int>& freed,
                                          const std::vector<int>& rim);

private:
    using Sets = boost::disjoint_sets<int*, int*, boost::find_with_path_halving>;

    Sets sets() { return {ranks_.data(), parents_.data()}; }
    Sets singletons();
    template <class IsFreed> int spanRest(IsFreed isFreed, int freedCount, double& settled);
    void appendJoins(int node, std::vector<Join>& joins);

    const Problem& problem_;
    std::vector<int> nodes_;
    std::vector<Join> joins_;
    double prizes_ = 0;

    // Working memory.
    std::vector<Neighbour> edges_;
    std::vector<int> ranks_;
    std::vector<int> parents_;
    std::vector<int> contact_;
    std::vector<int> contacts_;
    std::vector<Join> offered_;
    std::vector<Join> contested_;
    std::vector<Join> merged_;
    std::vector<int> offerEnds_;
};

} // namespace gmst
