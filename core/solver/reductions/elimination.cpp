#include "core/solver/reductions/elimination.h"

#include "core/solver/relaxation/shortest_paths.h"

namespace gmst {
namespace {

/// For each node, the least reduced cost of a path to it, the choice of the root node included.
std::vector<double> pathCosts(const Pricing& pricing, const std::vector<double>& reduced,
                              double slack)
{
    const ArcGraph& graph = pricing.graph;
    const int source = pricing.instance.nodeCount();
    std::vector<std::pair<int, int>> arcs;
    std::vector<double> lengths;
    for (const int node : pricing.instance.members(pricing.root)) {
        if (graph.alive[node]) {
            arcs.emplace_back(source, node);
            lengths.push_back(TreeSubproblem::rootCost(pricing, node));
        }
    }
    const double cheapestRoot = std::ranges::min(lengths);
    for (double& length : lengths) {
        length -= cheapestRoot;
    }
    for (int arc = 0; arc < graph.arcCount(); ++arc) {
        if (reduced[arc] <= slack) {
            arcs.emplace_back(graph.tails[arc], graph.heads[arc]);
            lengths.push_back(reduced[arc]);
        }
    }
    return distancesFrom(source, arcs, lengths);
}

/// What choosing a node adds to the cheapest entry into other clusters, by ruling out its rivals.
std::vector<double> rivalPenalties(const Pricing& pricing, const std::vector<double>& reduced,
                                   double cap)
{
    std::vector<double> penalties(pricing.instance.nodeCount());
    std::vector<double> viaNode(pricing.instance.nodeCount(), infinity);
    const ArcGraph& graph = pricing.graph;
    for (auto first = graph.links.begin(); first != graph.links.end();) {
        // These are the links into one cluster. Only a choice in the cluster that offers the
        // cheapest entry can make it dearer, and at most as dear as the second cheapest link.
        auto cheapest = first;
        double least = cap;
        double second = cap;
        auto link = first;
        for (; link != graph.links.end() && link->to == first->to; ++link) {
            const double cost =
                *std::min_element(reduced.begin() + link->begin, reduced.begin() + link->end);
            second = std::min(second, std::max(least, cost));
            cheapest = cost < least ? link : cheapest;
            least = std::min(least, cost);
        }
        first = link;
        for (int arc = cheapest->begin; arc < cheapest->end; ++arc) {
            viaNode[graph.tails[arc]] = std::min(viaNode[graph.tails[arc]], reduced[arc]);
        }
        for (const int node : pricing.instance.members(cheapest->from)) {
            penalties[node] += std::min(second, viaNode[node]);
            viaNode[node] = infinity;
        }
    }
    return penalties;
}

} // namespace

void dropCostlyParts(const Pricing& pricing, const TreeSubproblem& subproblem, double slack,
                     Survivors& survivors)
{
    const ArcGraph& graph = pricing.graph;
    // Nothing cancels in a sum of reduced costs, so its error is a share of itself. The error of
    // the weights and payments behind them has been taken off the subproblem's value.
    slack *= 1 + sumError;
    std::vector<double> reduced;
    subproblem.reducedCosts(graph, reduced);
    const std::vector<double> toReach = pathCosts(pricing, reduced, slack);
    const double beyondSlack = 2 * slack + 1; // Any penalty above the slack has the same effect.
    const std::vector<double> toChoose = rivalPenalties(pricing, reduced, beyondSlack);

    for (const int node : graph.liveNodes) {
        const bool isRoot = pricing.instance.clusterOf(node) == pricing.root;
        survivors.nodes[node] = isRoot && toReach[node] + toChoose[node] <= slack ? 1 : 0;
    }
    for (int arc = 0; arc < graph.arcCount(); ++arc) {
        if (reduced[arc] + std::max(toReach[graph.tails[arc]], toChoose[graph.heads[arc]])
            > slack) {
            survivors.arcs[arc] = 0;
        } else {
            survivors.nodes[graph.heads[arc]] = 1;
        }
    }
}

} // namespace gmst
