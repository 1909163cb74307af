#pragma once

#include <optional>
#include <string_view>

namespace gmst {

/// The known one, or else the one that cuts the text into the most rows of numbers.
char separatorOf(std::string_view text, std::optional<char> known);

} // namespace gmst
