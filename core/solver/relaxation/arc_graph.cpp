#include "core/solver/relaxation/arc_graph.h"

#include <numeric>

namespace gmst {

std::shared_ptr<ArcGraph> graphWithNodes(const Instance& instance, std::vector<char> alive,
                                         std::size_t arcCapacity)
{
    auto graph = std::make_shared<ArcGraph>();
    graph->alive = std::move(alive);
    graph->liveCount.resize(instance.clusterCount());
    for (int node = 0; node < instance.nodeCount(); ++node) {
        if (graph->alive[node]) {
            graph->liveNodes.push_back(node);
            ++graph->liveCount[instance.clusterOf(node)];
        }
    }
    graph->tails.reserve(arcCapacity);
    graph->heads.reserve(arcCapacity);
    graph->costs.reserve(arcCapacity);
    return graph;
}

void addArc(ArcGraph& graph, Edge clusters, Edge arc, double cost)
{
    if (graph.links.empty() || graph.links.back().from != clusters.from
        || graph.links.back().to != clusters.to) {
        graph.links.push_back({clusters.from, clusters.to, graph.arcCount(), graph.arcCount()});
    }
    graph.tails.push_back(arc.from);
    graph.heads.push_back(arc.to);
    graph.costs.push_back(cost);
    ++graph.links.back().end;
}

std::vector<NodeState> ArcGraph::nodeStates() const
{
    std::vector<NodeState> states(alive.size(), NodeState::Eliminated);
    for (int node = 0; node < sizeOf(alive); ++node) {
        if (standIn(node) != none) {
            states[node] = NodeState::Free;
        }
    }
    return states;
}

int ArcGraph::nodesInPlay() const
{
    int count = 0;
    for (const int node : liveNodes) {
        count += isCoarse() ? cells->tree()[cellOf[node]].count() : 1;
    }
    return count;
}

double ArcGraph::costBetween(const Instance& instance, Edge ends) const
{
    const bool joinsCells = isCoarse() && alive[ends.from] && alive[ends.to];
    return joinsCells ? cells->leastCost(cellOf[ends.from], cellOf[ends.to])
                      : instance.cost(ends.from, ends.to);
}

Buckets::Buckets(const std::vector<int>& keys, int keyCount)
    : starts_(keyCount + 2), items_(keys.size())
{
    // A counting sort. The counts stand two places up, so that after the sum starts_[key + 1] is
    // where the key's next item goes, and after the filling it is where the key's items end.
    for (const int key : keys) {
        ++starts_[key + 2];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (int item = 0; item < sizeOf(keys); ++item) {
        int& next = starts_[keys[item] + 1];
        items_[next] = item;
        ++next;
    }
}

std::vector<Edge> arcsAwayFrom(int root, const Instance& instance, const std::vector<Edge>& edges)
{
    std::vector<Edge> arcs;
    arcs.reserve(2 * edges.size());
    for (const auto [a, b] : edges) {
        for (const Edge arc : {Edge{a, b}, Edge{b, a}}) {
            if (instance.clusterOf(arc.to) != root) {
                arcs.push_back(arc);
            }
        }
    }
    return arcs;
}

GraphPtr makeGraph(const Instance& instance, std::vector<Edge> arcs, const Stop& stop)
{
    // Two stable sorts put the arcs in the order of their links.
    for (const auto end : {&Edge::from, &Edge::to}) {
        std::vector<int> clusters(arcs.size());
        std::ranges::transform(arcs, clusters.begin(),
                               [&](Edge arc) { return instance.clusterOf(arc.*end); });
        const Buckets byCluster(clusters, instance.clusterCount());
        stop.check();
        std::vector<Edge> sorted(arcs.size());
        std::ranges::transform(byCluster.all(), sorted.begin(),
                               [&](int index) { return arcs[index]; });
        arcs = std::move(sorted);
        stop.check();
    }
    auto graph = graphWithNodes(instance, instance.allowed(), arcs.size());
    for (const Edge arc : arcs) {
        stop.checkEvery(graph->arcCount());
        addArc(*graph, {instance.clusterOf(arc.from), instance.clusterOf(arc.to)}, arc,
               instance.cost(arc.from, arc.to));
    }
    return graph;
}

GraphPtr subgraph(const Instance& instance, const ArcGraph& graph, const Survivors& survivors)
{
    auto result = graphWithNodes(instance, survivors.nodes, std::ranges::count(survivors.arcs, 1));
    result->cells = graph.cells;
    result->cellOf = graph.cellOf;
    result->links.reserve(graph.links.size());
    for (const auto& link : graph.links) {
        for (int arc = link.begin; arc < link.end; ++arc) {
            if (survivors.arcs[arc] && survivors.nodes[graph.tails[arc]]
                && survivors.nodes[graph.heads[arc]]) {
                addArc(*result, {link.from, link.to}, graph.arc(arc), graph.costs[arc]);
            }
        }
    }
    return result;
}

std::span<const ArcGraph::Link> stretchOf(std::span<const ArcGraph::Link> links, int part,
                                          int parts)
{
    const auto startOf = [&](std::int64_t index) {
        const std::int64_t arcsBefore = links.empty() ? 0 : links.back().end * index / parts;
        const auto link = std::ranges::lower_bound(links, arcsBefore, {}, &ArcGraph::Link::begin);
        return link == links.end()
                   ? link
                   : std::ranges::lower_bound(links, link->to, {}, &ArcGraph::Link::to);
    };
    return {startOf(part), startOf(part + 1)};
}

} // namespace gmst
