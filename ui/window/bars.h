#pragma once

#include "ui/lessons/lesson_player.h"
#include "ui/window/menus.h"

#include <QLabel>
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

/// The few keys that a lecturer needs, in one line for the lecture hall.
QLabel* makeKeyHint(const Menus::Shared& actions, const LessonPlayer& lessons);

QWidget* withBarBelow(QWidget* content, QWidget* bar);

} // namespace gmst::ui
