#include "core/checker/bound.h"

#include <queue>

namespace gmst::checker {
namespace {

/// By set: what it and the sets around it pay, leaving out single clusters and all that hold
/// `from`.
std::vector<Exact> paidOnArcsFrom(int from, const Multipliers& multipliers, int clusters)
{
    std::vector<char> holdsTail(multipliers.parents.size());
    for (int set = from; set != none; set = multipliers.parents[set]) {
        holdsTail[set] = 1;
    }
    std::vector<Exact> paid(multipliers.parents.size());
    for (int set = sizeOf(paid) - 1; set >= 0; --set) {
        const Exact around =
            multipliers.parents[set] == none ? Exact() : paid[multipliers.parents[set]];
        paid[set] = set < clusters || holdsTail[set] ? around : around + multipliers.payments[set];
    }
    return paid;
}

/// For each live tail, gets `arcsFrom(tail)`, weighs them, and gives them to `take(tail, arcs)`.
/// Each reduced cost then has all but the payment of the cluster that the arc enters.
template <class ArcsFrom, class Take>
void weighArcs(const LiveGraph& graph, const Multipliers& multipliers, const ArcsFrom& arcsFrom,
               const Take& take)
{
    const Instance& instance = graph.instance;
    std::vector<Exact> prizes;
    for (int node = 0; node < instance.nodeCount(); ++node) {
        prizes.push_back(graph.unit.up(instance.prize(node)));
    }
    std::vector<std::int64_t> atTail(instance.clusterCount()); // By commodity.
    for (int from = 0; from < instance.clusterCount(); ++from) {
        const std::vector<Exact> paid = paidOnArcsFrom(from, multipliers, instance.clusterCount());
        // No arc carries the commodity of the cluster that it leaves, so that must show no rise.
        atTail[from] = std::int64_t{1} << priceBits;
        for (const int tail : graph.liveIn(from)) {
            for (const auto [commodity, amount] : multipliers.prices[tail]) {
                atTail[commodity] = amount;
            }
            auto arcs = arcsFrom(tail);
            for (Arc& arc : arcs) {
                const int to = instance.clusterOf(arc.head);
                std::int64_t gain = 0;
                for (const auto [commodity, amount] : multipliers.prices[arc.head]) {
                    gain += std::max<std::int64_t>(0, amount - atTail[commodity]);
                }
                arc.reduced = arc.cost - prizes[arc.head]
                              + shifted(atTail[to] - gain, multipliers.shift) - paid[to];
            }
            take(tail, arcs);
            for (const Price& price : multipliers.prices[tail]) {
                atTail[price.commodity] = 0;
            }
        }
        atTail[from] = 0;
    }
}

/// The bound that some multipliers give on some arcs.
struct Weighed {
    std::vector<Exact> payments; ///< Lowered so that no reduced cost is below zero.
    std::optional<Bound> bound;
};

template <class ArcsFrom>
Weighed weigh(const LiveGraph& graph, const Multipliers& multipliers, const ArcsFrom& arcsFrom)
{
    const Instance& instance = graph.instance;
    // A single cluster is entered exactly once, so its payment may be lowered to fit its arcs.
    std::vector<Exact> payments = multipliers.payments;
    std::vector<char> isEntered(instance.clusterCount());
    weighArcs(graph, multipliers, arcsFrom, [&](int /*tail*/, const auto& arcs) {
        for (const Arc& arc : arcs) {
            const int to = instance.clusterOf(arc.head);
            payments[to] = std::min(payments[to], arc.reduced);
            isEntered[to] = 1;
        }
    });

    Bound bound;
    for (const int node : graph.liveIn(graph.root)) {
        std::int64_t sum = 0;
        for (const Price& price : multipliers.prices[node]) {
            sum += price.amount;
        }
        bound.roots.emplace_back(
            shifted(-sum, multipliers.shift) - graph.unit.up(instance.prize(node)), node);
    }
    if (bound.roots.empty() || std::ranges::count(isEntered, 0) > 1) {
        return {payments, std::nullopt};
    }
    payments[graph.root] = std::ranges::min(bound.roots).first;
    for (auto& [excess, node] : bound.roots) {
        excess -= payments[graph.root];
    }
    for (const Exact& payment : payments) {
        bound.value += payment;
    }
    return {payments, bound};
}

template <class Visit> void forEachArc(LiveGraph& graph, Visit visit)
{
    for (int tail = 0; tail < graph.instance.nodeCount(); ++tail) {
        for (auto&& arc : graph.arcsFrom(tail)) {
            visit(tail, arc, graph.instance.clusterOf(arc.head));
        }
    }
}

/// By node: the least that a path to it adds, or `beyond` if that is less. Dijkstra's method.
std::vector<Exact> costsToReach(LiveGraph& graph, const Bound& bound, const Exact& beyond)
{
    std::vector<Exact> least(graph.instance.nodeCount(), beyond);
    using Reached = std::pair<Exact, int>;
    std::priority_queue<Reached, std::vector<Reached>, std::greater<>> queue;
    const auto reach = [&](const Exact& cost, int node) {
        if (cost < least[node]) {
            least[node] = cost;
            queue.emplace(cost, node);
        }
    };
    for (const auto& [excess, node] : bound.roots) {
        reach(excess, node);
    }
    while (!queue.empty()) {
        const auto [cost, node] = queue.top();
        queue.pop();
        if (cost == least[node]) {
            for (const Arc& arc : graph.arcsFrom(node)) {
                reach(cost + arc.reduced, arc.head);
            }
        }
    }
    return least;
}

/// By node: the least that the arcs into all other clusters add, if none may leave its rivals.
std::vector<Exact> costsToChoose(LiveGraph& graph, const Exact& beyond)
{
    const Instance& instance = graph.instance;
    struct CheapestEntry {
        Exact least;
        Exact elsewhere; ///< The least from any cluster but that of the least.
        int from = none;
    };
    std::vector<CheapestEntry> entries(instance.clusterCount(), {beyond, beyond});
    entries[graph.root] = {};
    forEachArc(graph, [&](int tail, const Arc& arc, int to) {
        CheapestEntry& entry = entries[to];
        if (instance.clusterOf(tail) != entry.from) {
            entry.elsewhere = std::min(entry.elsewhere, std::max(entry.least, arc.reduced));
        }
        if (arc.reduced < entry.least) {
            entry = {arc.reduced, entry.elsewhere, instance.clusterOf(tail)};
        }
    });
    Exact total;
    // The clusters, by the one that is cheapest to enter them from.
    std::vector<std::vector<int>> served(entries.size());
    for (int to = 0; to < sizeOf(entries); ++to) {
        total += entries[to].least;
        if (entries[to].from != none) {
            served[entries[to].from].push_back(to);
        }
    }
    std::vector<Exact> costs(instance.nodeCount());
    std::vector<Exact> entering(entries.size());
    for (int node = 0; node < instance.nodeCount(); ++node) {
        const int cluster = instance.clusterOf(node);
        for (const int to : served[cluster]) {
            entering[to] = entries[to].elsewhere;
        }
        for (const Arc& arc : graph.arcsFrom(node)) {
            Exact& least = entering[instance.clusterOf(arc.head)];
            least = std::min(least, arc.reduced);
        }
        costs[node] = total - entries[cluster].least;
        for (const int to : served[cluster]) {
            costs[node] = costs[node] + entering[to] - entries[to].least;
        }
    }
    return costs;
}

} // namespace

std::optional<Bound> boundOf(LiveGraph& graph, const Multipliers& multipliers)
{
    const Weighed weighed =
        weigh(graph, multipliers, [&](int tail) { return graph.arcsFrom(tail); });
    forEachArc(graph, [&](int /*tail*/, Arc& arc, int to) { arc.reduced -= weighed.payments[to]; });
    return weighed.bound;
}

void addArcsWithinSlack(LiveGraph& graph, const FirstArcs& firstArcs,
                        const Multipliers& multipliers)
{
    const Weighed weighed = weigh(graph, multipliers, firstArcs);
    if (!weighed.bound || weighed.bound->value > graph.cutoff) {
        return;
    }
    const Exact slack = graph.cutoff - weighed.bound->value;
    weighArcs(graph, multipliers, firstArcs, [&](int tail, std::vector<Arc>& arcs) {
        std::erase_if(arcs, [&](const Arc& arc) {
            return arc.reduced - weighed.payments[graph.instance.clusterOf(arc.head)] > slack;
        });
        graph.setArcs(tail, std::move(arcs));
    });
}

void dropCostlyParts(LiveGraph& graph, const Bound& bound)
{
    const Exact slack = graph.cutoff - bound.value;
    const Exact beyond = std::max(Exact(), slack) + 1;
    const std::vector<Exact> toReach = costsToReach(graph, bound, beyond);
    const std::vector<Exact> toChoose = costsToChoose(graph, beyond);
    graph.dropArcs([&](int tail, const Arc& arc) {
        return arc.reduced + std::max(toReach[tail], toChoose[arc.head]) > slack;
    });
    std::vector<char> stays(graph.instance.nodeCount());
    for (const auto& [excess, node] : bound.roots) {
        stays[node] = excess + toChoose[node] <= slack ? 1 : 0;
    }
    forEachArc(graph, [&](int /*tail*/, const Arc& arc, int /*to*/) { stays[arc.head] = 1; });
    for (int node = 0; node < sizeOf(stays); ++node) {
        if (!stays[node]) {
            graph.dropNode(node, Standing::RuledOut);
        }
    }
}

} // namespace gmst::checker
