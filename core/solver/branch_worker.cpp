#include "core/solver/branch_worker.h"

#include "core/solver/heuristics.h"

namespace gmst {
namespace {

// A branch that is split gets a polish, or now and then a dearer heuristic. Each has a turn of its
// own in the count of splits, so that the dear ones never fall on the same branch.
struct Turn {
    int period;
    int offset;

    bool comesAt(std::int64_t splits) const { return splits % period == offset; }
};
constexpr Turn descentTurn{4, 3};
constexpr Turn annealingTurn{8, 1};
/// Every second annealing starts from the best tree, and the others explore from the branch.
constexpr Turn annealingFromBestTurn{2 * annealingTurn.period,
                                     annealingTurn.period + annealingTurn.offset};
/// Visits to clusters in one annealing, so that it does not grow with their number.
constexpr int searchAnnealingVisits = 1000;

/// Above this gap, each branch that is split gets grown trees and an annealing.
constexpr double gapForMoreTrees = 0.08;

/// A node in this share of the recent solutions is likely in a good tree, so the dive fixes it.
constexpr float useToFixFirst = 0.2F;

GraphPtr graphAfter(const Instance& instance, const Branch& branch)
{
    Survivors survivors(*branch.graph);
    for (const Decision decision : branch.decisions) {
        for (const int node : instance.members(instance.clusterOf(decision.node))) {
            const bool goes = decision.fixed ? node != decision.node : node == decision.node;
            if (goes) {
                survivors.nodes[node] = 0;
            }
        }
    }
    return subgraph(instance, *branch.graph, survivors);
}

} // namespace

BranchWorker::BranchWorker(ProblemPtr problem, const Ascent& ascent, Shared shared,
                           std::uint64_t seed)
    : problem_(std::move(problem)), wholeGraph_(ascent.graph()), ascent_(ascent),
      shared_(std::move(shared)), random_(seed),
      nursery_({*problem_, *wholeGraph_, shared_.stop}, random_)
{
}

Worked BranchWorker::work(Branch& branch)
{
    const int depth = sizeOf(branch.decisions);
    ascent_.restart(graphAfter(problem_->instance(), branch), *branch.start);

    // A search that goes deep may be held back by too few prices, and its graph is small by then.
    constexpr int depthPerWidening = 8;
    constexpr std::size_t largestTableWidened = 600'000; // Bytes, which open branches keep.
    // So may one that is about to be smoothed, whose first climb can have ended before it widened.
    const bool startsSmoothing =
        branch.climb == Climb::Measured && climber_.isWorthSmoothing(branch);
    const bool widens = (startsSmoothing || depth % depthPerWidening == depthPerWidening - 1)
                        && ascent_.canWiden() && branch.start->prices.bytes() < largestTableWidened;
    LinkSurvey survey;
    Worked worked;
    if (startsSmoothing && problem_->settings().heuristics) {
        growTrees(branch);
    }
    worked.facts.end = climber_.raise(branch, widens ? &survey : nullptr);
    worked.facts.smoothed = branch.climb == Climb::Smoothed;
    worked.facts.bound = branch.bound;
    worked.facts.decision = depth > 0 ? branch.decisions.back() : Decision{};
    if (worked.facts.end == BranchEnd::OneTree) {
        tryLastTree(worked);
    } else if (worked.facts.end == BranchEnd::NoTree) {
        worked.facts.bound = infinity;
    } else {
        worked.edges = solution().edges;
        worked.chosen = solution().chosen;
    }
    if (worked.facts.end != BranchEnd::Split) {
        return worked;
    }
    if (widens) {
        ascent_.widenLayout(survey);
    }
    if (problem_->settings().heuristics) {
        findTrees(branch);
    }
    split(branch, worked);
    return worked;
}

void BranchWorker::tryLastTree(Worked& worked) const
{
    Tree tree = Heuristics{*problem_, *ascent_.graph(), shared_.stop}.span(ascent_.roundedNodes());
    worked.facts.bound = tree.value;
    if (tree.exists()) {
        worked.edges = tree.edges;
        worked.chosen = tree.nodes;
        shared_.offer(std::move(tree));
    } else {
        worked.facts.end = BranchEnd::NoTree;
    }
}

/// Every tree is with a node or without it, so any node will do, even one that is eliminated.
void BranchWorker::split(const Branch& branch, Worked& worked) const
{
    const auto start = std::make_shared<const WarmStart>(ascent_.warmStart());
    const int picked = shared_.steering.splitNode(branch.decisions);
    const bool obeys = picked >= 0 && picked < problem_->instance().nodeCount();
    const int node = obeys ? picked : branchingNode(*start);
    worked.facts.splitNode = node;
    worked.facts.splitByHand = obeys && shared_.steering.isPicked(branch.decisions);
    const bool fixFirst = start->nodeUse[node] >= useToFixFirst;
    for (const bool fixed : {fixFirst, !fixFirst}) {
        worked.children.push_back(
            {ascent_.graph(), start, branch.decisions, branch.bound, 0, branch.climb});
        worked.children.back().decisions.push_back({node, fixed});
    }
}

/// The wider the gap, the less a proof is in reach, and the more a better tree is worth.
void BranchWorker::growTrees(const Branch& branch)
{
    constexpr double treesPerGap = 100;
    constexpr double mostTrees = 30;
    // Growing a tree takes a look at each node for each cluster.
    constexpr double mostSeeds = 100;
    constexpr double looksAtSeeds = 5e6;
    constexpr int regrowthsPerSeed = 3;
    if (!nursery_.isSown()) {
        const double looks =
            1.0 * problem_->instance().clusterCount() * sizeOf(wholeGraph_->liveNodes);
        const int seeds = static_cast<int>(std::clamp(looksAtSeeds / looks, 1.0, mostSeeds));
        nursery_.sow(seeds);
        shared_.offer(nursery_.tend(regrowthsPerSeed * seeds));
    }
    nursery_.adopt(*shared_.best());
    shared_.offer(nursery_.tend(
        static_cast<int>(std::clamp(treesPerGap * climber_.gapOf(branch), 0.0, mostTrees))));
}

void BranchWorker::findTrees(const Branch& branch)
{
    const bool isFarFromProof =
        branch.climb == Climb::Smoothed && climber_.gapOf(branch) > gapForMoreTrees;
    if (isFarFromProof) {
        growTrees(branch);
    }
    const Heuristics here{*problem_, *ascent_.graph(), shared_.stop};
    const std::vector<int> rounded = ascent_.roundedNodes();
    shared_.offer(descentTurn.comesAt(splits_) ? here.descend(rounded) : here.polish(rounded));
    if (isFarFromProof || annealingTurn.comesAt(splits_)) {
        const bool fromBest =
            (isFarFromProof ? splits_ % 2 == 0 : annealingFromBestTurn.comesAt(splits_))
            && shared_.upperBound() < infinity;
        const int sweeps = 2 + searchAnnealingVisits / problem_->instance().clusterCount();
        shared_.offer(Heuristics{*problem_, *wholeGraph_, shared_.stop}.anneal(
            fromBest ? shared_.best()->nodes : rounded, sweeps, random_));
    }
    ++splits_;
}

/// Scores each node by its use, times its rivals' use, times the distance between their prices.
/// A high score marks a cluster that the solutions share between nodes that are far from alike, so
/// deciding it should raise the bound most.
int BranchWorker::branchingNode(const WarmStart& start) const
{
    const Instance& instance = problem_->instance();
    const ArcGraph& graph = *ascent_.graph();
    const auto priceDistance = [&](int a, int b) {
        // Above zero, so that use still ranks the nodes when their prices are equal.
        constexpr double leastDistance = 1e-9;
        double distance = leastDistance;
        for (int column = 0; column < start.prices.width(); ++column) {
            distance += std::abs(start.prices[a][column] - start.prices[b][column]);
        }
        return distance;
    };
    std::pair best(-1.0, none);
    for (const int node : graph.liveNodes) {
        const int cluster = instance.clusterOf(node);
        double spread = 0;
        for (const int rival : instance.members(cluster)) {
            if (rival != node && graph.alive[rival]
                && start.nodeUse[rival] * start.nodeUse[node] > 0) {
                spread += start.nodeUse[rival] * priceDistance(node, rival);
            }
        }
        if (graph.liveCount[cluster] > 1) {
            best = std::max(best, {start.nodeUse[node] * spread, node});
        }
    }
    return best.second;
}

} // namespace gmst
