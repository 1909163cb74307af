#pragma once

#include "ui/lessons/lesson_editor.h"
#include "ui/workspace/document/safety_copy.h"

#include <QWidget>

namespace gmst::ui {

/// The lesson that is played and the one that is written, and the commands on them. While one is
/// played, the other waits behind it.
class LessonCommands : public QObject {
    Q_OBJECT
public:
    /// `mayReplace` is asked before a lesson replaces the document.
    LessonCommands(Workspace& workspace, const std::function<bool()>& mayReplace, QWidget* window);

    LessonPlayer& player() { return player_; }
    LessonEditor& editor() { return editor_; }
    /// Whether the editor is on show.
    bool isWriting() const { return editor_.isOpen() && !player_.isOpen(); }
    bool isTrying() const { return isTrying_; }
    bool hasLesson() const { return editor_.isOpen() || player_.isOpen(); }
    /// The page that is played, or else the editor.
    QWidget* makeColumn();

    void play(const QString& path, int page = 0);
    /// Plays the lesson that is being written.
    void tryFrom(int page);
    /// Reads the played lesson's file again, or takes the editor's lesson again.
    void reload();
    /// Goes on with the copy, so that `reload` follows its edits.
    void saveCopy();

    void startNew();
    /// Starts a lesson if none is being written.
    void addView();
    void editPlayed();
    /// Returns false if the user would rather go on.
    bool stopWriting();

    /// Offers to save the lesson that is being written. Returns false if the user would rather go
    /// on. As with a drawing, what fails or is cancelled loses nothing.
    bool mayClose();
    bool save();
    bool saveAs();
    /// Offers back the lesson that a crash left.
    void offerRecovery();
    /// Asks for a format and a file. The user may want the present view instead.
    void offerExport();

signals:
    void changed();
    void viewExportRequested();
    void message(const QString& text);

private:
    bool saveTo(const QString& path);

    Workspace& workspace_;
    QWidget* window_;
    LessonEditor editor_;
    SafetyCopy copy_;
    LessonPlayer player_;
    bool isTrying_ = false; ///< Whether the player has the editor's lesson.
};

} // namespace gmst::ui
