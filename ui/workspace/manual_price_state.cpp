#include "ui/workspace/manual_price_state.h"

#include "core/dual/curve.h"

namespace gmst::ui {
namespace {

/// Replaces the iteration's step by the paper rule's from its present prices. The other rules
/// remember earlier iterations, which prices set by hand do not have.
void addPaperStep(Inspection& solved, Figures& figures)
{
    const Settings& settings = solved.problem->settings();
    PaperRule rule(describe(ruleOf(solved)).usesAlpha ? figures.stepFactor : settings.alpha,
                   settings.patience);
    figures.stepCut = false;
    solved.nextPrices = solved.prices;
    rule.step({*solved.layout, solved.graph->liveNodes, solved.subgradients, figures.value,
               figures.target},
              solved.nextPrices, figures);
    figures.squaredNorm = figures.directionNorm;
    solved.rule = std::move(rule);
}

} // namespace

TrialPtr trialAt(const Inspection& iteration, Record record, const PriceTable& prices,
                 const Stop& stop)
{
    Figures& figures = record.figures;
    const double cutoff = iteration.cutoff(figures.upperBound);
    DualFunction function(iteration);
    function.solveAt(prices, stop, cutoff);
    const Relaxed& solution = function.solved().solution;
    const bool proves = figures.upperBound < infinity && solution.value > cutoff;
    record.edges = solution.edges;
    record.chosen = solution.chosen;
    figures.value = solution.value;
    // Elimination keeps only what a better tree needs, so the value may pass the best tree's.
    figures.lowerBound = std::min(solution.value, figures.upperBound);
    figures.proven = false; // Or the canvas would show the answer in place of this solution.
    // What the iteration went on to eliminate is still in play.
    std::vector<NodeState> states = *record.states;
    for (const int node : iteration.graph->liveNodes) {
        if (node < sizeOf(states) && states[node] == NodeState::Eliminated) {
            states[node] = NodeState::Free;
        }
    }
    record.states = std::make_shared<const std::vector<NodeState>>(std::move(states));
    Inspection solved = function.solved();
    addPaperStep(solved, figures);
    return std::make_shared<const PriceTrial>(PriceTrial{
        std::make_shared<const Inspection>(std::move(solved)), std::move(record), proves});
}

void ManualPriceState::addListed(std::size_t place, PriceId price, std::optional<double> value)
{
    if (place < chosen.size()) {
        chosen.at(place) = price;
    }
    if (value) {
        prices[price] = *value;
    }
}

void ManualPriceState::dropPrices()
{
    prices.clear();
    trial.reset();
    moves = 0;
    bestBound = -infinity;
}

Intervention ManualPriceState::interventionAt(int iteration) const
{
    Intervention intervention{iteration, {}, alpha, rule};
    for (const auto& [price, value] : prices) {
        intervention.prices.push_back({price.node, price.commodity, value});
    }
    return intervention;
}

PricePair ManualPriceState::pricesOnShow(const Inspection& iteration, int commodity) const
{
    PricePair pair = chosen;
    if (!hasPrice(iteration, pair[0])) {
        const std::vector<PriceId> telling = tellingPrices(iteration, commodity);
        pair[0] = telling.empty() ? PriceId{} : telling.front();
    }
    if (!hasPrice(iteration, pair[1]) || pair[1] == pair[0]) {
        std::vector<PriceId> telling = tellingPrices(iteration, commodity);
        std::erase(telling, pair[0]);
        pair[1] = telling.empty() ? PriceId{} : telling.front();
    }
    return pair;
}

double ManualPriceState::valueOf(const Inspection& iteration, PriceId price) const
{
    const auto found = prices.find(price);
    return found != prices.end() ? found->second : iteration.price(price.node, price.commodity);
}

StepRuleKind ManualPriceState::ruleOnShow(const Inspection& iteration) const
{
    const StepRuleKind wished = rule.value_or(ruleOf(iteration));
    return describe(wished).isSoft ? StepRuleKind::Paper : wished;
}

double ManualPriceState::alphaOnShow(const Inspection& iteration, const Figures& figures) const
{
    return alpha.value_or(describe(ruleOf(iteration)).usesAlpha
                              ? figures.stepFactor
                              : iteration.problem->settings().alpha);
}

} // namespace gmst::ui
