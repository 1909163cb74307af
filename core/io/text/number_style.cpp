#include "core/io/text/number_style.h"

#include "core/io/text/parse_error.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

#include <QRegularExpression>

namespace gmst {
namespace {

bool isDigit(char letter)
{
    return letter >= '0' && letter <= '9';
}

/// Group marks count only between full groups of three digits, before the decimal mark.
std::optional<double> parseWith(DecimalMark mark, std::string_view text)
{
    constexpr std::size_t longest = 400;
    if (text.empty() || text.size() > longest || (!isDigit(text.back()) && text.back() != ',')) {
        return std::nullopt;
    }
    const char decimal = mark == DecimalMark::Comma ? ',' : '.';
    const std::array<std::string_view, 6> groupMarks{mark == DecimalMark::Comma ? "." : ",",
                                                     " ",
                                                     "'",
                                                     "\xC2\xA0",
                                                     "\xE2\x80\xAF",
                                                     "\xE2\x80\x99"};
    std::string plain;
    std::size_t digits = 0;
    bool inFraction = false;
    while (!text.empty()) {
        const auto group = std::ranges::find_if(
            groupMarks, [&](std::string_view each) { return text.starts_with(each); });
        if (group == groupMarks.end()) {
            inFraction = inFraction || text.front() == decimal;
            digits = isDigit(text.front()) ? digits + 1 : 0;
            plain += text.front() == decimal ? '.' : text.front();
            text.remove_prefix(1);
            continue;
        }
        text.remove_prefix(group->size());
        const bool threeFollow = std::ranges::find_if_not(text, isDigit) - text.begin() == 3;
        if (inFraction || digits < 1 || digits > 3 || !threeFollow || parseNumber(plain) == 0.0) {
            return std::nullopt;
        }
        digits = 0;
    }
    return parseNumber(plain);
}

bool looksLikeDateOrTime(std::string_view text)
{
    static const QRegularExpression pattern(
        R"(^(\d{1,4}[-./]\d\d?[-./]\d{1,4}.*|\d+:\d\d.*|\d\d?[-.] ?\p{L}{3}\.?|\p{L}{3}[-. ]\d\d)$)");
    constexpr std::size_t longest = 40;
    return pattern.match(QString::fromStdString(std::string(text.substr(0, longest)))).hasMatch();
}

} // namespace

void NumberStyle::learnFrom(std::string_view text)
{
    if (mark_ || text.find_first_of(".,") == std::string_view::npos) {
        return;
    }
    const bool asPoint = parseWith(DecimalMark::Point, text).has_value();
    if (asPoint != parseWith(DecimalMark::Comma, text).has_value()) {
        mark_ = asPoint ? DecimalMark::Point : DecimalMark::Comma;
    }
}

std::optional<double> NumberStyle::parse(std::string_view text) const
{
    if (const auto plain = mark_ == DecimalMark::Comma ? std::nullopt : parseNumber(text)) {
        return plain;
    }
    return isAmbiguous(text) ? std::nullopt : parseWith(mark_.value_or(DecimalMark::Point), text);
}

bool NumberStyle::isAmbiguous(std::string_view text) const
{
    return !mark_ && text.find(',') != std::string_view::npos && parseWith(DecimalMark::Point, text)
           && parseWith(DecimalMark::Comma, text);
}

double NumberStyle::read(std::string_view text, int line, std::string_view what) const
{
    const auto value = parse(text);
    if (value && std::abs(*value) <= limits::magnitude) {
        return *value;
    }
    std::string cause = "found " + (text.empty() ? "nothing" : quote(text)) + " where "
                        + std::string(what) + " should be";
    if (value) {
        cause += ", which is beyond the limit of " + toText(limits::magnitude);
    } else if (isAmbiguous(text)) {
        cause += "; its comma may mark decimals or thousands, so write it with a decimal point or "
                 "without the comma";
    } else if (looksNumeric(text)) {
        cause += "; the numbers before it use the other decimal mark";
    } else if (looksLikeDateOrTime(text)) {
        cause += "; it is a date or a time, which a spreadsheet may have made of the number";
    } else if (!text.empty()) {
        cause += "; it is not a number";
    }
    throw ParseError(line, cause);
}

bool meansInfinity(std::string_view text)
{
    return !text.empty() && !isDigit(text.front())
           && isAmong(upperCase(text.substr(0, 10)), "INF +INF INFINITY +INFINITY \xE2\x88\x9E");
}

double numberInAnyStyle(std::string_view text)
{
    NumberStyle style;
    style.learnFrom(text);
    return style.read(text, 0, "a number");
}

bool looksNumeric(std::string_view text)
{
    return parseNumber(text) || parseWith(DecimalMark::Comma, text)
           || parseWith(DecimalMark::Point, text);
}

} // namespace gmst
