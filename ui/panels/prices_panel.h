#pragma once

#include "ui/panels/live_panel.h"

#include <QStandardItemModel>

namespace gmst::ui {

/// Chooses the commodity on show, and lists its multipliers and subgradients.
class PricesPanel : public LivePanel {
public:
    explicit PricesPanel(Workspace& workspace);

private:
    void refresh() override;
    void fillTable(const Inspection* inspection, int commodity);

    QComboBox* commodity_ = choiceBox({});
    QLabel* note_ = plainLabel({}, "muted");
    QStandardItemModel* model_ = new QStandardItemModel(this);
    QTableView* table_ = tableView(model_, "Multipliers");
    std::vector<std::string> listedClusters_;
    std::pair<std::shared_ptr<const Inspection>, int> listed_;
};

} // namespace gmst::ui
