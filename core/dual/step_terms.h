#pragma once

#include "core/dual/dual_function.h"

namespace gmst {

/// The part that one price plays in an iteration's step.
struct StepTerm {
    PriceId price;
    double slope = 0;        ///< H.
    double oldDirection = 0; ///< The volume rule's v before this iteration, or else H.
    double direction = 0;    ///< The volume rule's v after it, or else H.
    double weight = 1;       ///< The volume rule's w.
    double start = 0;        ///< The price that the step starts from.
    double share = 0;        ///< What this price adds to the divisor of the step size.
};

/// For each price whose slope or direction is not zero. `blend` is that of the iteration's figures.
std::vector<StepTerm> stepTermsOf(const Inspection& iteration, double blend);

} // namespace gmst
