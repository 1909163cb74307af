#pragma once

#include "core/model/stop.h"

#include <QString>

class QWidget;

namespace gmst::ui {

/// Does the work on another thread. If it takes long, a dialog shows its progress and can cancel
/// it. Returns false if it was cancelled, and passes on whatever else it throws.
bool runWithProgress(QWidget* parent, const QString& label,
                     const std::function<void(const Monitor&)>& work);

} // namespace gmst::ui
