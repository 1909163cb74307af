#pragma once

#include "core/model/random.h"
#include "core/solver/ascent.h"

#include <functional>

namespace gmst {

/// A node is its cluster's choice, or it is gone.
struct Decision {
    int node = none;
    bool fixed = false;
};

/// A part of the search. The graph and the start are an ancestor's, so the decisions are still to
/// be applied.
struct Branch {
    GraphPtr graph;
    std::shared_ptr<const WarmStart> start;
    std::vector<Decision> decisions;
    double bound = -infinity;
};

/// Bounds branches and splits them. Each thread of the search has one.
class BranchWorker {
public:
    /// What the threads share.
    struct Shared {
        const Stop& stop;
        std::function<double()> upperBound;
        std::function<void(Tree)> offer;
        std::function<std::vector<int>()> bestNodes;
        /// Throws when the search is to end.
        std::function<void()> countIteration;
    };

    /// `ascent` is the one that stalled on the whole instance.
    BranchWorker(ProblemPtr problem, const Ascent& ascent, Shared shared, std::uint64_t seed);

    /// Raises the branch's bound, and returns its children: the more promising first, and none if
    /// it is closed.
    std::vector<Branch> work(Branch& branch);

    /// The last that the subproblem gave.
    const Relaxed& solution() const { return ascent_.solution(); }

private:
    bool climb(Branch& branch, LinkSurvey* survey);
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
