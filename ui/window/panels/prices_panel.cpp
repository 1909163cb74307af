#include "ui/window/panels/prices_panel.h"

#include <QHeaderView>

namespace gmst::ui {

PricesPanel::PricesPanel(const Document& document, const Playback& playback,
                         const Inspector& inspector, ViewState& view)
    : LivePanel("Prices"), document_(document), inspector_(inspector), view_(view)
{
    connect(&document, &Document::changed, this, [this](Document::Change change) {
        using enum Document::Change;
        if (change == Names || change == Structure || change == Replaced) {
            listClusters();
        }
    });
    refreshOn(playback, &Playback::moved);
    refreshOn(inspector, &Inspector::arrived, &Inspector::trialChanged);
    refreshOn(view, &ViewState::commodityChanged);
    auto* form = new QFormLayout;
    commodity_->addItem("None");
    addField(form, "Parcel for cluster", commodity_);
    model_->setHorizontalHeaderLabels({"Node", "Cluster", "Price t", "H", "Next t"});
    model_->setSortRole(Qt::UserRole);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setSortingEnabled(true);
    constexpr int priceColumn = 2;
    table_->sortByColumn(priceColumn, Qt::DescendingOrder);
    addItems(column(), {form, note_, {table_, 1}});
    connect(commodity_, &QComboBox::activated, this,
            [&view](int index) { view.setCommodity(index - 1); });
}

void PricesPanel::listClusters()
{
    commodity_->clear();
    commodity_->addItem("None");
    for (const std::string& name : document_.draft().clusterNames) {
        commodity_->addItem(qs(name));
    }
    commodity_->setCurrentIndex(view_.get().commodity + 1);
}

void PricesPanel::refresh()
{
    const Draft& draft = document_.draft();
    const int commodity = view_.get().commodity;
    commodity_->setCurrentIndex(commodity + 1);
    const auto inspection = commodity != none ? inspector_.shown() : nullptr;
    if (commodity == none) {
        note_->setText("Each cluster orders one parcel from the root. Pick a "
                       "cluster here, on the canvas or with Ctrl+Down to see its prices.");
    } else if (!inspection) {
        note_->setText("Prices show for each iteration before the search.");
    } else if (const int root = inspection->problem->root(); root == commodity) {
        note_->setText("This is the root, where all parcels start. It has none of its own, so "
                       "pick another cluster.");
    } else {
        note_->setText("It starts at the root, cluster " + qs(draft.clusterNames[root])
                       + ". Where the subgradient H is not zero, it is out of balance.");
    }
    fillTable(inspection.get(), commodity);
}

void PricesPanel::fillTable(const Inspection* inspection, int commodity)
{
    const Draft& draft = document_.draft();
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
