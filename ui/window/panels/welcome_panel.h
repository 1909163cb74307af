#pragma once

#include "ui/drawing/theme.h"

#include <QWidget>

#include <functional>

namespace gmst::ui {

/// What the welcome's buttons do.
struct WaysOn {
    std::function<void()> watch;
    std::function<void()> learn;
    std::function<void()> open;
    std::function<void()> draw;
};

/// The problem in a sentence and a picture, and three ways on from there.
QWidget* makeWelcomePanel(const WaysOn& ways, const Theme& theme);

} // namespace gmst::ui
