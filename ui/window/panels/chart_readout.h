#pragma once

#include "ui/chart/chart_data.h"

namespace gmst::ui {

/// The figures of the run and of the pinned runs at a position, as a table in HTML. It is empty
/// if none of them has a record there.
QString readoutAt(const ChartData& data, int position);

} // namespace gmst::ui
