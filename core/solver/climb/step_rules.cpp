#include "core/solver/climb/step_rules.h"

#include "core/model/steering.h"

namespace gmst {
namespace {

// The volume rule's constants, tuned on the benchmark sets as a whole.
// The factor f grows after a gain, and is cut after a run of idle steps.
constexpr double firstFactor = 0.05;
constexpr double factorGrowth = 1.1;
constexpr double factorCut = 0.66;
constexpr double leastFactor = 1e-4;
constexpr double renewedFactor = 0.02;
constexpr double largestFactor = 2; // Beyond it a subgradient step overshoots, as with alpha.

// The most that a new subgradient counts in the direction. It falls as the climb goes on, and
// starts lower where the direction is inherited.
constexpr double coldBlend = 0.2;
constexpr double warmBlend = 0.05;
constexpr double blendCut = 0.7;
constexpr int stepsPerBlendCut = 100;
constexpr double leastMaxBlend = 0.005;
/// The least blend is the most divided by this, so that the direction never stops turning.
constexpr double blendRange = 10;

/// Below this alpha, steps are too short to move the bound.
constexpr double spentAlpha = 1e-6;

/// Late in a climb the direction turns slowly, so a gain takes longer to come.
int idleBeforeCut(int steps)
{
    constexpr int earlyIdle = 20;
    constexpr int earlySteps = 300;
    constexpr int mostLateSteps = 2000;
    constexpr int lateStepsPerIdle = 25;
    return earlyIdle + std::clamp(steps - earlySteps, 0, mostLateSteps) / lateStepsPerIdle;
}

/// Zero for a zero direction, and small enough that no price overflows.
float stepSize(double factor, double gap, double squaredNorm)
{
    constexpr double largest = 1e20;
    return squaredNorm > 0
               ? static_cast<float>(std::clamp(factor * gap / squaredNorm, 0.0, largest))
               : 0;
}

} // namespace

double plainBlend(int steps)
{
    constexpr double leastBlend = 0.02;
    return std::max(leastBlend, 1.0 / steps);
}

void PaperRule::step(const StepInput& input, PriceTable& prices, Figures& figures)
{
    if (input.value > bestValue_) {
        bestValue_ = input.value;
        best_ = prices;
        idle_ = 0;
    } else {
        ++idle_;
    }
    if (idle_ >= patience_) {
        alpha_ /= 2;
        idle_ = 0;
        figures.stepCut = true;
    }
    const double norm = kernel::squaredNorm(input.rows, input.subgradient);
    const float size = stepSize(alpha_, input.target - input.value, norm);
    kernel::stepAlong(input.rows, input.subgradient, size, prices);
    figures.directionNorm = norm;
    figures.stepSize = size;
    figures.stepOrigin = input.value;
    figures.stepFactor = alpha_;
    ++steps_;
    figures.blend = plainBlend(steps_);
}

bool PaperRule::isSpent() const
{
    return alpha_ < spentAlpha;
}

VolumeRule::VolumeRule() : factor_(firstFactor), maxBlend_(coldBlend) {}

VolumeRule::VolumeRule(PriceTable direction)
    : factor_(firstFactor), maxBlend_(warmBlend), direction_(std::move(direction))
{
}

void VolumeRule::step(const StepInput& input, PriceTable& prices, Figures& figures)
{
    const bool first = direction_.empty();
    if (first) {
        direction_ = input.subgradient;
    }
    if (steps_ == 0) {
        best_ = prices;
    }
    ++steps_;
    const bool gained = input.value > bestValue_;
    if (gained) {
        bestValue_ = input.value;
        std::swap(best_, prices);
        idle_ = 0;
    } else {
        ++idle_;
    }
    const auto [gg, gv, vv] =
        kernel::products(input.layout, input.rows, best_, input.subgradient, direction_);
    if (gained && gv >= 0) {
        factor_ = std::min(largestFactor, factor_ * factorGrowth);
    } else if (idle_ >= idleBeforeCut(steps_)) {
        // Once the steps are too short to leave a plateau, make them long again.
        figures.stepCut = factor_ > leastFactor;
        factor_ = figures.stepCut ? factor_ * factorCut : renewedFactor;
        idle_ = 0;
    }
    if (steps_ % stepsPerBlendCut == 0) {
        maxBlend_ = std::max(leastMaxBlend, blendCut * maxBlend_);
    }
    // The blend that makes the direction shortest, within limits.
    const double spread = gg - 2 * gv + vv;
    const double shortest = spread > 0 ? (vv - gv) / spread : 1;
    const double blend = std::clamp(shortest, maxBlend_ / blendRange, maxBlend_);
    const double norm = std::max(0.0, vv + 2 * blend * (gv - vv) + blend * blend * spread);
    const float size = stepSize(factor_, input.target - bestValue_, norm);
    kernel::blendAndStep(input.layout, input.rows, best_, input.subgradient,
                         static_cast<float>(blend), size, direction_, prices);
    figures.directionNorm = norm;
    figures.stepSize = size;
    figures.stepOrigin = bestValue_;
    figures.stepFactor = factor_;
    figures.blend = first ? 1 : blend;
}

void PluggedRule::step(const StepInput& input, PriceTable& prices, Figures& figures)
{
    if (input.value > bestValue_) {
        bestValue_ = input.value;
        best_ = prices;
    }
    ++steps_;
    // The rows of eliminated nodes hold whatever they had last.
    const PriceLayout& layout = input.layout;
    PriceTable subgradient = layout.zeros();
    for (const int node : input.rows) {
        std::copy_n(input.subgradient[node], layout.width(), subgradient[node]);
    }
    const double norm = kernel::squaredNorm(input.rows, subgradient);
    PriceTable wished = prices;
    rule_({steps_, subgradient.cells(), norm, input.value, bestValue_, input.target},
          wished.cells());

    double squaredMove = 0;
    for (const int node : input.rows) {
        for (int column = 0; column < layout.width(); ++column) {
            if (layout.owners[layout.clusterOf[node]][column] == none) {
                continue;
            }
            if (std::isnan(wished[node][column])) {
                throw Error("the step rule made a price that is not a number");
            }
            const float price = std::clamp(wished[node][column], 0.0F, highestPrice);
            const double move = static_cast<double>(price) - prices[node][column];
            squaredMove += move * move;
            prices[node][column] = price;
        }
    }
    figures.directionNorm = norm;
    figures.stepSize = norm > 0 ? std::sqrt(squaredMove / norm) : 0;
    figures.stepOrigin = input.value;
    figures.blend = plainBlend(steps_);
}

} // namespace gmst
