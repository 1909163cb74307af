#include "ui/lessons/courseware/worksheet.h"

#include "ui/drawing/painting.h"
#include "ui/export/web/web_page.h"
#include "ui/lessons/courseware/printing.h"
#include "ui/lessons/lesson_text.h"

#include <QPainter>

namespace gmst::ui {
namespace {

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

QString causeHtml(const QString& markup, int indent)
{
    return printedText(markup).replace(
        "<p>", QString(R"(<p style="margin-left:%1px; color:#444">)").arg(indent));
}

QString blankOnWorksheet(const Blank& blank, bool withAnswer)
{
    if (blank.options.isEmpty() && !withAnswer) {
        return R"(<p style="margin-top:14px">Number: ____________</p>)";
    }
    QString html =
        blank.options.isEmpty() ? "<p>Number: <b>" + blank.answerText() + "</b></p>" : QString();
    for (const auto& [value, cause] : blank.slips) {
        if (blank.options.isEmpty()) {
            html += cause.isEmpty() ? cause
                                    : causeHtml("Not " + blank.textOf(value) + ". " + cause, 12);
            continue;
        }
        const bool isMarked = withAnswer && value == blank.answer;
        html +=
            QString(R"(<p style="margin-left:12px">%1&nbsp; %2</p>)")
                .arg(
                    isMarked ? "●" : "○",
                    QString(isMarked ? "<b>%1</b>" : "%1").arg(blank.textOf(value).toHtmlEscaped()))
            + causeHtml(withAnswer ? cause : QString(), 34);
    }
    return html;
}

QString questionHtml(const Page& page, bool withAnswer)
{
    return (page.question.isEmpty() ? "" : "<p><b>" + page.question.toHtmlEscaped() + "</b></p>")
           + (page.blank ? blankOnWorksheet(*page.blank, withAnswer) : QString());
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
        strips.insert(strips.end(), page.blank ? 2 : 4, ruledLine());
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

} // namespace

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

} // namespace gmst::ui
