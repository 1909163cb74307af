#pragma once

#include "core/model/basics.h"

#include <bit>
#include <cmath>
#include <compare>
#include <cstdint>
#include <string>

namespace gmst::checker {

/// Why a step of a proof does not hold.
struct Refusal : Error {
    using Error::Error;
};

/// An integer of less than 2^125 in size. Any result beyond that is refused.
class Exact {
public:
    Exact() = default;

    /// value * 2^shift, rounded down. The value is less than 2^62 in size.
    static Exact shifted(std::int64_t value, int shift)
    {
        if (shift <= 0 || value == 0) {
            value >>= std::clamp(-shift, 0, 63);
            return {value < 0 ? -1 : 0, static_cast<std::uint64_t>(value)};
        }
        if (shift + static_cast<int>(std::bit_width(static_cast<std::uint64_t>(std::abs(value))))
            > 124) {
            throw Refusal("a number is too large");
        }
        if (shift >= 64) {
            return {value << (shift - 64), 0};
        }
        return {value >> (64 - shift), static_cast<std::uint64_t>(value) << shift};
    }

    friend Exact operator+(Exact a, Exact b)
    {
        const std::uint64_t low = a.low_ + b.low_;
        return {a.high_ + b.high_ + (low < a.low_ ? 1 : 0), low};
    }
    friend Exact operator-(Exact a, Exact b)
    {
        return {a.high_ - b.high_ - (a.low_ < b.low_ ? 1 : 0), a.low_ - b.low_};
    }
    auto operator<=>(const Exact&) const = default;

    /// Right but for the last bits.
    double roughly() const
    {
        const Exact size = high_ < 0 ? Exact() - *this : *this;
        const double value =
            0x1p64 * static_cast<double>(size.high_) + static_cast<double>(size.low_);
        return high_ < 0 ? -value : value;
    }

private:
    Exact(std::int64_t high, std::uint64_t low) : high_(high), low_(low)
    {
        constexpr std::int64_t limit = std::int64_t{1} << 61;
        if (high >= limit || high <= -limit) {
            throw Refusal("a sum is too large");
        }
    }

    std::int64_t high_ = 0; ///< The number is high_ * 2^64 + low_.
    std::uint64_t low_ = 0;
};

/// All amounts are counted in units of 2^exponent. Any unit is sound, so the proof names it.
struct Unit {
    int exponent = 0;

    /// Of a finite amount.
    Exact down(double amount) const
    {
        int bits = 0;
        const auto digits = static_cast<std::int64_t>(std::frexp(amount, &bits) * 0x1p53);
        return Exact::shifted(digits, bits - 53 - exponent);
    }
    Exact up(double amount) const { return Exact() - down(-amount); }

    /// Never above the true amount.
    double amountOf(Exact count) const
    {
        double amount = std::ldexp(count.roughly(), exponent);
        while (up(amount) > count) {
            amount = std::nextafter(amount, -infinity);
        }
        return amount;
    }
};

} // namespace gmst::checker
