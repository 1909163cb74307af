#include "core/solver/climb/cooling.h"

#include "core/model/basics.h"

#include <cmath>

namespace gmst {

/// The values are tuned on the benchmark sets and on generated instances of every kind together.
Cooling::Plan Cooling::planOf(Kind kind)
{
    // The prices are far from the best, so the climb starts soft and with long steps.
    constexpr Pace fromAfar{.softness = 0.052, .stepSize = 0.047};
    // Both shrink at about one rate, because a step much longer than the softness overshoots.
    // They halve in some five rounds, or in some twenty.
    constexpr Pace briskly{.softness = 0.99443, .stepSize = 0.99541};
    constexpr Pace slowly{.softness = 0.9986, .stepSize = 0.99885};
    // All branches inherit the bound of the whole instance, so even a slow gain there is worth
    // having.
    constexpr int patientRoundsAhead = 60;
    switch (kind) {
    case Kind::Cells:
        // The prices must keep moving while the cells are being halved.
        return {.leastRounds = 40,
                .mostRounds = 200,
                .roundsAhead = patientRoundsAhead,
                .first = fromAfar,
                .kept = slowly};
    case Kind::Whole:
        return {.leastRounds = 16,
                .mostRounds = 70,
                .roundsAhead = patientRoundsAhead,
                .first = fromAfar,
                .kept = briskly};
    case Kind::Branch:
        // Its parent's prices need only mending, and a split gains more than a long climb.
        return {.leastRounds = 7,
                .mostRounds = 38,
                .roundsAhead = 15,
                .first = {.softness = 0.032, .stepSize = 0.032},
                .kept = {.softness = 0.99477, .stepSize = 0.99495}};
    case Kind::Slow:
        break;
    }
    // It starts from good prices, and gains only late, so it must not be ended early.
    return {.leastRounds = 130,
            .mostRounds = 200,
            .roundsAhead = patientRoundsAhead,
            .first = {.softness = 0.037, .stepSize = 0.024},
            .kept = slowly};
}

Cooling::Cooling(Kind kind, double meanEdge)
    : kind_(kind), meanEdge_(meanEdge), plan_(planOf(kind)), pace_(plan_.first)
{
}

void Cooling::note(double value, double gap, int clusters)
{
    // The first steps lose what the prices had, and the gain counts from there.
    constexpr int roundsOfLoss = 2;
    values_.push_back(sizeOf(values_) < roundsOfLoss ? value : std::max(value, values_.back()));

    // At this gap for each cluster, in mean edges, the scale is one mean edge.
    constexpr double gapAtFullScale = 0.08;
    constexpr double leastGap = 1e-7;
    if (kind_ != Kind::Branch || scale_ == 0) {
        const double gapEach = gap / clusters / meanEdge_;
        scale_ =
            meanEdge_ * std::sqrt(std::clamp(gapEach, leastGap, gapAtFullScale) / gapAtFullScale);
    }
    if (kind_ == Kind::Cells) {
        // Among a few large clusters, much of the gap is the softness's own doing. So the scale
        // follows the gap more closely: by the power of three quarters, in roots that are the same
        // on every platform.
        constexpr double cellsGapAtFullScale = 0.35;
        constexpr int fewClusters = 40;
        const double gapEach = gap / std::min(clusters, fewClusters) / meanEdge_;
        const double root = std::sqrt(std::max(gapEach / cellsGapAtFullScale, leastGap));
        scale_ = std::min(scale_, meanEdge_ * root * std::sqrt(root));
    }
}

bool Cooling::isOver(double cutoff) const
{
    constexpr int roundsBack = 3;
    const int round = sizeOf(values_) - 1;
    if (round < plan_.leastRounds) {
        return false;
    }
    const double rate = (values_[round] - values_[round - roundsBack]) / roundsBack;
    return round >= plan_.mostRounds || values_[round] + plan_.roundsAhead * rate < cutoff;
}

/// With much less, the prices outrun the core.
double Cooling::band() const
{
    constexpr double inScales = 0.13;
    constexpr double inSoftnesses = 7.5;
    return scale_ * (inScales + inSoftnesses * pace_.softness);
}

void Cooling::cool()
{
    // Cells are still being halved then, and ever shorter steps would freeze the prices.
    constexpr int roundsOfCoolingOnCells = 105;
    if (kind_ == Kind::Cells && sizeOf(values_) > roundsOfCoolingOnCells) {
        return;
    }
    pace_ = {pace_.softness * plan_.kept.softness, pace_.stepSize * plan_.kept.stepSize};
}

} // namespace gmst
