#pragma once

#include "ui/panels/live_panel.h"

namespace gmst::ui {

/// The three figures, what happened in this iteration, and why the run stopped.
class StatusPanel : public LivePanel {
public:
    explicit StatusPanel(Workspace& workspace);

private:
    void refresh() override;

    QLabel* lower_ = plainLabel({}, "lower");
    QLabel* upper_ = plainLabel({}, "upper");
    QLabel* gap_ = plainLabel({}, "figure");
    QLabel* title_ = plainLabel({}, "heading");
    QLabel* story_ = plainLabel();
    QLabel* verdict_ = plainLabel({}, "verdict");
    QPushButton* prove_ = pushButton("Prove optimal", "primary");
    QPushButton* stop_ = pushButton("Stop");
};

} // namespace gmst::ui
