#include "core/solver/branch_worker.h"

#include "core/solver/heuristics.h"

namespace gmst {
namespace {

GraphPtr graphAfter(const Instance& instance, const Branch& branch)
{
    Survivors survivors(*branch.graph);
    for (const Decision decision : branch.decisions) {
        for (const int node : instance.members(instance.clusterOf(decision.node))) {
            if ((node == decision.node) != decision.fixed) {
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
      shared_(std::move(shared)), random_(seed)
{
}

std::vector<Branch> BranchWorker::work(Branch& branch)
{
    const int depth = sizeOf(branch.decisions);
    ascent_.restart(graphAfter(problem_->instance(), branch), *branch.start);

    // A search that goes deep may be held back by too few prices, and its graph is small by then.
    constexpr int depthPerWidening = 8;
    constexpr std::size_t largestTableWidened = 600'000;
    const bool widens = depth % depthPerWidening == depthPerWidening - 1 && ascent_.canWiden()
                        && branch.start->prices.bytes() < largestTableWidened;
    LinkSurvey survey;
    if (!climb(branch, widens ? &survey : nullptr)) {
        return {};
    }
    if (widens) {
        ascent_.widenLayout(survey);
    }
    if (problem_->settings().heuristics) {
        findTrees();
    }

    const auto start = std::make_shared<const WarmStart>(ascent_.warmStart());
    const int node = branchingNode(*start);
    const bool fixFirst = start->nodeUse[node] >= 0.2F;
    std::vector<Branch> children;
    for (const bool fixed : {fixFirst, !fixFirst}) {
        children.push_back({ascent_.graph(), start, branch.decisions, branch.bound});
        children.back().decisions.push_back({node, fixed});
    }
    return children;
}

/// Returns whether the branch is still open.
bool BranchWorker::climb(Branch& branch, LinkSurvey* survey)
{
    constexpr int iterationsPerReduction = 25;
    // The whole instance has stalled already, and the other threads wait for its children.
    StallWatch watch(branch.decisions.empty() ? 1 : 100, 0.1);
    double best = -infinity;
    bool stalled = false;
    for (int iteration = 0; !ascent_.graph()->isDecided(); ++iteration) {
        if (stalled) {
            return !ascent_.graph()->hasEmptyCluster();
        }
        shared_.countIteration();
        const double upperBound = shared_.upperBound();
        const double cutoff = problem_->searchCutoff(upperBound);
        best = std::max(best, ascent_.evaluate(upperBound, shared_.stop).value);
        branch.bound = std::max(branch.bound, best);
        if (branch.bound > cutoff) {
            return false;
        }
        if (solution().isUnbroken(problem_->instance())) {
            shared_.offer(
                Heuristics{*problem_, *ascent_.graph(), shared_.stop}.span(solution().chosen));
        }
        if (survey != nullptr) {
            survey->add(problem_->instance(), solution().edges);
        }
        stalled = watch.hasStalled(best, cutoff);
        const bool reduces =
            problem_->settings().reduces() && (stalled || iteration % iterationsPerReduction == 0);
        const auto survivors = reduces ? std::optional(ascent_.survivors(cutoff)) : std::nullopt;
        Figures unused;
        ascent_.advance(problem_->target(upperBound), unused);
        if (survivors) {
            // Branches forgive nothing, so the search has only the first climb's amount to allow
            // for.
            ascent_.reduce(*survivors, 0, shared_.stop);
        }
    }
    shared_.offer(
        Heuristics{*problem_, *ascent_.graph(), shared_.stop}.span(ascent_.roundedNodes()));
    return false;
}

void BranchWorker::findTrees()
{
    const Heuristics here{*problem_, *ascent_.graph(), shared_.stop};
    const std::vector<int> rounded = ascent_.roundedNodes();
    shared_.offer(splits_ % 4 == 3 ? here.descend(rounded) : here.polish(rounded));
    if (splits_ % 8 == 1) {
        const bool fromBest = splits_ % 16 == 9 && shared_.upperBound() < infinity;
        const int sweeps = 2 + 1000 / problem_->instance().clusterCount();
        shared_.offer(Heuristics{*problem_, *wholeGraph_, shared_.stop}.anneal(
            fromBest ? shared_.bestNodes() : rounded, sweeps, random_));
    }
    ++splits_;
}

/// A node that the average uses much, beside rivals that it uses too and whose prices differ most:
/// there the prices are working hardest to hide a break.
int BranchWorker::branchingNode(const WarmStart& start) const
{
    const Instance& instance = problem_->instance();
    const ArcGraph& graph = *ascent_.graph();
    const auto priceDistance = [&](int a, int b) {
        double distance = 1e-9;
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
