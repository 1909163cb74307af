#pragma once

#include "core/model/basics.h"

#include <cstdint>

// What a record of the search says about its branch.
namespace gmst {

/// A node is its cluster's choice, or it is gone.
struct Decision {
    int node = none;
    bool fixed = false;
    bool operator==(const Decision&) const = default;
};

enum class BranchEnd : std::uint8_t {
    Split,   ///< Into the trees with a node, and those without it.
    Bound,   ///< Closed: its bound leaves no room for a better tree.
    OneTree, ///< Closed: one node was left in each cluster, and their tree was tried.
    NoTree   ///< Closed: the nodes and edges that were left make no tree.
};

struct BranchFacts {
    /// From 1, in the order of the records. Branch 1 is the whole instance, and 0 is no branch.
    std::int64_t id = 0;
    std::int64_t parent = 0;
    Decision decision{}; ///< What it adds to its parent's decisions.
    /// Its own. It holds for the branch's trees that beat the best one and use no eliminated node.
    /// For `OneTree` it is that tree's value, and for `NoTree` it is `infinity`.
    double bound = -infinity;
    /// Once it had ended, a bound above this closed a branch. A waiting branch has its parent's
    /// bound; if that closes it, it gets no record.
    double cutoff = infinity;
    int splitNode = none;
    BranchEnd end = BranchEnd::Split;
    bool splitByHand = false;
    /// Whether its prices came from the smoothed climb, and not from subgradients.
    bool smoothed = false;

    bool operator==(const BranchFacts&) const = default;
};

} // namespace gmst
