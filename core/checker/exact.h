#pragma once

#include "core/checker/checker.h"

#include <boost/multiprecision/cpp_int.hpp>

#include <bit>
#include <cmath>
#include <cstdint>

namespace gmst::checker {

/// An integer of less than 2^125 in size. A result beyond that throws a std::overflow_error, which
/// `provenBound` turns into a Refusal.
using Exact = boost::multiprecision::number<
    boost::multiprecision::cpp_int_backend<125, 125, boost::multiprecision::signed_magnitude,
                                           boost::multiprecision::checked, void>,
    boost::multiprecision::et_off>;

/// value * 2^shift, rounded down. The value is less than 2^62 in size.
inline Exact shifted(std::int64_t value, int shift)
{
    if (shift <= 0 || value == 0) {
        return value >> std::clamp(-shift, 0, 63);
    }
    const auto size = static_cast<std::uint64_t>(std::abs(value));
    if (shift + static_cast<int>(std::bit_width(size)) > 124) {
        throw Refusal("a number is too large");
    }
    // Boost's checked integers refuse to shift a negative number, so the sign is put on afterwards.
    const Exact result = Exact(size) << shift;
    return value < 0 ? -result : result;
}

/// All amounts are counted in units of 2^exponent. Any unit is sound, so the proof names it.
struct Unit {
    int exponent = 0;

    /// A finite amount in units, rounded down.
    Exact down(double amount) const
    {
        int bits = 0;
        const auto digits = static_cast<std::int64_t>(std::frexp(amount, &bits) * 0x1p53);
        return shifted(digits, bits - 53 - exponent);
    }
    Exact up(double amount) const { return -down(-amount); }

    /// Never above the true amount.
    double amountOf(const Exact& count) const
    {
        double amount = std::ldexp(count.convert_to<double>(), exponent);
        while (up(amount) > count) {
            amount = std::nextafter(amount, -infinity);
        }
        return amount;
    }
};

} // namespace gmst::checker
