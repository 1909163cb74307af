#pragma once

#include "core/solver/tree_finder.h"

namespace gmst {

/// How the work on a branch ended.
struct BranchOutcome {
    BranchFacts facts; ///< Without those that only the search knows: id, parent and cutoff.
    /// The subproblem's last solution, or the branch's one tree.
    std::vector<Edge> edges{};
    std::vector<int> chosen{};
    std::vector<Branch> children{}; ///< With the node, and then without it.
};

/// Bounds branches and splits them. Each thread of the search has one.
class BranchWorker {
public:
    /// `ascent` is the one that stalled on the whole instance.
    BranchWorker(ProblemPtr problem, const Ascent& ascent, SharedSearch shared, std::uint64_t seed);

    /// Raises the branch's bound, and then closes or splits it.
    BranchOutcome work(Branch& branch);

private:
    const Relaxed& solution() const { return ascent_.solution(); }
    void tryLastTree(BranchOutcome& outcome) const;
    void split(const Branch& branch, BranchOutcome& outcome) const;
    int branchingNode(const WarmStart& start) const;

    ProblemPtr problem_;
    Ascent ascent_;
    SharedSearch shared_;
    BranchClimber climber_{*problem_, ascent_, shared_};
    GraphPtr firstGraph_;
    std::uint64_t seed_;
    std::optional<TreeFinder> finder_;
};

} // namespace gmst
