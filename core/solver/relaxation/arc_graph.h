#pragma once

#include "core/model/instance.h"
#include "core/model/record.h"
#include "core/solver/relaxation/cells.h"

#include <span>

namespace gmst {

/// The nodes and arcs that are still in play. Reductions make a smaller graph from a larger one.
///
/// They keep one invariant. Take any choice of live nodes that beats the best known tree: its
/// canonical spanning tree (see bottleneck.h), directed away from the root, uses only live arcs.
struct ArcGraph {
    /// All the arcs from one cluster to another.
    struct Link {
        int from = none;
        int to = none;
        int begin = 0;
        int end = 0;
    };

    std::vector<char> alive;    ///< By node.
    std::vector<int> liveNodes; ///< In rising order.
    std::vector<int> liveCount; ///< By cluster.
    std::vector<int> tails;     ///< By arc, as are the next two.
    std::vector<int> heads;
    std::vector<double> costs;
    std::vector<Link> links; ///< Ordered by `to`, then by `from`.

    /// Set if the graph is coarse: each live node then leads a cell, and each arc stands for all
    /// those between two cells. The invariant holds for the nodes and arcs that they stand for.
    CellsPtr cells;
    std::vector<int> cellOf; ///< By node, in a coarse graph. `none` for some that are out of play.

    bool isCoarse() const { return cells != nullptr; }
    /// The live node whose prices this node has: itself or its leader. `none` if it is out of play.
    int standIn(int node) const
    {
        const int leader =
            isCoarse() && cellOf[node] != none ? cells->leaderOf(cellOf[node]) : node;
        return alive[leader] ? leader : none;
    }
    /// The live nodes, or those that they stand for.
    int nodesInPlay() const;
    /// What the graph charges between two live nodes.
    double costBetween(const Instance& instance, Edge ends) const;

    int arcCount() const { return sizeOf(tails); }
    std::size_t bytes() const
    {
        constexpr std::size_t perArc = 2 * sizeof(int) + sizeof(double);
        constexpr std::size_t perNode = sizeof(char) + sizeof(int);
        return perArc * tails.capacity() + sizeof(Link) * links.capacity() + perNode * alive.size();
    }
    Edge arc(int index) const { return {tails[index], heads[index]}; }
    bool hasEmptyCluster() const { return std::ranges::count(liveCount, 0) > 0; }
    /// By node: free if it is in play, and otherwise eliminated.
    std::vector<NodeState> nodeStates() const;
    /// Whether one node is left in every cluster.
    bool isDecided() const
    {
        return !isCoarse() && liveNodes.size() == liveCount.size() && !hasEmptyCluster();
    }
};

using GraphPtr = std::shared_ptr<const ArcGraph>;

/// A graph on these nodes, with room for so many arcs.
std::shared_ptr<ArcGraph> graphWithNodes(const Instance& instance, std::vector<char> alive,
                                         std::size_t arcCapacity);
/// Arcs must arrive in the order of their links.
void addArc(ArcGraph& graph, Edge clusters, Edge arc, double cost);

/// Both directions of each edge, but for those that enter the root cluster.
std::vector<Edge> arcsAwayFrom(int root, const Instance& instance, const std::vector<Edge>& edges);

/// A graph on all allowed nodes with exactly these arcs.
GraphPtr makeGraph(const Instance& instance, std::vector<Edge> arcs, const Stop& stop);

/// What a reduction keeps of a graph. At first, everything.
struct Survivors {
    explicit Survivors(const ArcGraph& graph) : nodes(graph.alive), arcs(graph.tails.size(), 1) {}
    std::vector<char> nodes;
    std::vector<char> arcs;
};

/// The graph of the survivors. An arc goes with either of its ends.
GraphPtr subgraph(const Instance& instance, const ArcGraph& graph, const Survivors& survivors);

/// One of so many stretches of links, with about as many arcs in each. The links into a cluster
/// stay together.
std::span<const ArcGraph::Link> stretchOf(std::span<const ArcGraph::Link> links, int part,
                                          int parts);

/// The positions in a list of keys, grouped by key: the arcs by tail, say.
class Buckets {
public:
    Buckets(const std::vector<int>& keys, int keyCount);
    std::span<const int> operator[](int key) const
    {
        return {items_.begin() + starts_[key], items_.begin() + starts_[key + 1]};
    }
    /// Every position, ordered by key and otherwise as in the list.
    const std::vector<int>& all() const { return items_; }

private:
    std::vector<int> starts_;
    std::vector<int> items_;
};

} // namespace gmst
