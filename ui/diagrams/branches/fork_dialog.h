#pragma once

#include "ui/diagrams/diagram_context.h"

class QWidget;

namespace gmst::ui {

/// Asks for a step rule and an alpha, and forks the run at the iteration under the cursor, with any
/// prices that are set by hand.
void askToGoOn(QWidget* parent, const DiagramContext& context);

} // namespace gmst::ui
