#include "ui/practice/window/practice_window.h"

#include "ui/lessons/lesson_text.h"
#include "ui/widgets/prompts.h"

#include <QScreen>
#include <QScrollBar>

namespace gmst::ui {

PracticeWindow::PracticeWindow(const Appearance& appearance, std::uint64_t seed)
    : random_(seed), picker_(new ArcPicker(exercise_.project.draft, appearance.theme()))
{
    setWindowTitle("Practice – GMST Explorer");
    rules_->setAlignment(Qt::AlignTop);
    QBoxLayout* given = columnOf({problem_,
                                  {rowOf({{picker_, 4}, {costs_, 3}}), 1},
                                  plainLabel("The rules", "heading"),
                                  {scrolling(rules_), 1}});
    QBoxLayout* both = rowOf({{given, 6}, {parts_, 5}});
    both->setSpacing(18);
    QPushButton* watch =
        commandButton("Open in the Explorer", "See the solver make the same iterations",
                      [this] { emit opened(exercise_.project); });
    QPushButton* another = pushButton("New Instance");
    levels_->setAccessibleName("Level");
    setLayout(columnOf({{both, 1}, rowOf({{score_, 1}, watch, levels_, another})}));
    resize(QSize(1200, 720).boundedTo(screen()->availableSize() - QSize(16, 40)));

    connect(another, &QPushButton::clicked, this, &PracticeWindow::askForAnother);
    connect(levels_, &QComboBox::activated, this, &PracticeWindow::askForAnother);
    connect(parts_, &QTabWidget::currentChanged, this, &PracticeWindow::followCards);
    connect(picker_, &ArcPicker::picked, this, [this](Edge arc) { presentCard()->chooseArc(arc); });
    connect(&appearance, &Appearance::themeChanged, this, &PracticeWindow::showTexts);
    startAnother();
}

void PracticeWindow::askForAnother()
{
    const auto cards = parts_->findChildren<TaskCard*>();
    const bool isMidway =
        std::ranges::any_of(cards, &TaskCard::isSolved) && !presentCard()->isSolved();
    if (!isMidway
        || ask(this, "Leave this instance?", "Your answers are not kept.",
               {"New Instance", "Cancel"})
               == 0) {
        level_ = levels_->currentIndex() + 1;
        startAnother();
    }
    levels_->setCurrentIndex(level_ - 1);
}

void PracticeWindow::showTexts()
{
    showLessonText(*problem_, exercise_.problem);
    showLessonText(*costs_, exercise_.costs);
    showLessonText(*rules_, exercise_.rules);
    picker_->update();
}

void PracticeWindow::startAnother()
{
    const QSignalBlocker quiet(parts_);
    const int shown = std::max(0, parts_->currentIndex());
    while (parts_->count() > 0) {
        delete parts_->widget(0);
    }
    exercise_ = makeExercise(random_, level_);
    int number = 0;
    for (const ExercisePart& part : exercise_.parts) {
        parts_->addTab(makePart(part, number), part.title);
    }
    parts_->setCurrentIndex(shown);
    showTexts();
    followCards();
}

QWidget* PracticeWindow::makePart(const ExercisePart& part, int& number)
{
    auto* column = new QVBoxLayout;
    QScrollArea* area = scrolling(widgetOf(column, {0, 8, 4, 0}));
    for (const ExerciseTask& task : part.tasks) {
        auto* card = new TaskCard(task, ++number);
        column->addWidget(card);
        card->setVisible(column->count() == 1);
        connect(card, &TaskCard::solved, this, [this, column, next = column->count()] {
            column->itemAt(next)->widget()->show();
            followCards();
        });
        connect(card, &TaskCard::arcsChanged, this,
                [this, card] { picker_->showArcs(card->arcs(), card->asksArcs()); });
    }
    QLabel* ending =
        plainLabel("This part is done. Try another tab, or a new instance.", "verdict");
    column->addWidget(ending);
    ending->hide();
    column->addStretch();
    // What appears at the end comes into view, but not while an earlier working is being opened.
    connect(area->verticalScrollBar(), &QScrollBar::rangeChanged, area,
            [this, area](int /*least*/, int most) {
                if (presentCard()->isAncestorOf(focusWidget())) {
                    area->verticalScrollBar()->setValue(most);
                }
            });
    return area;
}

TaskCard* PracticeWindow::presentCard() const
{
    const auto cards = parts_->currentWidget()->findChildren<TaskCard*>();
    const auto unsolved = std::ranges::find(cards, false, &TaskCard::isSolved);
    return unsolved == cards.end() ? cards.back() : *unsolved;
}

void PracticeWindow::followCards()
{
    TaskCard* card = presentCard();
    picker_->showArcs(card->arcs(), card->asksArcs() && !card->isSolved());
    if (!card->isSolved()) {
        card->focusFirstField();
    }
    const auto cards = parts_->findChildren<TaskCard*>();
    score_->setText(
        QString("%1 of %2 tasks done, %3 of them at the first try and without the working.")
            .arg(std::ranges::count_if(cards, &TaskCard::isSolved))
            .arg(cards.size())
            .arg(std::ranges::count_if(cards, &TaskCard::isSolvedUnaided)));
}

} // namespace gmst::ui
