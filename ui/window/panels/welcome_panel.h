#pragma once

#include "ui/drawing/theme.h"

#include <QWidget>

#include <functional>

namespace gmst::ui {

/// What the welcome's buttons do.
struct WelcomeActions {
    std::function<void()> watch;
    std::function<void()> learn;
    std::function<void()> open;
    std::function<void()> draw;
};

/// The problem in a sentence and a picture, and buttons that lead on from there.
QWidget* makeWelcomePanel(const WelcomeActions& actions, const Theme& theme);

} // namespace gmst::ui
