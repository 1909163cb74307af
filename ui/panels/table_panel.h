#pragma once

#include "ui/panels/live_panel.h"

#include <QTabBar>

namespace gmst::ui {

/// The nodes, and on an instance given by costs the costs, as tables that can be edited.
class TablePanel : public LivePanel {
public:
    explicit TablePanel(Workspace& workspace);

private:
    void refresh() override;
    void showSelection();

    QTabBar* tabs_ = new QTabBar;
    QTableView* nodes_;
    QTableView* costs_;
    bool syncing_ = false;
};

} // namespace gmst::ui
