#pragma once

#include "core/solver/heuristics/selection.h"

namespace gmst {

/// A patch has fewer than this, so it is not patched in its turn.
inline constexpr int clustersWorthPatching = 150;

/// Improves a tree patch by patch. A patch's clusters are freed, the rest of the tree shrinks to a
/// few nodes on its rim, and the solver gets that small instance for a short while.
class PatchSolver {
public:
    /// `linked` has for each cluster those that a tree may join it to. It keeps the references, but
    /// for the tree.
    PatchSolver(const Problem& problem, const std::vector<std::vector<int>>& linked,
                const Tree& tree);

    /// The clusters choose among their present nodes and the candidates.
    void solve(const std::vector<int>& clusters, const std::vector<char>& isCandidate,
               const Settings& settings, const Stop& stop);
    /// By cluster.
    const std::vector<int>& nodes() const { return nodes_; }

private:
    int addNode(double prize, bool isPresent);
    void place(int node, int standIn);
    void addRim(const std::vector<int>& clusters);
    void addCost(int a, int b, double cost);

    const Problem& problem_;
    const Instance& instance_ = problem_.instance();
    const std::vector<std::vector<int>>& linked_;
    std::vector<int> nodes_;
    Selection first_; ///< The tree before any patch, which is near enough for the ways round.

    // The small instance.
    Draft draft_;
    std::shared_ptr<CostTable> costs_;
    std::vector<int> present_; ///< Its nodes that stand for the tree's.
    std::vector<int> placed_;  ///< The nodes of the whole that are in it. The free ones come first.
    std::vector<int> places_;  ///< By node of the whole: what stands for it, if it is placed.
    std::vector<char> isPlaced_;
};

} // namespace gmst
