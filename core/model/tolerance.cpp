#include "core/model/tolerance.h"

#include "core/model/boxes.h"
#include "core/model/rounding.h"

#include <optional>

namespace gmst {
namespace {

/// The least of the two, leaving out a zero.
double lesserAboveZero(double least, double amount)
{
    return amount > 0 ? std::min(least, amount) : least;
}

double smallestCostInTable(const Instance& instance, const Stop& stop)
{
    double smallest = infinity;
    for (int a = 0; a < instance.nodeCount(); ++a) {
        stop.check();
        for (int b = 0; b < a; ++b) {
            if (instance.clusterOf(a) != instance.clusterOf(b)) {
                smallest = lesserAboveZero(smallest, instance.cost(a, b));
            }
        }
    }
    return smallest;
}

double smallestDistance(const Instance& instance, const Stop& stop)
{
    const Draft& draft = instance.draft();
    const BoxTree tree(boxesOfNodes(draft), stop);
    const auto ifEqual = [](auto a, auto b) { return a == b ? a : std::nullopt; };
    const auto clusters =
        tree.summarise([&](int node) { return std::optional(instance.clusterOf(node)); }, ifEqual);
    const auto positions = tree.summarise(
        [&](int node) { return std::optional(draft.nodes[node].position); }, ifEqual);
    double smallest = infinity;
    int work = 0;
    const auto hasNothingSmaller = [&](int a, int b) {
        stop.checkEvery(++work);
        const auto isShared = [&](const auto& values) {
            return values[a] && values[a] == values[b];
        };
        // GEO and GEOM put a cost of 1 on no distance at all.
        return isShared(clusters) || (isShared(positions) && costOfLine(draft.costKind, 0) == 0)
               || costOfLine(draft.costKind, squaredGap(tree[a].box, tree[b].box)) >= smallest
               || costOfLine(draft.costKind, squaredSpan(tree[a].box, tree[b].box)) == 0;
    };
    tree.walkPairs(0, 0, hasNothingSmaller, [&](int a, int b) {
        smallest = lesserAboveZero(smallest, instance.cost(tree.itemsOf(a)[0], tree.itemsOf(b)[0]));
    });
    return smallest;
}

} // namespace

double scaleOf(const Instance& instance, double value)
{
    return std::min(std::max(0.0, value - instance.trivialBound()),
                    std::abs(value + instance.basePrizeTotal()));
}

double errorOfValue(const Instance& instance, double value)
{
    if (instance.isIntegral()) {
        return 0;
    }
    return std::max(valueError * scaleOf(instance, value), 4 * unitRoundoff * std::abs(value));
}

double allowedGap(const Instance& instance, double value, double tolerance, double negligibleGap)
{
    return std::max({std::max(tolerance, leastTolerance) * scaleOf(instance, value),
                     lastDigits * std::abs(value), negligibleGap});
}

double negligibleGapOf(const Instance& instance, const Stop& stop)
{
    constexpr double shareOfSmallest = 1e-9;
    constexpr double largestGap = 1e-6;
    double smallest = instance.draft().table ? smallestCostInTable(instance, stop)
                                             : smallestDistance(instance, stop);
    for (int node = 0; node < instance.nodeCount(); ++node) {
        const double base = instance.basePrizes()[instance.clusterOf(node)];
        smallest = lesserAboveZero(smallest, std::abs(instance.prize(node) - base));
    }
    return smallest == infinity ? 0 : std::min(shareOfSmallest * smallest, largestGap);
}

} // namespace gmst
