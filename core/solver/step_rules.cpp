#include "core/solver/step_rules.h"

namespace gmst {
namespace {

// The volume rule's constants, tuned on the benchmark sets as a whole.
constexpr double firstFactor = 0.05;
constexpr double factorGrowth = 1.1;
constexpr double factorCut = 0.66;
constexpr double leastFactor = 1e-4;
constexpr double renewedFactor = 0.02;

constexpr double coldBlend = 0.2;
constexpr double warmBlend = 0.05;
constexpr double blendCut = 0.7;
constexpr int stepsPerBlendCut = 100;
constexpr double leastMaxBlend = 0.005;

/// Late in a climb the direction turns slowly, so a gain takes longer to come.
int idleBeforeCut(int steps)
{
    return 20 + std::clamp(steps - 300, 0, 2000) / 25;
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

void PaperRule::step(const StepInput& input, PriceTable& prices, Figures& figures)
{
    if (input.value > bestValue_) {
        bestValue_ = input.value;
        best_ = prices;
        idle_ = 0;
    } else if (++idle_ >= patience_) {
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
    figures.blend = std::max(0.02, 1.0 / ++steps_);
}

bool PaperRule::isSpent() const
{
    return alpha_ < 1e-6;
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
    if (steps_++ == 0) {
        best_ = prices;
    }
    const bool gained = input.value > bestValue_;
    if (gained) {
        bestValue_ = input.value;
        std::swap(best_, prices);
        idle_ = 0;
    }
    const auto [gg, gv, vv] =
        kernel::products(input.layout, input.rows, best_, input.subgradient, direction_);
    if (gained && gv >= 0) {
        factor_ = std::min(2.0, factor_ * factorGrowth);
    } else if (!gained && ++idle_ >= idleBeforeCut(steps_)) {
        // Steps too short to leave a plateau start again from long ones.
        figures.stepCut = factor_ > leastFactor;
        factor_ = figures.stepCut ? factor_ * factorCut : renewedFactor;
        idle_ = 0;
    }
    if (steps_ % stepsPerBlendCut == 0) {
        maxBlend_ = std::max(leastMaxBlend, blendCut * maxBlend_);
    }
    // The blend that makes the direction shortest, within limits.
    const double spread = gg - 2 * gv + vv;
    const double blend = std::clamp(spread > 0 ? (vv - gv) / spread : 1, maxBlend_ / 10, maxBlend_);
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

} // namespace gmst
