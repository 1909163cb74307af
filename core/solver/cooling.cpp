#include "core/solver/cooling.h"

namespace gmst {

// Over the whole climb the softness falls to 5% and the step to 8%; in a branch, to 15% and 10%.
Cooling::Cooling(bool isWhole, double meanEdge)
    : isWhole_(isWhole), meanEdge_(meanEdge),
      plan_(isWhole ? Plan{40, {0.06, 0.012}, {0.997, 0.9975}}
                    : Plan{16, {0.04, 0.008}, {0.9953, 0.9943}}),
      pace_(plan_.first)
{
}

void Cooling::noteGap(double gap)
{
    // At this gap for each cluster, in mean edges, the scale is one mean edge.
    constexpr double wideGap = 0.08;
    constexpr double leastGap = 1e-7;
    if (isWhole_ || scale_ == 0) {
        scale_ = meanEdge_ * std::sqrt(std::clamp(gap / meanEdge_, leastGap, wideGap) / wideGap);
    }
}

/// With half of this, the prices outrun the core and the bound collapses.
double Cooling::band() const
{
    constexpr double inScales = 0.2;
    constexpr double inSoftnesses = 7;
    return scale_ * (inScales + inSoftnesses * pace_.softness);
}

SmoothClimb::Pace Cooling::nextPace()
{
    pace_ = {pace_.softness * plan_.kept.softness, pace_.stepSize * plan_.kept.stepSize};
    return {scale_ * pace_.softness, scale_ * pace_.stepSize};
}

} // namespace gmst
