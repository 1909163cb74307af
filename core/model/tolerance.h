#pragma once

#include "core/model/instance.h"
#include "core/model/stop.h"

// What "optimal" means where it is not exact. The solver and `verify` both go by this.
namespace gmst {

/// A smaller tolerance counts as this one. It is ten times the error of a tree's value.
inline constexpr double leastTolerance = 1e-10;

/// The gap that counts as none, since no relative gap can close at an optimum of zero. It is a
/// billionth of the smallest cost or prize other than zero, and at most 1e-6. It does not grow with
/// the large numbers, because they may cancel. Throws Stopped.
double negligibleGapOf(const Instance& instance, const Stop& stop = {});

/// No tree is better by more than this than one of the given value that is called optimal.
inline double allowedGap(double value, double tolerance, double negligibleGap)
{
    return std::max(std::max(tolerance, leastTolerance) * std::abs(value), negligibleGap);
}

} // namespace gmst
