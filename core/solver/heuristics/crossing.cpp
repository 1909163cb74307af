#include "core/solver/heuristics/crossing.h"

#include <boost/pending/disjoint_sets.hpp>

#include <map>

namespace gmst {
namespace {

/// The clusters in which the trees differ, grouped by the edges that either has between them.
std::map<int, std::vector<int>> patchesOf(const Instance& instance, const Tree& a, const Tree& b)
{
    const auto differs = [&](int cluster) { return a.nodes[cluster] != b.nodes[cluster]; };
    boost::disjoint_sets_with_storage<> parts(a.nodes.size());
    for (const Tree* tree : {&a, &b}) {
        for (const Edge edge : tree->edges) {
            const int from = instance.clusterOf(edge.from);
            const int to = instance.clusterOf(edge.to);
            if (differs(from) && differs(to)) {
                parts.union_set(from, to);
            }
        }
    }
    std::map<int, std::vector<int>> patches;
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        if (differs(cluster)) {
            patches[static_cast<int>(parts.find_set(cluster))].push_back(cluster);
        }
    }
    return patches;
}

} // namespace

Tree crossed(const Heuristics& heuristics, Tree better, Tree other)
{
    if (other.value < better.value) {
        std::swap(better, other);
    }
    if (!other.exists() || sizeOf(other.nodes) > mostClustersExchanged) {
        return better;
    }
    const auto patches = patchesOf(heuristics.problem.instance(), better, other);
    if (patches.size() < 2) {
        return better;
    }
    for (const auto& [leader, clusters] : patches) {
        heuristics.stop.check();
        std::vector<int> nodes = better.nodes;
        for (const int cluster : clusters) {
            nodes[cluster] = other.nodes[cluster];
        }
        if (Tree tree = heuristics.span(std::move(nodes)); tree.value <= better.value) {
            better = std::move(tree);
        }
    }
    return better;
}

} // namespace gmst
