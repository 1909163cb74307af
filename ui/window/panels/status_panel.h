#pragma once

#include "ui/window/panels/live_panel.h"
#include "ui/workspace/document/document.h"
#include "ui/workspace/shown_record.h"

namespace gmst::ui {

/// The three figures, what happened in this iteration, and why the run stopped.
class StatusPanel : public LivePanel {
public:
    StatusPanel(Document& document, Playback& playback, ViewState& view, Cursor cursor);

    /// A wide panel is a caption of two rows. With `stepAlone`, an open step hides the sentence.
    void arrange(bool wide, bool stepAlone);

private:
    void refresh() override;
    bool eventFilter(QObject* label, QEvent* event) override;
    void changeEvent(QEvent* event) override;
    void showClock();

    const Document& document_;
    const Playback& playback_;
    Cursor cursor_;
    QLabel* lower_ = plainLabel({}, "lower");
    QLabel* upper_ = plainLabel({}, "upper");
    QLabel* gap_ = plainLabel({}, "figure");
    QLabel* title_ = plainLabel({}, "heading");
    QLabel* sum_ = plainLabel({}, "sum");
    Story told_;
    QLabel* story_ = plainLabel();
    QLabel* verdict_ = plainLabel({}, "verdict");
    QPushButton* prove_ = pushButton("Prove optimal", "primary");
    QLabel* clock_ = plainLabel({}, "muted");
    QPushButton* stop_ = pushButton("Stop");
    QBoxLayout* figures_ = new QVBoxLayout;
    QBoxLayout* words_ = new QVBoxLayout;
    bool stepAlone_ = false;
    QTimer ticker_;
};

} // namespace gmst::ui
