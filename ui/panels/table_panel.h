#pragma once

#include "ui/document/document.h"
#include "ui/panels/live_panel.h"

#include <QTabBar>

namespace gmst::ui {

/// The nodes, and on an instance given by costs the costs, as tables that can be edited.
class TablePanel : public LivePanel {
public:
    explicit TablePanel(Document& document);

private:
    void refresh() override;
    void showSelection();

    const Document& document_;
    QTabBar* tabs_ = new QTabBar;
    QTableView* nodes_;
    QTableView* costs_;
    bool syncing_ = false;
};

} // namespace gmst::ui
