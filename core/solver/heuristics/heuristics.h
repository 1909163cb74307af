#pragma once

#include "core/model/random.h"
#include "core/model/tree.h"
#include "core/solver/reductions/problem.h"

namespace gmst {

/// Pricing a change to one cluster takes a pass over all. With more clusters than this, a round of
/// such changes would hold up the climb for many seconds, so trees are only polished.
inline constexpr int mostClustersExchanged = 2500;

/// Ways to a good tree. Each starts from one node for each cluster, moves among the graph's live
/// nodes, and returns a tree that does not exist if it could not join them.
struct Heuristics {
    const Problem& problem;
    const ArcGraph& graph;
    const Stop& stop;

    /// The best edges for these very nodes.
    Tree span(std::vector<int> nodes) const;

    /// In turn the best edges for the nodes, and the best nodes for the tree over the clusters.
    Tree polish(std::vector<int> nodes) const;

    /// Exchanges one node at a time, and polishes, until neither helps.
    Tree descend(std::vector<int> nodes) const;

    /// For a run on cells: tries some nodes as the centre that all others gather around. Where the
    /// clusters lie over each other, a good tree is small, and no exchange leads to its place.
    Tree gather() const;

    /// Simulated annealing over exchanges, with `sweeps` visits to each cluster.
    Tree anneal(std::vector<int> nodes, int sweeps, Random& random) const;
};

/// The nodes by their cost from one of them, which is drawn at random.
std::vector<int> nearestFirst(const Instance& instance, std::vector<int> nodes, Random& random);

/// Some tree, found at once and without the set-up. With missing edges it may find none.
Tree anyTree(const Instance& instance);
/// As `spanningTree`, and quick among many clusters too.
Tree cheapestTreeOn(const Instance& instance, const std::vector<int>& nodes);

} // namespace gmst
