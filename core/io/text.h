#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gmst {

std::string_view trimmed(std::string_view text);
/// Changes ASCII letters only.
std::string upperCase(std::string_view text);
/// The user's text for a message: in quotes, and cut short if it is long.
std::string quote(std::string_view text);
/// With line breaks turned into spaces.
std::string oneLine(std::string text);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
/// Like "a, b or c".
std::string alternatives(std::vector<std::string> parts);

/// Removes the first line from `text`, and returns it without its line end.
std::string_view takeLine(std::string_view& text);

} // namespace gmst
