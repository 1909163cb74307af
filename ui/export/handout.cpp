#include "ui/export/handout.h"

#include "ui/drawing/painting.h"
#include "ui/words/narration.h"
#include "ui/words/words.h"

#include <QPainter>

namespace gmst::ui {
namespace {

constexpr QSizeF a4Inches(8.268, 11.693);
constexpr QRectF textArea(50, 96, 727, 1020); ///< In hundredths of an inch.
constexpr int gridColumns = 2;
constexpr int gridRows = 3;

/// Paints a figure in a box that is given in hundredths of an inch, with type of a size to suit a
/// page. Returns the figure, so that the caller can put words to it.
Illustration paintIllustration(QPainter& painter, const Snapshot& snapshot, IllustrationStyle style,
                               int index, const QRectF& box)
{
    style.size = box.size().toSize();
    style.emphasis = 0.78 * std::sqrt(layoutArea / (box.width() * box.height()));
    style.crop = style.showsFigures = false;
    style.transparent = true;
    style.caption.clear();
    Illustration figure(snapshot, style, index);
    painter.save();
    painter.translate(box.topLeft());
    painter.scale(box.width() / figure.size().width(), box.width() / figure.size().width());
    figure.paint(painter);
    painter.restore();
    return figure;
}

void paintCell(QPainter& painter, const Snapshot& snapshot, IllustrationStyle style, int index,
               const QRectF& cell)
{
    const Theme theme = Theme::greyscale();
    const QRectF inner = shrunk(cell, 12);
    constexpr double sentenceHeight = 46;
    style.content = Content::Tree;
    const Illustration figure = paintIllustration(painter, snapshot, style, index,
                                                  inner.adjusted(-6, 28, 6, -sentenceHeight));
    const ShownRecord& shownRecord = figure.shownRecord();
    Drawing drawing(cell);
    drawing.polygon(shrunk(cell, 4), Qt::transparent, {theme.grid, 1});
    const QRectF firstLine(inner.topLeft(), QSizeF(inner.width(), 15));
    drawing.text(firstLine, Qt::AlignLeft, shownRecord.title(), 13, theme.ink, true);
    drawing.text(firstLine.translated(0, 17), Qt::AlignLeft,
                 boundsLine(snapshot.project.draft, shownRecord.record().figures), 11, theme.muted);
    drawing.paragraph(inner.translated(0, inner.height() - sentenceHeight), Qt::AlignLeft,
                      shownRecord.sentence(), 11, theme.ink);
    paintDrawing(painter, drawing);
}

} // namespace

std::vector<Sheet> handoutPages(const Snapshot& snapshot, const IllustrationStyle& style,
                                const std::vector<int>& indices)
{
    const int chartRow = (sizeOf(indices) + gridColumns - 1) / gridColumns;
    const int pageCount = chartRow / gridRows + 1;
    std::vector<Sheet> pages;
    for (int page = 0; page < pageCount; ++page) {
        pages.push_back(
            {a4Inches * 100, a4Inches, [=, &snapshot](QPainter& painter) {
                 const Theme theme = Theme::greyscale();
                 const Draft& draft = snapshot.project.draft;
                 Drawing heading({{}, a4Inches * 100});
                 const QRectF title(textArea.left() + 4, 44, textArea.width() - 8, 24);
                 heading.text(title, Qt::AlignLeft,
                              style.caption.isEmpty() ? qs(draft.name) : style.caption, 19,
                              theme.ink, true);
                 heading.text(title.translated(0, 24), Qt::AlignLeft,
                              sizeLine(draft)
                                  + ". Method: " + settingsSummary(snapshot.project.settings) + '.',
                              12, theme.muted);
                 heading.text({title.left(), textArea.bottom() + 4, title.width(), 14},
                              Qt::AlignRight, QString("%1 / %2").arg(page + 1).arg(pageCount), 11,
                              theme.muted);
                 paintDrawing(painter, heading);

                 const QSizeF cell(textArea.width() / gridColumns, textArea.height() / gridRows);
                 const auto corner = [&](int row, int column) {
                     return textArea.topLeft()
                            + QPointF(column * cell.width(), (row % gridRows) * cell.height());
                 };
                 for (int place = page * gridColumns * gridRows;
                      place < std::min(sizeOf(indices), (page + 1) * gridColumns * gridRows);
                      ++place) {
                     paintCell(painter, snapshot, style, indices[place],
                               {corner(place / gridColumns, place % gridColumns), cell});
                 }
                 if (page == pageCount - 1) {
                     IllustrationStyle chart = style;
                     chart.content = Content::Chart;
                     paintIllustration(painter, snapshot, chart, snapshot.history.size() - 1,
                                       {corner(chartRow, 0) + QPointF(0, 10),
                                        QSizeF(textArea.width(), cell.height() - 30)});
                 }
             }});
    }
    return pages;
}

} // namespace gmst::ui
