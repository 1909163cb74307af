#include "core/io/tables/cell_formats.h"

#include "core/io/text/matches.h"
#include "core/model/basics.h"
#include "core/model/numbers.h"

#include <QDateTime>
#include <QTimeZone>

#include <cmath>

namespace gmst {
namespace {

/// In a pattern: a digit that is always shown, one that may be, and the decimal mark.
constexpr char zeroMark = '\1';
constexpr char digitMark = '\2';
constexpr char pointMark = '\3';

/// Like "W" in 0.00"°W". Empty if there is none.
std::string hemisphereShownBy(const std::string& pattern)
{
    if (pattern.find_first_of("NSEW") == std::string::npos) {
        return {};
    }
    static const QRegularExpression letter(
        R"((?<![A-Za-z])([NSEW])(orth|outh|ast|est)?(?![A-Za-z]))");
    return letter.match(QString::fromStdString(pattern)).captured(1).toStdString();
}

std::string dateOrTimeText(double days, bool isTime, bool countsFrom1904)
{
    constexpr double lastDay = 3e6; // After the year 9999.
    const auto ticks = std::llround(std::min(std::abs(days), lastDay) * 86'400'000'000);
    if (isTime) {
        return QString::asprintf("%s%lld:%02lld:%02.8g", days < 0 ? "-" : "", ticks / 3'600'000'000,
                                 ticks / 60'000'000 % 60,
                                 static_cast<double>(ticks % 60'000'000) / 1e6)
            .toStdString();
    }
    const QDateTime start =
        (countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30)).startOfDay(QTimeZone::utc());
    return start.addMSecs(ticks / 1000)
        .toString("yyyy-MM-dd HH:mm:ss")
        .remove(" 00:00:00")
        .toStdString();
}

/// Fills the places from the decimal mark outwards. Digits that have no place stand beside the
/// last.
std::string digitsInPattern(double size, std::string pattern)
{
    constexpr int shownByExcel = 15;
    std::string digits = toText(QString::number(size, 'g', shownByExcel).toDouble());
    const std::string marks{zeroMark, digitMark, pointMark};
    const std::size_t first = pattern.find_first_of(marks);
    if (first == std::string::npos || digits.find('e') != std::string::npos) {
        return digits;
    }
    std::string whole = digits.substr(0, digits.find('.'));
    std::string fraction = digits.substr(std::min(digits.size(), whole.size() + 1));
    const std::size_t end = pattern.find_last_of(marks) + 1;
    const std::size_t point = std::min(end, pattern.find(pointMark));
    fraction.resize(std::max<std::size_t>(fraction.size(),
                                          std::count(&pattern[point], &pattern[end], zeroMark)),
                    '0');
    pattern.replace(point, end - point, fraction.empty() ? "" : '.' + fraction);
    for (std::size_t place = point; place-- > first;) {
        if (pattern[place] == zeroMark || pattern[place] == digitMark) {
            const std::size_t length =
                place == first ? whole.size() : std::min<std::size_t>(whole.size(), 1);
            pattern.replace(place, 1,
                            length > 0 ? whole.substr(whole.size() - length)
                                       : (pattern[place] == zeroMark ? "0" : ""));
            whole.resize(whole.size() - length);
        }
    }
    return pattern.insert(first, whole);
}

} // namespace

CellFormat::CellFormat(const std::string& code) : sections_(1)
{
    // Quoted and escaped letters are only shown. Colours, fills and paddings are not even that.
    static const QRegularExpression token(
        R"re("(?<text>[^"]*)"|\\(?<letter>.)|\[(?<comparison>[<>=]+)(?<limit>[^\]]*)\]|(?<unseen>[_*].|\[(?![hms]+\])[^\]]*\]|,|%|e[+-]0+)|general|.)re",
        QRegularExpression::CaseInsensitiveOption);
    constexpr std::size_t longest = 255;
    for (const QRegularExpressionMatch& match :
         token.globalMatch(QString::fromStdString(code.substr(0, longest)))) {
        Section& section = sections_.back();
        const QString sign = match.captured().toLower();
        if (sign == ";") {
            sections_.emplace_back();
        } else if (match.hasCaptured("comparison")) {
            section.comparison = match.captured("comparison").toStdString();
            section.limit = match.captured("limit").toDouble();
        } else if (sign == "0" || sign == "#" || sign == "?" || sign == "general" || sign == ".") {
            section.pattern += sign == "0" ? zeroMark : (sign == "." ? pointMark : digitMark);
        } else if (sign == "y" || sign == "d" || sign == "h" || sign == "s" || sign == "m") {
            const Kind kind =
                sign == "m" ? Kind::Month : (sign == "h" || sign == "s" ? Kind::Time : Kind::Date);
            section.kind = std::max(section.kind, kind);
        } else if (!match.hasCaptured("unseen")) {
            section.pattern +=
                (sign.size() == 1 ? match.captured()
                                  : match.captured("text") + match.captured("letter"))
                    .toStdString();
        }
    }
}

CellFormat CellFormat::builtIn(std::int64_t id)
{
    const auto isWithin = [id](int first, int last) { return id >= first && id <= last; };
    if (isWithin(18, 21) || isWithin(45, 47)) {
        return CellFormat("h");
    }
    // Those above 22 are the dates of East Asia and Thailand.
    const bool isDate =
        isWithin(14, 22) || isWithin(27, 36) || isWithin(50, 58) || isWithin(71, 81);
    return CellFormat(isDate ? "d" : (id == 2 || id == 4 ? "0.00" : ""));
}

/// Without conditions, the sections are for numbers above zero, below it, and zero.
const CellFormat::Section& CellFormat::sectionFor(double value) const
{
    const int count = std::min(sizeOf(sections_), 3);
    for (int index = 0; index + 1 < count; ++index) {
        const Section& section = sections_[index];
        const char* usual = index == 1 ? "<" : (count == 2 ? ">=" : ">");
        const char order = value < section.limit ? '<' : (value > section.limit ? '>' : '=');
        if ((section.comparison.empty() ? usual : section.comparison).find(order)
            != std::string::npos) {
            return section;
        }
    }
    return sections_[count - 1];
}

std::string CellFormat::shown(double value, bool countsFrom1904) const
{
    const Section& section = sectionFor(value);
    const std::string hemisphere = hemisphereShownBy(section.pattern);
    // In a section of its own, a letter stands for the sign.
    const bool hasMinus = value < 0 && (hemisphere.empty() || sections_.size() == 1);
    if (section.kind != Kind::Number) {
        return dateOrTimeText(hasMinus ? value : std::abs(value), section.kind == Kind::Time,
                              countsFrom1904)
               + hemisphere;
    }
    std::string pattern = section.pattern;
    std::erase_if(pattern, [&](char letter) {
        return value < 0 && (letter == '-' || letter == '(' || letter == ')');
    });
    return (hasMinus ? "-" : "") + digitsInPattern(std::abs(value), pattern);
}

std::string unescapedCellText(const std::string& text)
{
    if (text.find("_x") == std::string::npos) {
        return text;
    }
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    const auto letterOf = [](const QRegularExpressionMatch& match) {
        const QChar letter(match.captured(1).toUShort(nullptr, 16));
        return letter < ' ' ? ' ' : letter;
    };
    return replacedMatches(QString::fromStdString(text), escape, letterOf).toStdString();
}

} // namespace gmst
