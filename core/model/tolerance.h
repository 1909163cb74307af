#pragma once

#include "core/model/instance.h"
#include "core/model/stop.h"

// What "optimal" means where it is not exact. The solver and `verify` both go by this.
namespace gmst {

/// What the tolerance is a share of, for a tree of this value: the cost of its edges plus the
/// prizes that it passes up. A constant in a cluster's prizes does not change that. Where prizes
/// cancel costs, the size of the value without base prizes is less, and counts instead.
double scaleOf(const Instance& instance, double value);

/// Among costs that are not whole, a tree's value is wrong by at most this share of its scale, or
/// in its last bit.
inline constexpr double valueError = 1e-11;
/// The greater of those two, or zero where sums are exact.
double errorOfValue(const Instance& instance, double value);

/// A smaller tolerance counts as the least, which is ten times the error of a tree's value.
inline constexpr double leastTolerance = 1e-10;
inline constexpr double widestTolerance = 0.01;

/// Values closer than this share of themselves differ only in their last digits.
inline constexpr double lastDigits = 1e-14;

/// The gap that counts as none, since no relative gap can close at an optimum of zero. It is a
/// billionth of the smallest cost or prize other than zero, base prizes aside, and at most 1e-6. It
/// does not grow with the large numbers, because they may cancel. Throws Stopped.
double negligibleGapOf(const Instance& instance, const Stop& stop = {});

/// No tree is better by more than this than one of the given value that is called optimal.
double allowedGap(const Instance& instance, double value, double tolerance, double negligibleGap);

} // namespace gmst
