#pragma once

#include <climits>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace gmst {

std::string_view trimmed(std::string_view text);
/// Changes ASCII letters only.
std::string upperCase(std::string_view text);
/// Changes the letters of any script.
std::string lowerCase(std::string_view text);
bool isAscii(std::string_view text);
/// The user's text for a message: in quotes, and cut short if it is long.
std::string quote(std::string_view text);
/// With line breaks turned into spaces.
std::string oneLine(std::string text);
/// The text that `textOf` gives for each item, in order.
template <class Items, class TextOf>
std::vector<std::string> textsOf(const Items& items, TextOf textOf)
{
    std::vector<std::string> texts;
    for (const auto& item : items) {
        texts.push_back(std::invoke(textOf, item));
    }
    return texts;
}
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
/// Like "a, b or c".
std::string alternatives(std::vector<std::string> parts);

/// Like "1 node" or "3 nodes".
std::string counted(std::int64_t count, const std::string& noun);
/// Like "a, b, c and 7 more".
std::string firstFew(std::vector<std::string> parts);
/// Like "line 4, 9, 12".
std::string linesAsText(const std::vector<int>& lines);
/// Whether the word is one of those that blanks separate in the list.
bool isAmong(std::string_view word, std::string_view list);
/// The first `most` pieces between these separators that are not empty.
std::vector<std::string_view> splitWords(std::string_view text, std::string_view separators,
                                         int most = INT_MAX);

/// The start of a text. Only this part is searched for evidence of its format.
std::string_view openingOf(std::string_view text);

/// Removes the first line from `text`, and returns it without its line end.
std::string_view takeLine(std::string_view& text);

} // namespace gmst
