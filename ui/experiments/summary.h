#pragma once

#include "core/experiment/runner.h"

#include <QStandardItemModel>

namespace gmst::ui {

/// Fills the model with a row for each method, or for the exact solver: how it did over all the
/// instances so far.
void summarize(const Measurements& results, const Plan& plan, QStandardItemModel& model);

} // namespace gmst::ui
