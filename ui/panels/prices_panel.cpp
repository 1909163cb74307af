#include "ui/panels/prices_panel.h"

#include <QHeaderView>

namespace gmst::ui {

PricesPanel::PricesPanel(Workspace& workspace) : LivePanel(workspace, "Prices")
{
    auto* form = new QFormLayout;
    commodity_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    commodity_->addItem("None");
    addField(form, "Commodity of cluster", commodity_);
    model_->setHorizontalHeaderLabels({"Node", "Cluster", "Price t", "H", "Next t"});
    model_->setSortRole(Qt::UserRole);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    for (const auto& [narrow, pixels] : {std::pair(1, 60), {3, 34}}) {
        table_->horizontalHeader()->setSectionResizeMode(narrow, QHeaderView::Interactive);
        connect(&workspace, &Workspace::themeChanged, this,
                [this, &workspace, field = narrow, width = pixels] {
                    table_->setColumnWidth(field, qRound(width * workspace.theme().scale));
                });
    }
    table_->setSortingEnabled(true);
    table_->sortByColumn(2, Qt::DescendingOrder);
    column()->addLayout(form);
    column()->addWidget(note_);
    column()->addWidget(table_, 1);
    connect(commodity_, &QComboBox::activated, this, [&workspace](int index) {
        workspace.changeView([index](View& view) { view.commodity = index - 1; });
    });
}

void PricesPanel::refresh()
{
    const Draft& draft = workspace().draft();
    if (listedClusters_ != draft.clusterNames) {
        listedClusters_ = draft.clusterNames;
        commodity_->clear();
        commodity_->addItem("None");
        for (const std::string& name : listedClusters_) {
            commodity_->addItem(qs(name));
        }
    }
    const int commodity = workspace().view().commodity;
    commodity_->setCurrentIndex(commodity + 1);
    const auto inspection = commodity != none ? workspace().inspection() : nullptr;
    if (commodity == none) {
        note_->setText("Each cluster orders one unit of its own commodity from the root. Pick a "
                       "cluster here, on the canvas or with Ctrl+Down to see its prices.");
    } else if (!inspection) {
        note_->setText("Prices show for each iteration before the search.");
    } else if (const int root = inspection->problem->root(); root == commodity) {
        note_->setText("This is the root, where all commodities start. It has none of its own, so "
                       "pick another cluster.");
    } else {
        note_->setText("It starts at the root, cluster " + qs(draft.clusterNames[root])
                       + ". Where the subgradient H is not zero, its flow is not conserved.");
    }
    if (const std::pair now(inspection, commodity); std::exchange(listed_, now) != now) {
        fillTable(inspection.get(), commodity);
    }
}

void PricesPanel::fillTable(const Inspection* inspection, int commodity)
{
    const Draft& draft = workspace().draft();
    std::vector<int> nodes =
        inspection != nullptr ? inspection->graph->liveNodes : std::vector<int>{};
    std::erase_if(nodes, [&](int node) { return !inspection->isPriced(node, commodity); });
    model_->setRowCount(sizeOf(nodes));
    for (int row = 0; row < sizeOf(nodes); ++row) {
        const int node = nodes[row];
        const int cluster = draft.nodes[node].cluster;
        int field = 0;
        const auto add = [&](const QString& text, double key, Qt::Alignment alignment) {
            auto* item = new QStandardItem(text);
            item->setData(key, Qt::UserRole);
            item->setTextAlignment(alignment | Qt::AlignVCenter);
            model_->setItem(row, field++, item);
        };
        add(qs(draft.nodes[node].label()), node, Qt::AlignLeft);
        add(qs(draft.clusterNames[cluster]), cluster, Qt::AlignLeft);
        for (const double value :
             {inspection->price(node, commodity), inspection->subgradient(node, commodity),
              inspection->nextPrice(node, commodity)}) {
            add(numberText(value), value, Qt::AlignRight);
        }
    }
    model_->sort(table_->horizontalHeader()->sortIndicatorSection(),
                 table_->horizontalHeader()->sortIndicatorOrder());
}

} // namespace gmst::ui
