#include "ui/scene/graticule.h"

#include "ui/drawing/ticks.h"
#include "ui/scene/layers.h"
#include "ui/words/words.h"

#include <numbers>

namespace gmst::ui {
namespace {

constexpr double degreePixels = 10.5;

Place placeUnder(QPointF pixel, const MapLayout& mapLayout, const Viewport& viewport)
{
    return mapLayout.projection->placeAt(mapLayout.flip.inverted().map(viewport.toMap(pixel)));
}

/// What `room` shows: x is degrees east of the projection's centre, and y is the latitude.
QRectF degreesIn(const QRectF& room, const MapLayout& mapLayout, const Viewport& viewport)
{
    constexpr int samples = 12;
    const Projection& projection = *mapLayout.projection;
    const QRectF wider = shrunk(room, -0.05 * room.width());
    QPolygonF seen;
    for (int row = 0; row <= samples; ++row) {
        for (int column = 0; column <= samples; ++column) {
            const QPointF offset(wider.width() * column / samples, wider.height() * row / samples);
            const Place place = placeUnder(wider.topLeft() + offset, mapLayout, viewport);
            seen.append(QPointF(projection.eastOfCentre(place.longitude), place.latitude));
        }
    }
    for (const double pole : {-90.0, 90.0}) {
        const QPointF pixel = viewport.toScreen(mapLayout.flip.map(projection.toMap({pole, 0})));
        if (!projection.showsWorld() && wider.contains(pixel)) {
            seen << QPointF(-180, pole) << QPointF(180, pole);
        }
    }
    return seen.boundingRect();
}

/// A round number of degrees that is at least this many, and divides a quarter circle.
double degreeStep(double least)
{
    if (least <= 10) {
        return roundStep(least);
    }
    return least <= 15 ? 15 : 30;
}

QString degreesText(double degrees, QChar above, QChar below)
{
    const QString number = QString::number(std::abs(degrees), 'g', 9) + "°";
    return degrees == 0 || std::abs(degrees) == 180 ? number
                                                    : number + (degrees > 0 ? above : below);
}

std::optional<QPointF> crossingOf(const QPolygonF& pixels, const QLineF& side)
{
    for (qsizetype end = 1; end < pixels.size(); ++end) {
        QPointF crossing;
        if (side.intersects({pixels[end - 1], pixels[end]}, &crossing)
            == QLineF::BoundedIntersection) {
            return crossing;
        }
    }
    return std::nullopt;
}

/// In the lower right corner, on a plate. It is true from east to west in the middle of the
/// picture.
QRectF drawScaleBar(const MapLayout& mapLayout, const Viewport& viewport, const QRectF& room,
                    const Theme& theme, Drawing& drawing)
{
    const double unit = theme.scale;
    const Place middle = placeUnder(room.center(), mapLayout, viewport);
    const double perPixel =
        kilometresBetween(middle, placeUnder(room.center() + QPointF(1, 0), mapLayout, viewport));
    if (perPixel < 1e-9) {
        return {}; // The middle of the picture is off the map.
    }
    const double kilometres = roundStep(45 * unit * perPixel);
    QString text =
        kilometres < 1 ? numberText(1000 * kilometres) + " m" : numberText(kilometres) + " km";
    if (mapLayout.projection->showsWorld()) {
        const double latitude = nearestMultiple(middle.latitude, 5);
        text += " at " + (latitude == 0 ? "the equator" : degreesText(latitude, 'N', 'S'));
    }
    const QPointF right = room.bottomRight() - QPointF(12, 6) * unit;
    const QPointF left = right - QPointF(kilometres / perPixel, 0);
    const QPointF tick(0, 5 * unit);
    QRectF box({}, textSize(text, 11 * unit));
    box.moveBottomRight(right - tick);
    const QRectF plate = shrunk(box.united(QRectF(left - tick, right)), -4 * unit);
    drawing.polygon(plate, theme.background);
    drawing.polyline(QPolygonF({left - tick, left, right, right - tick}),
                     {theme.muted, 1.3 * unit});
    drawing.text(box, Qt::AlignRight, text, 11 * unit, theme.muted);
    return plate;
}

class GraticulePainter {
public:
    GraticulePainter(const MapLayout& mapLayout, const Viewport& viewport, const QRectF& room,
                     const Theme& theme, Drawing& drawing, const QRectF& taken)
        : mapLayout_(mapLayout), viewport_(viewport), room_(room), theme_(theme), drawing_(drawing),
          names_{taken}
    {
    }

    /// The line along which latitude and longitude change evenly. Returns its pixels.
    QPolygonF line(Place from, Place to)
    {
        constexpr int strides = 60;
        std::vector<Place> places;
        for (int stride = 0; stride <= strides; ++stride) {
            const double share = 1.0 * stride / strides;
            places.push_back({std::lerp(from.latitude, to.latitude, share),
                              std::lerp(from.longitude, to.longitude, share)});
        }
        QPolygonF pixels;
        for (const QPolygonF& piece : mapLayout_.projection->lineThrough(places)) {
            const QPolygonF shown = viewport_.toScreen(mapLayout_.flip.map(piece));
            drawing_.polyline(shown, {withAlpha(theme_.grid, 0.8), 0.8 * theme_.scale});
            pixels += shown;
        }
        return pixels;
    }

    /// Where the line crosses the side. On a map of the world, one that ends short of it is named
    /// beyond its nearer end.
    void name(const QPolygonF& pixels, const QLineF& side, const QString& text)
    {
        const double size = degreePixels * theme_.scale;
        const double gap = 3 * theme_.scale;
        const bool isMeridian = side.dy() == 0;
        QRectF box({}, textSize(text, size));
        if (const auto spot = crossingOf(pixels, side)) {
            box.moveTopLeft(*spot
                            + QPointF(gap, side.y1() == room_.bottom() ? -box.height() - 1 : 1));
        } else if (pixels.isEmpty() || !mapLayout_.projection->showsWorld()) {
            return;
        } else if (isMeridian) {
            box.moveCenter(std::ranges::max(pixels, {}, &QPointF::y) + QPointF(0, box.height()));
        } else {
            box.moveCenter(std::ranges::min(pixels, {}, &QPointF::x)
                           - QPointF(box.width() / 2 + 3 * gap, 0));
        }
        const auto isNear = [&](const QRectF& other) {
            return shrunk(other, -size / 2).intersects(box);
        };
        if (room_.contains(box) && std::ranges::none_of(names_, isNear)) {
            drawing_.text(box, Qt::AlignLeft, text, size, withAlpha(theme_.muted, 0.85));
            names_.push_back(box);
        }
    }

    const std::vector<QRectF>& names() const { return names_; }

private:
    const MapLayout& mapLayout_;
    const Viewport& viewport_;
    QRectF room_;
    const Theme& theme_;
    Drawing& drawing_;
    std::vector<QRectF> names_;
};

} // namespace

std::vector<QRectF> drawGraticule(const MapLayout& mapLayout, const Viewport& viewport,
                                  const QRectF& room, const Theme& theme, Drawing& drawing,
                                  std::optional<double> step)
{
    const QRectF seen = degreesIn(room, mapLayout, viewport);
    const double west = mapLayout.projection->centre().longitude + seen.left();
    const double east = west + seen.width();
    const double spacing = 80 * theme.scale / viewport.zoom;
    const double narrowing = std::cos(seen.center().y() * std::numbers::pi / 180);
    // Toward a pole the meridians crowd together.
    const QLineF equatorward = mapLayout.projection->centre().latitude < 0
                                   ? QLineF(room.topLeft(), room.topRight())
                                   : QLineF(room.bottomLeft(), room.bottomRight());
    Drawing scaleBar(drawing.frame()); // It goes on top, but the degrees must know its place.
    scaleBar.setGroup(static_cast<int>(Layer::Graticule));
    GraticulePainter painter(mapLayout, viewport, room, theme, drawing,
                             drawScaleBar(mapLayout, viewport, room, theme, scaleBar));
    for (const double latitude :
         multiplesWithin(seen.top(), seen.bottom(), step.value_or(degreeStep(spacing)))) {
        painter.name(painter.line({latitude, west}, {latitude, east}),
                     {room.topLeft(), room.bottomLeft()}, degreesText(latitude, 'N', 'S'));
    }
    for (const double longitude :
         multiplesWithin(west, east, step.value_or(degreeStep(spacing / narrowing)))) {
        painter.name(painter.line({seen.top(), longitude}, {seen.bottom(), longitude}), equatorward,
                     degreesText(std::remainder(longitude, 360), 'E', 'W'));
    }
    if (mapLayout.projection->showsWorld()) {
        for (const double rim : {-179.999, 179.999}) {
            const double longitude = mapLayout.projection->centre().longitude + rim;
            painter.line({seen.top(), longitude}, {seen.bottom(), longitude});
        }
    }
    drawing.addGroupOf(scaleBar, static_cast<int>(Layer::Graticule));
    return painter.names();
}

} // namespace gmst::ui
