#include "core/solver/reductions/dominance.h"

#include "core/model/rounding.h"

#include <functional>

namespace gmst {
namespace {

class Replacements {
public:
    Replacements(const Instance& instance, const ArcGraph& graph)
        : instance_(instance), graph_(graph), entering_(graph.heads, instance.nodeCount()),
          leaving_(graph.tails, instance.nodeCount())
    {
    }

    /// The most that a tree's value rises when the rival takes the node's place, summed by `add`.
    /// Returns `infinity` as soon as that is above the limit.
    template <class Add> double extraCost(int rival, int node, double limit, Add add) const
    {
        // A tree enters a node by one arc (the root by none), and leaves by at most one to each
        // cluster.
        const auto rise = [&](int arc, int otherEnd) {
            return add(instance_.cost(rival, otherEnd), -graph_.costs[arc]);
        };
        const double prizeLost = add(instance_.prize(node), -instance_.prize(rival));
        double entry = entering_[node].empty() ? 0 : -infinity;
        for (const int arc : entering_[node]) {
            entry = std::max(entry, rise(arc, graph_.tails[arc]));
            if (add(entry, prizeLost) > limit) {
                return infinity;
            }
        }
        double extra = add(entry, prizeLost);
        double worstOfCluster = 0;
        int cluster = none;
        for (const int arc : leaving_[node]) {
            const int head = graph_.heads[arc];
            if (instance_.clusterOf(head) != cluster) {
                cluster = instance_.clusterOf(head);
                extra = add(extra, worstOfCluster);
                worstOfCluster = 0;
            }
            worstOfCluster = std::max(worstOfCluster, rise(arc, head));
            if (add(extra, worstOfCluster) > limit) {
                return infinity;
            }
        }
        return add(extra, worstOfCluster);
    }

private:
    const Instance& instance_;
    const ArcGraph& graph_;
    Buckets entering_;
    Buckets leaving_;
};

} // namespace

double dropDominatedNodes(const Instance& instance, const ArcGraph& graph, double forgivable,
                          Survivors& survivors, const Stop& stop, Witness* witness)
{
    const Replacements replacements(instance, graph);
    double forgiven = 0;
    for (const int node : graph.liveNodes) {
        stop.check();
        for (const int rival : instance.members(instance.clusterOf(node))) {
            // Plain sums propose a rival, and sums that are rounded up confirm it.
            if (rival == node || !survivors.nodes[rival]
                || replacements.extraCost(rival, node, 0, std::plus{}) > 0) {
                continue;
            }
            const double limit = std::max(0.0, forgivable - forgiven);
            const double extra = replacements.extraCost(rival, node, limit, addUp);
            if (extra <= limit) {
                forgiven = addUp(forgiven, std::max(0.0, extra));
                survivors.nodes[node] = 0;
                if (witness != nullptr) {
                    witness->replaced(node, rival);
                }
                break;
            }
        }
    }
    return forgiven;
}

} // namespace gmst
