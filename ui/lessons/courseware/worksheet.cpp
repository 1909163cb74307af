#include "ui/lessons/courseware/worksheet.h"

#include "ui/drawing/painting.h"
#include "ui/drawing/pictures.h"
#include "ui/drawing/theme.h"
#include "ui/export/web/web_page.h"
#include "ui/lessons/rich_text.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextBlock>
#include <QTextDocument>

namespace gmst::ui {
namespace {

// In units of which an inch has 96.
constexpr QSizeF paperSize(794, 1123);
constexpr QRectF typeArea(64, 56, 666, 1000);
constexpr double bodyPixels = 14;

/// Something that is never cut by the end of a page.
struct Strip {
    double height;
    std::function<void(QPainter&)> paint;
};

using Strips = std::vector<Strip>;

/// A strip for each paragraph.
void addHtml(Strips& strips, const QString& html)
{
    const auto document = std::make_shared<QTextDocument>();
    document->setDefaultFont(drawingFont(bodyPixels));
    document->setUseDesignMetrics(true);
    document->setDocumentMargin(0);
    document->setDefaultStyleSheet(
        "p, ul, ol { margin-top: 5px; margin-bottom: 5px; } dfn { font-style: normal; }");
    document->setHtml(html);
    document->setTextWidth(typeArea.width());
    double done = -5;
    for (QTextBlock block = document->begin(); !html.isEmpty() && block.isValid();
         block = block.next()) {
        const QRectF box = document->documentLayout()->blockBoundingRect(block);
        const QRectF part(0, done, typeArea.width(), box.bottom() - done);
        strips.push_back({part.height(), [document, part, box](QPainter& painter) {
                              QAbstractTextDocumentLayout::PaintContext context;
                              context.palette.setColor(QPalette::Text, Qt::black);
                              // Clear of the blocks before and after, which would be hidden text in
                              // the PDF.
                              context.clip =
                                  QRectF(0, box.top() + 3, part.width(), box.height() - 6);
                              painter.translate(0, -part.top());
                              document->documentLayout()->draw(&painter, context);
                          }});
        done = box.bottom();
    }
}

QString paperText(const QString& markup)
{
    return richTextHtml(markup,
                        {.textPixels = bodyPixels, .pictureScale = 5, .width = typeArea.width()});
}

/// The canvas over its legend, beside the charts over each other.
Strip pictureStrip(const Frame& frame)
{
    const bool hasCharts = frame.pictures.size() > 2;
    const std::array widths{0.54 * typeArea.width(), 0.4 * typeArea.width()};
    std::array<QPointF, 2> ends{QPointF(hasCharts ? 0 : (typeArea.width() - widths[0]) / 2, 4),
                                QPointF(typeArea.width() - widths[1], 4)};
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
           + stepHtml(frame.step, bodyPixels);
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
                painter.drawLine(QLineF(0, height - 1, typeArea.width(), height - 1));
            }};
}

QString questionHtml(const Page& page, bool withAnswer)
{
    QString html =
        page.question.isEmpty() ? QString() : "<p><b>" + page.question.toHtmlEscaped() + "</b></p>";
    for (int choice = 0; choice < page.choices.size(); ++choice) {
        const bool isMarked = withAnswer && choice == page.correct;
        html += QString(R"(<p style="margin-left:12px">%1&nbsp; %2</p>)")
                    .arg(isMarked ? "●" : "○", QString(isMarked ? "<b>%1</b>" : "%1")
                                                   .arg(page.choices[choice].toHtmlEscaped()));
        if (withAnswer && page.reasons.contains(choice)) {
            html += paperText(page.reasons.at(choice))
                        .replace("<p>", R"(<p style="margin-left:34px; color:#444">)");
        }
    }
    return html;
}

double heightOf(const Strips& strips)
{
    double height = 0;
    for (const Strip& strip : strips) {
        height += strip.height;
    }
    return height;
}

Strip gap(double height)
{
    return {height, [](QPainter& /*painter*/) {}};
}

Strips questionOf(const RecordedPage& recorded, int number, bool withAnswer)
{
    const Page& page = recorded.asked;
    const Frame& frame = recorded.first.recording.frames.front();
    Strips strips{gap(12)};
    addHtml(strips, QString(R"(<p style="font-size:17px"><b>%1.&nbsp; %2</b></p>)")
                            .arg(QString::number(number), page.title.toHtmlEscaped())
                        + paperText(recorded.first.text));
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
            QString("<p><b>Answer to %1</b></p>").arg(number) + paperText(recorded.answer->text));
    if (const Frame& frame = recorded.answer->recording.frames.front();
        !looksTheSame(recorded.first.recording.frames.front(), frame)) {
        strips.push_back(pictureStrip(frame));
        addHtml(strips, wordsUnder(frame));
    }
    return strips;
}

/// A section starts a new page if it then fits on one.
std::vector<Strips> pagesOf(const std::vector<Strips>& sections)
{
    std::vector<Strips> pages(1);
    for (const Strips& section : sections) {
        const double taken = heightOf(pages.back());
        const bool followsTitle = &section == sections.data() + 1;
        const bool fitsAlone = heightOf(section) <= typeArea.height();
        if (!followsTitle && taken + heightOf(section) > typeArea.height()
            && (fitsAlone || taken > typeArea.height() / 2)) {
            pages.emplace_back();
        }
        for (const Strip& strip : section) {
            if (!pages.back().empty()
                && heightOf(pages.back()) + strip.height > typeArea.height()) {
                pages.emplace_back();
            }
            pages.back().push_back(strip);
        }
    }
    return pages;
}

void paintPaper(QPainter& painter, const Strips& strips, const QString& footer)
{
    double top = typeArea.top();
    for (const Strip& strip : strips) {
        painter.save();
        painter.translate(typeArea.left(), top);
        strip.paint(painter);
        painter.restore();
        top += strip.height;
    }
    Drawing foot(QRectF({}, paperSize));
    foot.text({typeArea.left(), typeArea.bottom() + 18, typeArea.width(), 16}, Qt::AlignCenter,
              footer, 11, Qt::darkGray);
    paintDrawing(painter, foot);
}

} // namespace

std::string worksheetPdf(const RecordedLesson& recorded, bool withAnswers)
{
    const Lesson& lesson = recorded.lesson;
    std::vector<Strips> sections(1);
    addHtml(sections.front(),
            R"(<p style="font-size:24px"><b>)" + lesson.title.toHtmlEscaped() + "</b></p><p>"
                + (withAnswers ? QString("Answer key") : "Name: " + QString(40, '_')) + "</p>");
    for (int page = 0; page < sizeOf(lesson.pages); ++page) {
        sections.push_back(questionOf(recorded.pages[page], page + 1, withAnswers));
        if (withAnswers && recorded.pages[page].answer) {
            sections.push_back(answerOf(recorded.pages[page], page + 1));
        }
    }
    const std::vector<Strips> pages = pagesOf(sections);
    std::vector<Sheet> sheets;
    for (const Strips& strips : pages) {
        const QString footer = QString("%1 of %2").arg(sheets.size() + 1).arg(pages.size());
        sheets.push_back({paperSize, QSizeF(210, 297) / 25.4, [&strips, footer](QPainter& painter) {
                              paintPaper(painter, strips, footer);
                          }});
    }
    return pdfBytes(sheets).toStdString();
}

} // namespace gmst::ui
