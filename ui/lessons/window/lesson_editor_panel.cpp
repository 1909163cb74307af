#include "ui/lessons/window/lesson_editor_panel.h"

#include "ui/lessons/window/callout_editor.h"
#include "ui/lessons/window/lesson_panel.h"
#include "ui/widgets/prompts.h"

#include <QMenu>

namespace gmst::ui {

LessonEditorPanel::LessonEditorPanel(LessonEditor& editor)
    : editor_(editor), question_(new QuestionEditor(editor))
{
    setAccessibleName("Lesson editor");
    lessonTitle_->setAccessibleName("Lesson's title");
    lessonTitle_->setPlaceholderText("The lesson's title");
    QToolButton* close = closeButton("Stop writing the lesson");
    auto* top = new QHBoxLayout;
    top->addWidget(lessonTitle_, 1);
    top->addWidget(close);
    QPushButton* add = pushButton("Add This View as a Page", "primary");
    add->setToolTip("A new page will show the instance, settings, iteration, layers, chart and "
                    "panel that the window shows now");

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 6, 8, 8);
    column->addLayout(top);
    column->addWidget(add);
    column->addLayout(makePageRow());
    column->addWidget(scrolling(makePageFields()), 1);
    column->addLayout(makeLastRow());

    connect(close, &QToolButton::clicked, this, &LessonEditorPanel::closeRequested);
    connect(add, &QPushButton::clicked, &editor, &LessonEditor::addView);
    connect(lessonTitle_, &QLineEdit::textEdited, &editor, &LessonEditor::setTitle);
    connect(&editor, &LessonEditor::turned, this, &LessonEditorPanel::fillFields);
    connect(&editor, &LessonEditor::changed, this, &LessonEditorPanel::followChange);
    hide();
}

QLayout* LessonEditorPanel::makePageRow()
{
    pages_->setAccessibleName("Page");
    pages_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(pages_, &QComboBox::activated, &editor_, &LessonEditor::turnTo);
    QPushButton* arrange = pushButton("Arrange");
    auto* menu = new QMenu(arrange);
    QAction* earlier =
        menu->addAction("Move This Page &Earlier", this, [this] { editor_.movePage(-1); });
    QAction* later =
        menu->addAction("Move This Page &Later", this, [this] { editor_.movePage(1); });
    QAction* remove =
        menu->addAction("&Delete This Page…", this, &LessonEditorPanel::askToRemovePage);
    connect(menu, &QMenu::aboutToShow, this, [this, earlier, later, remove] {
        earlier->setEnabled(editor_.pageIndex() > 0);
        later->setEnabled(editor_.pageIndex() + 1 < pages_->count());
        remove->setEnabled(pages_->count() > 1);
    });
    menu->addSeparator();
    for (const auto& [part, title] : {std::pair(Part::Figures, "Show the &Figures"),
                                      {Part::Panel, "Show the &Panel"},
                                      {Part::Timeline, "Show the &Timeline"},
                                      {Part::Controls, "Show the Diagram's &Controls"},
                                      {Part::Tools, "Show the T&ools"}}) {
        QAction* action = menu->addAction(title);
        action->setCheckable(true);
        connect(action, &QAction::triggered, this,
                [this, which = part](bool shown) { editor_.setPart(which, shown); });
        connect(menu, &QMenu::aboutToShow, this, [this, action, which = part] {
            action->setChecked(editor_.page().first.parts.contains(which));
        });
    }
    QAction* picture = menu->addAction("Show the Pi&cture");
    picture->setCheckable(true);
    connect(picture, &QAction::triggered, &editor_, &LessonEditor::setShowsPicture);
    connect(menu, &QMenu::aboutToShow, this,
            [this, picture] { picture->setChecked(editor_.page().first.showsPicture); });
    arrange->setMenu(menu);
    auto* row = new QHBoxLayout;
    row->addWidget(pages_, 1);
    row->addWidget(arrange);
    return row;
}

QWidget* LessonEditorPanel::makePageFields()
{
    pageTitle_->setAccessibleName("Page's title");
    pageTitle_->setPlaceholderText("The page's title");
    auto* fields = new QWidget;
    auto* column = new QVBoxLayout(fields);
    column->setContentsMargins(0, 0, 4, 0);
    column->addLayout(viewButtons(editor_, false));
    column->addWidget(pageTitle_);
    column->addWidget(text_);
    column->addWidget(new CalloutEditor(editor_, false));
    column->addWidget(asks_, 0, Qt::AlignLeft);
    column->addWidget(question_);
    column->addStretch();
    connect(pageTitle_, &QLineEdit::textEdited, this, [this](const QString& title) {
        editor_.changePage([&](Page& page) { page.title = title; });
    });
    connect(text_, &TextEditor::edited, this, [this](const QString& markup) {
        editor_.changePage([&](Page& page) { page.first.text = markup; });
    });
    connect(asks_, &QPushButton::clicked, this, &LessonEditorPanel::toggleQuestion);
    return fields;
}

QLayout* LessonEditorPanel::makeLastRow()
{
    QPushButton* play = pushButton("Try It");
    play->setToolTip("See the lesson as a reader will. F5 gives it in the lecture hall");
    QPushButton* exporting = pushButton("Export…");
    exporting->setToolTip("As a web page, a worksheet or an answer key");
    connect(save_, &QPushButton::clicked, this, &LessonEditorPanel::saveRequested);
    connect(play, &QPushButton::clicked, this, &LessonEditorPanel::playRequested);
    connect(exporting, &QPushButton::clicked, this, &LessonEditorPanel::exportRequested);
    auto* row = new QHBoxLayout;
    for (QPushButton* button : {save_, play, exporting}) {
        row->addWidget(button);
    }
    return row;
}

void LessonEditorPanel::askToRemovePage()
{
    if (ask(this, "Delete this page?", "Its text cannot be brought back.", {"Delete", "Cancel"})
        == 0) {
        editor_.removePage();
    }
}

void LessonEditorPanel::toggleQuestion()
{
    const Page& page = editor_.page();
    if (!page.answer) {
        editor_.addQuestion();
        question_->setFocus();
    } else if ((page.question + page.choices.join("") + page.answer->text).isEmpty()
               || ask(this, "Remove this question?", "Its choices and its answer go too.",
                      {"Remove", "Cancel"})
                      == 0) {
        editor_.removeQuestion();
    }
}

void LessonEditorPanel::fillFields()
{
    if (!editor_.isOpen()) {
        return;
    }
    const Page& page = editor_.page();
    lessonTitle_->setText(editor_.lesson().title);
    pageTitle_->setText(page.title);
    text_->setText(page.first.text);
    asks_->setText(page.answer ? "Remove the Question" : "Add a Question");
    question_->setVisible(page.answer.has_value());
    if (page.title.isEmpty() && !page.answer) {
        pageTitle_->setFocus();
    }
}

void LessonEditorPanel::followChange()
{
    if (!editor_.isOpen()) {
        return;
    }
    const std::vector<Page>& pages = editor_.lesson().pages;
    pages_->clear();
    for (const Page& page : pages) {
        pages_->addItem(QString("Page %1 of %2  %3")
                            .arg(QString::number(pages_->count() + 1),
                                 QString::number(pages.size()), page.title));
    }
    pages_->setCurrentIndex(editor_.pageIndex());
    text_->setPreview(editor_.preview(false));
    const bool isSaved = !editor_.isModified() && !editor_.lesson().ownFile().isEmpty();
    save_->setText(isSaved ? "Saved" : "Save");
    save_->setEnabled(!isSaved);
}

} // namespace gmst::ui
