// The actions that require and forbid nodes, and the dialog that weighs the choice.

#include "core/model/demands.h"
#include "core/model/draft.h"
#include "ui/widgets/progress.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/widgets.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"
#include "ui/workspace/what_if.h"

#include <QDialog>
#include <QHeaderView>
#include <QStandardItemModel>

#include <optional>
#include <set>

namespace gmst::ui {
namespace {

/// Whether it changes a selected node, and does not require two nodes of one cluster.
bool makesSense(const Document& document, Demand demand)
{
    std::set<int> clusters;
    bool changes = false;
    for (const int selected : document.selection()) {
        const Node& node = document.draft().nodes[selected];
        clusters.insert(node.cluster);
        changes = changes || node.demand != demand;
    }
    return changes
           && (demand != Demand::Required || clusters.size() == document.selection().size());
}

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

/// Works out and shows what insisting on each of the cluster's nodes would cost. Returns the node
/// that the user then wants to require, if any.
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

} // namespace

QList<QAction*> Menus::addWhatIfActions(QMenu* menu)
{
    Document& document = workspace_.document;
    QList<QAction*> actions;
    const auto addDemand = [&](const QString& text, Demand demand, QKeyCombination key) {
        const QString name = QString(text).remove('&');
        add(menu, text,
            [&document, name, demand] {
                document.edit(
                    name, [&](Draft& draft) { setDemand(draft, document.selection(), demand); });
            })
            .keys({key})
            .keptIn(actions)
            .enabledIf([&document, demand] { return makesSense(document, demand); });
    };
    addDemand("&Require in the Tree", Demand::Required, Qt::SHIFT | Qt::Key_R);
    addDemand("&Forbid in the Tree", Demand::Forbidden, Qt::SHIFT | Qt::Key_X);
    addDemand("&Leave to the Solver", Demand::Free, Qt::SHIFT | Qt::Key_U);
    add(menu, "&Cost of Each Choice in This Cluster…",
        [this, &document] {
            const int cluster = document.draft().nodes[document.selection().front()].cluster;
            if (const auto node = askWhichToRequire(&window_, document.draft(), cluster)) {
                document.edit("Require in the Tree",
                              [&](Draft& draft) { setDemand(draft, {*node}, Demand::Required); });
            }
        })
        .keptIn(actions)
        .enabledIf([&document] {
            return !document.selection().empty() && document.draft().unclusteredCount() == 0;
        });
    return actions;
}

} // namespace gmst::ui
