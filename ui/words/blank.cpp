#include "ui/words/blank.h"

#include "ui/words/typed_number.h"
#include "ui/words/words.h"

namespace gmst::ui {

void Blank::addOption(const QString& text, bool isRight, const QString& cause)
{
    answer = isRight ? sizeOf(options) : answer;
    slips.emplace_back(sizeOf(options), cause);
    options.append(text);
}

QString Blank::textOf(double value) const
{
    return options.isEmpty() ? numberText(value) : options.value(static_cast<int>(value));
}

QString Blank::causeOf(double value) const
{
    const auto slip = std::ranges::find(slips, value, &std::pair<double, QString>::first);
    return slip == slips.end() ? QString() : slip->second;
}

QString Blank::faultIn(const QString& given) const
{
    const std::vector<double> readings = readingsOf(given);
    if (readings.empty()) {
        return options.isEmpty() ? "Type a number, such as 11.5 or 23/2." : "Choose one.";
    }
    if (isTypedAs(given, answer)) {
        return {};
    }
    if (readings.front() < 0 && !ifNegative.isEmpty()) {
        return ifNegative;
    }
    const auto slip = std::ranges::find_if(slips, [&](const auto& each) {
        return isTypedAs(given, each.first) && !each.second.isEmpty();
    });
    return slip == slips.end() ? notQuite : slip->second;
}

} // namespace gmst::ui
