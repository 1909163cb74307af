#include "core/io/text/text.h"

#include <QString>
#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <array>

namespace gmst {
namespace {

bool isAsciiBlank(char letter)
{
    return letter == ' ' || (letter >= '\t' && letter <= '\f');
}

} // namespace

std::string_view trimmed(std::string_view text)
{
    constexpr std::array<std::string_view, 2> noBreakSpaces{"\xC2\xA0", "\xE2\x80\xAF"};
    for (std::size_t before = 0; before != text.size();) {
        while (!text.empty() && isAsciiBlank(text.front())) {
            text.remove_prefix(1);
        }
        while (!text.empty() && isAsciiBlank(text.back())) {
            text.remove_suffix(1);
        }
        before = text.size();
        for (const std::string_view blank : noBreakSpaces) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

std::string upperCase(std::string_view text)
{
    return QByteArray(text.data(), std::ssize(text)).toUpper().toStdString();
}

std::string lowerCase(std::string_view text)
{
    return isAscii(text) ? QByteArray(text.data(), std::ssize(text)).toLower().toStdString()
                         : QString::fromUtf8(text).toLower().toStdString();
}

bool isAscii(std::string_view text)
{
    return std::ranges::all_of(text, [](unsigned char letter) { return letter <= SCHAR_MAX; });
}

std::string quote(std::string_view text)
{
    constexpr int longest = 40;
    const QString whole =
        QString::fromStdString(std::string(text.substr(0, std::size_t{4} * longest)));
    return '"' + oneLine(whole.left(longest).toStdString())
           + (whole.size() > longest ? "...\"" : "\"");
}

std::string oneLine(std::string text)
{
    std::ranges::replace_if(
        text, [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
    return text;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator)
{
    return boost::join(parts, separator);
}

std::string alternatives(std::vector<std::string> parts)
{
    if (parts.size() < 2) {
        return joined(parts, "");
    }
    const std::string last = parts.back();
    parts.pop_back();
    return joined(parts, ", ") + " or " + last;
}

std::string counted(std::int64_t count, const std::string& noun)
{
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

std::string firstFew(std::vector<std::string> parts)
{
    constexpr std::size_t shown = 6;
    if (parts.size() <= shown) {
        return joined(parts, ", ");
    }
    const std::size_t more = parts.size() - shown;
    parts.resize(shown);
    return joined(parts, ", ") + " and " + std::to_string(more) + " more";
}

std::string linesAsText(const std::vector<int>& lines)
{
    return "line " + firstFew(textsOf(lines, [](int line) { return std::to_string(line); }));
}

bool isAmong(std::string_view word, std::string_view list)
{
    while (!list.empty()) {
        const std::string_view each = list.substr(0, list.find(' '));
        if (each == word) {
            return true;
        }
        list.remove_prefix(std::min(list.size(), each.size() + 1));
    }
    return false;
}

std::vector<std::string_view> splitWords(std::string_view text, std::string_view separators,
                                         int most)
{
    std::vector<std::string_view> words;
    while (!text.empty() && std::ssize(words) < most) {
        const std::string_view word = text.substr(0, text.find_first_of(separators));
        if (!word.empty()) {
            words.push_back(word);
        }
        text.remove_prefix(std::min(text.size(), word.size() + 1));
    }
    return words;
}

std::string_view openingOf(std::string_view text)
{
    constexpr std::size_t bytes = 2 << 20; // Holds the points of the largest GTP file.
    return text.substr(0, bytes);
}

std::string_view takeLine(std::string_view& text)
{
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

} // namespace gmst
