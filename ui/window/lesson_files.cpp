#include "ui/window/lesson_files.h"

#include "core/io/text/disk.h"
#include "ui/lessons/lesson_writer.h"
#include "ui/widgets/prompts.h"
#include "ui/words/words.h"

#include <QDateTime>
#include <QFileInfo>
#include <QLocale>

namespace gmst::ui {
namespace {

constexpr auto lessonExtension = "lesson";

/// A built-in lesson cannot be written to.
QString ownFileOf(const Lesson& lesson)
{
    return lesson.path.startsWith(":/") ? QString() : lesson.path;
}

std::optional<SafetyCopy::Work> unsavedLessonOf(const LessonEditor& editor)
{
    if (!editor.isModified()) {
        return std::nullopt;
    }
    const auto text = [lesson = editor.lesson()](const QString& path) {
        return writeLesson(lesson, path);
    };
    return SafetyCopy::Work{text, ownFileOf(editor.lesson())};
}

} // namespace

LessonFiles::LessonFiles(LessonEditor& editor, const Document& document, QWidget* window)
    : editor_(editor), document_(document), window_(window),
      copy_(lessonExtension, [&editor] { return unsavedLessonOf(editor); })
{
    connect(&editor, &LessonEditor::changed, &copy_, &SafetyCopy::noteChange);
    connect(&copy_, &SafetyCopy::failed, this, [this](const QString& cause) {
        emit message("The lesson's safety copy failed: " + cause);
    });
}

bool LessonFiles::mayClose()
{
    if (!editor_.isModified()) {
        return true;
    }
    const int answer = ask(window_, "Save your lesson?", "Its changes are lost if you do not.",
                           {"Save", "Discard", "Cancel"});
    return answer == 0 ? save() : answer == 1;
}

bool LessonFiles::save()
{
    const QString path = ownFileOf(editor_.lesson());
    return path.isEmpty() ? saveAs() : saveTo(path);
}

bool LessonFiles::saveAs()
{
    const Lesson& lesson = editor_.lesson();
    const QString named =
        fileNameFrom(lesson.title.isEmpty() ? "My lesson" : lesson.title) + ".lesson";
    const QString path =
        askSavePath(window_, "Save the Lesson", ownFileOf(lesson).isEmpty() ? named : lesson.path,
                    {"Lesson (*.lesson)"});
    return !path.isEmpty() && saveTo(path);
}

bool LessonFiles::saveTo(const QString& path)
{
    try {
        if (extensionOf(path) != lessonExtension) {
            throw Error(path.toStdString() + " must end in .lesson, or it would not open as one");
        }
        if (!isSameFile(path, editor_.lesson().path)) {
            refuseToReplace(path, document_.sources());
        }
        writeAtomically(path, writeLesson(editor_.lesson(), path));
        editor_.markSaved(QFileInfo(path).absoluteFilePath());
        emit message("Saved " + path);
        return true;
    } catch (const Error& error) {
        showError(window_, "Nothing was saved, and any older file is as it was.",
                  qs(error.what()) + '.');
        return false;
    }
}

void LessonFiles::offerRecovery()
{
    for (const QString& orphan : SafetyCopy::orphans(lessonExtension)) {
        try {
            Lesson lesson = loadLesson(orphan);
            lesson.path = SafetyCopy::originOf(orphan);
            const QString when =
                QLocale().toString(QFileInfo(orphan).lastModified(), QLocale::ShortFormat);
            const int answer =
                ask(window_, "The program ended before this lesson was saved.",
                    (lesson.path.isEmpty() ? lesson.title : lesson.path) + ", with "
                        + counted(sizeOf(lesson.pages), "page") + ", from " + when + '.',
                    {"Restore", "Discard", "Ask Next Time"});
            if (answer == 0) {
                editor_.open(lesson);
                editor_.markUnsaved();
                copy_.succeed(orphan);
                return;
            }
            if (answer == 1) {
                SafetyCopy::discard(orphan);
            }
        } catch (const Error& error) {
            emit message("An unsaved lesson could not be restored: " + qs(error.what()));
        }
    }
}

} // namespace gmst::ui
