#include "core/solver/heuristics/relocation.h"

namespace gmst {
namespace {

/// Finds the node of a cell whose edges to some other nodes, less its prize, cost least.
class BestPlace {
public:
    BestPlace(const Instance& instance, const Cells& cells, const std::vector<int>& ends,
              int present)
        : instance_(instance), cells_(cells), ends_(ends), node_(present),
          value_(leastValue(cells.boxOfNode(present), present))
    {
        const int cluster = instance.clusterOf(present);
        search(cluster, leastValueIn(cluster));
    }

    int node() const { return node_; }

private:
    double leastValue(const Box& box, int leader) const
    {
        double value = -instance_.prize(leader);
        for (const int end : ends_) {
            value += cells_.leastCost(box, cells_.boxOfNode(end));
        }
        return value;
    }

    double leastValueIn(int cell) const
    {
        return leastValue(cells_.tree()[cell].box, cells_.leaderOf(cell));
    }

    void search(int cell, double least)
    {
        if (least >= value_) {
            return;
        }
        const int half = cells_.tree()[cell].firstHalf;
        if (half == none) {
            node_ = cells_.leaderOf(cell);
            value_ = least;
            return;
        }
        const std::pair first(leastValueIn(half), half);
        const std::pair second(leastValueIn(half + 1), half + 1);
        for (const auto& [value, next] : {std::min(first, second), std::max(first, second)}) {
            search(next, value);
        }
    }

    const Instance& instance_;
    const Cells& cells_;
    const std::vector<int>& ends_;
    int node_;
    double value_;
};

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
        nodes[cluster] = BestPlace(instance, cells, ends, nodes[cluster]).node();
    }
    return nodes;
}

std::vector<int> nodesAround(const Instance& instance, const Cells& cells, int centre)
{
    const std::vector<int> ends{centre};
    std::vector<int> nodes(instance.clusterCount());
    for (int cluster = 0; cluster < sizeOf(nodes); ++cluster) {
        nodes[cluster] = BestPlace(instance, cells, ends, cells.leaderOf(cluster)).node();
    }
    return nodes;
}

} // namespace gmst
