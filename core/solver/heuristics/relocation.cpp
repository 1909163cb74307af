#include "core/solver/heuristics/relocation.h"

namespace gmst {
namespace {

/// The node of the present one's cluster whose edges to `ends`, less its prize, cost least.
int bestPlace(const Instance& instance, const Cells& cells, const std::vector<int>& ends,
              int present)
{
    const auto leastValue = [&](const Box& box, int leader) {
        double value = -instance.prize(leader);
        for (const int end : ends) {
            value += cells.leastCost(box, cells.boxOfNode(end));
        }
        return value;
    };
    const auto withLeastValue = [&](int cell) {
        return std::pair(leastValue(cells.tree()[cell].box, cells.leaderOf(cell)), cell);
    };
    int best = present;
    double bestValue = leastValue(cells.boxOfNode(present), present);
    for (std::vector waiting{withLeastValue(instance.clusterOf(present))}; !waiting.empty();) {
        const auto [least, cell] = waiting.back();
        waiting.pop_back();
        if (least >= bestValue) {
            continue;
        }
        if (const int half = cells.tree()[cell].firstHalf; half != none) {
            const auto first = withLeastValue(half);
            const auto second = withLeastValue(half + 1);
            waiting.push_back(std::max(first, second));
            waiting.push_back(std::min(first, second)); // The more promising half is taken next.
        } else {
            best = cells.leaderOf(cell);
            bestValue = least;
        }
    }
    return best;
}

} // namespace

std::vector<int> relocatedNodes(const Instance& instance, const Cells& cells, const Tree& tree,
                                const Stop& stop)
{
    std::vector<std::vector<int>> joined(tree.nodes.size());
    for (const Edge edge : tree.edges) {
        joined[instance.clusterOf(edge.from)].push_back(instance.clusterOf(edge.to));
        joined[instance.clusterOf(edge.to)].push_back(instance.clusterOf(edge.from));
    }
    std::vector<int> nodes = tree.nodes;
    std::vector<int> ends;
    for (int cluster = 0; cluster < sizeOf(nodes); ++cluster) {
        stop.check();
        ends.clear();
        for (const int other : joined[cluster]) {
            ends.push_back(nodes[other]);
        }
        nodes[cluster] = bestPlace(instance, cells, ends, nodes[cluster]);
    }
    return nodes;
}

std::vector<int> nodesAround(const Instance& instance, const Cells& cells, int centre)
{
    const std::vector<int> ends{centre};
    std::vector<int> nodes(instance.clusterCount());
    for (int cluster = 0; cluster < sizeOf(nodes); ++cluster) {
        nodes[cluster] = bestPlace(instance, cells, ends, cells.leaderOf(cluster));
    }
    return nodes;
}

} // namespace gmst
