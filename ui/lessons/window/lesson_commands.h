#pragma once

#include "ui/lessons/lesson_editor.h"
#include "ui/lessons/window/lesson_files.h"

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
    LessonFiles& files() { return files_; }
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

    /// Asks for a format and a file. Returns false if the user wants the present view instead.
    bool offerExport();

signals:
    void changed();
    void viewExportRequested();
    void message(const QString& text);

private:
    Workspace& workspace_;
    QWidget* window_;
    LessonEditor editor_;
    LessonFiles files_;
    LessonPlayer player_;
    bool isTrying_ = false; ///< Whether the player has the editor's lesson.
};

} // namespace gmst::ui
