#pragma once

#include "ui/window/panels/live_panel.h"
#include "ui/workspace/document/document.h"
#include "ui/workspace/inspector.h"

#include <QStandardItemModel>

namespace gmst::ui {

/// Chooses the commodity on show, and lists its multipliers and subgradients.
class PricesPanel : public LivePanel {
public:
    PricesPanel(const Document& document, const Playback& playback, const Inspector& inspector,
                ViewState& view);

private:
    void refresh() override;
    void listClusters();
    void fillTable(const Inspection* inspection, int commodity);

    const Document& document_;
    const Inspector& inspector_;
    const ViewState& view_;
    QComboBox* commodity_ = narrowBox("Parcel for cluster", 0);
    QLabel* note_ = plainLabel({}, "muted");
    QStandardItemModel* model_ = new QStandardItemModel(this);
    QTableView* table_ = fittedTableView(model_, "Multipliers");
};

} // namespace gmst::ui
