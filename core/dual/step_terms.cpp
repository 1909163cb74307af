#include "core/dual/step_terms.h"

namespace gmst {
namespace {

void followVolumeRule(StepTerm& term, const VolumeRule& rule, const PriceLayout& layout,
                      double blend)
{
    const auto [node, commodity] = term.price;
    term.direction = layout.at(rule.direction(), node, commodity);
    term.weight = layout.weights[layout.clusterOf[node]][layout.columnOf[commodity]];
    term.start = layout.at(rule.bestPrices(), node, commodity);
    // The rule keeps only its new direction, in single precision.
    const double kept = term.direction - blend * term.slope;
    const bool isRounding = std::abs(kept) <= 1e-6 * std::abs(term.slope);
    term.oldDirection = blend == 1 ? term.slope : (isRounding ? 0 : kept / (1 - blend));
    const bool restsAtZero = std::max({term.start, term.slope, term.oldDirection}) <= 0;
    term.share = restsAtZero ? 0 : term.weight * term.direction * term.direction;
}

} // namespace

std::vector<StepTerm> stepTermsOf(const Inspection& iteration, double blend)
{
    const PriceLayout& layout = *iteration.layout;
    const auto* volume = iteration.rule ? std::get_if<VolumeRule>(&*iteration.rule) : nullptr;
    std::vector<StepTerm> terms;
    for (const int node : iteration.graph->liveNodes) {
        for (int column = 0; column < layout.width(); ++column) {
            const PriceId price{node, layout.owners[layout.clusterOf[node]][column]};
            if (price.commodity == none) {
                continue;
            }
            const double slope = iteration.subgradients[node][column];
            StepTerm term{price,        slope, slope, slope, 1, iteration.prices[node][column],
                          slope * slope};
            if (volume != nullptr) {
                followVolumeRule(term, *volume, layout, blend);
            }
            if (term.slope != 0 || term.direction != 0) {
                terms.push_back(term);
            }
        }
    }
    return terms;
}

} // namespace gmst
