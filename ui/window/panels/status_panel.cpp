#include "ui/window/panels/status_panel.h"

#include "ui/diagrams/dual/dual_words.h"
#include "ui/words/words.h"

#include <QCoreApplication>
#include <QMouseEvent>

namespace gmst::ui {
namespace {

/// Each sentence that names something is a link that looks like the rest, so that it knows the
/// mouse.
QString htmlOf(const Story& story, const QColor& ink)
{
    QStringList sentences;
    for (const Sentence& sentence : story) {
        const QString text = sentence.text.toHtmlEscaped();
        const QString link = QString("<a href='%1' style='color:%2; text-decoration:none'>")
                                 .arg(sentences.size())
                                 .arg(ink.name());
        sentences.append(sentence.named.empty() ? text : link + text + "</a>");
    }
    return sentences.join(' ');
}

} // namespace

StatusPanel::StatusPanel(Document& document, Playback& playback, ViewState& view, Cursor cursor)
    : LivePanel("Status"), document_(document), playback_(playback), cursor_(cursor)
{
    refreshOn(playback, &Playback::moved, &Playback::playingChanged);
    refreshOn(cursor.manualPrices, &ManualPrices::changed);
    refreshOn(cursor.inspector, &Inspector::arrived);
    refreshOn(view, &ViewState::layersChanged, &ViewState::chartsChanged);
    refreshOn(playback.run(), &Run::progressed);
    refreshOn(document.undoStack(), &QUndoStack::indexChanged);
    for (const auto& [figure, name, symbol] :
         {std::tuple(lower_, "Lower bound", " (Z<sub>max</sub>)"),
          {upper_, "Best tree", " (Z<sub>UB</sub>)"},
          {gap_, "Gap", ""}}) {
        auto* label = new QLabel(QString(name) + symbol);
        label->setProperty("role", "muted");
        figure->setWordWrap(false);
        figure->setAccessibleName(name);
        figure->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        figures_->addLayout(rowOf({label, {figure, 1}}));
    }
    sum_->setAccessibleName("The tree's value");
    for (QLabel* label : {story_, verdict_}) {
        label->setTextFormat(Qt::RichText);
        label->installEventFilter(this);
        label->setTextInteractionFlags(Qt::LinksAccessibleByMouse);
        connect(label, &QLabel::linkHovered, this, [this, &view](const QString& link) {
            const bool isSentence = !link.isEmpty() && link.toInt() < sizeOf(told_);
            emit view.sentencePointedAt(isSentence ? told_[link.toInt()].named
                                                   : std::vector<Edge>{});
        });
    }
    story_->setAccessibleName("What happened");
    verdict_->setAccessibleName("Why the run stopped");
    clock_->setWordWrap(false);
    clock_->setAccessibleName("Time at work");
    ticker_.setInterval(100);
    connect(&ticker_, &QTimer::timeout, this, &StatusPanel::showClock);
    column()->addLayout(figures_);
    column()->addSpacing(6);
    column()->addLayout(words_);
    addItems(words_, {rowOf({{title_, 1}, clock_, stop_}), sum_, story_, verdict_, prove_});
    connect(prove_, &QPushButton::clicked, &playback, &Playback::prove);
    connect(stop_, &QPushButton::clicked, &playback.run(), &Run::interrupt);
    arrange(false, false);
}

void StatusPanel::arrange(bool wide, bool stepAlone)
{
    for (QBoxLayout* part : {figures_, words_}) {
        part->setDirection(wide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    }
    for (QLabel* figure : {lower_, upper_, gap_}) {
        figure->setAlignment((wide ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    }
    for (int row = 0; row < figures_->count(); ++row) {
        figures_->setStretch(row, wide ? 1 : 0);
    }
    for (QLabel* sentence : {story_, verdict_}) {
        words_->setStretchFactor(sentence, wide ? 1 : 0);
    }
    sum_->setWordWrap(!wide);
    story_->setAlignment(wide ? Qt::AlignVCenter : Qt::AlignTop);
    figures_->setSpacing(wide ? 14 : 2);
    words_->setSpacing(wide ? 14 : 6);
    setContentsMargins(wide ? QMargins(14, 0, 14, 0) : QMargins());
    stepAlone_ = stepAlone;
    refresh();
}

void StatusPanel::refresh()
{
    const Run& run = playback_.run();
    ShownRecord shown = cursor_.shown();
    // While a node is dragged, runs follow each other too fast for their endings to be read.
    shown.endsRun = shown.endsRun && !shown.isByHand() && !document_.isPreviewing();
    const Figures figures = shown.index == none ? Figures{} : shown.record().figures;
    const Draft& draft = document_.draft();
    const bool boundsMeet = optimalityOf(figures) == Optimality::Exact;
    lower_->setText(amountText(draft, boundsMeet ? figures.upperBound : figures.lowerBound));
    upper_->setText(amountText(draft, figures.upperBound));
    gap_->setText(gapText(figures.gap()));

    if (!run.isCurrent() && !document_.isPreviewing()) {
        title_->setText("Solving again…");
    } else if (shown.index == none) {
        title_->setText(run.isWorking() ? "Setting up…" : "No run");
    } else {
        title_->setText(shown.title());
    }
    const bool givesWay = stepAlone_ && playback_.step() != PaperStep::Whole;
    sum_->setText(shown.sum(shown.view.layers));
    sum_->setVisible(!givesWay && shown.view.layers.contains(Layer::Fines) && shown.index != none
                     && isExplained(*run.outcome().instance));
    told_ = shown.story();
    if (const QString score = scoreLine(shown.manualPrices, shown.history, shown.index);
        !score.isEmpty()) {
        told_.push_back({score});
    }
    const QString sentence = htmlOf(told_, palette().color(QPalette::WindowText));
    const QString verdict = shown.endsRun ? sentence : QString();
    story_->setText(sentence);
    story_->setVisible(verdict.isEmpty() && !givesWay);
    // A steady height keeps the panels below from jumping as the sentences change.
    story_->setMinimumHeight((words_->direction() == QBoxLayout::LeftToRight ? 2 : 4)
                             * story_->fontMetrics().lineSpacing());
    verdict_->setMinimumHeight(story_->minimumHeight());
    verdict_->setText(verdict);
    verdict_->setVisible(!verdict.isEmpty() && !givesWay);
    prove_->setVisible(!verdict_->isHidden() && run.canProve());
    title_->setMinimumHeight(stop_->sizeHint().height());
    showClock();
}

/// A label does not notice that the mouse has left a link at its edge, unless it is told.
bool StatusPanel::eventFilter(QObject* label, QEvent* event)
{
    if (event->type() == QEvent::Leave) {
        const QPointF outside(-1000, -1000);
        QMouseEvent away(QEvent::MouseMove, outside, outside, Qt::NoButton, Qt::NoButton,
                         Qt::NoModifier);
        QCoreApplication::sendEvent(label, &away);
    }
    return false;
}

void StatusPanel::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange && isVisible()) {
        refresh(); // The links' colour is in the text.
    }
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
