#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Numbers to and from text, whatever the locale.
namespace gmst {

/// The shortest text that reads back as exactly `value`.
std::string toText(double value);
std::string toFixed(double value, int decimals);

/// A finite number that fills the whole text. A leading plus or a Unicode minus is allowed.
std::optional<double> parseNumber(std::string_view text);
/// A whole number, also when it is written as "7.0" or "007".
std::optional<std::int64_t> parseInteger(std::string_view text);

/// Digits alone, of any 64 bits, as a seed has.
std::optional<std::uint64_t> parseUnsigned(std::string_view text);

} // namespace gmst
