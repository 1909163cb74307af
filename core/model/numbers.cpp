#include "core/model/numbers.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>

namespace gmst {
namespace {

#ifdef __cpp_lib_to_chars

std::optional<double> parseDecimal(std::string_view text)
{
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc{} && end == text.data() + text.size() ? std::optional(value)
                                                                    : std::nullopt;
}

#else

/// For libc++, which had no from_chars for double before version 20. strtod is as exact, but it
/// takes the decimal mark from the locale, so it is given none: "1.25e3" is passed as "125e1".
std::optional<double> parseDecimal(std::string_view text)
{
    const auto take = [&](char letter) {
        const bool found = text.starts_with(letter);
        text.remove_prefix(found ? 1 : 0);
        return found;
    };
    const auto takeDigits = [&] {
        const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
        text.remove_prefix(digits.size());
        return digits;
    };
    const bool negative = take('-');
    std::string digits(takeDigits());
    const std::string_view fraction = take('.') ? takeDigits() : std::string_view();
    digits += fraction;
    std::int64_t exponent = 0;
    if (take('e') || take('E')) {
        const int sign = !take('+') && take('-') ? -1 : 1;
        const std::string_view power = takeDigits();
        if (power.empty()) {
            return std::nullopt;
        }
        constexpr std::uint64_t beyondAnyDouble = 1'000'000'000;
        exponent = sign
                   * static_cast<std::int64_t>(
                       std::min(parseUnsigned(power).value_or(beyondAnyDouble), beyondAnyDouble));
    }
    if (digits.empty() || !text.empty()) {
        return std::nullopt;
    }
    const std::string plain = digits + 'e' + std::to_string(exponent - std::ssize(fraction));
    const double value = std::strtod(plain.c_str(), nullptr);
    if (value == 0 && digits.find_first_not_of('0') != std::string::npos) {
        return std::nullopt; // Too small for a double, which from_chars refuses too.
    }
    return negative ? -value : value;
}

#endif

} // namespace

std::string toText(double value)
{
    std::array<char, 64> buffer{};
    const bool plain = value == 0 || (std::abs(value) >= 1e-5 && std::abs(value) < 1e16);
    const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
    char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format).ptr;
    return {buffer.data(), end};
}

std::string toFixed(double value, int decimals)
{
    std::array<char, 400> buffer{};
    char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                              std::chars_format::fixed, decimals)
                    .ptr;
    const std::string text(buffer.data(), end);
    const bool negativeZero =
        text.starts_with('-') && text.find_first_not_of("-0.") == std::string::npos;
    return negativeZero ? text.substr(1) : text;
}

std::optional<double> parseNumber(std::string_view text)
{
    constexpr std::string_view unicodeMinus = "\xE2\x88\x92";
    const bool negated = text.starts_with(unicodeMinus);
    if (negated || text.starts_with('+')) {
        text.remove_prefix(negated ? unicodeMinus.size() : 1);
        if (text.starts_with('-')) {
            return std::nullopt;
        }
    }
    const auto value = parseDecimal(text);
    if (!value || !std::isfinite(*value)) {
        return std::nullopt;
    }
    return negated ? -*value : *value;
}

std::optional<std::int64_t> parseInteger(std::string_view text)
{
    constexpr double largestExact = 9e15;
    const auto value = parseNumber(text);
    if (!value || *value != std::floor(*value) || std::abs(*value) > largestExact) {
        return std::nullopt;
    }
    return static_cast<std::int64_t>(*value);
}

std::optional<std::uint64_t> parseUnsigned(std::string_view text)
{
    std::uint64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc{} && end == text.data() + text.size() ? std::optional(value)
                                                                    : std::nullopt;
}

} // namespace gmst
