#pragma once

#include "ui/window/menus.h"

#include <QStatusBar>
#include <QToolBar>

namespace gmst::ui {

/// Files, tools, the method and export.
QToolBar* makeToolBar(const Menus::Shared& actions, Document& document);

/// What the tool does, and the cluster that it adds to.
QStatusBar* makeStatusBar(const Canvas& canvas, Document& document);

/// Play, step, the timeline and the speed.
QWidget* makeTransportBar(const Menus::Shared& actions, Playback& playback,
                          const Appearance& appearance);

QWidget* withBarBelow(QWidget* content, QWidget* bar);

} // namespace gmst::ui
