#pragma once

#include "ui/lessons/lesson_editor.h"
#include "ui/widgets/widgets.h"

#include <QRadioButton>

namespace gmst::ui {

/// A page's question, its choices and its answer.
class QuestionEditor : public QWidget {
public:
    explicit QuestionEditor(LessonEditor& editor);

private:
    struct ChoiceRow {
        QRadioButton* correct;
        QLineEdit* text;
        QLineEdit* reason;
    };

    void addChoiceRow();
    void fillFields();
    void storeFields();
    void storeChoices(Page& page) const;
    void storeNumber(Page& page) const;
    bool asksNumber() const { return kind_->currentIndex() == 1; }
    /// One empty row shows after the last one in use.
    void showRowsInUse();

    LessonEditor& editor_;
    QLineEdit* question_ = textField("Question", "The question");
    QComboBox* kind_ = choiceBox({"The reader chooses", "The reader types a number"});
    QComboBox* number_ = choiceBox({});
    QLabel* help_ = plainLabel({}, "muted");
    QGridLayout* grid_ = new QGridLayout;
    std::vector<ChoiceRow> rows_;
};

/// The two buttons that tie a page, or its answer, to a view of the window.
QLayout* viewButtons(LessonEditor& editor, bool ofAnswer);

} // namespace gmst::ui
