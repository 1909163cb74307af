#include "core/solver/branch_worker.h"

#include "core/solver/heuristics/heuristics.h"
#include "core/solver/heuristics/relative_gap.h"

namespace gmst {
namespace {

GraphPtr graphAfter(const Instance& instance, const Branch& branch)
{
    Survivors survivors(*branch.graph);
    if (!branch.alive.empty()) {
        survivors.nodes = branch.alive;
    }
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

BranchWorker::BranchWorker(ProblemPtr problem, const Ascent& ascent, SharedSearch shared,
                           std::uint64_t seed)
    : problem_(std::move(problem)), ascent_(ascent), shared_(std::move(shared)),
      firstGraph_(ascent.graph()), seed_(seed)
{
}

BranchOutcome BranchWorker::work(Branch& branch)
{
    const int depth = sizeOf(branch.decisions);
    ascent_.restart(graphAfter(problem_->instance(), branch), *branch.start);
    ascent_.reportTo(branch.witness);
    // Until the first split, the search's other threads only wait, unless they have patches to
    // solve.
    ascent_.useTeam(depth == 0 && !hasManyClusters(problem_->instance()));
    BranchOutcome outcome;
    outcome.facts.end = climber_.raise(branch);
    if (branch.witness != nullptr) {
        branch.witness->finished();
    }
    outcome.facts.smoothed = branch.climb == Climb::Smoothed;
    outcome.facts.bound = branch.bound;
    outcome.facts.decision = depth > 0 ? branch.decisions.back() : Decision{};
    if (outcome.facts.end == BranchEnd::OneTree) {
        tryLastTree(outcome);
    } else if (outcome.facts.end == BranchEnd::NoTree) {
        outcome.facts.bound = infinity;
    } else {
        outcome.edges = solution().edges;
        outcome.chosen = solution().chosen;
    }
    if (outcome.facts.end != BranchEnd::Split) {
        return outcome;
    }
    if (problem_->settings().heuristics) {
        if (!finder_) {
            // The first cells' leaders are too few to find good trees among.
            finder_.emplace(*problem_, firstGraph_->isCoarse() ? ascent_.graph() : firstGraph_,
                            shared_, seed_);
        }
        finder_->lookAround(branch, ascent_);
    }
    split(branch, outcome);
    return outcome;
}

void BranchWorker::tryLastTree(BranchOutcome& outcome) const
{
    const Tree tree =
        Heuristics{*problem_, *ascent_.graph(), shared_.stop}.span(ascent_.roundedNodes());
    outcome.facts.bound = tree.value;
    if (tree.exists()) {
        outcome.edges = tree.edges;
        outcome.chosen = tree.nodes;
        shared_.offer(tree);
    } else {
        outcome.facts.end = BranchEnd::NoTree;
    }
}

/// Every tree is with a node or without it, so any node will do, even one that is eliminated.
void BranchWorker::split(const Branch& branch, BranchOutcome& outcome) const
{
    const auto start = std::make_shared<const WarmStart>(ascent_.warmStart());
    const int chosen = shared_.steering.splitNode(branch.decisions);
    const bool obeys = chosen >= 0 && chosen < problem_->instance().nodeCount();
    const int node = obeys ? chosen : branchingNode(*start);
    outcome.facts.splitNode = node;
    outcome.facts.splitByHand = obeys && shared_.steering.isChosen(branch.decisions);
    for (const bool fixed : {true, false}) {
        Witness* witness =
            branch.witness != nullptr ? branch.witness->split({node, fixed}) : nullptr;
        outcome.children.push_back(
            {ascent_.graph(), start, branch.decisions, branch.bound, 0, branch.climb, witness});
        outcome.children.back().decisions.push_back({node, fixed});
    }
}

/// Scores each node by its use, times its rivals' use, times the distance between their prices.
/// A high score marks a cluster that the solutions share between nodes that are far from alike, so
/// deciding it should raise the bound most.
///
/// A node counts for less if its twins are used, which are joined to it at no cost: they hold its
/// spot whichever way it is decided. That saves most branches where fields share corners.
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
    std::vector<double> twinUse(graph.alive.size());
    for (int arc = 0; arc < graph.arcCount(); ++arc) {
        twinUse[graph.heads[arc]] += graph.costs[arc] == 0 ? start.nodeUse[graph.tails[arc]] : 0;
    }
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
            const double crowd = 1 + twinUse[node];
            best = std::max(best, {start.nodeUse[node] * spread / (crowd * crowd), node});
        }
    }
    return best.second;
}

} // namespace gmst
