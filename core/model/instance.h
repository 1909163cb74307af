#pragma once

#include "core/model/draft.h"

namespace gmst {

/// A GMST instance that is known to be well formed: at least one node, every node in a cluster
/// and no cluster empty. It never changes, so threads may share it.
class Instance {
public:
    /// Throws an Error that names the first fault.
    explicit Instance(Draft draft);

    const Draft& draft() const { return draft_; }
    int nodeCount() const { return sizeOf(clusterOf_); }
    int clusterCount() const { return sizeOf(members_); }
    int clusterOf(int node) const { return clusterOf_[node]; }
    const std::vector<int>& clusterOfNodes() const { return clusterOf_; }
    /// The cluster's nodes that a tree may hold: all of them, unless some are required or
    /// forbidden.
    const std::vector<int>& members(int cluster) const { return members_[cluster]; }
    const std::vector<std::vector<int>>& membersOfClusters() const { return members_; }
    /// By node: whether it is among its cluster's `members`.
    const std::vector<char>& allowed() const { return allowed_; }
    /// Whether the required and forbidden nodes leave a cluster with no `members`.
    bool hasEmptyCluster() const;

    double prize(int node) const { return draft_.nodes[node].prize; }
    /// Among the cluster's `members`.
    double largestPrize(int cluster) const;
    /// The sum of each cluster's largest prize, where that is above zero.
    double prizeTotal() const { return prizeTotal_; }
    /// A lower bound that needs no work: no edge costs less than nothing.
    double trivialBound() const { return trivialBound_; }
    /// By cluster: the whole part of its prize that is nearest to zero, if all its prizes have one
    /// sign and dwarf every cost. Otherwise zero. Every tree collects these amounts, so they decide
    /// nothing, but they would take the digits that the costs need. Taking one off a prize is
    /// exact.
    const std::vector<double>& basePrizes() const { return basePrizes_; }
    /// Their sum, which is exact.
    double basePrizeTotal() const { return basePrizeTotal_; }

    /// c_ij, or `infinity` where there is no edge.
    double cost(int a, int b) const { return table_ ? table_->at(a, b) : draft_.cost(a, b); }

    /// Whether every tree has a whole-number value.
    bool isIntegral() const { return integral_; }

private:
    void sumPrizes();

    Draft draft_;
    std::vector<int> clusterOf_;
    std::vector<std::vector<int>> members_;
    std::vector<char> allowed_;
    std::shared_ptr<const CostTable> table_; ///< The draft's, or a cache on a small instance.
    bool integral_ = false;
    std::vector<double> basePrizes_;
    double basePrizeTotal_ = 0;
    double prizeTotal_ = 0;
    double trivialBound_ = infinity;
};

using InstancePtr = std::shared_ptr<const Instance>;

inline InstancePtr makeInstance(Draft draft)
{
    return std::make_shared<const Instance>(std::move(draft));
}

} // namespace gmst
