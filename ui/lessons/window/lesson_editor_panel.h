#pragma once

#include "ui/lessons/window/question_editor.h"

namespace gmst::ui {

/// The lesson that is being written, one page at a time.
class LessonEditorPanel : public QWidget {
    Q_OBJECT
public:
    explicit LessonEditorPanel(LessonEditor& editor);

signals:
    void saveRequested();
    void playRequested();
    void exportRequested();
    void closeRequested();

private:
    QLayout* makePageRow();
    QWidget* makePageFields();
    QLayout* makeLastRow();
    void askToRemovePage();
    void toggleQuestion();
    void fillFields();
    void followChange();

    LessonEditor& editor_;
    QLineEdit* lessonTitle_ = new QLineEdit;
    QComboBox* pages_ = new QComboBox;
    QLineEdit* pageTitle_ = new QLineEdit;
    TextEditor* text_ = new TextEditor("Page's text", "What the reader should see in the picture");
    QPushButton* asks_ = pushButton({});
    QuestionEditor* question_;
    QPushButton* save_ = pushButton("Save");
};

} // namespace gmst::ui
