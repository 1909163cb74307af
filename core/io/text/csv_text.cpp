#include "core/io/text/csv_text.h"

#include "core/io/text/text.h"

#include <algorithm>
#include <array>

namespace gmst {
namespace {

bool startsLikeFormula(std::string_view text)
{
    constexpr std::array signs{"=", "+", "-", "@", "\t", "\r", "\n", "＝", "＋", "－", "＠"};
    text.remove_prefix(std::min(text.find_first_not_of('\''), text.size()));
    return std::ranges::any_of(signs, [&](const char* sign) { return text.starts_with(sign); });
}

} // namespace

std::string csvText(const std::string& text)
{
    std::string cell = startsLikeFormula(text) ? "'" : "";
    for (const char letter : text) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    const bool isPlain =
        cell.find_first_of("\",;|:\t\n\r ") == std::string::npos && trimmed(cell) == cell;
    return isPlain ? cell : '"' + cell + '"';
}

std::string withoutFormulaGuard(std::string_view cell)
{
    return std::string(cell.starts_with('\'') && startsLikeFormula(cell) ? cell.substr(1) : cell);
}

} // namespace gmst
