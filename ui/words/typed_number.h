#pragma once

#include <QString>

#include <vector>

// A number as a student types it: "11.5", "11,5", "23/2", "11 1/2", "+1", "1,250" or "40 %". Web
// pages read it the same way, in resources/web/marking.js.
namespace gmst::ui {

/// A comma may set off the decimals or the thousands, so there can be two. None if it is no number.
std::vector<double> readingsOf(const QString& typed);
/// Whether it gives the value to about three digits, and to within 0.05.
bool isTypedAs(const QString& typed, double value);

} // namespace gmst::ui
