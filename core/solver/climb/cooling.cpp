#include "core/solver/climb/cooling.h"

#include "core/model/basics.h"

#include <cmath>

namespace gmst {

/// Tuned on the benchmark sets and on generated instances of every kind together.
Cooling::Plan Cooling::planOf(Kind kind)
{
    switch (kind) {
    case Kind::Cells:
        return {40, 200, 60, {0.052, 0.047}, {0.9986, 0.99885}};
    case Kind::Whole:
        return {16, 70, 60, {0.052, 0.047}, {0.99443, 0.99541}};
    case Kind::Branch:
        return {7, 38, 15, {0.032, 0.032}, {0.99477, 0.99495}};
    case Kind::Slow:
        break;
    }
    return {130, 200, 60, {0.037, 0.024}, {0.9986, 0.99885}};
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
    // Cells are still being halved then, and ever shorter steps would freeze the prices. Without
    // this, the gap on 42,000 postcodes stays over twice as wide.
    constexpr int roundsOfCoolingOnCells = 105;
    if (kind_ == Kind::Cells && sizeOf(values_) > roundsOfCoolingOnCells) {
        return;
    }
    pace_ = {pace_.softness * plan_.kept.softness, pace_.stepSize * plan_.kept.stepSize};
}

} // namespace gmst
