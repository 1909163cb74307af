#pragma once

#include <optional>
#include <string_view>

namespace gmst {

/// The separator that cuts the text into the most rows of numbers.
char findSeparator(std::string_view text);
inline char separatorOf(std::string_view text, std::optional<char> known)
{
    return known ? *known : findSeparator(text);
}

} // namespace gmst
