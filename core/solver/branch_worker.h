#pragma once

#include "core/model/random.h"
#include "core/solver/ascent.h"

#include <functional>

namespace gmst {

/// A part of the search. The graph and the start are an ancestor's, so the decisions are still to
/// be applied.
struct Branch {
    GraphPtr graph;
    std::shared_ptr<const WarmStart> start;
    std::vector<Decision> decisions;
    double bound = -infinity;
    std::int64_t parent = 0; ///< See BranchFacts.
};

/// How the work on a branch ended.
struct Worked {
    BranchFacts facts; ///< Without those that only the search knows: id, parent and cutoff.
    /// The subproblem's last solution, or the branch's one tree.
    std::vector<Edge> edges{};
    std::vector<int> chosen{};
    std::vector<Branch> children{}; ///< The more promising first.
};

/// Bounds branches and splits them. Each thread of the search has one.
class BranchWorker {
public:
    /// What the threads share.
    struct Shared {
        const Stop& stop;
        const Steering& steering;
        std::function<double()> upperBound;
        std::function<void(Tree)> offer;
        std::function<std::vector<int>()> bestNodes;
        /// Throws when the search is to end.
        std::function<void()> countIteration;
    };

    /// `ascent` is the one that stalled on the whole instance.
    BranchWorker(ProblemPtr problem, const Ascent& ascent, Shared shared, std::uint64_t seed);

    /// Raises the branch's bound, and then closes or splits it.
    Worked work(Branch& branch);

private:
    const Relaxed& solution() const { return ascent_.solution(); }
    BranchEnd climb(Branch& branch, LinkSurvey* survey);
    void tryLastTree(Worked& worked) const;
    void split(const Branch& branch, Worked& worked) const;
    void findTrees();
    int branchingNode(const WarmStart& start) const;

    ProblemPtr problem_;
    GraphPtr wholeGraph_;
    Ascent ascent_;
    Shared shared_;
    Random random_;
    std::int64_t splits_ = 0;
};

} // namespace gmst
