#include "core/checker/endings.h"

#include "core/model/numbers.h"

#include <iterator>
#include <numeric>

namespace gmst::checker {
namespace {

bool reachesAllClusters(LiveGraph& graph)
{
    std::vector<char> isReached(graph.instance.clusterCount());
    isReached[graph.root] = graph.liveIn(graph.root).empty() ? 0 : 1;
    for (std::vector<int> waiting = graph.liveIn(graph.root); !waiting.empty();) {
        const int node = waiting.back();
        waiting.pop_back();
        for (const Arc& arc : graph.arcsFrom(node)) {
            if (const int cluster = graph.instance.clusterOf(arc.head); !isReached[cluster]) {
                isReached[cluster] = 1;
                std::ranges::copy(graph.liveIn(cluster), std::back_inserter(waiting));
            }
        }
    }
    return std::ranges::count(isReached, 0) == 0;
}

/// Prim's method. Live arcs join the nodes, so they have a tree.
Exact valueOfChoice(const LiveGraph& graph, const std::vector<int>& nodes)
{
    std::vector<std::pair<double, int>> outside;
    for (const int node : nodes) {
        outside.emplace_back(outside.empty() ? 0 : infinity, node);
    }
    Exact value;
    while (!outside.empty()) {
        const auto nearest = std::ranges::min_element(outside);
        const auto [cost, joined] = *nearest;
        outside.erase(nearest);
        value = value + graph.unit.down(cost) - graph.unit.up(graph.instance.prize(joined));
        for (auto& [distance, node] : outside) {
            distance = std::min(distance, graph.instance.cost(joined, node));
        }
    }
    return value;
}

} // namespace

void closeByInspection(LiveGraph& graph)
{
    if (!reachesAllClusters(graph)) {
        return;
    }
    std::vector<int> nodes;
    for (int cluster = 0; cluster < graph.instance.clusterCount(); ++cluster) {
        std::ranges::copy(graph.liveIn(cluster), std::back_inserter(nodes));
    }
    if (sizeOf(nodes) > graph.instance.clusterCount()) {
        throw Refusal("it closes a branch that still has choices, and gives no bound for them");
    }
    if (const Exact value = valueOfChoice(graph, nodes); value <= graph.cutoff) {
        throw Refusal("it closes a branch whose tree costs only "
                      + toText(graph.unit.amountOf(value)));
    }
}

ValueLimits::ValueLimits(const Instance& instance)
    : instance_(instance), dearestEntry_(instance.nodeCount())
{
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        for (const int node : instance.members(cluster)) {
            divide(instance.prize(node) - instance.prize(instance.members(cluster).front()));
        }
    }
}

void ValueLimits::divide(double amount)
{
    divisor_ = divisor_ == 1 ? 1 : std::gcd(divisor_, static_cast<std::int64_t>(amount));
}

void ValueLimits::note(int head, double cost)
{
    divide(cost);
    dearestEntry_[head] = std::max(dearestEntry_[head], cost);
}

double ValueLimits::leastValueAbove(const Unit& unit, const Exact& floor) const
{
    Exact ceiling;                // No canonical tree costs more.
    Exact prizes;                 // No choice collects more.
    std::int64_t wholePrizes = 0; // The same as a count of ones, if the instance is integral.
    for (int cluster = 0; cluster < instance_.clusterCount(); ++cluster) {
        std::vector<Exact> amounts;
        double largestPrize = -infinity;
        for (const int node : instance_.members(cluster)) {
            amounts.push_back(unit.up(dearestEntry_[node]) - unit.down(instance_.prize(node)));
            largestPrize = std::max(largestPrize, instance_.prize(node));
        }
        if (amounts.empty()) {
            return infinity;
        }
        ceiling += std::ranges::max(amounts);
        prizes += unit.up(largestPrize);
        wholePrizes += static_cast<std::int64_t>(largestPrize);
    }
    if (floor >= ceiling) {
        return infinity;
    }
    if (floor < -prizes) {
        return unit.amountOf(-prizes); // No edge costs less than nothing.
    }
    const double bound = unit.amountOf(floor);
    if (!instance_.isIntegral() || std::abs(bound) > 0x1p52) {
        return bound;
    }
    const auto whole = static_cast<std::int64_t>(std::floor(bound));
    const std::int64_t divisor = std::max<std::int64_t>(1, divisor_);
    const std::int64_t remainder = ((whole + wholePrizes) % divisor + divisor) % divisor;
    return static_cast<double>(whole - remainder + divisor);
}

} // namespace gmst::checker
