#include "core/model/numbers.h"

#include <fast_float/fast_float.h>

#include <array>
#include <charconv>
#include <cmath>

namespace gmst {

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
    // libc++ has no from_chars for double before version 20. A number beyond a double's range comes
    // out as zero or infinity.
    double value = 0;
    const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    const bool isWhole = error != std::errc::invalid_argument && end == text.data() + text.size();
    if (!isWhole || !std::isfinite(value)) {
        return std::nullopt;
    }
    return negated ? -value : value;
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
