#pragma once

#include "core/solver/what_if.h"

#include <QString>

namespace gmst::ui {

/// Like "12 km", or "10 to 14 km" if it is not exact.
QString surchargeText(const Draft& draft, const Surcharge& surcharge);

/// What the draft's demands cost. `tight` is its result, and `loose` the result without them.
QString describeSurcharge(const Draft& draft, const Result& tight, const Result& loose);

} // namespace gmst::ui
