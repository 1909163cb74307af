#pragma once

#include "core/solver/relaxation/arborescence.h"
#include "core/solver/relaxation/arc_graph.h"

namespace gmst {

/// Stands in for the arborescence in a smoothed climb. Prices reach only the nearest clusters, so
/// they cannot make a large group join the rest. The group therefore pays toward each arc that
/// enters it, and more while too little does.
class SetPayments {
public:
    /// Starts from the exact subproblem's sets that pay at least `least`.
    void renew(const ClusterSets& sets, const std::vector<ArcGraph::Link>& links, int clusterCount,
               double least);

    /// What is paid toward an arc of a link, which goes by its place in the list.
    float toward(int link) const { return paid_[ways_[link].from] - paid_[ways_[link].to]; }
    /// Moves each payment by `size` for each arc that its set lacks, when the links are used so
    /// much.
    void step(const std::vector<float>& linkShares, float size);

private:
    void sumPayments();

    /// The sets that are kept, after one that holds everything. A parent comes before its children.
    std::vector<int> parents_;
    std::vector<float> payments_;
    std::vector<float> paid_; ///< By a set and all around it.
    std::vector<float> entered_;
    /// By link: from the innermost set that it enters, to the first that it does not.
    std::vector<Edge> ways_;
};

} // namespace gmst
