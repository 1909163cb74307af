#pragma once

#include "ui/drawing/theme.h"

#include <QObject>

namespace gmst::ui {

/// The window's theme.
class Appearance : public QObject {
    Q_OBJECT
public:
    const Theme& theme() const { return theme_; }

    void setTheme(const Theme& theme)
    {
        theme_ = theme;
        applyToApplication(theme);
        emit themeChanged();
    }

signals:
    void themeChanged();

private:
    Theme theme_ = Theme::light();
};

} // namespace gmst::ui
