#include "ui/lessons/window/lesson_editor_panel.h"

#include "ui/lessons/window/callout_editor.h"
#include "ui/lessons/window/lesson_panel.h"
#include "ui/lessons/window/text_editor.h"
#include "ui/widgets/prompts.h"

#include <QMenu>

namespace gmst::ui {

LessonEditorPanel::LessonEditorPanel(LessonCommands& commands)
    : editor_(commands.editor()), question_(new QuestionEditor(editor_)),
      save_(commandButton("Save", {}, [&commands] { commands.save(); }))
{
    setAccessibleName("Lesson editor");
    QToolButton* close = closeButton("Stop writing the lesson");
    QPushButton* add = commandButton(
        "Add This View as a Page",
        "A new page will show the instance, settings, iteration, layers, chart and panel that the "
        "window shows now",
        [this] { editor_.addView(); }, "primary");
    QPushButton* play =
        commandButton("Try It", "See the lesson as a reader will. F5 gives it in the lecture hall",
                      [this, &commands] { commands.tryFrom(editor_.pageIndex()); });
    QPushButton* exporting = commandButton("Export…", "As a web page, a worksheet or an answer key",
                                           [&commands] { commands.offerExport(); });
    setLayout(columnOf({rowOf({{lessonTitle_, 1}, close}),
                        add,
                        makePageRow(),
                        {scrolling(makePageFields()), 1},
                        rowOf({save_, play, exporting})}));
    layout()->setContentsMargins(12, 6, 8, 8);

    connect(close, &QToolButton::clicked, &commands, &LessonCommands::stopWriting);
    connect(lessonTitle_, &QLineEdit::textEdited, &editor_, &LessonEditor::setTitle);
    connect(&editor_, &LessonEditor::turned, this, &LessonEditorPanel::fillFields);
    connect(&editor_, &LessonEditor::changed, this, &LessonEditorPanel::followChange);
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
    return rowOf({{pages_, 1}, arrange});
}

QWidget* LessonEditorPanel::makePageFields()
{
    connect(pageTitle_, &QLineEdit::textEdited, this, [this](const QString& title) {
        editor_.changePage([&](Page& page) { page.title = title; });
    });
    auto* text =
        new TextEditor(editor_, false, "Page's text", "What the reader should see in the picture");
    return widgetOf(columnOf({viewButtons(editor_, false),
                              pageTitle_,
                              text,
                              new CalloutEditor(editor_, false),
                              {asks_, 0, Qt::AlignLeft},
                              question_,
                              spareRoom}),
                    {0, 0, 4, 0});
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
    } else if ((page.question + page.choices().join("") + page.answer->text).isEmpty()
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
    const bool isSaved = !editor_.isModified() && !editor_.lesson().ownFile().isEmpty();
    save_->setText(isSaved ? "Saved" : "Save");
    save_->setEnabled(!isSaved);
}

} // namespace gmst::ui
