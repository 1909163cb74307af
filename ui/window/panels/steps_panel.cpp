#include "ui/window/panels/steps_panel.h"

#include "ui/words/step_story.h"

#include <QTextDocument>

namespace gmst::ui {

StepsPanel::StepsPanel(Playback& playback, const Inspector& inspector,
                       const ManualPrices& manualPrices, const ViewState& view)
    : LivePanel("Steps of the iteration"), playback_(playback), inspector_(inspector),
      manualPrices_(manualPrices), view_(view)
{
    refreshOn(playback, &Playback::moved);
    refreshOn(inspector, &Inspector::arrived);
    refreshOn(manualPrices, &ManualPrices::changed);
    refreshOn(view, &ViewState::commodityChanged);
    column()->setSpacing(2);
    for (const PaperStep step : allPaperSteps) {
        QPushButton* row =
            pushButton(QString("Step %1   %2").arg(numberOf(step)).arg(stepTitle(step)), "row");
        row->setCheckable(true);
        connect(row, &QPushButton::clicked, this, [&playback, step] {
            playback.seek(playback.index(), playback.step() == step ? PaperStep::Whole : step);
        });
        column()->addWidget(row);
        rows_.push_back(row);
    }
    card_->setProperty("role", "card");
    QBoxLayout* inside = addItems(new QVBoxLayout(card_), {formula_, table_, sentence_});
    inside->setContentsMargins(9, 4, 9, 8);
    inside->setSpacing(2);
    table_->setTextFormat(Qt::RichText);
    table_->setAccessibleName("Terms of the step");
    hint_->setMargin(8);
    addItems(column(), {card_, hint_, spareRoom});
    connect(&playback, &Playback::stepChanged, this, [this](PaperStep step) {
        if (step != PaperStep::Whole) {
            column()->removeWidget(card_);
            column()->insertWidget(numberOf(step) - firstStepNumber + 1, card_);
        }
    });
}

void StepsPanel::setStepAlone(bool alone)
{
    if (std::exchange(stepAlone_, alone) != alone) {
        refresh();
    }
}

/// Its type shrinks before its rows wrap, which would push half of them out of view.
void StepsPanel::fitTable()
{
    constexpr int smallestPixels = 11;
    constexpr int marginsAndScrollBar = 36;
    const int room =
        parentWidget()->parentWidget()->width() - marginsAndScrollBar; // Of the scroll area.
    QFont type = font();
    QTextDocument trial;
    trial.setDocumentMargin(0);
    trial.setHtml(table_->text());
    trial.setDefaultFont(type);
    while (trial.size().width() > room && type.pixelSize() > smallestPixels) {
        type.setPixelSize(type.pixelSize() - 1);
        trial.setDefaultFont(type);
    }
    table_->setStyleSheet(QString("QLabel { font-size: %1px }").arg(type.pixelSize()));
}

void StepsPanel::refresh()
{
    const PaperStep step = playback_.step();
    const History& history = playback_.run().history();
    const bool available = playback_.isOnIteration();
    const bool open = available && step != PaperStep::Whole;
    for (int row = 0; row < sizeOf(rows_); ++row) {
        rows_[row]->setChecked(allPaperSteps.at(row) == step);
        rows_[row]->setEnabled(available);
        rows_[row]->setHidden(stepAlone_ && open && !rows_[row]->isChecked());
    }
    card_->setVisible(open);
    hint_->setVisible(!open);
    hint_->setText(available
                       ? "Step 1 sets all prices to zero, once. Every iteration then makes these "
                         "steps. Click one, or walk through them with Shift and the arrow keys."
                       : "The steps show for each iteration before the search.");
    if (!open) {
        return;
    }
    const auto inspection = inspector_.current();
    StepStory story{{}, "Working out the prices…"};
    const int commodity = view_.get().commodity;
    if (const TrialPtr trial = manualPrices_.get().trial) {
        story = tellStep(step, *trial->inspection, trial->record, history, playback_.index(),
                         commodity);
    } else if (inspection) {
        story = tellStep(step, *inspection, history.record(playback_.index()), history,
                         playback_.index(), commodity);
    }
    table_->setText(tableHtml(story.table));
    fitTable();
    table_->setVisible(!story.table.empty());
    formula_->setLines(story.formulas);
    sentence_->setText(story.sentence);
}

} // namespace gmst::ui
