#include "core/io/tables/decimal_finder.h"

#include "core/io/text/text.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

namespace gmst {

DecimalFinder::DecimalFinder(const ReadOptions& options, const Table& table)
    : table_(table),
      style_(options.table.decimalMark ? NumberStyle(*options.table.decimalMark) : NumberStyle())
{
}

void DecimalFinder::see(Cell cell, int line, Amount amount)
{
    if (style_.isKnown() || cell.isTyped()) {
        return;
    }
    style_.learnFrom(cell.text);
    Example& point = points_.at(static_cast<int>(amount));
    Example& example = style_.isAmbiguous(cell.text) ? comma_ : point;
    if (cell.text.find_first_of(".,") == std::string::npos) {
        const double size = std::abs(parseNumber(cell.text).value_or(0));
        point.hasWholeBeside = point.hasWholeBeside || size >= 100;
        point.isRefuted = point.isRefuted || size >= 1000;
    } else if (example.line == 0 && looksNumeric(cell.text)) {
        example.text = cell.text;
        example.line = line;
    }
}

NumberStyle DecimalFinder::style(Loaded& loaded) const
{
    const auto marking = [](DecimalMark mark) -> Remedy {
        return [mark](ReadOptions& options) { options.table.decimalMark = mark; };
    };
    // Beside semicolons, the decimal mark is usually a comma.
    const bool mayGroup = !table_.isOwn && !table_.isKeyed;
    const auto point = std::find_if(points_.begin(), points_.end() - 1, [&](const Example& each) {
        return mayGroup && each.line > 0 && !each.isRefuted
               && (each.hasWholeBeside || table_.separator == ";");
    });
    if (!style_.isKnown() && (comma_.line > 0 || point != points_.end() - 1)) {
        const Example& example = comma_.line > 0 ? comma_ : *point;
        std::vector remedies{marking(DecimalMark::Comma), marking(DecimalMark::Point)};
        if (comma_.line > 0 && std::ranges::any_of(points_, &Example::hasWholeBeside)) {
            std::ranges::reverse(remedies);
        }
        loaded.doubts.push_back({{example.line},
                                 "the numbers are ambiguous: the mark in " + quote(example.text)
                                     + " may stand for decimals or thousands",
                                 remedies,
                                 comma_.line == 0});
    }
    return style_;
}

double numberIn(Cell cell, const NumberStyle& style, int line, std::string_view what)
{
    if (!cell.isTyped()) {
        return style.read(cell.text, line, what);
    }
    return std::abs(cell.number) <= limits::magnitude
               ? cell.number
               : NumberStyle().read(toText(cell.number), line, what);
}

double prizeIn(Cell cell, const NumberStyle& style, int line)
{
    return trimmed(cell.text).empty() ? 0 : numberIn(cell, style, line, "a prize");
}

} // namespace gmst
