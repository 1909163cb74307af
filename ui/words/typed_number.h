#pragma once

#include <QString>

// A number as a student types it: "11.5", "11,5", "23/2", "+1", "1,250" or "40 %". Web pages read
// it the same way, in resources/web/typed.js.
namespace gmst::ui {

bool isTypedNumber(const QString& typed);
/// Whether it gives the value to about three digits, and to within 0.05.
bool isTypedAs(const QString& typed, double value);

} // namespace gmst::ui
