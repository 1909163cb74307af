#include "core/solver/tree_finder.h"

#include "core/solver/heuristics/relative_gap.h"

namespace gmst {

TreeFinder::TreeFinder(const Problem& problem, GraphPtr wholeGraph, const SharedSearch& shared,
                       std::uint64_t seed)
    : wholeGraph_(std::move(wholeGraph)), whole_{problem, *wholeGraph_, shared.stop},
      shared_(shared), random_(seed)
{
}

void TreeFinder::lookAround(const Branch& branch, const Ascent& ascent)
{
    // The wider the gap, the less a proof is in reach, and the more a better tree is worth.
    constexpr double gapWorthGrowing = 0.1;
    constexpr int splitsPerAnnealing = 8;
    // A search that is about to end has no need of patches.
    constexpr int splitsBeforePatching = 4;
    constexpr double gapWorthPatching = 3e-4;
    const double gap = relativeGap(whole_.problem.instance(), *shared_.best(), branch.bound);
    const bool isFarFromProof = branch.climb == Climb::Smoothed && gap > gapWorthGrowing;
    if (isFarFromProof) {
        grow(gap);
    }
    shared_.offer(ascent.roundedTree(shared_.stop));
    if (splits_ % splitsPerAnnealing == 1) {
        // Every second annealing starts from the best tree, and the others explore from the branch.
        anneal(ascent, splits_ / splitsPerAnnealing % 2 == 1);
    }
    if (splits_ >= splitsBeforePatching && gap > gapWorthPatching && !isFarFromProof) {
        solvePatches();
    }
    ++splits_;
}

/// The longer patches have gained nothing, the likelier the tree is optimal, and the rarer they
/// get.
void TreeFinder::solvePatches()
{
    constexpr int failuresPerPause = 2;
    if (splits_ % (1 + patchingsInVain_ / failuresPerPause) != 0) {
        return;
    }
    const double before = shared_.upperBound();
    shared_.patch();
    patchingsInVain_ = shared_.upperBound() < before ? 0 : patchingsInVain_ + 1;
}

/// Where clusters overlap, the best tree may lie in another part of the plane than the best so far.
void TreeFinder::grow(double gap)
{
    constexpr double treesPerGap = 100;
    constexpr double mostTrees = 30;
    // Growing a tree takes a look at each node for each cluster.
    constexpr double mostSeeds = 100;
    constexpr double looksAtSeeds = 5e6;
    constexpr int regrowthsPerSeed = 3;
    if (!grower_.hasTrees()) {
        const double looks =
            1.0 * whole_.problem.instance().clusterCount() * sizeOf(wholeGraph_->liveNodes);
        const int seeds = static_cast<int>(std::clamp(looksAtSeeds / looks, 1.0, mostSeeds));
        grower_.growFromRandomNodes(seeds);
        shared_.offer(grower_.regrowKeptTrees(regrowthsPerSeed * seeds));
    }
    grower_.adopt(*shared_.best());
    shared_.offer(
        grower_.regrowKeptTrees(static_cast<int>(std::min(treesPerGap * gap, mostTrees))));
}

/// Annealing gets past trees that no single exchange improves.
void TreeFinder::anneal(const Ascent& ascent, bool fromBest)
{
    // Visits to clusters in one annealing, so that it does not grow with their number.
    constexpr int visits = 800;
    const auto best = shared_.best();
    shared_.offer(whole_.anneal(fromBest && best->exists() ? best->nodes : ascent.roundedNodes(),
                                2 + visits / whole_.problem.instance().clusterCount(), random_));
}

} // namespace gmst
