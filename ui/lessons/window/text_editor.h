#pragma once

#include "ui/lessons/lesson_editor.h"
#include "ui/widgets/widgets.h"

#include <QPlainTextEdit>

namespace gmst::ui {

/// A field for the text of a page or of its answer, with buttons that put in its marks and a
/// preview under it.
class TextEditor : public QWidget {
public:
    TextEditor(LessonEditor& editor, bool ofAnswer, const QString& name, const QString& hint);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QLayout* makeButtons();
    /// Puts marks round the selection, or round a sample that is then selected.
    void surround(const QString& mark, const QString& sample);
    void startItem();
    bool hasText() const { return editor_.isOpen() && (!ofAnswer_ || editor_.page().answer); }
    void showPreview();

    LessonEditor& editor_;
    bool ofAnswer_;
    QPlainTextEdit* field_ = new QPlainTextEdit;
    QLabel* preview_ = plainLabel({}, "card");
};

} // namespace gmst::ui
