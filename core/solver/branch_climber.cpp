#include "core/solver/branch_climber.h"

#include "core/solver/cooling.h"
#include "core/solver/heuristics.h"

namespace gmst {
namespace {

/// A branch starts from good prices, so it is split sooner than the first climb gives up.
constexpr StallTest::Limit branchStall{100, 0.1};
/// The whole instance has stalled already, and the other threads wait for its children.
constexpr StallTest::Limit wholeStall{1, branchStall.share};

// Gaps, as `gapOf` measures them. Under the first, the volume rule is doing well already. Under the
// other two it gets a turn after the smoothed climb.
constexpr double gapWorthSmoothing = 0.01;
constexpr double wholeGapForVolume = 0.02;
constexpr double branchGapForVolume = 0.004;
/// The volume rule gets the branch's children if it closes this share of what that climb left.
constexpr double shareToWinBack = 0.15;

double meanEdgeOf(const Instance& instance, const Tree& tree)
{
    double mean = 0;
    for (const Edge edge : tree.edges) {
        mean += instance.cost(edge.from, edge.to) / sizeOf(tree.edges);
    }
    return mean;
}

} // namespace

double BranchClimber::gapOf(const Branch& branch) const
{
    const auto best = shared_.best();
    const double meanEdge = meanEdgeOf(problem_.instance(), *best);
    return Cooling::suits(meanEdge)
               ? (best->value - branch.bound) / (meanEdge * sizeOf(best->edges))
               : 0;
}

bool BranchClimber::isWorthSmoothing(const Branch& whole) const
{
    return problem_.settings().reduces() && gapOf(whole) >= gapWorthSmoothing;
}

BranchEnd BranchClimber::raise(Branch& branch, LinkSurvey* survey)
{
    const bool isWhole = branch.decisions.empty();
    if (branch.climb == Climb::Measured) {
        branch.climb = isWorthSmoothing(branch) ? Climb::Smoothed : Climb::Volume;
    }
    if (branch.climb == Climb::Volume) {
        return climbByVolume(branch, isWhole ? wholeStall : branchStall, survey);
    }
    const double inherited = branch.bound;
    BranchEnd end = climbSmoothly(branch, survey);
    // One softness cannot suit edges of very different lengths, and the volume rule needs none.
    if (end == BranchEnd::Split
        && gapOf(branch) < (isWhole ? wholeGapForVolume : branchGapForVolume)) {
        const double smoothed = branch.bound;
        const bool hasFailed = smoothed <= inherited;
        if (hasFailed) {
            ascent_.restart(ascent_.graph(), *branch.start);
        }
        end = climbByVolume(branch, branchStall, survey);
        if (hasFailed
            || branch.bound - smoothed > shareToWinBack * (shared_.upperBound() - smoothed)) {
            branch.climb = Climb::Volume;
        }
    }
    return end;
}

/// Solves the subproblem at the present prices. Returns how the branch ends, if that ends it.
std::optional<BranchEnd> BranchClimber::evaluate(Branch& branch, double upperBound,
                                                 LinkSurvey* survey)
{
    shared_.countIteration();
    branch.bound = std::max(branch.bound, ascent_.evaluate(upperBound, shared_.stop).value);
    if (branch.bound > problem_.searchCutoff(upperBound)) {
        return branch.bound == infinity ? BranchEnd::NoTree : BranchEnd::Bound;
    }
    if (solution().isUnbroken(problem_.instance())) {
        shared_.offer(Heuristics{problem_, *ascent_.graph(), shared_.stop}.span(solution().chosen));
    }
    if (survey != nullptr) {
        survey->add(problem_.instance(), solution().edges);
    }
    return std::nullopt;
}

BranchEnd BranchClimber::endOfOpenClimb() const
{
    if (ascent_.graph()->isDecided()) {
        return BranchEnd::OneTree;
    }
    return ascent_.graph()->hasEmptyCluster() ? BranchEnd::NoTree : BranchEnd::Split;
}

BranchEnd BranchClimber::climbByVolume(Branch& branch, StallTest::Limit limit, LinkSurvey* survey)
{
    // A reduction rebuilds the graph, which costs several iterations' time.
    constexpr int iterationsPerReduction = 25;
    StallTest stallTest(limit);
    double best = -infinity;
    bool stalled = false;
    for (int iteration = 0; !stalled && !ascent_.graph()->isDecided(); ++iteration) {
        const double upperBound = shared_.upperBound();
        if (const auto end = evaluate(branch, upperBound, survey)) {
            return *end;
        }
        const double cutoff = problem_.searchCutoff(upperBound);
        best = std::max(best, solution().value);
        stalled = stallTest.hasStalled(best, cutoff);
        const bool reduces =
            problem_.settings().reduces() && (stalled || iteration % iterationsPerReduction == 0);
        const auto survivors = reduces ? std::optional(ascent_.survivors(cutoff)) : std::nullopt;
        Figures unused;
        ascent_.advance(problem_.target(upperBound), unused);
        if (survivors) {
            // Branches forgive nothing, so the search has only the first climb's amount to allow
            // for.
            ascent_.reduce(*survivors, 0, shared_.stop);
        }
    }
    return endOfOpenClimb();
}

BranchEnd BranchClimber::climbSmoothly(Branch& branch, LinkSurvey* survey)
{
    constexpr int roundsPerReduction = 4;
    const Instance& instance = problem_.instance();
    const double meanEdge = meanEdgeOf(instance, *shared_.best());
    if (!Cooling::suits(meanEdge)) {
        return climbByVolume(branch, branchStall, survey);
    }
    Cooling cooling(branch.decisions.empty(), meanEdge);
    smooth_.restart(*ascent_.layout());
    for (int round = 0; round <= cooling.rounds() && !ascent_.graph()->isDecided(); ++round) {
        const double upperBound = shared_.upperBound();
        if (const auto end = evaluate(branch, upperBound, survey)) {
            return *end;
        }
        const bool isLast = round == cooling.rounds();
        const bool reduces =
            problem_.settings().reduces() && (isLast || round % roundsPerReduction == 0);
        const auto survivors =
            reduces ? std::optional(ascent_.survivors(problem_.searchCutoff(upperBound)))
                    : std::nullopt;
        if (!isLast) {
            cooling.noteGap((upperBound - branch.bound) / instance.clusterCount());
            ascent_.renewCore(smooth_, cooling.band());
        }
        for (int step = 0; step < Cooling::stepsPerRound && !isLast; ++step) {
            shared_.stop.check();
            ascent_.glide(smooth_, cooling.nextPace());
        }
        if (reduces && branch.decisions.empty() && problem_.settings().heuristics) {
            shared_.offer(
                Heuristics{problem_, *branch.graph, shared_.stop}.descend(ascent_.roundedNodes()));
        }
        if (survivors) {
            ascent_.reduce(*survivors, 0, shared_.stop);
        }
    }
    return endOfOpenClimb();
}

} // namespace gmst
