#include "ui/lessons/window/lesson_commands.h"

#include "core/io/text/disk.h"
#include "ui/lessons/course_progress.h"
#include "ui/lessons/courseware/lesson_formats.h"
#include "ui/lessons/lesson_writer.h"
#include "ui/lessons/window/lesson_editor_panel.h"
#include "ui/lessons/window/lesson_panel.h"
#include "ui/widgets/progress.h"
#include "ui/widgets/prompts.h"
#include "ui/words/words.h"

#include <QFileInfo>

namespace gmst::ui {
namespace {

constexpr auto lessonExtension = "lesson";

std::optional<SafetyCopy::Work> unsavedLessonOf(const LessonEditor& editor)
{
    if (!editor.isModified()) {
        return std::nullopt;
    }
    const auto text = [lesson = editor.lesson()](const QString& path) {
        return writeLesson(lesson, path);
    };
    return SafetyCopy::Work{text, editor.lesson().ownFile()};
}

/// The name to suggest for a file of this lesson, without an extension.
QString fileNameFor(const Lesson& lesson)
{
    return fileNameFrom(lesson.title.isEmpty() ? "My lesson" : lesson.title);
}

} // namespace

LessonCommands::LessonCommands(Workspace& workspace, const std::function<bool()>& mayReplace,
                               QWidget* window)
    : workspace_(workspace), window_(window),
      editor_(workspace, mayReplace,
              [window] {
                  return ask(window, "Replace your pinned runs?",
                             "You pinned runs that no page holds. The page will show its own.",
                             {"Replace", "Cancel"})
                         == 0;
              }),
      copy_(lessonExtension, [this] { return unsavedLessonOf(editor_); }),
      player_(workspace, [this, mayReplace] { return editor_.holdsDocument() || mayReplace(); })
{
    connect(&editor_, &LessonEditor::message, this, &LessonCommands::message);
    connect(&editor_, &LessonEditor::changed, &copy_, &SafetyCopy::noteChange);
    connect(&copy_, &SafetyCopy::failed, this, [this](const QString& cause) {
        emit message("The lesson's safety copy failed: " + cause);
    });
    connect(&editor_, &LessonEditor::turned, this, &LessonCommands::changed);
    connect(&player_, &LessonPlayer::changed, this, [this] {
        isTrying_ = isTrying_ && player_.isOpen();
        if (!isTrying_) {
            noteProgress(player_);
        }
        emit changed();
    });
    connect(&player_, &LessonPlayer::failed, this, [this](const QString& cause) {
        showError(window_, "The lesson cannot go on.", cause + '.');
    });
}

QWidget* LessonCommands::makeColumn()
{
    auto* writing = new LessonEditorPanel(*this);
    auto* reading = new LessonPanel(player_);
    connect(reading, &LessonPanel::editRequested, this, &LessonCommands::editPlayed);
    QWidget* column = widgetOf(rowOf({reading, writing}));
    column->setFocusProxy(reading);
    connect(this, &LessonCommands::changed, column, [this, reading, writing] {
        constexpr int lettersInLine = 76; // For a page of text alone, which has the whole window.
        reading->setMaximumWidth(lettersInLine * reading->fontMetrics().horizontalAdvance('n'));
        writing->setVisible(isWriting());
    });
    column->hide();
    return column;
}

void LessonCommands::play(const QString& path, int page)
{
    try {
        Lesson lesson = readLesson(readBytes(path), path);
        if (!lesson.fault.empty()) {
            showError(window_, "A formula cannot be set.", qs(lesson.fault) + '.');
        }
        editor_.stopShowingPage();
        isTrying_ = false;
        player_.start(std::move(lesson), page);
    } catch (const Error& error) {
        showError(window_, "The lesson cannot be read.", qs(error.what()) + '.');
    }
}

void LessonCommands::tryFrom(int page)
{
    editor_.stopShowingPage();
    isTrying_ = true;
    player_.start(editor_.lesson(), page);
}

void LessonCommands::reload()
{
    if (isTrying_) {
        tryFrom(player_.pageIndex());
    } else {
        player_.reload();
    }
}

void LessonCommands::saveCopy()
{
    const Lesson& lesson = player_.lesson();
    const QString path = askSavePath(window_, "Save a Copy to Edit",
                                     QFileInfo(lesson.path).fileName(), {"Lesson (*.lesson)"});
    if (path.isEmpty()) {
        return;
    }
    try {
        refuseToReplace(path, workspace_.document.sources());
        // A lesson of the user's may name files relative to its folder, so it is written anew.
        const bool copiesBytes = isBuiltIn(lesson.path) && !isTrying_;
        writeAtomically(path, copiesBytes ? readBytes(lesson.path).toStdString()
                                          : writeLesson(lesson, path));
        player_.setPath(path);
        isTrying_ = false;
        emit message("This is now " + path + ". After you edit it, Ctrl+L reads it again.");
    } catch (const Error& error) {
        showError(window_, "Nothing was saved.", error.what());
    }
}

void LessonCommands::startNew()
{
    if (stopWriting()) {
        editor_.startNew();
        player_.close();
    }
}

void LessonCommands::addView()
{
    if (editor_.isOpen()) {
        editor_.addView();
        player_.close();
    } else {
        startNew();
    }
}

void LessonCommands::editPlayed()
{
    const Lesson lesson = player_.lesson();
    const int page = player_.pageIndex();
    if (isTrying_) {
        player_.close();
        editor_.turnTo(page);
    } else if (stopWriting()) {
        player_.close();
        editor_.open(lesson, page);
    }
}

bool LessonCommands::stopWriting()
{
    if (!mayClose()) {
        return false;
    }
    isTrying_ = false;
    editor_.close();
    return true;
}

bool LessonCommands::mayClose()
{
    return !editor_.isModified()
           || askToSave(window_, "Save your lesson?", "Its changes are lost if you do not.",
                        [this] { return save(); });
}

bool LessonCommands::save()
{
    const QString path = editor_.lesson().ownFile();
    return path.isEmpty() ? saveAs() : saveTo(path);
}

bool LessonCommands::saveAs()
{
    const Lesson& lesson = editor_.lesson();
    const QString suggestion =
        lesson.ownFile().isEmpty() ? fileNameFor(lesson) + ".lesson" : lesson.path;
    const QString path = askSavePath(window_, "Save the Lesson", suggestion, {"Lesson (*.lesson)"});
    return !path.isEmpty() && saveTo(path);
}

bool LessonCommands::saveTo(const QString& path)
{
    try {
        if (extensionOf(path) != lessonExtension) {
            throw Error(path.toStdString() + " must end in .lesson, or it would not open as one");
        }
        if (!isSameFile(path, editor_.lesson().path)) {
            refuseToReplace(path, workspace_.document.sources());
        }
        writeAtomically(path, writeLesson(editor_.lesson(), path));
        editor_.markSaved(QFileInfo(path).absoluteFilePath());
        emit message("Saved " + path);
        return true;
    } catch (const Error& error) {
        showSaveError(window_, error);
        return false;
    }
}

void LessonCommands::offerRecovery()
{
    for (const QString& orphan : SafetyCopy::orphans(lessonExtension)) {
        try {
            Lesson lesson = readLesson(readBytes(orphan), orphan);
            lesson.path = SafetyCopy::originOf(orphan);
            const QString content = (lesson.path.isEmpty() ? lesson.title : lesson.path) + ", with "
                                    + counted(sizeOf(lesson.pages), "page");
            if (askToRestore(window_, "The program ended before this lesson was saved.", content,
                             orphan, [&] { SafetyCopy::discard(orphan); })) {
                editor_.open(lesson);
                editor_.markUnsaved();
                copy_.takeOver(orphan);
                return;
            }
        } catch (const Error& error) {
            emit message("An unsaved lesson could not be restored: " + qs(error.what()));
        }
    }
}

void LessonCommands::offerExport()
{
    const Lesson lesson = player_.isOpen() ? player_.lesson() : editor_.lesson();
    const std::vector<LessonFormat>& formats = allLessonFormats();
    QStringList answers;
    QStringList details;
    for (const LessonFormat& format : formats) {
        answers.append(format.title);
        details.append(format.summary);
    }
    const int answer = ask(window_, "Export the whole lesson?", details.join('\n'),
                           answers + QStringList{"Only This View", "Cancel"});
    if (answer == sizeOf(formats)) {
        emit viewExportRequested();
    }
    if (answer >= sizeOf(formats)) {
        return;
    }
    const LessonFormat& format = formats.at(answer);
    const QString name = fileNameFor(lesson) + format.suffix;
    const QString path = askSavePath(window_, "Export the Lesson", name + '.' + format.extension,
                                     {QString("%1 (*.%2)").arg(format.title, format.extension)});
    try {
        std::vector<std::string> warnings;
        if (!path.isEmpty() && runWithProgress(window_, "Exporting…", [&](const Monitor& monitor) {
                warnings = exportLesson(lesson, format, path, monitor);
            })) {
            emit message("Exported " + path
                         + (warnings.empty() ? QString() : ". " + qs(warnings.front())));
        }
    } catch (const Error& error) {
        showError(window_, "Nothing was exported.", qs(error.what()) + '.');
    }
}

} // namespace gmst::ui
