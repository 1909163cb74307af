#pragma once

#include "core/model/basics.h"

#include <cmath>
#include <vector>

// Sums that round in a known direction, or not at all. They need only plain doubles.
namespace gmst {

/// One operation on doubles is wrong by at most this share of its result.
inline constexpr double unitRoundoff = 0x1p-53;

/// A plain sum with a term for each node is wrong by far less than this share of its terms' sizes.
inline constexpr double sumError = 1e-9;

/// The true a + b less the rounded one, exactly: Knuth's two-sum.
inline double errorOfSum(double a, double b)
{
    const double sum = a + b;
    const double partOfB = sum - a;
    const double partOfA = sum - partOfB;
    return (a - partOfA) + (b - partOfB);
}

/// The greatest double that is not above a + b.
inline double addDown(double a, double b)
{
    return errorOfSum(a, b) < 0 ? std::nextafter(a + b, -infinity) : a + b;
}

/// The least double that is not below a + b.
inline double addUp(double a, double b)
{
    return errorOfSum(a, b) > 0 ? std::nextafter(a + b, infinity) : a + b;
}

/// A sum of finite terms that loses nothing until it is read: Shewchuk's expansion.
class ExactSum {
public:
    void add(double term);

    /// The sum, right but for its last bit.
    double value() const;
    /// Likewise, and never above the true sum.
    double roundedDown() const;

private:
    std::vector<double> parts_; ///< In rising size, with no bits in common.
};

} // namespace gmst
