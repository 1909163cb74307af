#pragma once

#include "ui/lessons/lesson_editor.h"

#include <QVBoxLayout>
#include <QWidget>

namespace gmst::ui {

/// The notes that a page, or its answer, pins to nodes and edges.
class CalloutEditor : public QWidget {
public:
    CalloutEditor(LessonEditor& editor, bool ofAnswer);

private:
    void fillRows();
    void askToAdd();

    LessonEditor& editor_;
    bool ofAnswer_;
    QVBoxLayout* column_ = new QVBoxLayout(this);
    QWidget* rows_ = nullptr;
};

} // namespace gmst::ui
