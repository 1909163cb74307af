#include "ui/words/words.h"

#include "core/model/numbers.h"
#include "core/model/setting_list.h"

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

double roundedLike(double part, double total)
{
    const double unit = std::min(1.0, std::pow(10, std::floor(std::log10(total)) - 3));
    return unit > 0 ? unit * std::round(part / unit) : part;
}

QString amountText(const Draft& draft, double amount)
{
    const std::string unit = std::isfinite(amount) ? unitOf(draft.costKind) : "";
    return (numberText(amount) + ' ' + qs(unit)).trimmed();
}

bool isVisibleGap(double percent)
{
    return percent > 100 * Settings{}.tolerance;
}

Optimality optimalityOf(const Figures& figures)
{
    if (!figures.proven) {
        return Optimality::Unproven;
    }
    return isVisibleGap(figures.gap()) ? Optimality::WithinTolerance : Optimality::Exact;
}

QString withinGap(double percent)
{
    return "no tree is more than " + gapText(percent).replace(' ', QChar::Nbsp) + " cheaper";
}

QString gapText(double percent)
{
    if (!std::isfinite(percent)) {
        return "–";
    }
    if (!isVisibleGap(percent)) {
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

QString settingsSummary(const Settings& settings)
{
    Settings defaults;
    defaults.method = settings.method;
    if (settings.effectiveStepRule() == defaults.effectiveStepRule()) {
        defaults.stepRule = settings.stepRule;
    }
    QStringList parts{describe(settings.method).title};
    for (const SettingInfo& setting : allSettings()) {
        const std::string text = setting.field.text(settings);
        if (setting.mention != nullptr && setting.applies(settings)
            && text != setting.field.text(defaults)) {
            const bool isReal = setting.field.kind == SettingField::Kind::Number;
            parts.append(QString(setting.mention)
                             .replace("{}", isReal
                                                ? numberText(parseNumber(text).value_or(infinity))
                                                : qs(text)));
        }
    }
    return parts.join(", ");
}

} // namespace gmst::ui
