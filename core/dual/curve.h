#pragma once

#include "core/dual/dual_function.h"

// The dual function along a line, found exactly by Eisner and Severance's method: solve where the
// tangents at two ends cross. If the function reaches that point, it is a kink. If not, the tangent
// there is a new piece, and both halves are treated alike.
namespace gmst {

/// A straight stretch: the value of one solution of the subproblem.
struct Piece {
    double from = 0;
    double to = 0;
    double value = 0; ///< At `from`.
    double slope = 0;

    /// Also beyond its ends.
    double at(double place) const { return value + slope * (place - from); }
    double middle() const { return (from + to) / 2; }
};

struct Curve {
    std::vector<Piece> pieces; ///< From left to right, with no gaps. Never empty.
    /// False if there were too many pieces to find. They then join evenly spaced points of it.
    bool isExact = true;

    double end() const { return pieces.back().to; }
    int pieceAt(double place) const;
    double at(double place) const { return pieces[pieceAt(place)].at(place); }
    /// The first place where it is highest.
    double peak() const;
};

/// The dual function against one price from zero to `end`, with the others held as in `prices`.
Curve curveOfPrice(const Inspection& iteration, PriceTable prices, PriceId price, double end,
                   const Stop& stop);

/// The prices that a step of any size T would give. A price that reaches zero stays there, so the
/// way bends, and the function is concave only between the bends.
struct StepWay {
    PriceTable origin;
    PriceTable direction;
    double size = 0;   ///< The T that the rule takes.
    double factor = 0; ///< Its alpha or f, to which T is proportional.

    PriceTable pricesAt(const Inspection& iteration, double step) const;
};

/// The step of a rule that is not soft, from this iteration. For the run's own rule it is the step
/// that the run took. Another rule starts afresh from the iteration's prices, the paper's with this
/// alpha.
StepWay stepWayOf(const Inspection& iteration, const Figures& figures, StepRuleKind rule,
                  double alpha);
/// The rule that made the iteration's step.
StepRuleKind ruleOf(const Inspection& iteration);

/// The dual function against the step size from zero to `end`.
Curve curveOfStep(const Inspection& iteration, const StepWay& way, double end, const Stop& stop);

} // namespace gmst
