#pragma once

#include "ui/lessons/window/lesson_commands.h"
#include "ui/lessons/window/question_editor.h"

namespace gmst::ui {

/// The lesson that is being written, one page at a time.
class LessonEditorPanel : public QWidget {
public:
    explicit LessonEditorPanel(LessonCommands& commands);

private:
    QLayout* makePageRow();
    QWidget* makePageFields();
    void askToRemovePage();
    void toggleQuestion();
    void fillFields();
    void followChange();

    LessonEditor& editor_;
    QLineEdit* lessonTitle_ = textField("Lesson's title", "The lesson's title");
    QComboBox* pages_ = new QComboBox;
    QLineEdit* pageTitle_ = textField("Page's title", "The page's title");
    QPushButton* asks_ = commandButton({}, {}, [this] { toggleQuestion(); });
    QuestionEditor* question_;
    QPushButton* save_;
};

} // namespace gmst::ui
