#include "core/model/instance.h"

#include "core/model/boxes.h"
#include "core/model/demands.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"
#include "core/model/rounding.h"

#include <numeric>

namespace gmst {
namespace {

/// Up to here a table of all costs takes under 6 MB.
constexpr int mostNodesCached = 1200;

bool isWhole(double value)
{
    return value == std::floor(value);
}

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

} // namespace

Instance::Instance(Draft draft) : draft_(std::move(draft)), table_(draft_.table)
{
    checkDraft(draft_);
    if (draft_.nodes.empty()) {
        throw Error("the instance is empty: it has no nodes");
    }
    integral_ = table_ ? std::ranges::all_of(table_->pairs(), isWhole)
                       : draft_.costKind != CostKind::Exact && draft_.costKind != CostKind::Globe;
    for (const Node& node : draft_.nodes) {
        if (node.cluster == none) {
            throw Error("node " + std::to_string(node.id) + " is in no cluster");
        }
        clusterOf_.push_back(node.cluster);
        integral_ = integral_ && isWhole(node.prize);
    }
    members_ = draft_.members();
    allowed_ = allowedNodes(draft_);
    for (int cluster = 0; cluster < clusterCount(); ++cluster) {
        if (members_[cluster].empty()) {
            throw Error("cluster " + draft_.clusterNames[cluster] + " has no nodes");
        }
        std::erase_if(members_[cluster], [this](int node) { return !allowed_[node]; });
    }
    checkPrizeTotal(draft_);
    sumPrizes();
    if (!table_ && nodeCount() <= mostNodesCached) {
        table_ = tabulate(draft_);
    }
}

void Instance::sumPrizes()
{
    basePrizes_ = basePrizesOf(draft_);
    basePrizeTotal_ = std::accumulate(basePrizes_.begin(), basePrizes_.end(), 0.0);
    if (hasEmptyCluster()) {
        return;
    }
    ExactSum bound;
    for (int cluster = 0; cluster < clusterCount(); ++cluster) {
        const double largest = largestPrize(cluster);
        bound.add(-largest);
        prizeTotal_ += std::max(0.0, largest);
    }
    trivialBound_ = bound.roundedDown();
}

double Instance::largestPrize(int cluster) const
{
    double largest = -infinity;
    for (const int node : members(cluster)) {
        largest = std::max(largest, prize(node));
    }
    return largest;
}

bool Instance::hasEmptyCluster() const
{
    return std::ranges::any_of(members_, [](const auto& nodes) { return nodes.empty(); });
}

} // namespace gmst
