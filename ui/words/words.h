#pragma once

#include "core/model/draft.h"
#include "core/model/record.h"
#include "core/model/settings.h"

#include <QString>

// Numbers and names as the window shows them.
namespace gmst::ui {

inline QString qs(const std::string& text)
{
    return QString::fromStdString(text);
}

/// Like 7,612.4: about five digits, with no trailing zeros. A dash if it is not finite.
QString numberText(double value);
/// Rounded as a total of this size is at four digits, so that the parts of a sum look alike.
double roundedLike(double part, double total);
/// A cost with its unit, where that is known: "44.3 km".
QString amountText(const Draft& draft, double amount);
QString gapText(double percent);
/// Whether `gapText` shows more than zero. Under a wide tolerance, a run may end with such a gap.
bool isVisibleGap(double percent);
/// What is proven of the best tree. `WithinTolerance` is a proof that leaves a visible gap.
enum class Optimality : std::uint8_t { Unproven, WithinTolerance, Exact };
Optimality optimalityOf(const Figures& figures);
/// "no tree is more than 0.50 % cheaper".
QString withinGap(double percent);
/// "1 node", "3 nodes". Give the plural if it is not the singular with an s.
QString counted(std::int64_t count, const QString& singular, const QString& plural = {});
/// The core's messages start in lower case and have no full stop.
QString asSentence(const QString& message);

/// The method, and whatever else differs from its defaults.
QString settingsSummary(const Settings& settings);

} // namespace gmst::ui
