#include "core/io/text/angles.h"

#include "core/io/text/text.h"

#include <QRegularExpression>

namespace gmst {
namespace {

/// Most cells fail this, which spares them the slow pattern.
bool mayHoldAngles(std::string_view text)
{
    constexpr std::size_t longest = 80;
    constexpr std::size_t mostBytesBeforeDigits = 5;
    return text.size() <= longest && text.find_first_of("0123456789") <= mostBytesBeforeDigits;
}

/// A small "s" marks seconds only after "m" for minutes, and otherwise means the south. "O" is no
/// hemisphere, because it is the east in German and the west in French and Spanish.
const QRegularExpression& anglePattern()
{
    static const QRegularExpression pattern(QString::fromUtf8(R"(^
        (?<before>[NSEWnsew])? \s* (?<sign>[-+−])?
        (?<degrees>\d{1,3}(?:[.,]\d+)?)
        (?: (?<mark> \s*(?:°|º|˚|deg|d)\s* ) | [:\s-]\s*(?=\d) | (?!\d) )
        (?: (?<minutes>\d{1,2}(?:[.,]\d+)?)
            (?: \s*(?:(?<m>m)|['′’´])\s* | [:\s-]\s*(?=\d) | (?!\d) )
            (?: (?<seconds>\d{1,2}(?:[.,]\d+)?) (?: \s*(?:["″”]|''|′′|’’|´´) | (?(<m>)s) ) )?
        )?
        \s* (?<after>[NSEWnsew])? $)"),
                                            QRegularExpression::ExtendedPatternSyntaxOption);
    return pattern;
}

std::optional<AnglePair> cutAt(std::string_view text, std::size_t offset, std::size_t length)
{
    AnglePair pair{trimmed(text.substr(0, offset)), trimmed(text.substr(offset + length)), true};
    for (const std::string_view half : {pair.first, pair.second}) {
        const auto angle = parseAngle(half);
        if (!angle) {
            return std::nullopt;
        }
        pair.isMarked =
            pair.isMarked && (angle->isMarked || half.find('.') != std::string_view::npos);
    }
    return pair;
}

} // namespace

std::optional<Angle> parseAngle(std::string_view text)
{
    if (!mayHoldAngles(text)) {
        return std::nullopt;
    }
    const QRegularExpressionMatch match =
        anglePattern().match(QString::fromUtf8(text.data(), std::ssize(text)));
    const QString letters = (match.captured("before") + match.captured("after")).toUpper();
    const bool hasMinus = !match.captured("sign").isEmpty() && match.captured("sign") != "+";
    const bool isSouthOrWest = letters == "S" || letters == "W";
    if (!match.hasMatch() || letters.size() > 1
        || (hasMinus && !letters.isEmpty() && !isSouthOrWest)) {
        return std::nullopt;
    }
    constexpr double sixty = 60;
    Angle angle;
    int parts = 0;
    double unit = 1;
    bool hasFraction = false;
    for (const char* name : {"degrees", "minutes", "seconds"}) {
        const QString part = match.captured(name).replace(',', '.');
        if (part.isEmpty()) {
            break;
        }
        if (hasFraction || (parts > 0 && part.toDouble() > sixty)) {
            return std::nullopt;
        }
        angle.degrees += part.toDouble() / unit;
        hasFraction = part.contains('.');
        unit *= sixty;
        ++parts;
    }
    angle.degrees *= hasMinus || isSouthOrWest ? -1 : 1;
    angle.hemisphere = letters.isEmpty() ? '\0' : letters.front().toLatin1();
    // Without a letter, three parts between hyphens are a date.
    const bool isDate = letters.isEmpty() && text.find('-', 1) != std::string_view::npos;
    angle.isMarked = parts == 3 || !match.captured("mark").isEmpty()
                     || (!letters.isEmpty() && (hasFraction || parts > 1));
    return isDate ? std::nullopt : std::optional(angle);
}

std::optional<AnglePair> parseAnglePair(std::string_view text)
{
    if (!mayHoldAngles(text)) {
        return std::nullopt;
    }
    if (text.find_first_of("([{") == 0 && text.find_last_of(")]}") == text.size() - 1) {
        text = trimmed(text.substr(1, text.size() - 2));
    }
    // A lone comma comes last, because it may be a decimal mark.
    for (const std::string_view separator : {";", "/", ", ", " ", ","}) {
        std::optional<AnglePair> found;
        for (auto offset = text.find(separator); offset != std::string_view::npos;
             offset = text.find(separator, offset + 1)) {
            const auto pair = cutAt(text, offset, separator.size());
            if (pair && found && pair->first != found->first) {
                return std::nullopt;
            }
            found = pair ? pair : found;
        }
        if (found) {
            return found;
        }
    }
    return std::nullopt;
}

} // namespace gmst
