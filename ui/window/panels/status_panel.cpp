#include "ui/window/panels/status_panel.h"

#include "ui/diagrams/dual/dual_words.h"
#include "ui/words/narration.h"

namespace gmst::ui {

StatusPanel::StatusPanel(Document& document, Playback& playback, const ManualPrices& manualPrices)
    : LivePanel("Status"), document_(document), playback_(playback), manualPrices_(manualPrices)
{
    refreshOn(playback, &Playback::moved);
    refreshOn(manualPrices, &ManualPrices::changed);
    refreshOn(playback.run(), &Run::progressed);
    refreshOn(document.undoStack(), &QUndoStack::indexChanged);
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    int row = 0;
    for (const auto& [figure, name, symbol] :
         {std::tuple(lower_, "Lower bound", " (Z<sub>max</sub>)"),
          {upper_, "Best tree", " (Z<sub>UB</sub>)"},
          {gap_, "Gap", ""}}) {
        auto* label = new QLabel(QString(name) + symbol);
        label->setProperty("role", "muted");
        figure->setWordWrap(false);
        figure->setAccessibleName(name);
        figure->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        figure->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        grid->addWidget(label, row, 0);
        grid->addWidget(figure, row++, 1);
    }
    grid->setColumnStretch(1, 1);
    story_->setAlignment(Qt::AlignTop);
    story_->setAccessibleName("What happened");
    verdict_->setAccessibleName("Why the run stopped");
    auto* heading = new QHBoxLayout;
    heading->addWidget(title_, 1);
    heading->addWidget(clock_);
    heading->addWidget(stop_);
    clock_->setWordWrap(false);
    clock_->setAccessibleName("Time at work");
    ticker_.setInterval(100);
    connect(&ticker_, &QTimer::timeout, this, &StatusPanel::showClock);
    column()->addLayout(grid);
    column()->addSpacing(6);
    column()->addLayout(heading);
    column()->addWidget(story_);
    column()->addWidget(verdict_);
    column()->addWidget(prove_);
    connect(prove_, &QPushButton::clicked, &playback, &Playback::prove);
    connect(stop_, &QPushButton::clicked, &playback.run(), &Run::interrupt);
}

void StatusPanel::refresh()
{
    const Run& run = playback_.run();
    const int index = playback_.index();
    const TrialPtr trial = manualPrices_.get().trial;
    const Figures own = index == none ? Figures{} : run.history().figures()[index];
    const Figures figures = trial ? trial->record.figures : own;
    const Draft& draft = document_.draft();
    const bool boundsMeet = optimalityOf(figures) == Optimality::Exact;
    lower_->setText(amountText(draft, boundsMeet ? figures.upperBound : figures.lowerBound));
    upper_->setText(amountText(draft, figures.upperBound));
    gap_->setText(gapText(figures.gap()));

    const bool atEnd = playback_.isAtEnd() && !trial;
    // While a node is dragged, runs follow each other too fast for their endings to be read.
    const QString verdict = atEnd && !document_.isPreviewing() && run.isCurrent()
                                ? describeOutcome(run.outcome(), run.project())
                                : QString();
    title_->setText(index != none ? recordTitle(run.history(), index)
                                  : (run.isWorking() ? "Setting up…" : "No run"));
    story_->setText(index != none ? describeRecord(*run.outcome().instance, run.project().settings,
                                                   run.history(), index)
                                  : QString());
    if (!run.isCurrent() && !document_.isPreviewing()) {
        title_->setText("Solving again…");
    }
    if (trial) {
        title_->setText(title_->text() + ", with your prices");
        story_->setText(describeTrial(*run.outcome().instance, run.project().settings, *trial) + ' '
                        + scoreLine(manualPrices_.get(), run.history(), index));
    }
    story_->setVisible(verdict.isEmpty());
    // A steady height keeps the panels below from jumping as the sentences change.
    story_->setMinimumHeight(4 * story_->fontMetrics().lineSpacing());
    verdict_->setMinimumHeight(story_->minimumHeight());
    verdict_->setText(verdict);
    verdict_->setVisible(!verdict.isEmpty());
    prove_->setVisible(!verdict.isEmpty() && run.canProve());
    title_->setMinimumHeight(stop_->sizeHint().height());
    showClock();
}

/// It ticks also while no record arrives, as in the set-up or in a long branch.
void StatusPanel::showClock()
{
    constexpr double secondsWorthShowing = 0.3;
    const Run& run = playback_.run();
    const bool isLong =
        run.isWorking() && run.isCurrent() && run.workingSeconds() > secondsWorthShowing;
    clock_->setText(QString::number(run.outcome().result.seconds + run.workingSeconds(), 'f', 1)
                    + " s");
    clock_->setVisible(isLong);
    stop_->setVisible(isLong);
    if (!run.isWorking()) {
        ticker_.stop();
    } else if (!ticker_.isActive()) {
        ticker_.start();
    }
}

} // namespace gmst::ui
