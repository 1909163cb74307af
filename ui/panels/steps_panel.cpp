#include "ui/panels/steps_panel.h"

#include "ui/words/step_story.h"

namespace gmst::ui {

StepsPanel::StepsPanel(Workspace& workspace) : LivePanel(workspace, "Steps of the iteration")
{
    column()->setSpacing(2);
    for (int step = firstStep; step <= lastStep; ++step) {
        QPushButton* row =
            pushButton(QString("Step %1   %2").arg(step).arg(stepTitle(step)), "row");
        row->setCheckable(true);
        connect(row, &QPushButton::clicked, this, [&playback = workspace.playback(), step] {
            playback.seek(playback.index(), playback.step() == step ? wholeIteration : step);
        });
        column()->addWidget(row);
        rows_.push_back(row);
    }
    card_->setProperty("role", "card");
    auto* inside = new QVBoxLayout(card_);
    inside->setContentsMargins(9, 4, 9, 8);
    inside->setSpacing(2);
    inside->addWidget(formula_);
    inside->addWidget(sentence_);
    hint_->setMargin(8);
    column()->addWidget(card_);
    column()->addWidget(hint_);
    column()->addStretch();
}

void StepsPanel::refresh()
{
    const Playback& playback = workspace().playback();
    const int step = playback.step();
    const History& history = workspace().run().history();
    const bool available =
        playback.index() != none && !history.figures()[playback.index()].searching;
    for (int row = 0; row < sizeOf(rows_); ++row) {
        rows_[row]->setChecked(row + firstStep == step);
        rows_[row]->setEnabled(available);
    }
    const bool open = available && step != wholeIteration;
    card_->setVisible(open);
    hint_->setVisible(!open);
    hint_->setText(available ? "Click a step, or walk through them with Shift and the arrow keys."
                             : "The steps show for each iteration before the search.");
    if (!open) {
        return;
    }
    if (std::exchange(openStep_, step) != step) {
        column()->removeWidget(card_);
        column()->insertWidget(step - firstStep + 1, card_);
    }
    const auto inspection = workspace().inspection();
    const StepStory story = inspection ? tellStep(step, *inspection, history, playback.index(),
                                                  workspace().view().commodity)
                                       : StepStory{{}, "Working out the prices…"};
    formula_->setLines(story.formulas);
    sentence_->setText(story.sentence);
}

} // namespace gmst::ui
