#include "ui/lessons/courseware/lesson_formats.h"

#include "core/io/text/disk.h"
#include "core/model/numbers.h"
#include "ui/drawing/painting.h"
#include "ui/export/web/web_page.h"
#include "ui/lessons/courseware/printing.h"
#include "ui/lessons/lesson_text.h"
#include "ui/widgets/background/window_thread.h"

#include <QDir>
#include <QPainter>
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

QString contentsHtml(const std::vector<Lesson>& lessons, const QStringList& links)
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
    return R"(<main class="contents"><h2>Lessons</h2><p>Each lesson leads to the next. They work offline.</p><ol>)"
           + items + "</ol></main>";
}

/// The addresses of a course's other pages. Each may be empty.
struct CourseLinks {
    QString next;
    QString contents;
};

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

/// Only for the window's own thread.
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

/// The canvas over its legend, beside the charts over each other.
Strip pictureStrip(const Frame& frame)
{
    const bool hasCharts = frame.pictures.size() > 2;
    const std::array widths{0.54 * a4TextWidth, 0.4 * a4TextWidth};
    std::array<QPointF, 2> ends{QPointF(hasCharts ? 0 : (a4TextWidth - widths[0]) / 2, 4),
                                QPointF(a4TextWidth - widths[1], 4)};
    std::vector<QTransform> places;
    for (const Picture& picture : frame.pictures) {
        const std::size_t column = places.size() < 2 ? 0 : 1;
        QPointF& end = ends.at(column);
        const double scale = widths.at(column) / picture.drawing.frame().width();
        places.emplace_back(scale, 0, 0, scale, end.x(), end.y());
        end.ry() += scale * picture.drawing.frame().height();
    }
    return {std::max(ends[0].y(), ends[1].y()) + 4, [&frame, places](QPainter& painter) {
                const QTransform base = painter.transform();
                for (std::size_t picture = 0; picture < places.size(); ++picture) {
                    painter.setTransform(places[picture] * base);
                    paintDrawing(painter, frame.pictures[picture].drawing);
                }
            }};
}

QString wordsUnder(const Frame& frame)
{
    QStringList parts{frame.figures.isEmpty() ? QString()
                                              : frame.title + ". " + frame.figures + '.',
                      frame.sentence, frame.caption};
    parts.removeAll(QString());
    const QString words = parts.join(' ').toHtmlEscaped();
    return (words.isEmpty() ? QString()
                            : R"(<p style="color:#444; font-size:12px">)" + words + "</p>")
           + stepHtml(frame.step, a4TextPixels);
}

bool looksTheSame(const Frame& a, const Frame& b)
{
    const auto shapesOf = [](const Picture& picture) -> const auto& {
        return picture.drawing.shapes();
    };
    return std::ranges::equal(a.pictures, b.pictures, {}, shapesOf, shapesOf)
           && wordsUnder(a) == wordsUnder(b);
}

Strip ruledLine()
{
    constexpr double height = 30;
    return {height, [](QPainter& painter) {
                painter.setPen(QPen(Qt::lightGray, 0.7));
                painter.drawLine(QLineF(0, height - 1, a4TextWidth, height - 1));
            }};
}

QString numberHtml(const Page& page, bool withAnswer)
{
    if (!withAnswer) {
        return R"(<p style="margin-top:14px">Number: ____________</p>)";
    }
    QString html = "<p>Number: <b>" + choiceText(page, page.correct) + "</b></p>";
    for (const auto& [slip, reason] : page.reasons) {
        html += printedText("Not " + choiceText(page, slip) + ". " + reason)
                    .replace("<p>", R"(<p style="margin-left:12px; color:#444">)");
    }
    return html;
}

QString questionHtml(const Page& page, bool withAnswer)
{
    QString html =
        page.question.isEmpty() ? QString() : "<p><b>" + page.question.toHtmlEscaped() + "</b></p>";
    if (page.asksNumber()) {
        return html + numberHtml(page, withAnswer);
    }
    for (int choice = 0; choice < page.choices.size(); ++choice) {
        const bool isMarked = withAnswer && choice == page.correct;
        html += QString(R"(<p style="margin-left:12px">%1&nbsp; %2</p>)")
                    .arg(isMarked ? "●" : "○", QString(isMarked ? "<b>%1</b>" : "%1")
                                                   .arg(page.choices[choice].toHtmlEscaped()));
        if (withAnswer && page.reasons.contains(choice)) {
            html += printedText(page.reasons.at(choice))
                        .replace("<p>", R"(<p style="margin-left:34px; color:#444">)");
        }
    }
    return html;
}

Strips questionOf(const RecordedPage& recorded, int number, bool withAnswer)
{
    const Page& page = recorded.asked;
    const Frame& frame = recorded.first.recording.frames.front();
    Strips strips{gap(12)};
    addHtml(strips, numberedHeading(number, page.title) + printedText(recorded.first.text));
    strips.push_back(pictureStrip(frame));
    addHtml(strips, wordsUnder(frame) + questionHtml(page, withAnswer));
    if (!withAnswer && !page.question.isEmpty()) {
        strips.insert(strips.end(), page.choices.isEmpty() ? 4 : 2, ruledLine());
    }
    return strips;
}

Strips answerOf(const RecordedPage& recorded, int number)
{
    Strips strips{gap(6)};
    addHtml(strips,
            QString("<p><b>Answer to %1</b></p>").arg(number) + printedText(recorded.answer->text));
    if (const Frame& frame = recorded.answer->recording.frames.front();
        !looksTheSame(recorded.first.recording.frames.front(), frame)) {
        strips.push_back(pictureStrip(frame));
        addHtml(strips, wordsUnder(frame));
    }
    return strips;
}

/// A PDF of A4 pages with each page's text, pictures and question, and room to answer. With
/// `withAnswers` the answers stand in that room. Only for the window's own thread.
std::string worksheetPdf(const RecordedLesson& recorded, bool withAnswers)
{
    const Lesson& lesson = recorded.lesson;
    std::vector<Strips> sections{
        titleStrips(lesson.title, withAnswers ? "Answer key" : nameLine())};
    for (int page = 0; page < sizeOf(lesson.pages); ++page) {
        sections.push_back(questionOf(recorded.pages[page], page + 1, withAnswers));
        if (withAnswers && recorded.pages[page].answer) {
            sections.push_back(answerOf(recorded.pages[page], page + 1));
        }
    }
    return printedPdf(sections);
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
                                      const Monitor& monitor)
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
        names.append(name);
        links.append(QString::fromLatin1(QUrl::toPercentEncoding(name)));
    }
    makeFolder(folder);
    std::vector<std::string> warnings;
    for (int place = 0; place < sizeOf(lessons); ++place) {
        const QString path = QDir(folder).filePath(names[place]);
        refuseToReplace(path, filesOf(lessons[place]));
        const RecordedLesson recorded = recordLesson(lessons[place], true, monitor);
        writeAtomically(path, onWindowThread([&] {
                            return lessonAsWebPage(recorded, {links.value(place + 1), contents});
                        }));
        for (const std::string& warning : recorded.warnings) {
            warnings.push_back(lessons[place].path.toStdString() + ": " + warning);
        }
    }
    writeAtomically(QDir(folder).filePath(contents),
                    plainWebPage("Lessons", contentsHtml(lessons, links)));
    return warnings;
}

} // namespace gmst::ui
