#include "ui/drawing/a4_pages.h"

#include "ui/drawing/painting.h"

#include <QPainter>

namespace gmst::ui {
namespace {

constexpr QSizeF a4Size(794, 1123);
constexpr QRectF typeArea(64, 56, a4TextWidth, a4TextHeight);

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

void paintPage(QPainter& painter, const Strips& strips, const QString& footer)
{
    double top = typeArea.top();
    for (const Strip& strip : strips) {
        painter.save();
        painter.translate(typeArea.left(), top);
        strip.paint(painter);
        painter.restore();
        top += strip.height;
    }
    Drawing foot(QRectF({}, a4Size));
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

std::vector<Paintable> a4Pages(const std::vector<Strips>& sections, const QString& label)
{
    const std::vector<Strips> pages = pagesOf(sections);
    std::vector<Paintable> paintables;
    for (const Strips& strips : pages) {
        const QString footer =
            label + QString("%1 of %2").arg(paintables.size() + 1).arg(pages.size());
        paintables.push_back(
            {a4Size, QSizeF(210, 297) / 25.4,
             [strips, footer](QPainter& painter) { paintPage(painter, strips, footer); },
             sections.at(0).at(0).title});
    }
    return paintables;
}

} // namespace gmst::ui
