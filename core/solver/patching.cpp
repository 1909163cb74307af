#include "core/solver/patching.h"

#include "core/model/limits.h"
#include "core/solver/search.h"

#include <boost/pending/disjoint_sets.hpp>

#include <map>

namespace gmst {
namespace {

/// By cluster: whether it is in the patch.
std::vector<char> drawPatch(const Instance& instance, const Tree& tree, Random& random)
{
    constexpr int leastClusters = 50;
    constexpr int mostClusters = 125;
    constexpr int mostNodes = 1000;
    const int most = std::clamp(instance.clusterCount() / 4, leastClusters, mostClusters);
    int clusters = leastClusters + random.below(1 + most - leastClusters);
    int nodes = 0;
    std::vector<char> isFree(tree.nodes.size());
    for (const int node : nearestFirst(instance, tree.nodes, random)) {
        nodes += sizeOf(instance.members(instance.clusterOf(node)));
        if (clusters == 0 || nodes > mostNodes) {
            break;
        }
        isFree[instance.clusterOf(node)] = 1;
        --clusters;
    }
    return isFree;
}

/// A node of the small instance stands for a live node of the patch, or for a part of the tree
/// outside it.
struct Patch {
    Draft draft;
    std::vector<int> places; ///< By node of the whole: what stands for it, or `none`.
};

Patch patchOf(const Heuristics& heuristics, const Tree& tree, const std::vector<char>& isFree)
{
    const Instance& instance = heuristics.problem.instance();
    boost::disjoint_sets_with_storage<> parts(isFree.size());
    for (const Edge edge : tree.edges) {
        if (!isFree[instance.clusterOf(edge.from)] && !isFree[instance.clusterOf(edge.to)]) {
            parts.union_set(instance.clusterOf(edge.from), instance.clusterOf(edge.to));
        }
    }
    Patch patch{{}, std::vector<int>(instance.nodeCount(), none)};
    Draft& draft = patch.draft;
    const auto addCluster = [&] {
        draft.clusterNames.push_back(std::to_string(draft.clusterNames.size()));
    };
    const auto addNode = [&](double prize) {
        Node& node = draft.nodes.emplace_back();
        node.id = sizeOf(draft.nodes);
        node.cluster = sizeOf(draft.clusterNames) - 1;
        node.prize = prize;
        return sizeOf(draft.nodes) - 1;
    };
    std::map<std::size_t, int> placeOfPart;
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        if (isFree[cluster]) {
            addCluster();
            for (const int node : instance.members(cluster)) {
                if (heuristics.graph.alive[node] || node == tree.nodes[cluster]) {
                    patch.places[node] = addNode(instance.prize(node));
                }
            }
            continue;
        }
        const std::size_t part = parts.find_set(cluster);
        if (!placeOfPart.contains(part)) {
            addCluster();
            placeOfPart[part] = addNode(0);
        }
        patch.places[tree.nodes[cluster]] = placeOfPart[part];
    }
    return patch;
}

void addCosts(const Problem& problem, Patch& patch)
{
    const auto table = std::make_shared<CostTable>(sizeOf(patch.draft.nodes));
    std::vector<char> isPlaced(patch.places.size());
    std::ranges::transform(patch.places, isPlaced.begin(), [](int place) { return place != none; });
    std::vector<Neighbour> edges;
    for (int node = 0; node < sizeOf(patch.places); ++node) {
        const int from = patch.places[node];
        if (from == none) {
            continue;
        }
        edges.clear();
        problem.appendEdgesToMarked(node, isPlaced, edges);
        for (const Neighbour& neighbour : edges) {
            // A distance can be beyond the limit for a cost in a table.
            if (const int to = patch.places[neighbour.node];
                to != from && neighbour.cost <= limits::magnitude) {
                table->set(from, to, std::min(table->at(from, to), neighbour.cost));
            }
        }
    }
    patch.draft.costKind = CostKind::Table;
    patch.draft.table = table;
}

Tree solveBriefly(const Draft& draft, std::uint64_t seed, const Stop& stop)
{
    constexpr int iterations = 250; // Some ten branches.
    Settings settings;
    settings.threads = 1;
    settings.seed = seed;
    settings.maxIterations = iterations;
    Solver solver(makeInstance(draft), settings);
    solver.step(stop);
    return solver.canBranch() ? search(solver, stop).tree : solver.result().tree;
}

} // namespace

Tree withPatchSolved(const Heuristics& heuristics, const Tree& tree, Random& random)
{
    const Instance& instance = heuristics.problem.instance();
    const std::vector<char> isFree = drawPatch(instance, tree, random);
    Patch patch = patchOf(heuristics, tree, isFree);
    if (sizeOf(patch.draft.clusterNames) >= clustersWorthPatching) {
        return tree;
    }
    addCosts(heuristics.problem, patch);
    const Tree small = solveBriefly(patch.draft, random.next(), heuristics.stop);
    heuristics.stop.check();
    if (!small.exists()) {
        return tree;
    }
    std::vector<int> nodes = tree.nodes;
    for (int node = 0; node < instance.nodeCount(); ++node) {
        const int place = patch.places[node];
        if (place != none && small.nodes[patch.draft.nodes[place].cluster] == place) {
            nodes[instance.clusterOf(node)] = node;
        }
    }
    return heuristics.polish(std::move(nodes));
}

} // namespace gmst
