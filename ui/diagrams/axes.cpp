#include "ui/diagrams/axes.h"

namespace gmst::ui {

Axes::Axes(const QRectF& box, Range across, Range up, const Theme& theme)
    : box_(box), across_(across), up_(up)
{
    const double pixels = axisPixels * theme.scale;
    layout_ = layOutAxes({across}, {up}, box, box.top() + 0.9 * pixels, pixels);
    // `pointAt` divides by the area's sides, also in a box that is too small for the labels.
    layout_.area.setSize(layout_.area.size().expandedTo({1, 1}));
}

QPointF Axes::pixelOf(double x, double y) const
{
    return {area().left() + area().width() * (x - across_.low) / across_.span(),
            area().bottom() - area().height() * (y - up_.low) / up_.span()};
}

QPointF Axes::pointAt(QPointF pixel) const
{
    const double right = std::clamp((pixel.x() - area().left()) / area().width(), 0.0, 1.0);
    const double high = std::clamp((area().bottom() - pixel.y()) / area().height(), 0.0, 1.0);
    return {across_.low + right * across_.span(), up_.low + high * up_.span()};
}

void Axes::draw(Drawing& drawing, const QString& acrossTitle, const QString& upTitle,
                const Theme& theme) const
{
    const double pixels = layout_.pixels;
    drawAcrossAxis(drawing, layout_, theme);
    drawUpAxis(drawing, layout_, UpAxisStyle::TickMarks, theme);
    drawing.text({box_.left(), box_.top(), box_.width(), 1.2 * pixels}, Qt::AlignLeft, upTitle,
                 pixels, theme.ink);
    drawing.text(
        {box_.left(), area().bottom() + 1.7 * pixels, area().right() - box_.left(), 1.2 * pixels},
        Qt::AlignRight, acrossTitle, pixels, theme.ink);
}

void Callouts::add(QPointF point, const QString& text, const QColor& colour, bool bold)
{
    const double pixels = (bold ? 13 : axisPixels) * theme_.scale;
    const QSizeF size = textSize(text, pixels, bold) + QSizeF(4, 0);
    std::optional<QRectF> best;
    double leastHarm = infinity;
    for (const double gap : {8 * theme_.scale, 18 * theme_.scale, 30 * theme_.scale}) {
        for (const QPointF side :
             {QPointF(1, 1), {-1, -1}, {1, -1}, {-1, 1}, {0, -1}, {0, 1}, {1, 0}, {-1, 0}}) {
            const QRectF box = centredAt(point
                                             + QPointF(side.x() * (size.width() / 2 + gap),
                                                       side.y() * (size.height() / 2 + gap)),
                                         size);
            const auto covers = [&](const QRectF& other) { return other.intersects(box); };
            const auto harm = static_cast<double>(
                std::ranges::count_if(lines_, [&](QLineF line) { return clipLine(line, box); }));
            if (room_.contains(box) && harm < leastHarm && std::ranges::none_of(taken_, covers)) {
                best = box;
                leastHarm = harm;
            }
        }
    }
    if (best) {
        taken_.push_back(*best);
        drawing_.polygon(*best, withAlpha(theme_.background, 0.8));
        drawing_.text(*best, Qt::AlignCenter, text, pixels, colour, bold);
    }
}

bool Callouts::addOn(QPointF point, const QString& text, const QColor& colour)
{
    const double pixels = 11 * theme_.scale;
    const QRectF box = centredAt(point, textSize(text, pixels) + QSizeF(4, 0));
    if (!room_.contains(box)
        || std::ranges::any_of(taken_, [&](const QRectF& other) { return other.intersects(box); })
        || std::ranges::any_of(lines_, [&](QLineF line) { return clipLine(line, box); })) {
        return false;
    }
    taken_.push_back(box);
    drawing_.polygon(box, withAlpha(theme_.background, 0.7));
    drawing_.text(box, Qt::AlignCenter, text, pixels, colour);
    return true;
}

void drawNotice(Drawing& drawing, const QRectF& box, const QString& text, const Theme& theme)
{
    const double pixels = 13 * theme.scale;
    const double width = std::max(1.0, 0.9 * box.width());
    drawing.paragraph(centredAt(box.center(), {width, paragraphHeight(text, pixels, width)}),
                      Qt::AlignHCenter, text, pixels, theme.muted);
}

} // namespace gmst::ui
