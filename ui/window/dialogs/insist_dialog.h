#pragma once

#include "core/model/draft.h"

#include <optional>

class QWidget;

namespace gmst::ui {

/// Works out and shows what insisting on each of the cluster's nodes would cost. Returns the node
/// that the user then wants to require, if any.
std::optional<int> askWhichToRequire(QWidget* parent, const Draft& draft, int cluster);

} // namespace gmst::ui
