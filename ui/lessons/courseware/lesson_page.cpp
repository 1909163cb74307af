#include "ui/lessons/courseware/lesson_page.h"

#include "core/model/numbers.h"
#include "ui/drawing/theme.h"
#include "ui/export/web/web_page.h"
#include "ui/lessons/lesson_text.h"
#include "ui/lessons/rich_text.h"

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

QString webText(const QString& markup)
{
    return richTextHtml(markup, {.ink = Theme::light().ink, .pictureScale = 3});
}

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

} // namespace gmst::ui
