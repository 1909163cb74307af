#pragma once

#include "core/solver/heuristics/heuristics.h"

namespace gmst {

/// Grows trees by Prim's method over the nodes, taking one from each cluster. Where clusters
/// overlap, a good tree is a compact patch of the plane, and exchanges cannot move it to another
/// patch.
class TreeGrower {
public:
    /// It keeps both references.
    TreeGrower(const Heuristics& heuristics, Random& random)
        : heuristics_(heuristics), random_(random)
    {
    }

    /// Grows a tree from each of so many nodes, and keeps the best few.
    void growFromRandomNodes(int count);
    bool hasTrees() const { return !kept_.empty(); }
    /// So many times, cuts a part off a kept tree and grows it again. Returns the best of them.
    Tree regrowKeptTrees(int rounds);
    /// Keeps a tree from elsewhere, if it is among the best.
    void adopt(Tree tree);

private:
    /// `nodes` has `none` for each cluster that is still to join.
    Tree grow(std::vector<int> nodes, double noise);
    Tree regrow(const Tree& tree);

    Heuristics heuristics_;
    Random& random_;
    std::vector<Tree> kept_;
    int turn_ = 0;
};

} // namespace gmst
