#include "core/solver/branch_climber.h"

#include "core/model/limits.h"
#include "core/solver/climb/path_prices.h"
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
    if (ascent_.graph()->isCoarse() && problem_.coarseStart().value().hasSmallClusters
        && hasManyClusters(problem_.instance())) {
        ascent_.halveToNodes(shared_.stop);
        if (const auto end = evaluate(branch, shared_.upperBound())) {
            return *end;
        }
        ascent_.solved().reducedCosts(*ascent_.graph(), reducedCosts_);
        tryListingArcs(problem_.searchCutoff(shared_.upperBound()) - solution().value, true);
    }
    if (ascent_.graph()->isCoarse()) {
        branch.climb = Climb::Smoothed;
        if (const auto end = climbOnCells(branch)) {
            return *end;
        }
    }
    if (branch.climb == Climb::Undecided) {
        branch.climb = suitableClimb(branch);
    }
    const bool isWhole = branch.decisions.empty();
    if (branch.climb == Climb::Volume) {
        return climbByVolume(branch, isWhole ? wholeStall : branchStall);
    }
    const double inherited = branch.bound;
    BranchEnd end = climbSmoothly(branch, isWhole ? Cooling::Kind::Whole : Cooling::Kind::Branch);
    if (end == BranchEnd::Split && isWhole && needsSlowClimb(branch)) {
        end = climbSlowly(branch);
    }
    if (end == BranchEnd::Split && isWhole && isClosedByPaths(branch)) {
        return BranchEnd::Bound;
    }
    if (end == BranchEnd::Split && needsMorePrices(branch, inherited)) {
        widenAlongSolution();
    }
    return end;
}

void BranchClimber::widenAlongSolution()
{
    LinkSurvey survey;
    smooth_.solution().addTo(survey);
    ascent_.widenLayout(survey, shared_.stop);
}

/// A second climb has twice the prices, if there is memory for them. A third would gain little.
BranchEnd BranchClimber::climbSlowly(Branch& whole)
{
    constexpr std::size_t largestTableWidened = 12'000'000; // Bytes.
    BranchEnd end = climbSmoothly(whole, Cooling::Kind::Slow);
    if (end == BranchEnd::Split && needsSlowClimb(whole) && ascent_.canWiden()
        && ascent_.subgradient().bytes() < largestTableWidened) {
        widenAlongSolution();
        end = climbSmoothly(whole, Cooling::Kind::Slow);
    }
    return end;
}

double BranchClimber::gapOf(const Branch& branch) const
{
    return relativeGap(problem_.instance(), *shared_.best(), branch.bound);
}

/// The smoothed climb needs a tree to measure its softness by, and reductions to be fast.
Climb BranchClimber::suitableClimb(const Branch& branch) const
{
    return gapOf(branch) > 0 && problem_.settings().reduces() ? Climb::Smoothed : Climb::Volume;
}

bool BranchClimber::needsSlowClimb(const Branch& whole) const
{
    constexpr double edgesLeftToSplits = 0.3; // The gap, in mean edges of the tree.
    const Instance& instance = problem_.instance();
    return hasManyClusters(instance) && gapOf(whole) * instance.clusterCount() > edgesLeftToSplits;
}

/// Where many trees tie, as on a line, a climb comes near the optimum but never to its last digit.
bool BranchClimber::isClosedByPaths(Branch& whole)
{
    constexpr double gapOfTies = 1e-4;
    if (problem_.instance().clusterCount() > firstWidth || gapOf(whole) > gapOfTies) {
        return false;
    }
    const WarmStart climbed = ascent_.warmStart();
    ascent_.restart(ascent_.graph(),
                    {climbed.layout, pricesByPaths(ascent_.pricing()), {}, climbed.nodeUse});
    if (evaluate(whole, shared_.upperBound())) {
        return true;
    }
    ascent_.restart(ascent_.graph(), climbed);
    return evaluate(whole, shared_.upperBound()).has_value();
}

/// Too few prices leave a wide gap where clusters overlap, as commodities travel far there. They
/// also make a ceiling that no split breaks, so a climb that gains nothing needs more of them too.
bool BranchClimber::needsMorePrices(const Branch& branch, double inheritedBound) const
{
    constexpr double gapForMorePrices = 0.02;
    constexpr std::size_t largestTableWidened = 600'000; // Bytes, which open branches keep.
    const bool isHeldBack = gapOf(branch) > gapForMorePrices || branch.bound <= inheritedBound;
    return branch.climb == Climb::Smoothed && isHeldBack && ascent_.canWiden()
           && ascent_.subgradient().bytes() < largestTableWidened;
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
    StallTest stallTest(limit);
    double best = -infinity;
    bool stalled = false;
    for (int iteration = 0; !stalled && !ascent_.graph()->isDecided(); ++iteration) {
        const double upperBound = shared_.upperBound();
        if (const auto end = evaluate(branch, upperBound)) {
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
            // Dominance forgives nothing in a branch, so the search's bounds need no allowance
            // beyond that of the first climb.
            ascent_.reduce(*survivors, 0, shared_.stop);
        }
    }
    return endOfOpenClimb();
}

/// Roughly the share of the arcs that the last solution would drop.
double BranchClimber::shareOfDearArcs(double cutoff) const
{
    // The path to an arc adds to its reduced cost, so one that is this near the slack will go.
    constexpr double shareOfSlack = 0.75;
    const double dear = shareOfSlack * (cutoff - solution().value);
    const auto count =
        std::ranges::count_if(reducedCosts_, [dear](double cost) { return cost > dear; });
    return static_cast<double>(count) / std::max(1, sizeOf(reducedCosts_));
}

/// A round of the smoothed climb, from the last solution and its reduced costs.
void BranchClimber::climbOneRound(Cooling& cooling)
{
    shared_.stop.check();
    smooth_.solution().renew(ascent_.graph(), reducedCosts_, ascent_.solved().sets(),
                             cooling.band(), cooling.pace().softness);
    ascent_.climbOneRound(smooth_, cooling, shared_.stop);
}

/// The first layout is a guess from the costs. A few rounds show where the commodities flow, and a
/// layout that follows them gives a higher bound in fewer rounds.
void BranchClimber::widenEarly(int round, LinkSurvey& survey)
{
    constexpr int surveyStart = 2;
    constexpr int surveyEnd = 4;
    const bool isFirstLayout = ascent_.canWiden() && ascent_.layout()->width() <= firstWidth;
    if (round < surveyStart || round > surveyEnd || !isFirstLayout) {
        return;
    }
    smooth_.solution().addTo(survey);
    if (round == surveyEnd) {
        ascent_.widenLayout(survey, shared_.stop);
        smooth_.restart(ascent_.pricing());
    }
}

/// Lists the true arcs that are within the slack, if they are few enough for the search to be
/// faster on them. Once the climb has stalled, any number will do that there is room for. Returns
/// whether it listed them.
bool BranchClimber::tryListingArcs(double slack, bool hasStalled)
{
    if (hasStalled) {
        return ascent_.listArcs(reducedCosts_, slack, limits::arcs, shared_.stop);
    }
    // A try takes as long as a round. So it waits until the coarse arcs within the slack are few,
    // and the slack has shrunk since the last try.
    constexpr int leastArcsEach = 3;
    constexpr double shrinkageBeforeTry = 0.8;
    const std::int64_t most = problem_.coarseStart().value().arcsWorthListing;
    const auto cheap =
        std::ranges::count_if(reducedCosts_, [slack](double cost) { return cost <= slack; });
    if (leastArcsEach * cheap > most || slack > shrinkageBeforeTry * slackAtLastListing_) {
        return false;
    }
    slackAtLastListing_ = slack;
    return ascent_.listArcs(reducedCosts_, slack, most, shared_.stop);
}

/// Climbs on a coarse graph, and halves the cells that the climb uses. Returns how the branch ends,
/// or nothing once the true arcs are listed. Throws OutOfReach if they never are few enough.
std::optional<BranchEnd> BranchClimber::climbOnCells(Branch& whole)
{
    constexpr int roundsPerDescent = 4;
    constexpr int annealingSweeps = 6;
    constexpr int roundsPerLongListing = 10;
    constexpr int roundsBeforeSurvey = 6; // The first cells are too wide to show the flows.
    constexpr int mostRounds = 250;
    constexpr double shareWorthDropping = 0.25;
    const Instance& instance = problem_.instance();
    const double meanEdge = meanEdgeOf(instance, *shared_.best());
    Cooling cooling(Cooling::Kind::Cells, meanEdge);
    smooth_.restart(ascent_.pricing());
    LinkSurvey survey;
    Random random(problem_.settings().seed);
    for (int round = 0;; ++round) {
        const double upperBound = shared_.upperBound();
        if (const auto end = evaluate(whole, upperBound)) {
            return end;
        }
        const double cutoff = problem_.searchCutoff(upperBound);
        cooling.note(solution().value, upperBound - whole.bound, instance.clusterCount());
        ascent_.solved().reducedCosts(*ascent_.graph(), reducedCosts_);
        shared_.reportRound(whole, ascent_);
        const bool isLast = round == mostRounds || !isUsableScale(meanEdge);
        const bool hasStalled = round % roundsPerLongListing == 0 && cooling.isOver(cutoff);
        if (tryListingArcs(cutoff - solution().value, isLast || hasStalled)) {
            return std::nullopt;
        }
        if (isLast) {
            throw OutOfReach();
        }
        // A checker would have to store all the true arcs that stay, and they are still too many.
        const bool reduces =
            whole.witness == nullptr && shareOfDearArcs(cutoff) > shareWorthDropping;
        const auto survivors = reduces ? std::optional(ascent_.survivors(cutoff)) : std::nullopt;
        climbOneRound(cooling);
        if (problem_.settings().heuristics && round % roundsPerDescent == 0) {
            shared_.offer(ascent_.roundedTree(shared_.stop));
            shared_.offer(Heuristics{problem_, ascent_.nodesInUse(), shared_.stop}.anneal(
                ascent_.roundedNodes(), annealingSweeps, random));
        }
        if (survivors) {
            ascent_.reduce(*survivors, 0, shared_.stop);
        }
        if (ascent_.graph()->hasEmptyCluster()) {
            return BranchEnd::NoTree;
        }
        ascent_.refine(smooth_, cooling.pace().softness, shared_.stop);
        widenEarly(round - roundsBeforeSurvey, survey);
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
    // A better tree found in mid-climb lets the reductions drop more.
    const int roundsPerDescent = kind == Cooling::Kind::Slow ? 16 : 4;
    const bool descends = kind != Cooling::Kind::Branch && problem_.settings().heuristics;
    // A reduction in mid-climb pays for itself once it makes the later rounds this much lighter.
    constexpr double shareWorthDropping = 0.5;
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
        cooling.note(solution().value, upperBound - branch.bound, instance.clusterCount());
        isLast = cooling.isOver(cutoff);
        ascent_.solved().reducedCosts(*ascent_.graph(), reducedCosts_);
        reduces = problem_.settings().reduces()
                  && (isLast || (!reduces && shareOfDearArcs(cutoff) > shareWorthDropping));
        const auto survivors = reduces ? std::optional(ascent_.survivors(cutoff)) : std::nullopt;
        if (!isLast) {
            climbOneRound(cooling);
        }
        if (descends && (isLast || round % roundsPerDescent == 1)) {
            shared_.offer(ascent_.roundedTree(shared_.stop));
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
