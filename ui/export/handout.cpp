#include "ui/export/handout.h"

#include "ui/drawing/a4_pages.h"
#include "ui/drawing/painting.h"
#include "ui/words/narration.h"
#include "ui/words/words.h"

#include <QPainter>

namespace gmst::ui {
namespace {

constexpr double titleHeight = 46;
/// Of one record. A page holds three rows of two.
constexpr QSizeF cellSize(a4TextWidth / 2, (a4TextHeight - titleHeight) / 3);

/// Paints a figure in a box, with type of a size to suit a page. Returns the figure, so that the
/// caller can put words to it.
Illustration paintIllustration(QPainter& painter, const Snapshot& snapshot, IllustrationStyle style,
                               int index, const QRectF& box)
{
    style.size = box.size().toSize();
    style.emphasis = 0.75 * std::sqrt(layoutArea / (box.width() * box.height()));
    style.crop = style.showsFigures = false;
    style.transparent = true;
    style.title.clear();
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
    constexpr double sentenceHeight = 62;
    style.content = Content::Tree;
    const Illustration figure = paintIllustration(painter, snapshot, style, index,
                                                  inner.adjusted(-6, 28, 6, -sentenceHeight));
    const ShownRecord& shownRecord = figure.shownRecord();
    Drawing drawing(cell);
    drawing.polygon(shrunk(cell, 4), Qt::transparent, {theme.grid, 1});
    const QRectF firstLine(inner.topLeft(), QSizeF(inner.width(), 15));
    drawing.text(firstLine, Qt::AlignLeft, shownRecord.title(), 13, theme.ink, true);
    drawing.text(firstLine.translated(0, 17), Qt::AlignLeft,
                 boundsLine(snapshot.project.draft, shownRecord.record().figures), 10, theme.muted);
    drawing.paragraph(inner.translated(0, inner.height() - sentenceHeight), Qt::AlignLeft,
                      shownRecord.account(style.layers), 10, theme.ink);
    paintDrawing(painter, drawing);
}

Strip titleStrip(const Project& project, const IllustrationStyle& style)
{
    QStringList given{style.title, style.caption};
    given.removeAll(QString());
    const QString name = given.empty() ? qs(project.draft.name) : given.join(": ");
    const Theme theme = Theme::greyscale();
    Drawing heading({0, 0, a4TextWidth, titleHeight});
    const QRectF title(4, 0, a4TextWidth - 8, 24);
    heading.text(title, Qt::AlignLeft, name, 19, theme.ink, true);
    heading.text({title.bottomLeft(), QSizeF(title.width(), 18)}, Qt::AlignLeft,
                 sizeLine(project.draft) + ". Method: " + settingsSummary(project.settings) + '.',
                 12, theme.muted);
    return {titleHeight, [heading](QPainter& painter) { paintDrawing(painter, heading); },
            name.isEmpty() ? "GMST Explorer handout" : name};
}

} // namespace

std::vector<Paintable> handoutPages(const Snapshot& snapshot, const IllustrationStyle& style,
                                    const std::vector<int>& indices)
{
    Strips strips{titleStrip(snapshot.project, style)};
    for (int left = 0; left < sizeOf(indices); left += 2) {
        const auto paintRow = [=, &snapshot](QPainter& painter) {
            paintCell(painter, snapshot, style, indices[left], {{}, cellSize});
            if (left + 1 < sizeOf(indices)) {
                paintCell(painter, snapshot, style, indices[left + 1],
                          {QPointF(cellSize.width(), 0), cellSize});
            }
        };
        strips.push_back({cellSize.height(), paintRow});
    }
    IllustrationStyle chart = style;
    chart.content = Content::Chart;
    const auto paintChart = [chart, &snapshot](QPainter& painter) {
        paintIllustration(painter, snapshot, chart, snapshot.history.size() - 1,
                          {0, 10, a4TextWidth, cellSize.height() - 20});
    };
    strips.push_back({cellSize.height(), paintChart});
    return a4Pages({strips});
}

} // namespace gmst::ui
