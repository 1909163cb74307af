#pragma once

#include "ui/panels/live_panel.h"

#include <QCheckBox>

namespace gmst::ui {

/// What the instance is.
class AboutPanel : public LivePanel {
public:
    explicit AboutPanel(Workspace& workspace);

private:
    void refresh() override;

    QLabel* name_ = plainLabel({}, "heading");
    QLabel* size_ = plainLabel({}, "muted");
    QCheckBox* mirror_ = new QCheckBox("Mirror east and west");
    QLabel* comment_ = plainLabel();
};

} // namespace gmst::ui
