#include "ui/workspace/blackboard.h"

namespace gmst::ui {
namespace {

bool isWhole(double value)
{
    return value == std::round(value); // Also a missing edge.
}

/// The least power of ten that brings the middle cost to 10 or more.
double scaleFor(std::vector<double> costs)
{
    std::erase_if(costs, [](double cost) { return cost == 0 || cost == infinity; });
    if (costs.empty()) {
        return 1;
    }
    const auto middle = costs.begin() + std::ssize(costs) / 2;
    std::ranges::nth_element(costs, middle);
    return std::pow(10, std::max(0.0, 1 - std::floor(std::log10(*middle))));
}

} // namespace

double makeCostsWhole(Draft& draft)
{
    CostTable table = *tabulate(draft);
    if (std::ranges::all_of(table.pairs(), isWhole)
        && std::ranges::all_of(draft.nodes, isWhole, &Node::prize)) {
        return 1;
    }
    const double scale = scaleFor(table.pairs());
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        draft.nodes[node].prize = std::round(scale * draft.nodes[node].prize);
        for (int other = 0; other < node; ++other) {
            table.set(node, other, std::round(scale * table.at(node, other)));
        }
    }
    // A drawing stays one, so that its costs still follow its nodes.
    if (draft.costKind == CostKind::Exact && scale == 1) {
        draft.costKind = CostKind::Euc2d;
    } else {
        draft.costKind = CostKind::Table;
        draft.table = std::make_shared<const CostTable>(std::move(table));
    }
    return scale;
}

Settings blackboardSettings(Settings settings)
{
    settings.method = Method::Tree;
    settings.stepRule = StepRuleKind::Paper;
    settings.alpha = 1;
    settings.reductions = false;
    return settings;
}

} // namespace gmst::ui
