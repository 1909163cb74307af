#pragma once

#include "ui/lessons/lesson.h"

#include <QTabWidget>

namespace gmst::ui {

inline constexpr std::array panelTitles{"About",     "Steps", "Prices",
                                        "Your turn", "Table", "Settings"};

/// The column beside the canvas: the status, and under it one of the panels.
class SidePanel : public QWidget {
    Q_OBJECT
public:
    explicit SidePanel(Workspace& workspace);

    Panel current() const { return static_cast<Panel>(tabs_->currentIndex()); }
    void open(Panel panel) { tabs_->setCurrentIndex(static_cast<int>(panel)); }
    /// In a lecture hall the tabs go, and so does a panel with nothing about the run.
    void setPresenting(bool presenting);

signals:
    void opened(gmst::ui::Panel panel);

private:
    QTabWidget* tabs_ = new QTabWidget;
    bool presenting_ = false;
};

} // namespace gmst::ui
