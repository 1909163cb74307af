#include "ui/lessons/window/lesson_panel.h"

#include "ui/drawing/drawing.h"
#include "ui/lessons/lesson_text.h"
#include "ui/widgets/icons.h"
#include "ui/words/glossary.h"
#include "ui/words/typed_number.h"

#include <QEvent>
#include <QScrollBar>
#include <QToolTip>

namespace gmst::ui {
namespace {

/// The pixels of the panel's width that a choice's text does not get.
constexpr int choiceInset = 68;

} // namespace

QToolButton* closeButton(const QString& name)
{
    auto* button = new QToolButton;
    button->setIcon(icon("close"));
    button->setAccessibleName(name);
    button->setToolTip(name);
    return button;
}

LessonPanel::LessonPanel(LessonPlayer& player) : player_(player)
{
    setAccessibleName("Lesson");
    setFocusProxy(forward_);
    QToolButton* close = closeButton("Close the lesson");
    edit_->setText("Edit");
    edit_->setToolTip("Change this lesson");
    QBoxLayout* page = columnOf({title_,
                                 text_,
                                 question_,
                                 choices_,
                                 typing_,
                                 unreadable_,
                                 answer_,
                                 whosePrices_,
                                 {ownPrices_, 0, Qt::AlignLeft},
                                 failedChecks_,
                                 spareRoom});
    page->setSpacing(10);
    choices_->setSpacing(4);
    answer_->setAccessibleName("Answer");
    QScrollArea* area = scrolling(widgetOf(page, {0, 0, 4, 0}));
    setLayout(columnOf({rowOf({{place_, 1}, {edit_, 0, Qt::AlignTop}, {close, 0, Qt::AlignTop}}),
                        {area, 1},
                        rowOf({back_, spareRoom, forward_})}));
    layout()->setContentsMargins(14, 8, 10, 10);

    connect(close, &QToolButton::clicked, &player, &LessonPlayer::close);
    connect(edit_, &QToolButton::clicked, this, &LessonPanel::editRequested);
    connect(back_, &QPushButton::clicked, &player, &LessonPlayer::back);
    connect(forward_, &QPushButton::clicked, &player, &LessonPlayer::forward);
    connect(ownPrices_, &QPushButton::clicked, &player, &LessonPlayer::toggleOwnPrices);
    connect(check_, &QPushButton::clicked, this, &LessonPanel::checkNumber);
    connect(number_, &QLineEdit::returnPressed, this, &LessonPanel::checkNumber);
    connect(number_, &QLineEdit::textEdited, this, [this](const QString& text) {
        unreadable_->hide();
        player_.setPrediction(text.trimmed());
    });
    connect(&player, &LessonPlayer::changed, this, &LessonPanel::refresh);
    for (QLabel* label : {text_, answer_}) {
        connect(label, &QLabel::linkHovered, label, [label](const QString& term) {
            const QString meaning = explanationOf(term).toHtmlEscaped();
            QToolTip::showText(QCursor::pos(), meaning.isEmpty() ? "" : "<p>" + meaning + "</p>",
                               label);
        });
    }
    // A revealed answer may lie below the fold.
    connect(area->verticalScrollBar(), &QScrollBar::rangeChanged, this,
            [this, area](int /*least*/, int most) {
                area->verticalScrollBar()->setValue(player_.isRevealed() ? most : 0);
            });
    hide();
}

void LessonPanel::refresh()
{
    setVisible(player_.isOpen());
    if (!player_.isOpen()) {
        return;
    }
    const Page page = player_.askedPage();
    const QString place = QString("%1\u00A0of\u00A0%2")
                              .arg(player_.pageIndex() + 1)
                              .arg(player_.lesson().pages.size());
    const QString& title = player_.lesson().title;
    place_->setText(title.isEmpty() ? place : title + "  ·  " + place);
    edit_->setVisible(!isBuiltIn(player_.lesson().path));
    title_->setText(page.title);
    const bool isWide = !player_.pageState().showsPicture;
    showLessonText(*text_, player_.text(), isWide);
    question_->setText(page.question);
    question_->setVisible(!page.question.isEmpty());
    showChoices();
    showNumberField();
    QString answer = player_.answerText().trimmed();
    if (const QString& given = player_.prediction(); page.blank && !given.isEmpty()) {
        answer = withVerdict(*page.blank, page.blank->faultIn(given), answer);
    }
    showLessonText(*answer_, answer, isWide);
    answer_->setVisible(player_.isRevealed() && !answer.isEmpty());
    ownPrices_->setText(player_.showsOwnPrices() ? "Show this page’s prices"
                                                 : "Show my own prices");
    ownPrices_->setVisible(player_.hasOwnPrices() && player_.hasArrived());
    whosePrices_->setVisible(player_.showsOwnPrices());
    failedChecks_->setText(player_.failedChecks().join('\n'));
    failedChecks_->setVisible(!player_.failedChecks().isEmpty());
    back_->setEnabled(player_.pageIndex() > 0 || player_.isRevealed());
    if (player_.isFinished()) {
        forward_->setText(player_.lesson().next.isEmpty() ? "Finish" : "Next lesson");
    } else {
        forward_->setText(page.answer && !player_.isRevealed() ? "Reveal" : "Next");
    }
}

void LessonPanel::showNumberField()
{
    const bool awaitsNumber = player_.page().asksNumber() && !player_.isRevealed();
    if (!awaitsNumber && number_->hasFocus()) {
        forward_->setFocus();
    }
    typing_->setVisible(awaitsNumber);
    if (!player_.hasArrived()) {
        number_->clear();
    }
    unreadable_->hide();
    if (awaitsNumber && !player_.hasArrived()) {
        number_->setFocus();
    }
}

void LessonPanel::checkNumber()
{
    if (readingsOf(number_->text()).empty()) {
        unreadable_->show();
        return;
    }
    forward_->setFocus();
    player_.forward();
}

void LessonPanel::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange && isVisible()) {
        refresh(); // The terms' colour is in the text.
    }
}

void LessonPanel::resizeEvent(QResizeEvent* /*event*/)
{
    if (player_.isOpen() && !player_.isRevealed()) {
        showChoices();
    }
}

void LessonPanel::addMarkedAnswers(const Blank& blank)
{
    const auto add = [this](const QString& text, bool isRight, bool isOwn) {
        const char* wrongRole = isOwn ? "warning" : "muted";
        choices_->addWidget(
            plainLabel((isRight ? "✓  " : "✗  ") + text + (isOwn ? "  (your\u00A0answer)" : ""),
                       isRight ? "" : wrongRole));
    };
    const QString& given = player_.prediction();
    for (int choice = 0; choice < blank.options.size(); ++choice) {
        add(blank.options[choice], choice == blank.answer, isTypedAs(given, choice));
    }
    if (blank.options.isEmpty()) {
        add(blank.answerText(), true, isTypedAs(given, blank.answer));
        if (!given.isEmpty() && !isTypedAs(given, blank.answer)) {
            add(given, false, true);
        }
    }
}

void LessonPanel::showChoices()
{
    while (const std::unique_ptr<QLayoutItem> item{choices_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const std::optional<Blank> blank = player_.askedPage().blank;
    if (blank && player_.isRevealed()) {
        addMarkedAnswers(*blank);
        return;
    }
    const QStringList options = blank ? blank->options : QStringList();
    for (int choice = 0; choice < options.size(); ++choice) {
        // A button does not wrap its text by itself.
        const QStringList lines =
            wrappedLines(options[choice], fontInfo().pixelSize(), width() - choiceInset);
        QPushButton* button = pushButton(lines.join('\n').replace('&', "&&"), "choice");
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(button, &QPushButton::clicked, this, [this, choice] {
            forward_->setFocus();
            player_.predict(QString::number(choice));
        });
        choices_->addWidget(button);
    }
}

} // namespace gmst::ui
