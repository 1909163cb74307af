#pragma once

#include <cstdint>
#include <vector>

namespace gmst {

/// How a smoothed climb goes from soft, long steps to sharp, short ones, and when it ends. It is
/// measured in the mean edge of the best tree, and scaled down with the gap, so one schedule suits
/// all costs and kinds.
class Cooling {
public:
    enum class Kind : std::uint8_t {
        Cells, ///< The whole instance on a coarse graph, which must have time to be refined.
        Whole,
        Branch, ///< It starts from its parent's prices, and so is cooler and shorter.
        Slow    ///< The whole instance once more, in four times the steps.
    };

    /// Both are costs.
    struct Pace {
        double softness;
        double stepSize;
    };

    /// Steps on the core between two renewals of it from the exact subproblem.
    static constexpr int stepsPerRound = 25;

    Cooling(Kind kind, double meanEdge);

    /// Before each round: the exact subproblem's value, and the gap. A branch keeps to the gap
    /// that it started with.
    void note(double value, double gap, int clusters);
    /// Whether the climb has had its rounds, and gains too slowly to pass the cutoff soon.
    bool isOver(double cutoff) const;

    /// The reduced cost within which arcs enter the core.
    double band() const;
    Pace pace() const { return {scale_ * pace_.softness, scale_ * pace_.stepSize}; }
    /// After each step.
    void cool();

private:
    struct Plan {
        int leastRounds;
        int mostRounds;
        int roundsAhead; ///< For which the latest rate of gain is trusted to last.
        Pace first;      ///< In units of `scale_`.
        Pace kept;       ///< The share of each that one step leaves.
    };
    static Plan planOf(Kind kind);

    Kind kind_;
    double meanEdge_;
    Plan plan_;
    Pace pace_;
    double scale_ = 0;
    std::vector<double> values_; ///< By round: the best so far.
};

} // namespace gmst
