#include "core/solver/climb/smooth_climb.h"

namespace gmst {

void SmoothClimb::restart(const Pricing& pricing)
{
    solution_.core().forget();
    const PriceTable zeros = pricing.layout.zeros();
    tables_ = {pricing.layout.weights, zeros, zeros, zeros, pricing.prices};
    // Adam would shake the many prices of far commodities as much as the few that matter.
    for (float& speed : tables_.speeds.cells()) {
        speed = std::sqrt(speed);
    }
    steps_ = 0;
    meanMissing_ = 1;
    squareMissing_ = 1;
}

void SmoothClimb::copyNode(int from, int to)
{
    for (PriceTable* table : {&tables_.mean, &tables_.square, &tables_.prices}) {
        table->copyRow(from, to);
    }
}

kernel::AdamStep SmoothClimb::nextAdamStep(double size)
{
    // The mean remembers longer than is usual for Adam, which steadies the jittering prices.
    constexpr double meanBlend = 0.035;
    constexpr double squareBlend = 0.008;
    constexpr double gradientFloor = 1e-3;
    constexpr float averageBlend = 0.1F;
    // Adam's first steps move every price as far as they may, so they are kept short.
    constexpr double stepsToWarm = 40;
    ++steps_;
    meanMissing_ *= 1 - meanBlend;
    squareMissing_ *= 1 - squareBlend;
    // Adam's correction for moments that started at zero.
    const double root = std::sqrt(1 - squareMissing_);
    size *= std::min(1.0, steps_ / stepsToWarm) * root / (1 - meanMissing_);
    return {static_cast<float>(size), static_cast<float>(meanBlend),
            static_cast<float>(squareBlend), static_cast<float>(gradientFloor * root),
            averageBlend};
}

void SmoothClimb::step(const Pricing& pricing, Cooling::Pace pace, PriceTable& average,
                       std::vector<float>& nodeUse)
{
    const Pricing own{pricing.instance, pricing.root,       pricing.graph, pricing.layout,
                      tables_.prices,   Rounding::ByMargin, pricing.team};
    const auto softness = static_cast<float>(pace.softness);
    solution_.solve(own, softness, nodeUse);

    solution_.addGradient(own, tables_.gradient);
    const std::vector<int>& rows = pricing.graph.liveNodes;
    kernel::stepByAdam(pricing.layout.clusterOf, rows, nextAdamStep(pace.stepSize), tables_,
                       average);

    // Digits far below the softness are noise. They would fill a proof, and sink to denormal
    // numbers.
    constexpr int bitsBelowSoftness = 4;
    if (steps_ % Cooling::stepsPerRound == 0) {
        kernel::roundTo(rows, std::ldexp(1.0F, std::ilogb(softness) - bitsBelowSoftness), average);
    }
}

} // namespace gmst
