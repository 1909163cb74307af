#include "ui/lessons/course_progress.h"

#include <QFileInfo>
#include <QSettings>

namespace gmst::ui {
namespace {

QString progressKey(const Lesson& lesson)
{
    return "course/" + QFileInfo(lesson.path).completeBaseName();
}

int pagesDone(const Lesson& lesson)
{
    return QSettings().value(progressKey(lesson)).toInt();
}

} // namespace

void noteProgress(const LessonPlayer& player)
{
    if (player.isOpen() && isBuiltIn(player.lesson().path)) {
        const int done = player.pageIndex() + (player.isFinished() ? 1 : 0);
        if (done > pagesDone(player.lesson())) {
            QSettings().setValue(progressKey(player.lesson()), done);
        }
    }
}

QString progressText(const Lesson& lesson)
{
    const int done = pagesDone(lesson);
    if (done >= sizeOf(lesson.pages)) {
        return "✓";
    }
    return done > 0 ? QString("page %1 of %2").arg(done + 1).arg(lesson.pages.size()) : QString();
}

int pageToResume(const Lesson& lesson)
{
    const int done = pagesDone(lesson);
    return done > 0 && done < sizeOf(lesson.pages) ? done : 0;
}

} // namespace gmst::ui
