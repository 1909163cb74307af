#include "ui/words/typed_number.h"

#include "core/model/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace gmst::ui {

std::vector<double> readingsOf(const QString& typed)
{
    static const QRegularExpression dash("[\u2010-\u2015\u2212]");
    static const QRegularExpression blankInThousands(R"((?<=\d) (?=\d{3}(?![\d/])))");
    static const QRegularExpression commaInThousands(R"((?<=\d)(?<!\b0),(?=\d{3}(?!\d)))");
    static const QRegularExpression number(
        R"(^([-+]?) ?(?:(\d+) (?=\d+ ?/ ?\d+$))?([\d.]+(?:[eE][-+]?\d+)?)(?: ?/ ?(-?[\d.]+))? ?%?$)");
    const QString plain = typed.simplified().replace(dash, "-").remove(blankInThousands);
    std::vector<double> readings;
    for (const QString& text :
         {QString(plain).replace(',', '.'), QString(plain).remove(commaInThousands)}) {
        const auto match = number.match(text);
        const auto above = parseNumber(match.captured(3).toStdString());
        const auto below =
            match.hasCaptured(4) ? parseNumber(match.captured(4).toStdString()) : 1.0;
        if (above && below && *below != 0) {
            const double size = match.captured(2).toDouble() + *above / *below;
            readings.push_back(match.captured(1) == "-" ? -size : size);
        }
    }
    return readings;
}

bool isTypedAs(const QString& typed, double value)
{
    const double tolerance = std::clamp(0.005 * std::abs(value), 1e-6, 0.05);
    return std::ranges::any_of(
        readingsOf(typed), [=](double reading) { return std::abs(reading - value) <= tolerance; });
}

} // namespace gmst::ui
