#include "ui/lessons/courseware/lesson_formats.h"

#include "core/io/text/disk.h"
#include "ui/lessons/courseware/export_folder.h"
#include "ui/lessons/courseware/lesson_page.h"
#include "ui/lessons/courseware/worksheet.h"
#include "ui/widgets/background/window_thread.h"

#include <QDir>
#include <QUrl>

namespace gmst::ui {
namespace {

QStringList filesOf(const Lesson& lesson)
{
    QStringList files{lesson.path};
    for (const Page& page : lesson.pages) {
        files << page.first.instance << page.state(true).instance;
    }
    return files;
}

} // namespace

const std::vector<LessonFormat>& allLessonFormats()
{
    static const std::vector<LessonFormat> formats{
        {"Web Page", "html", "",
         "A web page is one file that plays the lesson in any browser, offline.", true, false,
         [](const RecordedLesson& recorded) { return lessonAsWebPage(recorded, {}); }},
        {"Worksheet", "pdf", "",
         "A worksheet is a PDF with the pictures, the questions and room to answer.", false, false,
         [](const RecordedLesson& recorded) { return worksheetPdf(recorded, false); }},
        {"Answer Key", "pdf", "-answers", "An answer key is that PDF with the answers filled in.",
         false, true, [](const RecordedLesson& recorded) { return worksheetPdf(recorded, true); }},
    };
    return formats;
}

std::vector<std::string> exportLesson(const Lesson& lesson, const LessonFormat& format,
                                      const QString& path, const Monitor& monitor)
{
    refuseToReplace(path, filesOf(lesson));
    AtomicFile file(path);
    const RecordedLesson recorded = recordLesson(lesson, format.isInteractive, monitor);
    file.write(onWindowThread([&] { return format.content(recorded); }));
    monitor.report(1);
    file.commit();
    return recorded.warnings;
}

std::vector<std::string> exportCourse(const QString& firstLesson, const QString& folder,
                                      bool overwrites, const Monitor& monitor)
{
    const QString contents = "index.html";
    const std::vector<Lesson> lessons = loadCourse(firstLesson);
    QStringList names;
    QStringList links;
    for (const Lesson& lesson : lessons) {
        QString name = QFileInfo(lesson.path).completeBaseName() + ".html";
        while (name == contents || names.contains(name, Qt::CaseInsensitive)) {
            name.prepend(QString::number(names.size() + 1) + '-');
        }
        refuseToReplace(QDir(folder).filePath(name), filesOf(lesson));
        names.append(name);
        links.append(QString::fromLatin1(QUrl::toPercentEncoding(name)));
    }
    ExportFolder site(folder, "course", names + QStringList{contents}, overwrites);
    std::vector<std::string> warnings;
    for (int place = 0; place < sizeOf(lessons); ++place) {
        const RecordedLesson recorded = recordLesson(lessons[place], true, monitor);
        site.write(names[place], onWindowThread([&] {
                       return lessonAsWebPage(recorded, {links.value(place + 1), contents});
                   }));
        for (const std::string& warning : recorded.warnings) {
            warnings.push_back(lessons[place].path.toStdString() + ": " + warning);
        }
    }
    site.write(contents, onWindowThread([&] { return contentsPage(lessons, links); }));
    site.commit();
    return warnings;
}

} // namespace gmst::ui
