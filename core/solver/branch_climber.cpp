#include "core/solver/branch_climber.h"

#include "core/solver/heuristics/heuristics.h"
#include "core/solver/heuristics/relative_gap.h"

namespace gmst {
namespace {

/// A branch starts from good prices, so it is split sooner than the first climb gives up.
constexpr StallTest::Limit branchStall{100, 0.1};
/// The whole instance has stalled already, and the other threads wait for its children.
constexpr StallTest::Limit wholeStall{1, branchStall.share};

} // namespace

BranchEnd BranchClimber::raise(Branch& branch)
{
    const bool isWhole = branch.decisions.empty();
    if (branch.climb == Climb::Measured) {
        // On a small instance the volume rule closes a narrow gap as fast.
        const double gap = relativeGap(problem_.instance(), *shared_.best(), branch.bound);
        const bool pays =
            problem_.instance().nodeCount() > lectureSize ? gap > 0 : gap >= narrowGap;
        branch.climb = pays && problem_.settings().reduces() ? Climb::Smoothed : Climb::Volume;
    }
    if (branch.climb == Climb::Volume) {
        return climbByVolume(branch, isWhole ? wholeStall : branchStall);
    }
    const double inherited = branch.bound;
    BranchEnd end = climbSmoothly(branch, isWhole ? Cooling::Kind::Whole : Cooling::Kind::Branch);
    // A split mends one spot. Among so many clusters, a better climb on them all gains more.
    constexpr int manyClusters = 500;
    constexpr double gapForSplits = 0.001;
    if (end == BranchEnd::Split && isWhole && problem_.instance().clusterCount() > manyClusters
        && relativeGap(problem_.instance(), *shared_.best(), branch.bound) > gapForSplits) {
        end = climbSmoothly(branch, Cooling::Kind::Slow);
    }
    if (end != BranchEnd::Split || branch.climb != Climb::Smoothed) {
        return end;
    }
    // Too few prices may be why a climb has gained nothing, or leaves a gap as wide as this.
    constexpr double wideGap = 0.02;
    const bool hasFailed = branch.bound <= inherited;
    if ((hasFailed || relativeGap(problem_.instance(), *shared_.best(), branch.bound) > wideGap)
        && mayWiden()) {
        LinkSurvey survey;
        smooth_.solution().addTo(survey);
        ascent_.widenLayout(survey);
        return end;
    }
    return hasFailed ? giveVolumeATurn(branch) : end;
}

bool BranchClimber::mayWiden() const
{
    constexpr std::size_t largestTableWidened = 600'000; // Bytes, which open branches keep.
    return ascent_.canWiden() && ascent_.subgradient().bytes() < largestTableWidened;
}

/// No one softness suits edges of very different lengths, and the volume rule needs none.
BranchEnd BranchClimber::giveVolumeATurn(Branch& branch)
{
    // The volume rule gets the branch's children if it closes this share of the gap.
    constexpr double shareToWinBack = 0.15;
    const double before = branch.bound;
    ascent_.restart(ascent_.graph(), *branch.start);
    const BranchEnd end = climbByVolume(branch, branchStall);
    if (branch.bound - before > shareToWinBack * (shared_.upperBound() - before)) {
        branch.climb = Climb::Volume;
    }
    return end;
}

/// Solves the subproblem at the present prices. Returns how the branch ends, if that ends it.
std::optional<BranchEnd> BranchClimber::evaluate(Branch& branch, double upperBound)
{
    shared_.countIteration();
    branch.bound = std::max(branch.bound, ascent_.evaluate(upperBound, shared_.stop).value);
    if (branch.bound > problem_.searchCutoff(upperBound)) {
        return branch.bound == infinity ? BranchEnd::NoTree : BranchEnd::Bound;
    }
    if (solution().isUnbroken(problem_.instance())) {
        shared_.offer(Heuristics{problem_, *ascent_.graph(), shared_.stop}.span(solution().chosen));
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

BranchEnd BranchClimber::climbByVolume(Branch& branch, StallTest::Limit limit)
{
    // A reduction rebuilds the graph, which costs several iterations' time.
    constexpr int iterationsPerReduction = 25;
    // A search that goes deep may be held back by too few prices, and its graph is small by then.
    constexpr int depthPerWidening = 8;
    const bool widens =
        sizeOf(branch.decisions) % depthPerWidening == depthPerWidening - 1 && mayWiden();
    LinkSurvey survey;
    StallTest stallTest(limit);
    double best = -infinity;
    bool stalled = false;
    for (int iteration = 0; !stalled && !ascent_.graph()->isDecided(); ++iteration) {
        const double upperBound = shared_.upperBound();
        if (const auto end = evaluate(branch, upperBound)) {
            return *end;
        }
        if (widens) {
            survey.add(problem_.instance(), solution().edges);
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
    if (widens && endOfOpenClimb() == BranchEnd::Split) {
        ascent_.widenLayout(survey);
    }
    return endOfOpenClimb();
}

/// Whether the last solution would drop about half the arcs.
bool BranchClimber::isWorthReducing(double cutoff) const
{
    // The path to an arc adds to its reduced cost, so one that is this near the slack will go.
    constexpr double shareOfSlack = 0.75;
    constexpr double shareOfArcs = 0.5;
    const double dear = shareOfSlack * (cutoff - solution().value);
    const auto count =
        std::ranges::count_if(reducedCosts_, [dear](double cost) { return cost > dear; });
    return static_cast<double>(count) > shareOfArcs * sizeOf(reducedCosts_);
}

/// The first layout is a guess from the costs. A few rounds show where the commodities flow.
void BranchClimber::widenEarly(int round, LinkSurvey& survey)
{
    constexpr int surveyStart = 2;
    constexpr int surveyEnd = 4;
    const int width = ascent_.layout()->width();
    if (round < surveyStart || round > surveyEnd || !ascent_.canWiden() || width > firstWidth) {
        return;
    }
    smooth_.solution().addTo(survey);
    if (round == surveyEnd) {
        // Two commodities in one column can cut each other off, so none share if few more will do.
        ascent_.widenLayout(survey, problem_.instance().clusterCount() - 1 <= 3 * width ? 3 : 2);
        smooth_.restart(ascent_.pricing());
    }
}

BranchEnd BranchClimber::climbSmoothly(Branch& branch, Cooling::Kind kind)
{
    const Instance& instance = problem_.instance();
    const double meanEdge = meanEdgeOf(instance, *shared_.best());
    if (!isUsableScale(meanEdge)) {
        branch.climb = Climb::Volume;
        return climbByVolume(branch, branchStall);
    }
    const int roundsPerDescent = kind == Cooling::Kind::Slow ? 16 : 4;
    const bool descends = kind != Cooling::Kind::Branch && problem_.settings().heuristics;
    Cooling cooling(kind, meanEdge);
    smooth_.restart(ascent_.pricing());
    LinkSurvey survey;
    bool isLast = false;
    bool reduces = false;
    for (int round = 0; !isLast && !ascent_.graph()->isDecided(); ++round) {
        const double upperBound = shared_.upperBound();
        if (const auto end = evaluate(branch, upperBound)) {
            return *end;
        }
        const double cutoff = problem_.searchCutoff(upperBound);
        cooling.note(solution().value, (upperBound - branch.bound) / instance.clusterCount());
        isLast = cooling.isOver(cutoff);
        ascent_.solved().reducedCosts(*ascent_.graph(), reducedCosts_);
        reduces =
            problem_.settings().reduces() && (isLast || (!reduces && isWorthReducing(cutoff)));
        const auto survivors = reduces ? std::optional(ascent_.survivors(cutoff)) : std::nullopt;
        if (!isLast) {
            smooth_.solution().renew(ascent_.graph(), reducedCosts_, ascent_.solved().sets(),
                                     cooling.band(), cooling.pace().softness);
            ascent_.glide(smooth_, cooling, shared_.stop);
        }
        if (descends && (isLast || round % roundsPerDescent == 1)) {
            shared_.offer(Heuristics{problem_, ascent_.nodesInUse(), shared_.stop}.descend(
                ascent_.roundedNodes()));
        }
        if (survivors) {
            ascent_.reduce(*survivors, 0, shared_.stop);
        }
        if (kind == Cooling::Kind::Whole) {
            widenEarly(round, survey);
        }
        if (branch.decisions.empty()) {
            shared_.reportRound(branch, ascent_);
        }
    }
    return endOfOpenClimb();
}

} // namespace gmst
