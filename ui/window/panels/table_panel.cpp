#include "ui/window/panels/table_panel.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>

#include <numeric>

namespace gmst::ui {

TablePanel::TablePanel(Document& document, const Playback& playback)
    : LivePanel("Table"), document_(document),
      answerModel_(new AnswerTable(document, playback, this)),
      answer_(fittedTableView(answerModel_, "Answer")),
      nodes_(fittedTableView(new NodeTable(document, this), "Nodes")),
      costs_(fittedTableView(new CostMatrix(document, this), "Costs"))
{
    refreshOn(document, &Document::changed);
    refreshOn(playback, &Playback::moved);
    for (const char* title : {"Answer", "Nodes", "Costs"}) {
        tabs_->addTab(title);
    }
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setAccessibleName("Which table");
    chosenOnly_->setAccessibleName("Chosen only");
    answer_->setItemDelegateForColumn(AnswerTable::Wanted, new DemandDelegate(answer_));
    answer_->installEventFilter(this);
    costs_->verticalHeader()->show();
    costs_->setToolTip("An empty cell means no edge");
    addItems(column(), {tabs_, answer_, nodes_, costs_, rowOf({{chosenOnly_, 1}, copy_})});
    connect(tabs_, &QTabBar::currentChanged, this, &TablePanel::refresh);
    connect(chosenOnly_, &QCheckBox::toggled, this, &TablePanel::refresh);
    // A number can be typed straight into its cell. In a column of names, typing finds a row.
    connect(nodes_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex& cell) {
                const bool isName =
                    cell.column() == NodeTable::Name || cell.column() == NodeTable::Cluster;
                nodes_->setEditTriggers(
                    nodes_->editTriggers().setFlag(QAbstractItemView::AnyKeyPressed, !isName));
            });
    linkSelection(answer_);
    linkSelection(nodes_);
}

void TablePanel::showCosts()
{
    refresh();
    tabs_->setCurrentIndex(tabs_->isTabVisible(CostsTab) ? CostsTab : NodesTab);
}

void TablePanel::refresh()
{
    const Draft& draft = document_.draft();
    tabs_->setTabVisible(CostsTab, draft.table != nullptr || sizeOf(draft.nodes) <= lectureSize);
    const int tab = tabs_->currentIndex();
    for (QWidget* part : std::initializer_list<QWidget*>{answer_, chosenOnly_, copy_}) {
        part->setVisible(tab == AnswerTab);
    }
    nodes_->setVisible(tab == NodesTab);
    costs_->setVisible(tab == CostsTab);
    if (tab == AnswerTab) {
        answerModel_->follow();
        hideUnchosen();
    }
}

void TablePanel::hideUnchosen()
{
    const bool hides = chosenOnly_->isChecked() && answerModel_->hasTree();
    answer_->setColumnHidden(AnswerTable::Chosen, hides);
    for (int row = 0; row < answerModel_->rowCount(); ++row) {
        const bool hidden = hides && !answerModel_->isChosen(row);
        if (answer_->isRowHidden(row) != hidden) {
            answer_->setRowHidden(row, hidden);
        }
    }
}

/// The view's rows and the canvas share one selection, and one menu for it.
void TablePanel::linkSelection(QTableView* view)
{
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view, &QWidget::customContextMenuRequested, this, [this, view](QPoint place) {
        emit menuRequested(view->viewport()->mapToGlobal(place));
    });
    connect(&document_, &Document::selectionChanged, this, [this, view] { showSelection(view); });
    connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this, view] {
        if (syncing_) {
            return;
        }
        std::vector<int> rows;
        for (const QItemSelectionRange& range : view->selectionModel()->selection()) {
            for (int row = range.top(); row <= range.bottom(); ++row) {
                if (!view->isRowHidden(row)) {
                    rows.push_back(row);
                }
            }
        }
        {
            const QScopedValueRollback guard(syncing_, true);
            document_.select(rows);
        }
        showSelection(view == answer_ ? nodes_ : answer_);
    });
}

void TablePanel::showSelection(QTableView* view)
{
    if (syncing_) {
        return;
    }
    const QScopedValueRollback guard(syncing_, true);
    const QAbstractItemModel& model = *view->model();
    const std::vector<int>& rows = document_.selection();
    QItemSelection selection;
    for (int first = 0; first < sizeOf(rows);) {
        int last = first;
        while (last + 1 < sizeOf(rows) && rows[last + 1] == rows[last] + 1) {
            ++last;
        }
        selection.select(model.index(rows[first], 0),
                         model.index(rows[last], model.columnCount() - 1));
        first = last + 1;
    }
    view->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (!rows.empty()) {
        view->scrollTo(model.index(rows.front(), 0));
    }
}

void TablePanel::copyAnswer()
{
    std::vector<int> rows = document_.selection();
    if (rows.size() < 2) {
        rows.resize(answerModel_->rowCount());
        std::iota(rows.begin(), rows.end(), 0);
    }
    std::erase_if(rows, [this](int row) { return answer_->isRowHidden(row); });
    QApplication::clipboard()->setMimeData(answerModel_->copyOf(rows));
}

/// In the answer the keys for Copy take its rows, and not the nodes as the Edit menu would.
bool TablePanel::eventFilter(QObject* watched, QEvent* event)
{
    const bool isKey =
        event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!isKey || !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy)) {
        return LivePanel::eventFilter(watched, event);
    }
    if (event->type() == QEvent::KeyPress) {
        copyAnswer();
    }
    event->accept();
    return true;
}

} // namespace gmst::ui
