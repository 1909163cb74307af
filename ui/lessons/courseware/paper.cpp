#include "ui/lessons/courseware/paper.h"

#include "ui/drawing/painting.h"
#include "ui/drawing/pictures.h"
#include "ui/drawing/theme.h"
#include "ui/lessons/rich_text.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextBlock>
#include <QTextDocument>

namespace gmst::ui {
namespace {

constexpr QSizeF paperSize(794, 1123);
constexpr QRectF typeArea(64, 56, paperTextWidth, 1000);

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

void addHtml(Strips& strips, const QString& html, double width)
{
    const auto document = std::make_shared<QTextDocument>();
    document->setDefaultFont(drawingFont(paperTextPixels));
    document->setUseDesignMetrics(true);
    document->setDocumentMargin(0);
    document->setDefaultStyleSheet(
        "p, ul, ol { margin-top: 5px; margin-bottom: 5px; } dfn { font-style: normal; }");
    document->setHtml(html);
    document->setTextWidth(width);
    const QAbstractTextDocumentLayout& layout = *document->documentLayout();
    double done = -5;
    for (auto item = document->rootFrame()->begin(); !item.atEnd(); ++item) {
        QTextFrame* table = item.currentFrame();
        if (table == nullptr && item.currentBlock().text().isEmpty()) {
            continue;
        }
        const QRectF box = table != nullptr ? layout.frameBoundingRect(table)
                                            : layout.blockBoundingRect(item.currentBlock());
        const QRectF part(0, done, width, box.bottom() - done);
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

Strips titleStrips(const QString& title, const QString& line)
{
    Strips strips;
    addHtml(strips, R"(<p style="font-size:24px"><b>)" + title.toHtmlEscaped() + "</b></p><p>"
                        + line.toHtmlEscaped() + "</p>");
    return strips;
}

QString paperText(const QString& markup)
{
    return richTextHtml(
        markup, {.textPixels = paperTextPixels, .pictureScale = 5, .width = paperTextWidth});
}

QString numberedHeading(int number, const QString& title)
{
    return QString(R"(<p style="font-size:17px"><b>%1.&nbsp; %2</b></p>)")
        .arg(QString::number(number), title.toHtmlEscaped());
}

QString nameLine()
{
    return "Name: " + QString(40, '_');
}

std::string paperPdf(const std::vector<Strips>& sections)
{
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
