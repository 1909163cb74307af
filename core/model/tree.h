#pragma once

#include "core/model/instance.h"

namespace gmst {

/// A generalized spanning tree, or the lack of one.
struct Tree {
    std::vector<int> nodes; ///< The chosen node of each cluster.
    std::vector<Edge> edges;
    double value = infinity; ///< The edges' costs less the nodes' prizes.

    bool exists() const { return value < infinity; }
    bool operator==(const Tree&) const = default;
};

/// The edges' costs less the nodes' prizes. Every tree's value comes from here.
/// With integer costs and prizes it is exact, and otherwise within `errorOfValue`.
double treeValue(const Instance& instance, const std::vector<int>& nodes,
                 const std::vector<Edge>& edges);

/// The same sum, rounded at each term: a large prize and a large cost wipe out the small terms.
double plainTreeValue(const Instance& instance, const std::vector<int>& nodes,
                      const std::vector<Edge>& edges);

/// The cheapest tree on one node for each cluster. It does not exist if they cannot be joined.
Tree spanningTree(const Instance& instance, std::vector<int> nodes);

/// By node: the next node on the tree's path to `root`. It is `none` for the root itself, and for
/// the nodes that are not in the tree.
std::vector<int> parentsIn(const Tree& tree, int root, int nodeCount);

/// The value of these nodes and edges, given in any order.
/// Throws an Error that says why, if they are not a generalized spanning tree, or if they
/// hold a forbidden node or lack a required one.
double checkedValue(const Instance& instance, const std::vector<int>& nodes,
                    const std::vector<Edge>& edges);

} // namespace gmst
