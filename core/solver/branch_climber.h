#pragma once

#include "core/model/steering.h"
#include "core/solver/climb/ascent.h"

#include <functional>

namespace gmst {

/// How a branch's bound is raised.
enum class Climb : std::uint8_t {
    Undecided, ///< The whole instance takes whichever of the two suits its gap.
    Volume,
    Smoothed
};

/// A part of the search. The graph and the start are an ancestor's, so the decisions are still to
/// be applied.
struct Branch {
    GraphPtr graph;
    std::shared_ptr<const WarmStart> start;
    std::vector<Decision> decisions;
    double bound = -infinity;
    std::int64_t parent = 0; ///< See BranchFacts.
    Climb climb = Climb::Undecided;
    Witness* witness = nullptr;
    /// Empty, unless it gave up a graph to save memory: that graph's nodes.
    std::vector<char> alive{};
};

/// What the threads of a search share.
struct SharedSearch {
    const Stop& stop;
    const Steering& steering;
    std::function<double()> upperBound;
    std::function<void(const Tree&)> offer;
    std::function<std::shared_ptr<const Tree>()> best;
    /// Throws when the search is to end.
    std::function<void()> countIteration;
    /// Lets a few patches mend the best tree, if it has clusters enough.
    std::function<void()> patch;
    /// After each round of the smoothed climb on the whole instance.
    std::function<void(const Branch&, const Ascent&)> reportRound;
};

/// Raises a branch's bound, and drops the nodes and arcs that its prices rule out.
class BranchClimber {
public:
    /// It keeps all three references.
    BranchClimber(const Problem& problem, Ascent& ascent, const SharedSearch& shared)
        : problem_(problem), ascent_(ascent), shared_(shared)
    {
        smooth_.solution().leaveOutBasePrizes(problem.instance());
    }

    /// The ascent stands on the branch's graph. `Climb::Undecided` becomes one of the other two.
    /// Throws OutOfReach.
    BranchEnd raise(Branch& branch);

private:
    const Relaxed& solution() const { return ascent_.solution(); }
    double gapOf(const Branch& branch) const;
    Climb suitableClimb(const Branch& branch) const;
    bool needsSlowClimb(const Branch& whole) const;
    bool isClosedByPaths(Branch& whole);
    bool needsMorePrices(const Branch& branch, double inheritedBound) const;
    BranchEnd climbByVolume(Branch& branch, StallTest::Limit limit);
    BranchEnd climbSlowly(Branch& whole);
    void widenAlongSolution();
    BranchEnd climbSmoothly(Branch& branch, Cooling::Kind kind);
    std::optional<BranchEnd> climbOnCells(Branch& whole);
    bool tryListingArcs(double slack, bool hasStalled);
    double shareOfDearArcs(double cutoff) const;
    void climbOneRound(Cooling& cooling);
    void widenEarly(int round, LinkSurvey& survey);
    std::optional<BranchEnd> evaluate(Branch& branch, double upperBound);
    BranchEnd endOfOpenClimb() const;

    const Problem& problem_;
    Ascent& ascent_;
    const SharedSearch& shared_;
    SmoothClimb smooth_;
    std::vector<double> reducedCosts_;
    double slackAtLastListing_ = infinity;
};

} // namespace gmst
