#include "ui/lessons/courseware/lesson_page.h"

#include "ui/export/web/web_page.h"
#include "ui/lessons/lesson_text.h"

namespace gmst::ui {
namespace {

QJsonObject stateData(const RecordedState& shown, WebPage& web)
{
    return {{"textHtml", webText(shown.text)}, {"recording", web.recordingData(shown.recording)}};
}

QJsonObject pageData(const RecordedPage& recorded, WebPage& web)
{
    const Page& page = recorded.asked;
    QJsonObject data = stateData(recorded.first, web);
    data["title"] = page.title;
    data["question"] = page.question;
    if (recorded.answer) {
        data["answer"] = stateData(*recorded.answer, web);
    }
    if (page.blank) {
        data["blank"] = blankData(*page.blank, [&](const QString& fault) {
            return webText(withVerdict(*page.blank, fault, {}));
        });
    }
    return data;
}

QString stillPageHtml(const RecordedPage& recorded, const QString& picture)
{
    const Page& page = recorded.asked;
    QString html = "<h2>" + page.title.toHtmlEscaped() + "</h2>" + webText(recorded.first.text)
                   + picture + "<h3>" + page.question.toHtmlEscaped() + "</h3>";
    for (const QString& choice : page.choices()) {
        html += "<p>○ " + choice.toHtmlEscaped() + "</p>";
    }
    if (recorded.answer) {
        const QString right = page.blank ? page.blank->answerText() : QString();
        html += "<details><summary>Answer</summary><h3>" + right.toHtmlEscaped() + "</h3>"
                + webText(recorded.answer->text) + "</details>";
    }
    return html;
}

} // namespace

std::string lessonAsWebPage(const RecordedLesson& recorded, const CourseLinks& links)
{
    const Lesson& lesson = recorded.lesson;
    WebPage web;
    QJsonArray pages;
    QString still;
    QStringList questions{lesson.title};
    bool hasPicture = false;
    for (const RecordedPage& page : recorded.pages) {
        const bool isFirstPicture = !hasPicture && page.asked.first.showsPicture;
        hasPicture = hasPicture || isFirstPicture;
        still +=
            stillPageHtml(page, isFirstPicture ? web.stillHtml(page.first.recording) : QString());
        pages << pageData(page, web);
        questions << page.asked.question << page.asked.choices();
    }
    return web.html(lesson.title.isEmpty() ? "A lesson" : lesson.title,
                    {{"pages", pages},
                     {"key", keyOfWork(questions.join('\n'))},
                     {"next", links.next},
                     {"contents", links.contents}},
                    still);
}

std::string contentsPage(const std::vector<Lesson>& lessons, const QStringList& links)
{
    QString items;
    for (int place = 0; place < sizeOf(lessons); ++place) {
        QStringList titles;
        for (const Page& page : lessons[place].pages) {
            titles.append(page.title);
        }
        const QString& title = lessons[place].title;
        items += QString(R"(<li><a href="%1">%2</a><small>%3</small></li>)")
                     .arg(links[place], (title.isEmpty() ? links[place] : title).toHtmlEscaped(),
                          titles.join(" · ").toHtmlEscaped());
    }
    const Lesson& first = lessons.front();
    const QString title =
        first.path == firstLessonPath
            ? "A course on Lagrangian relaxation"
            : QString("A course") + (first.title.isEmpty() ? "" : ": ") + first.title;
    return plainWebPage(title,
                        R"(<main class="contents"><h1>)" + title.toHtmlEscaped()
                            + "</h1><p>Each lesson leads to the next. They work offline, and "
                              "your browser keeps your answers.</p><ol>"
                            + items + "</ol></main>");
}

} // namespace gmst::ui
