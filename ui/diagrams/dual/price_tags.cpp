#include "ui/diagrams/dual/price_tags.h"

#include "ui/diagrams/axes.h"
#include "ui/diagrams/dual/dual_words.h"
#include "ui/words/words.h"

namespace gmst::ui {

void drawPriceTags(DiagramKind diagram, const ShownRecord& input, const Scene& scene,
                   const Viewport& viewport, const Theme& theme, Drawing& drawing)
{
    const int count = describe(diagram).taggedPrices;
    if (count == 0 || !whyNoPrices(input, count).isEmpty()) {
        return;
    }
    const auto pixelOf = [&](int node) { return viewport.toScreen(scene.mapLayout->places[node]); };
    Callouts callouts(drawing, scene.textRoom(drawing), theme);
    for (const Edge line : scene.keptClear) {
        callouts.avoid(QLineF(pixelOf(line.from), pixelOf(line.to)));
    }
    for (const Edge edge : scene.marks.best) {
        callouts.avoid(QLineF(pixelOf(edge.from), pixelOf(edge.to)));
    }
    // As lines of no length, which a tag covers only if it has no better place.
    for (const QPointF node : viewport.toScreen(scene.mapLayout->places)) {
        callouts.avoid(QLineF(node, node));
    }
    for (const Drawing::Shape& shape : drawing.shapes()) {
        if (const auto* text = std::get_if<Drawing::Text>(&shape)) {
            callouts.avoid(QRectF(text->start - QPointF(0, text->pixels),
                                  textSize(text->text, text->pixels, text->bold)));
        }
    }
    const PricePair pair = input.pricesOnShow();
    for (int axis = 0; axis < count; ++axis) {
        const PriceId price = pair.at(axis);
        const double radius = 11 * theme.scale;
        const QPointF centre = pixelOf(price.node);
        drawing.disc(centre, radius, Qt::transparent, {theme.yours, 2.5 * theme.scale});
        callouts.avoid(centredAt(centre, QSizeF(2, 2) * radius));
        callouts.add(centre,
                     priceName(input.project.draft, price) + ": "
                         + numberText(input.manualPrices.valueOf(*input.inspection, price)),
                     theme.yours, true);
    }
}

} // namespace gmst::ui
