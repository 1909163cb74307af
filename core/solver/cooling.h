#pragma once

#include "core/solver/smooth_climb.h"

namespace gmst {

/// How a smoothed climb goes from soft, long steps to sharp, short ones. It is measured in the mean
/// edge of the best tree, and scaled down with the gap, so one schedule suits all costs and kinds.
class Cooling {
public:
    /// Steps on the core between two solves of the exact subproblem.
    static constexpr int stepsPerRound = 25;

    /// Whether single precision can hold a climb in these units.
    static bool suits(double meanEdge) { return meanEdge > 1e-20 && meanEdge < 1e17; }

    /// A branch starts from its parent's prices, and so cooler than the whole instance.
    Cooling(bool isWhole, double meanEdge);

    int rounds() const { return plan_.rounds; }
    /// Before each round: the gap for each cluster. A branch keeps to the one that it started with.
    void noteGap(double gap);
    /// The reduced cost within which arcs enter the core.
    double band() const;
    SmoothClimb::Pace nextPace();

private:
    struct Plan {
        int rounds;
        SmoothClimb::Pace first; ///< In units of `scale_`.
        SmoothClimb::Pace kept;  ///< The share of each that one step leaves.
    };

    bool isWhole_;
    double meanEdge_;
    Plan plan_;
    SmoothClimb::Pace pace_;
    double scale_ = 0;
};

} // namespace gmst
