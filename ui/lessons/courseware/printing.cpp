#include "ui/lessons/courseware/printing.h"

#include "ui/drawing/theme.h"
#include "ui/lessons/rich_text.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextBlock>
#include <QTextDocument>

namespace gmst::ui {

void addHtml(Strips& strips, const QString& html, double width)
{
    const auto document = std::make_shared<QTextDocument>();
    document->setDefaultFont(drawingFont(a4TextPixels));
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
    strips.front().title = title;
    return strips;
}

QString printedText(const QString& markup)
{
    return richTextHtml(markup,
                        {.textPixels = a4TextPixels, .pictureScale = 5, .width = a4TextWidth});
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

std::string printedPdf(const std::vector<Strips>& sections)
{
    return pdfBytes(a4Pages(sections)).toStdString();
}

} // namespace gmst::ui
