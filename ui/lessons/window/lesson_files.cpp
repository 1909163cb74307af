#include "ui/lessons/window/lesson_files.h"

#include "core/io/text/disk.h"
#include "ui/lessons/lesson_writer.h"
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

} // namespace

QString fileNameFor(const Lesson& lesson)
{
    return fileNameFrom(lesson.title.isEmpty() ? "My lesson" : lesson.title);
}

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
    return !editor_.isModified()
           || askToSave(window_, "Save your lesson?", "Its changes are lost if you do not.",
                        [this] { return save(); });
}

bool LessonFiles::save()
{
    const QString path = editor_.lesson().ownFile();
    return path.isEmpty() ? saveAs() : saveTo(path);
}

bool LessonFiles::saveAs()
{
    const Lesson& lesson = editor_.lesson();
    const QString suggestion =
        lesson.ownFile().isEmpty() ? fileNameFor(lesson) + ".lesson" : lesson.path;
    const QString path = askSavePath(window_, "Save the Lesson", suggestion, {"Lesson (*.lesson)"});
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
        showSaveError(window_, error);
        return false;
    }
}

void LessonFiles::offerRecovery()
{
    for (const QString& orphan : SafetyCopy::orphans(lessonExtension)) {
        try {
            Lesson lesson = loadLesson(orphan);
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

} // namespace gmst::ui
