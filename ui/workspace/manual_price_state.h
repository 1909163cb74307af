#pragma once

#include "core/dual/surface.h"
#include "core/model/steering.h"

namespace gmst::ui {

/// The subproblem of an iteration, solved at other prices than its own.
struct PriceTrial {
    std::shared_ptr<const Inspection> inspection;
    /// The iteration's record, with this solution, with its value as the lower bound, and with the
    /// paper rule's step from there.
    Record record;
    bool proves = false; ///< That the best tree is optimal.
};

using TrialPtr = std::shared_ptr<const PriceTrial>;

/// `record` is the iteration's own.
TrialPtr trialAt(const Inspection& iteration, Record record, const PriceTable& prices,
                 const Stop& stop);

/// What the user has chosen and set in the diagrams of the dual function.
struct ManualPriceState {
    PricePair chosen;                 ///< The prices on the axes. See `pricesOnShow`.
    std::optional<double> alpha;      ///< Unset: the run's.
    std::optional<StepRuleKind> rule; ///< Unset: the run's.

    // The rest is of the iteration under the cursor, and goes when that moves.
    SetPrices prices;
    TrialPtr trial; ///< At those prices. It lags behind them while it is being solved.
    int moves = 0;  ///< Changing one price, however far and often, is one move.
    double bestBound = -infinity;

    /// For a list of prices from a lesson or the command line: the first two go on the axes, and
    /// each one with a value is set to it.
    void addListed(std::size_t place, PriceId price, std::optional<double> value);
    void dropPrices();
    /// Hands the prices, the alpha and the rule to the solver.
    Intervention interventionAt(int iteration) const;
    /// The chosen prices, with a telling price in place of each that the iteration lacks. The first
    /// is none if the iteration has no price at all, and the second if it has only one. `commodity`
    /// is the view's.
    PricePair pricesOnShow(const Inspection& iteration, int commodity) const;
    double valueOf(const Inspection& iteration, PriceId price) const;
    StepRuleKind ruleOnShow(const Inspection& iteration) const;
    double alphaOnShow(const Inspection& iteration, const Figures& figures) const;
};

} // namespace gmst::ui
