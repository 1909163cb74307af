#include "ui/drawing/symbols.h"

#include <array>
#include <cmath>
#include <numbers>

namespace gmst::ui {
namespace {

/// `turn` is the first corner's angle from straight up, as a share of the angle between corners.
QPolygonF regular(QPointF centre, double radius, int corners, double turn, double dent = 1)
{
    QPolygonF points;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * (corner + turn) / corners;
        points.append(centre
                      + radius * (corner % 2 == 1 ? dent : 1)
                            * QPointF(std::sin(angle), -std::cos(angle)));
    }
    return points;
}

} // namespace

void drawMarker(Drawing& drawing, QPointF centre, double radius, int shape, const QColor& fill,
                const Stroke& stroke)
{
    struct Outline {
        double size;
        int corners;
        double turn;
        double dent;
    };
    constexpr std::array<Outline, markerShapes - 1> outlines{
        {{1.25, 4, 0.5, 1}, {1.4, 3, 0, 1}, {1.3, 4, 0, 1}, {1.4, 3, 0.5, 1}, {1.5, 10, 0, 0.5}}};
    if (shape == 0) {
        drawing.disc(centre, radius, fill, stroke);
    } else {
        const Outline& outline = outlines.at(shape - 1);
        drawing.polygon(
            regular(centre, outline.size * radius, outline.corners, outline.turn, outline.dent),
            fill, stroke);
    }
}

void drawCross(Drawing& drawing, QPointF centre, double radius, const Stroke& stroke)
{
    for (const QPointF arm : {QPointF(radius, radius), QPointF(radius, -radius)}) {
        drawing.line(centre - arm, centre + arm, stroke);
    }
}

void drawBox(Drawing& drawing, QPointF centre, double radius, const Stroke& stroke)
{
    drawing.polygon(regular(centre, std::numbers::sqrt2 * radius, 4, 0.5), Qt::transparent, stroke);
}

void drawArrow(Drawing& drawing, QPointF from, QPointF to, const Stroke& stroke)
{
    const double length = QLineF(from, to).length();
    if (length < 1) {
        return;
    }
    const double head = std::min(4.5 * stroke.width, 0.6 * length);
    const QPointF along = (to - from) * (head / length);
    drawing.line(from, to - along, stroke);
    drawArrowhead(drawing, to - along, to, stroke.colour);
}

void drawArrowhead(Drawing& drawing, QPointF base, QPointF tip, const QColor& fill)
{
    const QPointF across = 0.45 * QPointF(base.y() - tip.y(), tip.x() - base.x());
    drawing.polygon(QPolygonF({tip, base + across, base - across}), fill);
}

void drawBan(Drawing& drawing, QPointF centre, double radius, const Stroke& stroke)
{
    const QPointF arm = QPointF(radius, radius) / std::numbers::sqrt2;
    drawing.disc(centre, radius, Qt::transparent, stroke);
    drawing.line(centre - arm, centre + arm, stroke);
}

void drawDiamond(Drawing& drawing, QPointF centre, double radius, const Stroke& stroke)
{
    drawing.polygon(regular(centre, std::numbers::sqrt2 * radius, 4, 0), Qt::transparent, stroke);
}

void drawTriangle(Drawing& drawing, QPointF centre, double radius, bool up, const QColor& fill)
{
    drawing.polygon(regular(centre, radius, 3, up ? 0 : 0.5), fill);
}

void drawSign(Drawing& drawing, QPointF centre, double radius, bool plus, const QColor& fill,
              const QColor& ink)
{
    const Stroke stroke{ink, 0.27 * radius};
    const double arm = 0.5 * radius;
    drawing.disc(centre, radius, fill);
    drawing.line(centre - QPointF(arm, 0), centre + QPointF(arm, 0), stroke);
    if (plus) {
        drawing.line(centre - QPointF(0, arm), centre + QPointF(0, arm), stroke);
    }
}

} // namespace gmst::ui
