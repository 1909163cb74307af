#include "core/solver/dominance.h"

#include <utility>

namespace gmst {

void dropDominatedNodes(const Instance& instance, const ArcGraph& graph, Survivors& survivors,
                        const Stop& stop)
{
    const Buckets entering(graph.heads, instance.nodeCount());
    const Buckets leaving(graph.tails, instance.nodeCount());

    // A tree enters a node by one arc (the root by none), and leaves by at most one to each
    // cluster.
    const auto canReplace = [&](int rival, int node) {
        double entry = entering[node].empty() ? 0 : -infinity;
        const double prizeLost = instance.prize(node) - instance.prize(rival);
        for (const int arc : entering[node]) {
            entry = std::max(entry, instance.cost(rival, graph.tails[arc]) - graph.costs[arc]);
            if (entry + prizeLost > 0) {
                return false;
            }
        }
        double extra = entry + prizeLost;
        double worstOfCluster = 0;
        int cluster = none;
        for (const int arc : leaving[node]) {
            if (instance.clusterOf(graph.heads[arc]) != cluster) {
                cluster = instance.clusterOf(graph.heads[arc]);
                extra += std::exchange(worstOfCluster, 0);
            }
            worstOfCluster =
                std::max(worstOfCluster, instance.cost(rival, graph.heads[arc]) - graph.costs[arc]);
            if (extra + worstOfCluster > 0) {
                return false;
            }
        }
        return extra <= 0;
    };

    for (const int node : graph.liveNodes) {
        stop.check();
        const auto dominates = [&](int rival) {
            return rival != node && survivors.nodes[rival] && canReplace(rival, node);
        };
        if (std::ranges::any_of(instance.members(instance.clusterOf(node)), dominates)) {
            survivors.nodes[node] = 0;
        }
    }
}

} // namespace gmst
