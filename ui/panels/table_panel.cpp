#include "ui/panels/table_panel.h"

#include "ui/document/tables.h"

#include <QHeaderView>
#include <QScopedValueRollback>

namespace gmst::ui {

TablePanel::TablePanel(Document& document)
    : LivePanel("Table"), document_(document),
      nodes_(tableView(new NodeTable(document, this), "Nodes")),
      costs_(tableView(new CostMatrix(document, this), "Costs"))
{
    refreshOn(document, &Document::changed);
    tabs_->addTab("Nodes");
    tabs_->addTab("Costs");
    tabs_->setDrawBase(false);
    tabs_->setAccessibleName("Which table");
    nodes_->setSelectionBehavior(QAbstractItemView::SelectRows);
    costs_->verticalHeader()->show();
    costs_->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    costs_->horizontalHeader()->setDefaultSectionSize(54);
    costs_->setToolTip("An empty cell means no edge");
    column()->addWidget(tabs_);
    column()->addWidget(nodes_);
    column()->addWidget(costs_);
    connect(tabs_, &QTabBar::currentChanged, this, &TablePanel::refresh);
    connect(&document, &Document::selectionChanged, this, &TablePanel::showSelection);
    connect(nodes_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this, &document] {
                if (!syncing_) {
                    const QScopedValueRollback guard(syncing_, true);
                    std::vector<int> rows;
                    for (const QItemSelectionRange& range : nodes_->selectionModel()->selection()) {
                        for (int row = range.top(); row <= range.bottom(); ++row) {
                            rows.push_back(row);
                        }
                    }
                    document.select(rows);
                }
            });
}

void TablePanel::refresh()
{
    const bool byCosts = document_.draft().table != nullptr;
    tabs_->setVisible(byCosts);
    costs_->setVisible(byCosts && tabs_->currentIndex() == 1);
    nodes_->setVisible(costs_->isHidden());
}

void TablePanel::showSelection()
{
    if (syncing_) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    const QAbstractItemModel& model = *nodes_->model();
    const std::vector<int>& rows = document_.selection();
    QItemSelection selection;
    for (auto first = rows.begin(); first != rows.end();) {
        auto last = std::adjacent_find(first, rows.end(),
                                       [](int row, int next) { return next != row + 1; });
        last -= last == rows.end() ? 1 : 0;
        selection.select(model.index(*first, 0), model.index(*last, NodeTable::ColumnCount - 1));
        first = last + 1;
    }
    nodes_->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (!rows.empty()) {
        nodes_->scrollTo(model.index(rows.front(), 0));
    }
}

} // namespace gmst::ui
