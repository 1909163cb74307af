#include "core/solver/reductions/box_bottleneck.h"

#include "core/solver/reductions/box_span.h"

namespace gmst {
namespace {

/// A way from a node or a cell to whichever node a cluster chooses. It costs at most this.
struct BoxHop {
    double cost = infinity;
    int cluster = none;
};

/// A node's hop to its own cluster, and then those to its few nearest others.
using BoxHops = std::array<BoxHop, 7>;

BoxHops nearestHops(const Cells& cells, const Box& box, int cluster,
                    const std::vector<LinkedCluster>& linked, const std::vector<Box>& clusterBoxes)
{
    BoxHops hops;
    hops.fill({infinity, cluster});
    hops.front().cost = 0;
    for (const auto [other, reach] : linked) {
        BoxHop hop{squaredSpan(box, clusterBoxes[other]), other};
        for (BoxHop& kept : hops) {
            if (hop.cost < kept.cost) {
                std::swap(hop, kept);
            }
        }
    }
    for (BoxHop& hop : std::span(hops).subspan(1)) {
        hop.cost = hop.cost < infinity ? cells.costOf(hop.cost) : infinity;
    }
    return hops;
}

} // namespace

void dropBottleneckArcsByBoxes(const Instance& instance, const CoarseStart& start,
                               const ArcGraph& graph, Survivors& survivors, const Stop& stop)
{
    const Cells& cells = *start.cells;
    const auto boxOf = [&](int node) {
        return graph.isCoarse() ? cells.tree()[graph.cellOf[node]].box : cells.boxOfNode(node);
    };
    std::vector<Box> clusterBoxes(instance.clusterCount());
    for (const int node : graph.liveNodes) {
        clusterBoxes[instance.clusterOf(node)].include(boxOf(node));
    }
    const BoxSpan span(instance.draft().costKind, clusterBoxes, stop);
    std::vector<BoxHops> hops(instance.nodeCount());
    for (const int node : graph.liveNodes) {
        stop.checkEvery(node);
        const int cluster = instance.clusterOf(node);
        hops[node] = nearestHops(cells, boxOf(node), cluster, start.linked[cluster], clusterBoxes);
    }

    // By cluster: the dearest step on the best way to it from a tail, and that tail.
    std::vector<std::pair<double, int>> ways(instance.clusterCount(), {infinity, none});
    const auto dearestStep = [&](int tail, int cluster) {
        auto& [dearest, from] = ways[cluster];
        if (from != tail) {
            from = tail;
            dearest = infinity;
            for (const BoxHop& hop : hops[tail]) {
                dearest =
                    std::min(dearest, std::max(hop.cost, span.bottleneck(hop.cluster, cluster)));
            }
        }
        return dearest;
    };
    const Buckets leaving(graph.tails, instance.nodeCount());
    for (const int tail : graph.liveNodes) {
        stop.check();
        for (const int arc : leaving[tail]) {
            const double cost = graph.costs[arc];
            for (const BoxHop& hop : hops[graph.heads[arc]]) {
                if (hop.cost >= cost) {
                    break;
                }
                if (dearestStep(tail, hop.cluster) < cost) {
                    survivors.arcs[arc] = 0;
                    break;
                }
            }
        }
    }
}

} // namespace gmst
