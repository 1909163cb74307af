#include "core/checker/endings.h"

#include "core/model/numbers.h"

#include <iterator>
#include <numeric>

namespace gmst::checker {
namespace {

bool reachesAllClusters(Field& field)
{
    std::vector<char> isReached(field.instance.clusterCount());
    isReached[field.root] = field.liveIn(field.root).empty() ? 0 : 1;
    for (std::vector<int> waiting = field.liveIn(field.root); !waiting.empty();) {
        const int node = waiting.back();
        waiting.pop_back();
        for (const Arc& arc : field.arcsFrom(node)) {
            if (const int cluster = field.instance.clusterOf(arc.head); !isReached[cluster]) {
                isReached[cluster] = 1;
                std::ranges::copy(field.liveIn(cluster), std::back_inserter(waiting));
            }
        }
    }
    return std::ranges::count(isReached, 0) == 0;
}

/// Prim's method. Live arcs join the nodes, so they have a tree.
Exact valueOfChoice(const Field& field, const std::vector<int>& nodes)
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
        value = value + field.unit.down(cost) - field.unit.up(field.instance.prize(joined));
        for (auto& [distance, node] : outside) {
            distance = std::min(distance, field.instance.cost(joined, node));
        }
    }
    return value;
}

} // namespace

void closeByInspection(Field& field)
{
    if (!reachesAllClusters(field)) {
        return;
    }
    std::vector<int> nodes;
    for (int cluster = 0; cluster < field.instance.clusterCount(); ++cluster) {
        std::ranges::copy(field.liveIn(cluster), std::back_inserter(nodes));
    }
    if (sizeOf(nodes) > field.instance.clusterCount()) {
        throw Refusal("it closes a branch that still has choices, and gives no bound for them");
    }
    if (const Exact value = valueOfChoice(field, nodes); value <= field.cutoff) {
        throw Refusal("it closes a branch whose tree costs only "
                      + toText(field.unit.amountOf(value)));
    }
}

double leastValueAbove(Field& field, Exact floor)
{
    const Instance& instance = field.instance;
    std::vector<double> dearestEntry(instance.nodeCount());
    std::int64_t divisor = 0; // Of every canonical tree's value, if the instance is integral.
    const auto divide = [&](double amount) {
        divisor = divisor == 1 ? 1 : std::gcd(divisor, static_cast<std::int64_t>(amount));
    };
    for (int tail = 0; tail < instance.nodeCount(); ++tail) {
        divide(instance.prize(tail));
        for (const Arc& arc : field.arcsFrom(tail)) {
            const double cost = instance.cost(tail, arc.head);
            divide(cost);
            dearestEntry[arc.head] = std::max(dearestEntry[arc.head], cost);
        }
    }
    Exact ceiling; // No canonical tree costs more.
    Exact prizes;  // No choice collects more.
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        std::vector<Exact> amounts;
        double largestPrize = -infinity;
        for (const int node : instance.members(cluster)) {
            amounts.push_back(field.unit.up(dearestEntry[node])
                              - field.unit.down(instance.prize(node)));
            largestPrize = std::max(largestPrize, instance.prize(node));
        }
        if (amounts.empty()) {
            return infinity;
        }
        ceiling = ceiling + std::ranges::max(amounts);
        prizes = prizes + field.unit.up(largestPrize);
    }
    if (floor >= ceiling) {
        return infinity;
    }
    if (floor < Exact() - prizes) {
        return field.unit.amountOf(Exact() - prizes); // No edge costs less than nothing.
    }
    const double bound = field.unit.amountOf(floor);
    if (!instance.isIntegral() || std::abs(bound) > 0x1p52) {
        return bound;
    }
    const auto whole = static_cast<std::int64_t>(std::floor(bound));
    divisor = std::max<std::int64_t>(1, divisor);
    const std::int64_t remainder = (whole % divisor + divisor) % divisor;
    return static_cast<double>(whole - remainder + divisor);
}

} // namespace gmst::checker
