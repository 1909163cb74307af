#include "ui/diagrams/dual/dual_words.h"

#include "ui/drawing/ticks.h"
#include "ui/words/words.h"

namespace gmst::ui {

QString priceName(const Draft& draft, PriceId price)
{
    return qs(draft.clusterNames[price.commodity]) + "’s parcel at "
           + qs(draft.nodes[price.node].label());
}

QString signedText(double value)
{
    const QString text = numberText(value);
    return value > 0 && text != "0" ? '+' + text : text;
}

QString whyNoPrices(const ShownRecord& input, int needed)
{
    if (input.index == none) {
        return "There is no iteration to show.";
    }
    if (!input.figures().isIteration()) {
        return "This picture is of one iteration. Go back to an iteration to see it.";
    }
    if (!input.inspection) {
        return "Working it out…";
    }
    const bool hasEnough = input.pricesOnShow().at(needed - 1).node != none;
    return hasEnough ? "" : "This instance has too few prices for this picture.";
}

QString scoreLine(const ManualPriceState& manualPrices, const History& history, int index)
{
    if (manualPrices.moves == 0 || !manualPrices.trial) {
        return {};
    }
    const auto reaches = [&](int iteration) {
        const Figures& figures = history.figures()[iteration];
        // Bounds that are equal but for their rounding margins count as equal.
        constexpr double margin = 1e-6;
        return figures.proven
               || figures.lowerBound
                      >= manualPrices.bestBound - margin * std::abs(manualPrices.bestBound);
    };
    const QString yours = "Your best bound in " + counted(manualPrices.moves, "move") + " is "
                          + numberText(manualPrices.bestBound);
    if (reaches(index)) {
        return yours + ", no higher than the solver’s so far.";
    }
    const int count = history.iterationCount();
    for (int later = index + 1; later < count; ++later) {
        if (reaches(later)) {
            return yours + "; the solver needs " + counted(later - index, "iteration")
                   + " from here to match it.";
        }
    }
    return yours + "; the solver has not matched it in " + counted(count, "iteration") + '.';
}

std::vector<DiagramState> alphaStates(double present, double most, double stride)
{
    const std::vector<double> multiples = multiplesWithin(stride, most, stride);
    std::set<double> alphas(multiples.begin(), multiples.end());
    alphas.insert(present);
    std::vector<DiagramState> reachableStates;
    for (const double alpha : alphas) {
        reachableStates.push_back(
            {.name = "α = " + numberText(alpha), .isPresent = alpha == present, .alpha = alpha});
    }
    return reachableStates;
}

} // namespace gmst::ui
