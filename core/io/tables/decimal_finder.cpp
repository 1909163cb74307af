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
    if (commaLine_ == 0 && style_.isAmbiguous(cell.text)) {
        doubtfulComma_ = cell.text;
        commaLine_ = line;
    }
    if (amount != Amount::Small) {
        (amount == Amount::Prize ? prizes_ : lengths_).see(cell.text, line);
    }
}

NumberStyle DecimalFinder::style(Loaded& loaded) const
{
    const auto ask = [&](int line, const std::string& mark, bool mayStand) {
        const auto marking = [](DecimalMark chosen) -> Remedy {
            return [chosen](ReadOptions& options) { options.table.decimalMark = chosen; };
        };
        loaded.doubts.push_back(
            {{line},
             "the numbers are ambiguous: the " + mark + " may mark decimals or thousands",
             {marking(DecimalMark::Comma), marking(DecimalMark::Point)},
             mayStand});
    };
    // Where commas separate the cells, they are not the decimal mark. Beside semicolons they
    // usually are.
    const bool mayGroup = !table_.isOwn && !table_.isKeyed && table_.separator != ",";
    const bool byPrizes = !lengths_.isPossible() || (prizes_.isLikely() && !lengths_.isLikely());
    const ThousandsDoubt& points = byPrizes ? prizes_ : lengths_;
    if (!style_.isKnown() && commaLine_ > 0) {
        ask(commaLine_, "comma in " + quote(doubtfulComma_), false);
    } else if (!style_.isKnown() && mayGroup
               && (points.isLikely() || (points.isPossible() && table_.separator == ";"))) {
        ask(points.line(), "point in " + quote(points.example()), !points.isLikely());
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
