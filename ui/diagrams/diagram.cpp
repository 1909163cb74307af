#include "ui/diagrams/diagram.h"

namespace gmst::ui {

void drawCaptioned(Diagram& diagram, const ShownRecord& input, Drawing& drawing, const QRectF& box,
                   const Theme& theme)
{
    const QString sentence = input.view.hidesCaption ? QString() : diagram.sentence(input);
    const double pixels = 13 * theme.scale;
    const double gap = 8 * theme.scale;
    QRectF picture = box;
    if (box.width() > 700 * theme.scale && box.width() > 2.5 * box.height()) {
        picture.setWidth(0.6 * box.width());
        drawing.paragraph(box.adjusted(picture.width() + 2 * gap, 0, 0, 0), Qt::AlignLeft, sentence,
                          pixels, theme.ink);
    } else if (box.height() > 240 * theme.scale) {
        // Room for a long sentence, so that the picture keeps still as the words change.
        constexpr double usualLength = 2100;
        const double lines = std::ceil(usualLength * theme.scale / box.width());
        const double height = std::max(lines * paragraphHeight("x", pixels, box.width()),
                                       paragraphHeight(sentence, pixels, box.width()));
        if (height < box.height() / 2) {
            picture.setHeight(box.height() - height - gap);
            drawing.paragraph(box.adjusted(0, picture.height() + gap, 0, 0), Qt::AlignLeft,
                              sentence, pixels, theme.ink);
        }
    }
    diagram.draw(input, drawing, picture, theme);
}

void finish(Diagram& diagram, const ShownRecord& input)
{
    while (const Diagram::Work work = diagram.prepare(input)) {
        work({})();
    }
}

void drawFinished(DiagramKind kind, const ShownRecord& input, Drawing& drawing, const QRectF& box,
                  const Theme& theme, bool captioned)
{
    const std::unique_ptr<Diagram> diagram = describe(kind).make();
    finish(*diagram, input);
    if (captioned) {
        drawCaptioned(*diagram, input, drawing, box, theme);
    } else {
        diagram->draw(input, drawing, box, theme);
    }
}

} // namespace gmst::ui
