#pragma once

#include "core/model/record.h"
#include "core/solver/own_step_rule.h"
#include "core/solver/relaxation/kernel.h"

// Steps 6 and 7. A rule moves the prices, keeps them at or above zero, and notes what it did.
namespace gmst {

struct StepInput {
    const PriceLayout& layout;
    std::span<const int> rows; ///< The live nodes.
    const PriceTable& subgradient;
    double value;  ///< Z_D at the present prices.
    double target; ///< Z_UB, above every value so far.
};

/// For a rule with no blend of its own: node use averages about the last fifty solutions.
double plainBlend(int steps);

/// The paper's rule: T = alpha (Z_UB - Z_D) / |H|^2, with alpha halved after N idle iterations.
class PaperRule {
public:
    PaperRule(double alpha, int patience) : alpha_(alpha), patience_(patience) {}

    void step(const StepInput& input, PriceTable& prices, Figures& figures);
    bool isSpent() const;
    double alpha() const { return alpha_; }
    const PriceTable& bestPrices() const { return best_; }

private:
    double alpha_;
    int patience_;
    int idle_ = 0;
    int steps_ = 0;
    double bestValue_ = -infinity;
    PriceTable best_;
};

/// Barahona and Anbil's volume algorithm: always step from the best prices so far, along a running
/// average v of the subgradients, by T = f (Z_UB - Z_max) / |v|^2.
class VolumeRule {
public:
    VolumeRule();
    /// Goes on from prices that are already good, and from their direction unless that is empty.
    explicit VolumeRule(PriceTable direction);

    void step(const StepInput& input, PriceTable& prices, Figures& figures);
    const PriceTable& bestPrices() const { return best_; }
    const PriceTable& direction() const { return direction_; }

private:
    double factor_;   ///< f
    double maxBlend_; ///< A
    int idle_ = 0;
    int steps_ = 0;
    double bestValue_ = -infinity;
    PriceTable best_;
    PriceTable direction_;
};

/// Runs a user's rule, and keeps the prices within what the subproblems take for granted.
class PluggedRule {
public:
    explicit PluggedRule(OwnStepRule rule) : rule_(std::move(rule)) {}

    /// Throws an Error if the rule makes a price that is no number.
    void step(const StepInput& input, PriceTable& prices, Figures& figures);
    const PriceTable& bestPrices() const { return best_; }

private:
    OwnStepRule rule_;
    int steps_ = 0;
    double bestValue_ = -infinity;
    PriceTable best_;
};

} // namespace gmst
