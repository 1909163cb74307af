#include "core/solver/relaxation/coarse_graph.h"

#include "core/model/rounding.h"

namespace gmst {
namespace {

std::shared_ptr<ArcGraph> graphOfLeaders(const Instance& instance, const CellsPtr& cells,
                                         const std::vector<int>& cellsInUse)
{
    std::vector<char> alive(instance.nodeCount());
    std::vector<int> cellOf(instance.nodeCount(), none);
    for (const int cell : cellsInUse) {
        alive[cells->leaderOf(cell)] = 1;
        for (const int node : cells->tree().itemsOf(cell)) {
            cellOf[node] = cell;
        }
    }
    auto graph = graphWithNodes(instance, std::move(alive), 0);
    graph->cells = cells;
    graph->cellOf = std::move(cellOf);
    return graph;
}

/// The cells that take a cell's place: itself or its halves.
struct Pieces {
    int first = none;
    int count = 0;
};

/// Fills in the finer arcs of one coarse link, from `next` on.
void fillLink(const ArcGraph& graph, const ArcGraph::Link& link, const std::vector<Pieces>& pieces,
              int next, ArcGraph& finer, std::vector<int>& parentArcs)
{
    const Cells& cells = *graph.cells;
    const auto put = [&](int arc, Edge ends, double cost) {
        finer.tails[next] = ends.from;
        finer.heads[next] = ends.to;
        finer.costs[next] = cost;
        parentArcs[next++] = arc;
    };
    for (int arc = link.begin; arc < link.end; ++arc) {
        const Pieces tails = pieces[graph.tails[arc]];
        const Pieces heads = pieces[graph.heads[arc]];
        if (tails.count * heads.count == 1) {
            put(arc, graph.arc(arc), graph.costs[arc]);
            continue;
        }
        for (int tail = tails.first; tail < tails.first + tails.count; ++tail) {
            for (int head = heads.first; head < heads.first + heads.count; ++head) {
                put(arc, {cells.leaderOf(tail), cells.leaderOf(head)}, cells.leastCost(tail, head));
            }
        }
    }
}

} // namespace

GraphPtr coarsestGraph(const Instance& instance, const CellsPtr& cells,
                       const std::vector<Edge>& links)
{
    const auto graph = graphOfLeaders(instance, cells, indicesBelow(instance.clusterCount()));
    for (const auto [from, to] : links) {
        addArc(*graph, {from, to}, {cells->leaderOf(from), cells->leaderOf(to)},
               cells->leastCost(from, to));
    }
    return graph;
}

FinerGraph withCellsHalved(const Instance& instance, const ArcGraph& graph,
                           const std::vector<int>& leaders, std::int64_t mostArcs, ThreadTeam& team)
{
    std::vector<Pieces> pieces(instance.nodeCount());
    for (const int node : graph.liveNodes) {
        pieces[node] = {graph.cellOf[node], 1};
    }
    for (const int node : leaders) {
        if (const int half = graph.cells->tree()[graph.cellOf[node]].firstHalf; half != none) {
            pieces[node] = {half, 2};
        }
    }
    std::vector<int> cellsInUse;
    for (const int node : graph.liveNodes) {
        for (int piece = 0; piece < pieces[node].count; ++piece) {
            cellsInUse.push_back(pieces[node].first + piece);
        }
    }
    const auto finer = graphOfLeaders(instance, graph.cells, cellsInUse);
    int count = 0;
    finer->links.reserve(graph.links.size());
    for (const ArcGraph::Link& link : graph.links) {
        const int begin = count;
        for (int arc = link.begin; arc < link.end; ++arc) {
            count += pieces[graph.tails[arc]].count * pieces[graph.heads[arc]].count;
        }
        finer->links.push_back({link.from, link.to, begin, count});
    }
    if (count > mostArcs) {
        return {};
    }
    finer->tails.resize(count);
    finer->heads.resize(count);
    finer->costs.resize(count);
    std::vector<int> parentArcs(count);
    const int parts = team.partsFor(count, finer->liveNodes.size());
    team.run(parts, [&](int part) {
        for (const ArcGraph::Link& link : stretchOf(graph.links, part, parts)) {
            const int begin = finer->links[&link - graph.links.data()].begin;
            fillLink(graph, link, pieces, begin, *finer, parentArcs);
        }
    });
    return {finer, std::move(parentArcs)};
}

GraphPtr listedGraph(const Instance& instance, int root, const ArcGraph& graph,
                     const std::vector<double>& reducedCosts, double slack, std::int64_t mostArcs,
                     const Stop& stop)
{
    const Cells& cells = *graph.cells;
    const BoxTree& tree = cells.tree();
    std::vector<Edge> arcs;
    int work = 0;
    const auto list = [&](int tail, int head) {
        arcs.push_back({cells.leaderOf(tail), cells.leaderOf(head)});
    };
    for (int arc = 0; arc < graph.arcCount(); ++arc) {
        if (reducedCosts[arc] > slack * (1 + sumError)) {
            continue;
        }
        // The arcs that a coarse arc stands for differ from it only in their cost and their prize.
        const double prize = instance.prize(graph.heads[arc]);
        const double room =
            slack - reducedCosts[arc] + sumError * (slack + graph.costs[arc] + std::abs(prize));
        const auto skips = [&](int tail, int head) {
            stop.checkEvery(++work);
            const double rise = cells.leastCost(tail, head) - graph.costs[arc];
            const bool isTooDear = rise + (prize - instance.prize(cells.leaderOf(head))) > room;
            return isTooDear || std::ssize(arcs) > mostArcs;
        };
        tree.walkPairs(graph.cellOf[graph.tails[arc]], graph.cellOf[graph.heads[arc]], skips, list);
        if (std::ssize(arcs) > mostArcs) {
            return nullptr;
        }
    }
    std::vector<char> alive(instance.nodeCount());
    for (const int node : instance.members(root)) {
        alive[node] = graph.standIn(node) != none ? 1 : 0;
    }
    for (const Edge arc : arcs) {
        alive[arc.to] = 1;
    }
    std::erase_if(arcs, [&](Edge arc) { return !alive[arc.from]; });
    const auto listed = graphWithNodes(instance, std::move(alive), arcs.size());
    for (const Edge arc : arcs) {
        stop.checkEvery(listed->arcCount());
        addArc(*listed, {instance.clusterOf(arc.from), instance.clusterOf(arc.to)}, arc,
               instance.cost(arc.from, arc.to));
    }
    return listed;
}

} // namespace gmst
