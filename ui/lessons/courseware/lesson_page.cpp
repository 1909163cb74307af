#include "ui/lessons/courseware/lesson_page.h"

#include "core/model/numbers.h"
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
    QJsonArray choices;
    if (recorded.answer) {
        data["answer"] = stateData(*recorded.answer, web);
        for (int choice = 0; choice < page.choices.size(); ++choice) {
            const auto value = parseNumber(page.choices[choice].toStdString());
            choices << QJsonObject{
                {"text", choiceText(page, choice)},
                {"value", value ? QJsonValue(*value) : QJsonValue()},
                {"answerHtml", webText(withVerdict(page, choice, recorded.answer->text))}};
        }
    }
    data["title"] = page.title;
    data["question"] = page.question;
    data["choices"] = choices;
    data["correct"] = page.correct;
    data["asksNumber"] = page.asksNumber();
    return data;
}

QString stillPageHtml(const RecordedPage& recorded, const QString& picture)
{
    const Page& page = recorded.asked;
    QString html = "<h2>" + page.title.toHtmlEscaped() + "</h2>" + webText(recorded.first.text)
                   + picture + "<h3>" + page.question.toHtmlEscaped() + "</h3>";
    for (const QString& choice : page.asksNumber() ? QStringList() : page.choices) {
        html += "<p>○ " + choice.toHtmlEscaped() + "</p>";
    }
    if (recorded.answer) {
        const QString right = page.correct == none ? QString() : choiceText(page, page.correct);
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
    bool hasPicture = false;
    for (const RecordedPage& page : recorded.pages) {
        const bool isFirstPicture = !hasPicture && page.asked.first.showsPicture;
        hasPicture = hasPicture || isFirstPicture;
        still +=
            stillPageHtml(page, isFirstPicture ? web.stillHtml(page.first.recording) : QString());
        pages << pageData(page, web);
    }
    return web.html(lesson.title.isEmpty() ? "A lesson" : lesson.title,
                    {{"pages", pages}, {"next", links.next}, {"contents", links.contents}}, still);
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
    return plainWebPage(
        "Lessons",
        R"(<main class="contents"><h2>Lessons</h2><p>Each lesson leads to the next. They work offline.</p><ol>)"
            + items + "</ol></main>");
}

} // namespace gmst::ui
