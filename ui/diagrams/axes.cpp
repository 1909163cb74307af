#include "ui/diagrams/axes.h"

#include "ui/drawing/ticks.h"
#include "ui/words/words.h"

#include <QLocale>

namespace gmst::ui {
namespace {

constexpr double axisPixels = 12;

/// From 1 up it keeps all its digits, to tell it from its neighbours.
QString axisNumber(double value)
{
    const bool isPlain = std::abs(value) >= 1 && std::abs(value) < 1e12;
    return isPlain ? QLocale(QLocale::English).toString(value, 'g', 12).replace('-', "−")
                   : numberText(value);
}

bool crossesBox(const QLineF& line, const QRectF& box)
{
    return box.contains(line.p1())
           || line.intersects({box.topLeft(), box.bottomRight()}) == QLineF::BoundedIntersection
           || line.intersects({box.bottomLeft(), box.topRight()}) == QLineF::BoundedIntersection;
}

} // namespace

Axes::Axes(const QRectF& box, Range across, Range up, const Theme& theme)
    : box_(box), across_(across), up_(up)
{
    const double pixels = axisPixels * theme.scale;
    area_ = box.adjusted(0, 1.7 * pixels, -pixels, -3 * pixels);
    area_.setHeight(std::max(1.0, area_.height()));
    double widest = 0;
    for (const double tick : upTicks(theme)) {
        widest = std::max(widest, textSize(axisNumber(tick), pixels).width());
    }
    area_.setLeft(std::min(box.left() + widest + 0.8 * pixels, area_.right() - 1));
}

std::vector<double> Axes::upTicks(const Theme& theme) const
{
    const double count = std::clamp(area_.height() / (30 * theme.scale), 3.0, 8.0);
    return multiplesWithin(up_.low, up_.high, roundStep(up_.span() / count));
}

QPointF Axes::pixelOf(double x, double y) const
{
    return {area_.left() + area_.width() * (x - across_.low) / across_.span(),
            area_.bottom() - area_.height() * (y - up_.low) / up_.span()};
}

QPointF Axes::pointAt(QPointF pixel) const
{
    const double right = std::clamp((pixel.x() - area_.left()) / area_.width(), 0.0, 1.0);
    const double high = std::clamp((area_.bottom() - pixel.y()) / area_.height(), 0.0, 1.0);
    return {across_.low + right * across_.span(), up_.low + high * up_.span()};
}

void Axes::draw(Drawing& drawing, const QString& acrossTitle, const QString& upTitle,
                const Theme& theme) const
{
    const double pixels = axisPixels * theme.scale;
    const double tick = 0.3 * pixels;
    const Stroke stroke{theme.muted, theme.scale};
    drawing.line(area_.bottomLeft(), area_.bottomRight(), stroke);
    drawing.line(area_.bottomLeft(), area_.topLeft(), stroke);
    for (const double value : upTicks(theme)) {
        const QPointF place = pixelOf(across_.low, value);
        drawing.line(place, place - QPointF(tick, 0), stroke);
        drawing.text(
            {box_.left(), place.y() - pixels, place.x() - box_.left() - 2 * tick, 2 * pixels},
            Qt::AlignRight, axisNumber(value), pixels, theme.muted);
    }
    const double count = std::clamp(area_.width() / (52 * theme.scale), 2.5, 10.0);
    for (const double value :
         multiplesWithin(across_.low, across_.high, roundStep(across_.span() / count))) {
        const QPointF place = pixelOf(value, up_.low);
        drawing.line(place, place + QPointF(0, tick), stroke);
        drawing.text(centredAt(place + QPointF(0, pixels), {8 * pixels, pixels}), Qt::AlignCenter,
                     axisNumber(value), pixels, theme.muted);
    }
    drawing.text({box_.left(), box_.top(), box_.width(), 1.2 * pixels}, Qt::AlignLeft, upTitle,
                 pixels, theme.ink);
    drawing.text(
        {box_.left(), area_.bottom() + 1.7 * pixels, area_.right() - box_.left(), 1.2 * pixels},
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
            const auto harm = static_cast<double>(std::ranges::count_if(
                lines_, [&](const QLineF& line) { return crossesBox(line, box); }));
            if (room_.contains(box) && harm < leastHarm && std::ranges::none_of(taken_, covers)) {
                best = box;
                leastHarm = harm;
            }
        }
    }
    if (best) {
        taken_.push_back(*best);
        drawing_.polygon(*best, withAlpha(theme_.paper, 0.8));
        drawing_.text(*best, Qt::AlignCenter, text, pixels, colour, bold);
    }
}

bool Callouts::addOn(QPointF point, const QString& text, const QColor& colour)
{
    const double pixels = 11 * theme_.scale;
    const QRectF box = centredAt(point, textSize(text, pixels) + QSizeF(4, 0));
    if (!room_.contains(box)
        || std::ranges::any_of(taken_, [&](const QRectF& other) { return other.intersects(box); })
        || std::ranges::any_of(lines_, [&](const QLineF& line) { return crossesBox(line, box); })) {
        return false;
    }
    taken_.push_back(box);
    drawing_.polygon(box, withAlpha(theme_.paper, 0.7));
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
