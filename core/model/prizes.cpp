#include "core/model/prizes.h"

#include "core/model/boxes.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

struct PrizeRange {
    double least = infinity;
    double most = -infinity;
};

/// By cluster. Each node is in a cluster, and each cluster has a node.
std::vector<PrizeRange> prizeRangesOf(const Draft& draft)
{
    std::vector<PrizeRange> ranges(draft.clusterNames.size());
    for (const Node& node : draft.nodes) {
        PrizeRange& range = ranges[node.cluster];
        range = {std::min(range.least, node.prize), std::max(range.most, node.prize)};
    }
    return ranges;
}

/// No edge costs more.
double costCeilingOf(const Draft& draft)
{
    if (draft.table) {
        double largest = 0;
        for (const double cost : draft.table->pairs()) {
            largest = cost < infinity ? std::max(largest, cost) : largest;
        }
        return largest;
    }
    Box all;
    for (const Node& node : draft.nodes) {
        all.include(boxAround(draft.costKind, node.position));
    }
    return costOfLine(draft.costKind, squaredSpan(all, all));
}

} // namespace

void checkPrizeTotal(const Draft& draft)
{
    double total = 0;
    for (const auto [least, most] : prizeRangesOf(draft)) {
        total += std::max(-least, most);
    }
    if (total > limits::prizeTotal) {
        throw Error("the largest prizes or penalties of the clusters add up to " + toText(total)
                    + ", beyond the limit of " + toText(limits::prizeTotal)
                    + " for exact sums; taking one amount off all prizes of a cluster does not "
                      "change the best tree");
    }
}

std::vector<double> basePrizesOf(const Draft& draft)
{
    // Up to this many times the dearest edge, even single precision keeps enough of the costs.
    constexpr double dwarfing = 100;
    const double largestKept = draft.hasPrizes() ? dwarfing * costCeilingOf(draft) : 0;
    std::vector<double> bases;
    for (const auto [least, most] : prizeRangesOf(draft)) {
        const double nearestZero = std::clamp(0.0, least, most);
        bases.push_back(std::abs(nearestZero) > largestKept ? std::trunc(nearestZero) : 0);
    }
    return bases;
}

} // namespace gmst
