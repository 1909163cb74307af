#pragma once

#include "core/experiment/runner.h"

#include <QStandardItemModel>

namespace gmst::ui {

/// Fills the model with a row for each method: how it did over all the instances so far.
void summarize(const Measurements& results, bool byPapersGap, QStandardItemModel& model);

} // namespace gmst::ui
