#include "core/io/tables/cell_formats.h"

#include "core/io/text/matches.h"

#include <QDateTime>
#include <QRegularExpression>

#include <cmath>

namespace gmst {

CellFormat builtInFormat(std::int64_t id)
{
    const auto isWithin = [id](int first, int last) { return id >= first && id <= last; };
    if (isWithin(18, 21) || isWithin(45, 47)) {
        return CellFormat::Time;
    }
    // Those above 22 are the dates of East Asia and Thailand.
    const bool isDate =
        isWithin(14, 22) || isWithin(27, 36) || isWithin(50, 58) || isWithin(71, 81);
    return isDate ? CellFormat::Date : CellFormat::Number;
}

CellFormat formatOfCode(const std::string& code)
{
    // Quoted and escaped letters are only shown, as are colours and conditions in brackets.
    static const QRegularExpression literal(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general)");
    constexpr std::size_t longest = 255;
    const QString whole = QString::fromStdString(code.substr(0, longest));
    // The part before a semicolon is for positive numbers.
    static const QRegularExpression hemisphere(R"re(^[^;]*°["\\ ]*([SW])"?(;|$))re");
    if (const auto match = hemisphere.match(whole); match.hasMatch()) {
        return match.captured(1) == "S" ? CellFormat::South : CellFormat::West;
    }
    const QString letters = whole.toLower().remove(literal);
    if (letters.contains('h') || letters.contains('s')) {
        return letters.contains('y') || letters.contains('d') ? CellFormat::Date : CellFormat::Time;
    }
    const bool isDate = letters.contains('y') || letters.contains('d') || letters.contains('m');
    return isDate ? CellFormat::Date : CellFormat::Number;
}

std::string dateOrTimeText(double days, CellFormat format, bool countsFrom1904)
{
    constexpr double lastDay = 3e6; // After the year 9999.
    constexpr std::int64_t perSecond = 1'000'000;
    constexpr std::int64_t perMinute = 60 * perSecond;
    constexpr std::int64_t perHour = 60 * perMinute;
    constexpr double perDay = 24 * perHour;
    if (std::abs(days) > lastDay) {
        return "#NUM!";
    }
    const std::int64_t ticks = std::llround(std::abs(days) * perDay);
    if (format == CellFormat::Time) {
        const QString seconds =
            QString::number(static_cast<double>(ticks % perMinute) / perSecond, 'f', 6);
        static const QRegularExpression closingZeros(R"(\.?0*$)");
        return QString("%1%2:%3:%4")
            .arg(days < 0 ? "-" : "")
            .arg(ticks / perHour)
            .arg(ticks % perHour / perMinute, 2, 10, QChar('0'))
            .arg(seconds.rightJustified(9, '0').left(2) + seconds.right(7).remove(closingZeros))
            .toStdString();
    }
    const QDate date = (countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30))
                           .addDays(static_cast<qint64>(days));
    const QTime time = QTime(0, 0).addSecs(static_cast<int>(ticks % (24 * perHour) / perSecond));
    return (date.toString(Qt::ISODate) + (time == QTime(0, 0) ? QString() : ' ' + time.toString()))
        .toStdString();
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
