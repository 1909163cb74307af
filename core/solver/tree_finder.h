#pragma once

#include "core/solver/branch_climber.h"
#include "core/solver/heuristics/growing.h"

namespace gmst {

/// Looks for better trees, each time that a thread of the search is about to split a branch.
class TreeFinder {
public:
    /// It keeps the references.
    TreeFinder(const Problem& problem, GraphPtr wholeGraph, const SharedSearch& shared,
               std::uint64_t seed);

    /// The ascent has just climbed on the branch.
    void lookAround(const Branch& branch, const Ascent& ascent);

private:
    void solvePatches();
    void grow(double gap);
    void anneal(const Ascent& ascent, bool fromBest);

    GraphPtr wholeGraph_;
    Heuristics whole_;
    const SharedSearch& shared_;
    Random random_;
    TreeGrower grower_{whole_, random_};
    std::int64_t splits_ = 0;
    int patchingsInVain_ = 0;
};

} // namespace gmst
