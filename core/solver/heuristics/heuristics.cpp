#include "core/solver/heuristics/heuristics.h"

#include "core/model/tolerance.h"
#include "core/solver/heuristics/relative_gap.h"
#include "core/solver/heuristics/relocation.h"
#include "core/solver/heuristics/selection.h"
#include "core/solver/reductions/box_span.h"

#include <ranges>

namespace gmst {
namespace {

Tree ifJoined(Tree forest)
{
    return forest.edges.size() + 1 == forest.nodes.size() ? std::move(forest) : Tree{};
}

/// Whether a gain is more than rounding, which could lead a descent in circles.
bool isClearlyBelow(const Problem& problem, double value, double other)
{
    const double scale = problem.smallValue() + scaleOf(problem.instance(), other);
    const double noise = std::max(valueError * scale, lastDigits * std::abs(other));
    // Among integers, however large, a gain of 1 is real.
    return value < other - (problem.instance().isIntegral() ? std::min(noise, 0.5) : noise);
}

/// A cluster's live nodes, after its present choice, which may be dead.
void listCandidates(const Heuristics& context, int present, std::vector<int>& candidates)
{
    const Instance& instance = context.problem.instance();
    candidates.assign(1, present);
    for (const int node : instance.members(instance.clusterOf(present))) {
        if (context.graph.alive[node] && node != present) {
            candidates.push_back(node);
        }
    }
}

/// The best nodes for a fixed tree over the clusters, by dynamic programming from the leaves.
std::vector<int> bestNodesFor(const Heuristics& context, const Tree& tree)
{
    const Instance& instance = context.problem.instance();
    // `parent` holds the exclusive or of a cluster's neighbours. Leaves are taken off one by one,
    // and when a cluster has become a leaf, what remains there is its one neighbour.
    std::vector<int> degree(tree.nodes.size());
    std::vector<int> parent(tree.nodes.size());
    for (const Edge edge : tree.edges) {
        const int a = instance.clusterOf(edge.from);
        const int b = instance.clusterOf(edge.to);
        ++degree[a];
        ++degree[b];
        parent[a] ^= b;
        parent[b] ^= a;
    }
    std::vector<double> below(instance.nodeCount());
    std::vector<int> order;
    std::vector<int> candidates;
    std::vector<int> parents;
    // The best of a cluster's candidates, given the node above it.
    const auto bestUnder = [&](int above) {
        std::pair best(infinity, candidates.front());
        for (const int node : candidates) {
            const double value = below[node] - instance.prize(node)
                                 + (above == none ? 0 : instance.cost(above, node));
            if (value < best.first) {
                best = {value, node};
            }
        }
        return best;
    };
    int top = 0;
    // A parent is priced against a whole cluster, so it counts as much work toward a check.
    // The number is odd, so that the count comes by every remainder that `checkEvery` waits for.
    constexpr int workPerParent = 255;
    int work = 0;
    for (int start = 0; start < sizeOf(degree); ++start) {
        for (int leaf = start; degree[leaf] == 1; leaf = top) {
            top = parent[leaf];
            order.push_back(leaf);
            listCandidates(context, tree.nodes[leaf], candidates);
            listCandidates(context, tree.nodes[top], parents);
            for (const int above : parents) {
                work += workPerParent;
                context.stop.checkEvery(work);
                below[above] += bestUnder(above).first;
            }
            degree[leaf] = 0;
            --degree[top];
            parent[top] ^= leaf;
        }
    }
    std::vector<int> nodes = tree.nodes;
    order.push_back(top);
    for (const int cluster : std::views::reverse(order)) {
        listCandidates(context, tree.nodes[cluster], candidates);
        nodes[cluster] = bestUnder(cluster == top ? none : nodes[parent[cluster]]).second;
    }
    return nodes;
}

/// Visits each cluster that has a choice, and takes the candidate that `pick` names by its index.
template <class Pick> void sweep(const Heuristics& context, Selection& selection, Pick pick)
{
    std::vector<int> candidates;
    std::vector<double> values;
    if (sizeOf(selection.nodes()) > mostClustersExchanged) {
        return;
    }
    for (const int present : selection.nodes()) {
        listCandidates(context, present, candidates);
        if (candidates.size() > 1) {
            context.stop.check();
            selection.priceExchanges(candidates, values);
            selection.choose(candidates[pick(candidates, values)]);
        }
    }
}

/// The odds of a choice that is worse than the best by `excess`. With x = excess / temperature they
/// are (1 + x/16)^-16, which is near exp(-x) but the same on every platform.
double oddsOf(double excess, double temperature)
{
    constexpr int squarings = 4;
    constexpr int power = 1 << squarings;
    double odds = excess > 0 ? temperature / (temperature + excess / power) : 1;
    for (int squaring = 0; squaring < squarings; ++squaring) {
        odds *= odds;
    }
    return odds;
}

/// Draws an index, with the lower values more likely. Overwrites them with their running odds.
std::ptrdiff_t drawByOdds(std::vector<double>& values, double temperature, Random& random)
{
    const double least = std::ranges::min(values);
    double total = 0;
    for (double& value : values) {
        total += oddsOf(value - least, temperature);
        value = total;
    }
    return std::upper_bound(values.begin(), values.end() - 1, total * random.unit())
           - values.begin();
}

} // namespace

Tree Heuristics::span(std::vector<int> nodes) const
{
    return ifJoined(Selection(problem, std::move(nodes)).forest());
}

Tree Heuristics::polish(std::vector<int> nodes) const
{
    Tree tree = span(std::move(nodes));
    while (tree.exists()) {
        stop.check();
        nodes = bestNodesFor(*this, tree);
        if (const auto& start = problem.coarseStart(); start && nodes == tree.nodes) {
            nodes = relocatedNodes(problem.instance(), *start->cells, tree, stop);
        }
        Tree next = nodes == tree.nodes ? Tree{} : span(nodes);
        if (!isClearlyBelow(problem, next.value, tree.value)) {
            break;
        }
        tree = std::move(next);
    }
    return tree;
}

Tree Heuristics::descend(std::vector<int> nodes) const
{
    // Far more than a descent needs, unless rounding makes it circle.
    constexpr int mostRounds = 50;
    Tree tree;
    bool improved = true;
    for (int round = 0; improved && round < mostRounds; ++round) {
        improved = false;
        Selection selection(problem, nodes);
        sweep(*this, selection,
              [&](const std::vector<int>& /*candidates*/, const std::vector<double>& values) {
                  const auto best = std::ranges::min_element(values);
                  const bool better = isClearlyBelow(problem, *best, values.front());
                  improved = improved || better;
                  return better ? best - values.begin() : 0;
              });
        tree = polish(selection.nodes());
        nodes = tree.exists() ? tree.nodes : selection.nodes();
    }
    return tree;
}

Tree Heuristics::gather() const
{
    constexpr int mostLinksWeighed = 200'000; // Over all centres.
    const Instance& instance = problem.instance();
    const std::vector<int>& centres = instance.members(problem.root());
    const int mostCentres = 1 + mostLinksWeighed / std::max(1, sizeOf(graph.links));
    const int stride = 1 + sizeOf(centres) / mostCentres;
    Tree best;
    for (int place = 0; place < sizeOf(centres); place += stride) {
        stop.check();
        Tree tree =
            span(nodesAround(instance, *problem.coarseStart().value().cells, centres[place]));
        if (tree.value < best.value) {
            best = std::move(tree);
        }
    }
    return best.exists() ? polish(best.nodes) : best;
}

Tree Heuristics::anneal(std::vector<int> nodes, int sweeps, Random& random) const
{
    const Instance& instance = problem.instance();
    Selection selection(problem, nodes);
    const double meanCost = meanEdgeOf(instance, selection.forest());
    // No one heat suits all instances, so each call draws its own, as a share of the mean edge.
    // Squaring the draw favours low heats.
    constexpr double leastHeat = 0.03;
    constexpr double heatRange = 0.35;
    // The share of the heat that is lost over the sweeps. The descent at the end does the rest.
    constexpr double cooling = 0.7;
    const double draw = random.unit();
    const double heat = meanCost * (leastHeat + heatRange * draw * draw);
    double bestValue = infinity;
    for (int round = 0; round < sweeps; ++round) {
        const double temperature = heat * (1 - cooling * round / sweeps);
        sweep(*this, selection,
              [&](const std::vector<int>& candidates, std::vector<double>& values) {
                  const auto least = std::ranges::min_element(values);
                  if (*least < bestValue && (round > 0 || sweeps == 1)) {
                      bestValue = *least;
                      nodes = selection.nodes();
                      nodes[instance.clusterOf(candidates.front())] =
                          candidates[least - values.begin()];
                  }
                  return drawByOdds(values, temperature, random);
              });
    }
    return descend(std::move(nodes));
}

std::vector<int> nearestFirst(const Instance& instance, std::vector<int> nodes, Random& random)
{
    const int centre = nodes[random.below(sizeOf(nodes))];
    std::ranges::sort(nodes, {},
                      [&](int node) { return std::pair(instance.cost(centre, node), node); });
    return nodes;
}

Tree anyTree(const Instance& instance)
{
    std::vector<int> nodes(instance.clusterCount());
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        nodes[cluster] = instance.members(cluster).front();
    }
    return cheapestTreeOn(instance, nodes);
}

Tree cheapestTreeOn(const Instance& instance, const std::vector<int>& nodes)
{
    // Prim's method takes time in the square of the clusters, so many distances go by boxes.
    // Those of GEO would be too wide to tell near ties apart.
    constexpr int mostClustersSpanned = 1500;
    const Draft& draft = instance.draft();
    if (draft.table || draft.costKind == CostKind::Geo || sizeOf(nodes) <= mostClustersSpanned) {
        return spanningTree(instance, nodes);
    }
    std::vector<Box> boxes;
    boxes.reserve(nodes.size());
    for (const int node : nodes) {
        boxes.push_back(boxAround(draft.costKind, draft.nodes[node].position));
    }
    const BoxSpan span(draft.costKind, boxes, {});
    Tree tree{nodes, {}, 0};
    for (const auto [from, to] : span.edges()) {
        tree.edges.push_back({nodes[from], nodes[to]});
    }
    tree.value = treeValue(instance, tree.nodes, tree.edges);
    return tree;
}

} // namespace gmst
