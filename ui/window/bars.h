#pragma once

#include "ui/window/menus.h"

#include <QStatusBar>
#include <QToolBar>

namespace gmst::ui {

/// Files, tools, the method and export.
QToolBar* makeToolBar(const Menus& menus, Canvas& canvas);

/// What the tool does, and the cluster that it adds to.
QStatusBar* makeStatusBar(Canvas& canvas);

/// Play, step, the timeline and the speed.
QWidget* makeTransportBar(const Menus& menus, Workspace& workspace);

} // namespace gmst::ui
