#pragma once

#include "ui/window/panels/answer_table.h"
#include "ui/window/panels/live_panel.h"

#include <QCheckBox>
#include <QTabBar>

namespace gmst::ui {

/// The answer, the nodes, and the costs if they are few or given, as tables that can be edited.
class TablePanel : public LivePanel {
    Q_OBJECT
public:
    TablePanel(Document& document, const Playback& playback);

    void showCosts();

signals:
    /// For the selected nodes, at this place on the screen.
    void menuRequested(QPoint place);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum Tab : std::uint8_t { AnswerTab, NodesTab, CostsTab };

    void refresh() override;
    void hideUnchosen();
    void linkSelection(QTableView* view);
    void showSelection(QTableView* view);
    /// The selected rows if they are several, and otherwise all that show.
    void copyAnswer();

    Document& document_;
    QTabBar* tabs_ = new QTabBar;
    QCheckBox* chosenOnly_ = new QCheckBox("Chosen only");
    QPushButton* copy_ =
        commandButton("Copy", "Copy the rows for a spreadsheet", [this] { copyAnswer(); });
    AnswerTable* answerModel_;
    QTableView* answer_;
    QTableView* nodes_;
    QTableView* costs_;
    bool syncing_ = false;
};

} // namespace gmst::ui
