#include "ui/lessons/courseware/lesson_page.h"

#include "ui/drawing/theme.h"
#include "ui/export/web/web_page.h"
#include "ui/lessons/lesson_text.h"
#include "ui/lessons/rich_text.h"

namespace gmst::ui {
namespace {

QString webText(const QString& markup)
{
    return richTextHtml(markup, {.ink = Theme::light().ink, .pictureScale = 3});
}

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
            choices << QJsonObject{
                {"text", page.choices[choice]},
                {"answerHtml", webText(withVerdict(page, choice, recorded.answer->text))}};
        }
    }
    data["title"] = page.title;
    data["question"] = page.question;
    data["choices"] = choices;
    data["correct"] = page.correct;
    return data;
}

} // namespace

std::string lessonAsWebPage(const RecordedLesson& recorded, const CourseLinks& links)
{
    const Lesson& lesson = recorded.lesson;
    WebPage web;
    QJsonArray pages;
    for (const RecordedPage& page : recorded.pages) {
        pages << pageData(page, web);
    }
    return web.html(lesson.title.isEmpty() ? "A lesson" : lesson.title,
                    {{"pages", pages}, {"next", links.next}, {"contents", links.contents}});
}

} // namespace gmst::ui
