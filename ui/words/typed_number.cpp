#include "ui/words/typed_number.h"

#include "core/model/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <vector>

namespace gmst::ui {
namespace {

/// A comma may set off the decimals or the thousands, so there can be two.
std::vector<double> readingsOf(QString typed)
{
    static const QRegularExpression filler(R"([\s%])",
                                           QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression thousands(R"(,(?=\d{3}(?!\d)))");
    typed.remove(filler);
    std::vector<double> readings;
    for (const QString& text :
         {QString(typed).replace(',', '.'), QString(typed).remove(thousands)}) {
        const auto above = parseNumber(text.section('/', 0, 0).toStdString());
        const auto below =
            text.contains('/') ? parseNumber(text.section('/', 1).toStdString()) : 1.0;
        if (above && below && *below != 0) {
            readings.push_back(*above / *below);
        }
    }
    return readings;
}

} // namespace

bool isTypedNumber(const QString& typed)
{
    return !readingsOf(typed).empty();
}

bool isTypedAs(const QString& typed, double value)
{
    const double tolerance = std::clamp(0.005 * std::abs(value), 1e-6, 0.05);
    return std::ranges::any_of(
        readingsOf(typed), [=](double reading) { return std::abs(reading - value) <= tolerance; });
}

} // namespace gmst::ui
