#include "core/io/text/angles.h"

#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <algorithm>

namespace gmst {
namespace {

/// Most cells fail this at once.
bool mayHoldAngles(std::string_view text)
{
    constexpr std::size_t longest = 80;
    constexpr std::size_t mostBytesBeforeDigits = 6;
    return text.size() <= longest && text.find_first_of("0123456789") <= mostBytesBeforeDigits;
}

/// Takes the first of these that the text starts with, and the blanks after it.
bool takeAny(std::string_view& text, std::initializer_list<std::string_view> marks)
{
    for (const std::string_view mark : marks) {
        if (text.starts_with(mark)) {
            text = trimmed(text.substr(mark.size()));
            return true;
        }
    }
    return false;
}

/// "O" is no hemisphere, because it is the east in German and the west in French and Spanish.
char takeHemisphere(std::string_view& text)
{
    constexpr std::string_view letters = "NSEWnsew";
    const std::size_t place = text.empty() ? std::string::npos : letters.find(text.front());
    if (place == std::string::npos) {
        return 0;
    }
    takeAny(text, {"North", "South", "East", "West", text.substr(0, 1)});
    return letters[place % 4];
}

/// Digits, with a fraction after a point or a comma. Empty if there are none, or too many.
std::string takeNumber(std::string_view& text, std::size_t mostDigits)
{
    const auto endOfDigits = [&](std::size_t end) {
        while (end < text.size() && text[end] >= '0' && text[end] <= '9') {
            ++end;
        }
        return end;
    };
    const std::size_t whole = endOfDigits(0);
    if (whole == 0 || whole > mostDigits) {
        return {};
    }
    const bool hasMark = whole < text.size() && (text[whole] == '.' || text[whole] == ',');
    std::string number(text.substr(
        0, hasMark && endOfDigits(whole + 1) > whole + 1 ? endOfDigits(whole + 1) : whole));
    text = trimmed(text.substr(number.size()));
    std::ranges::replace(number, ',', '.');
    return number;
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
    const bool hasHyphen = text.find('-', 1) != std::string_view::npos;
    const char before = takeHemisphere(text);
    const bool hasMinus = !takeAny(text, {"+"}) && takeAny(text, {"-", "−"});
    constexpr double sixty = 60;
    Angle angle;
    int parts = 0;
    bool hasFraction = false;
    bool isSpelt = false; // A small "s" marks seconds only after "m", and is otherwise the south.
    bool needsMore = true;
    for (double unit = 1; parts < 3 && !hasFraction; unit *= sixty) {
        const std::string number = takeNumber(text, parts == 0 ? 3 : 2);
        const auto value = parseNumber(number);
        if (!value) {
            break;
        }
        if (parts > 0 && *value > sixty) {
            return std::nullopt;
        }
        angle.degrees += *value / unit;
        hasFraction = number.find('.') != std::string::npos;
        if (++parts == 1) {
            angle.isMarked = takeAny(text, {"°", "º", "˚", "deg", "d"});
        } else if (parts == 2) {
            isSpelt = text.starts_with('m');
            takeAny(text, {"m", "'", "′", "’", "´"});
        } else {
            takeAny(text, {"\"", "″", "”", "''", "′′", "’’", "´´", isSpelt ? "s" : "\""});
        }
        needsMore = takeAny(text, {":", "-"});
    }
    const char after = takeHemisphere(text);
    angle.hemisphere = std::max(before, after);
    const bool hasLetter = angle.hemisphere != 0;
    const bool isSouthOrWest = angle.hemisphere == 'S' || angle.hemisphere == 'W';
    const bool isDate = hasHyphen && !hasLetter;
    if (needsMore || !text.empty() || isDate || (before != 0 && after != 0)
        || (hasMinus && hasLetter && !isSouthOrWest)) {
        return std::nullopt;
    }
    angle.degrees *= hasMinus || isSouthOrWest ? -1 : 1;
    angle.isMarked = angle.isMarked || parts == 3 || (hasLetter && (hasFraction || parts > 1));
    return angle;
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
