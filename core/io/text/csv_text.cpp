#include "core/io/text/csv_text.h"

#include "core/io/text/text.h"

namespace gmst {
namespace {

bool startsLikeFormula(std::string_view text)
{
    const auto first = text.find_first_not_of('\'');
    return first != std::string_view::npos
           && std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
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
