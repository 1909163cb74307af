#pragma once

#include "ui/window/panels/live_panel.h"
#include "ui/workspace/document/document.h"
#include "ui/workspace/view_state.h"

#include <QCheckBox>

namespace gmst::ui {

/// What the instance is, and what its file was read as.
class AboutPanel : public LivePanel {
public:
    AboutPanel(const Document& document, ViewState& view);

private:
    void refresh() override;

    const Document& document_;
    const ViewState& view_;
    QLabel* name_ = plainLabel({}, "heading");
    QLabel* size_ = plainLabel({}, "muted");
    QLabel* doubts_ = plainLabel({}, "warning");
    QLabel* source_ = plainLabel({}, "muted");
    QCheckBox* mirror_ = new QCheckBox("Mirror east and west");
    QLabel* comment_ = plainLabel();
};

} // namespace gmst::ui
