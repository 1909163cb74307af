#pragma once

#include "ui/lessons/lesson_editor.h"
#include "ui/workspace/document/safety_copy.h"

#include <QWidget>

namespace gmst::ui {

/// The name to suggest for a file of this lesson, without an extension.
QString fileNameFor(const Lesson& lesson);

/// Saving and recovering the lesson that is being written. As with a drawing, what fails or is
/// cancelled loses nothing.
class LessonFiles : public QObject {
    Q_OBJECT
public:
    LessonFiles(LessonEditor& editor, const Document& document, QWidget* window);

    /// Offers to save any changes. Returns false if the user would rather go on writing.
    bool mayClose();
    bool save();
    bool saveAs();
    /// Offers back the lesson that a crash left.
    void offerRecovery();

signals:
    void message(const QString& text);

private:
    bool saveTo(const QString& path);

    LessonEditor& editor_;
    const Document& document_;
    QWidget* window_;
    SafetyCopy copy_;
};

} // namespace gmst::ui
