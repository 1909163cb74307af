#include "ui/window/dialogs/insist_dialog.h"

#include "ui/widgets/progress.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/widgets.h"
#include "ui/words/what_if_words.h"
#include "ui/workspace/what_if.h"

#include <QDialog>
#include <QHeaderView>
#include <QStandardItemModel>

namespace gmst::ui {
namespace {

QList<QStandardItem*> cellsOf(const Draft& draft, const CostOfRequiring& row)
{
    QString value = amountText(draft, row.result.tree.value);
    QString extra = surchargeText(draft, row.surcharge);
    if (!row.result.tree.exists()) {
        value = row.result.status == Status::Infeasible ? "no tree" : "none found";
        extra.clear();
    } else if (row.surcharge.most == 0) {
        extra = "nothing";
    }
    QList<QStandardItem*> cells{new QStandardItem(qs(draft.nodes[row.node].label()))};
    for (const QString& figure : {value, extra}) {
        cells.append(new QStandardItem(figure));
        cells.back()->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    }
    return cells;
}

std::optional<int> askAmong(QWidget* parent, const Draft& draft, const QString& cluster,
                            const std::vector<CostOfRequiring>& rows)
{
    QDialog dialog(parent);
    dialog.setWindowTitle("Cost of Each Choice");
    auto* model = new QStandardItemModel(&dialog);
    model->setHorizontalHeaderLabels({"Insisting on", "Best tree", "Costs extra"});
    for (const CostOfRequiring& row : rows) {
        model->appendRow(cellsOf(draft, row));
    }
    QTableView* view = tableView(model, "Cost of each choice");
    view->setEditTriggers(QAbstractItemView::NoEditTriggers);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setSelectionMode(QAbstractItemView::SingleSelection);
    view->selectRow(0);
    QDialogButtonBox* buttons = dialogButtons(&dialog, "Require This Node");
    buttons->button(QDialogButtonBox::Cancel)->setText("Close");
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel("The nodes of cluster " + cluster.left(80), "heading"));
    layout->addWidget(
        plainLabel("For each, the rest of the tree is chosen anew. What you require or "
                   "forbid in other clusters still holds.",
                   "muted"));
    const auto nodes =
        std::ranges::count(draft.nodes, draft.nodes[rows.front().node].cluster, &Node::cluster);
    if (sizeOf(rows) < nodes) {
        layout->addWidget(
            plainLabel("There was time for " + numberText(sizeOf(rows)) + " of the "
                           + numberText(static_cast<double>(nodes))
                           + " nodes, spread over the cluster. To weigh another, require it.",
                       "muted"));
    }
    layout->addWidget(view, 1);
    layout->addWidget(buttons);
    dialog.resize(480, 380);
    if (dialog.exec() != QDialog::Accepted || !view->currentIndex().isValid()) {
        return std::nullopt;
    }
    return rows[view->currentIndex().row()].node;
}

} // namespace

std::optional<int> askWhichToRequire(QWidget* parent, const Draft& draft, int cluster)
{
    constexpr double secondsInAll = 120;
    std::vector<CostOfRequiring> rows;
    try {
        if (!runWithProgress(parent, "Solving for each node…", [&](const Monitor& monitor) {
                rows = costsOfRequiringEach(draft, cluster, WhatIf::secondsAllowed, monitor,
                                            secondsInAll);
            })) {
            return std::nullopt;
        }
    } catch (const Error& error) {
        showError(parent, "The choices cannot be compared.", asSentence(qs(error.what())));
        return std::nullopt;
    }
    return askAmong(parent, draft, qs(draft.clusterNames[cluster]), rows);
}

} // namespace gmst::ui
