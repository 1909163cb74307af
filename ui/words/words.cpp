#include "ui/words/words.h"

#include <QLocale>
#include <QStringList>

#include <cmath>

namespace gmst::ui {

QString numberText(double value)
{
    if (!std::isfinite(value)) {
        return "–";
    }
    const double size = std::abs(value);
    if (size < 1e-9) {
        return "0";
    }
    if (size < 1e-5 || size >= 1e16) {
        return QString::number(value, 'g', 2).replace('-', "−");
    }
    const int digits = size < 1 ? 2 : 4;
    const int decimals = std::clamp(digits - static_cast<int>(std::floor(std::log10(size))), 1, 7);
    QString text =
        QLocale(QLocale::English).toString(value, 'f', std::min(decimals, size < 1 ? 7 : 3));
    while (text.endsWith('0')) {
        text.chop(1);
    }
    return (text.endsWith('.') ? text.chopped(1) : text).replace('-', "−");
}

QString gapText(double percent)
{
    if (!std::isfinite(percent)) {
        return "–";
    }
    if (percent <= 100 * Settings{}.tolerance) {
        return "0 %";
    }
    return QString::number(percent, 'f', percent < 0.01 ? 4 : (percent < 100 ? 2 : 0)) + " %";
}

QString counted(std::int64_t count, const QString& singular, const QString& plural)
{
    const QString many = plural.isEmpty() ? singular + 's' : plural;
    return numberText(static_cast<double>(count)) + ' ' + (count == 1 ? singular : many);
}

QString asSentence(const QString& message)
{
    return message.left(1).toUpper() + message.mid(1) + '.';
}

QString methodTitle(Method method)
{
    const std::array titles{"Tree", "Directed", "Paper"};
    return titles.at(static_cast<std::size_t>(method));
}

QString settingsSummary(const Settings& settings)
{
    const Settings defaults{.method = settings.method,
                            .stepRule = {},
                            .upperBound = {},
                            .maxIterations = {},
                            .timeLimit = {}};
    QStringList parts{methodTitle(settings.method)};
    const auto mention = [&](bool differs, const QString& part) {
        parts += differs ? QStringList{part} : QStringList{};
    };
    const bool paperRule = settings.effectiveStepRule() == StepRuleKind::Paper;
    mention(settings.effectiveStepRule() != defaults.effectiveStepRule(),
            qs(nameOf(settings.effectiveStepRule())) + " rule");
    mention(paperRule && settings.alpha != defaults.alpha, "α " + numberText(settings.alpha));
    mention(paperRule && settings.patience != defaults.patience,
            "N " + QString::number(settings.patience));
    mention(settings.upperBound.has_value(), "UB " + numberText(settings.upperBound.value_or(0)));
    mention(settings.reduces() != defaults.reduces(), "no reductions");
    mention(!settings.heuristics, "no heuristics");
    mention(settings.seed != defaults.seed, "seed " + QString::number(settings.seed));
    return parts.join(", ");
}

} // namespace gmst::ui
