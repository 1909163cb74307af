#include "ui/scene/projection.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gmst::ui {
namespace {

constexpr double degree = std::numbers::pi / 180;
/// In degrees from the centre. At this distance a region's map stretches lengths by a fifth.
constexpr double widestRegion = 60;
/// A region's map ends here, well before the far side of the Earth becomes a circle.
constexpr double regionRim = 140;

/// The way from `centre` to `place`, in degrees: its length is the distance, and y is north.
QPointF offsetFrom(Place centre, Place place)
{
    const double from = centre.latitude * degree;
    const double to = place.latitude * degree;
    const double turn = (place.longitude - centre.longitude) * degree;
    const QPointF way(std::cos(to) * std::sin(turn),
                      std::cos(from) * std::sin(to)
                          - std::sin(from) * std::cos(to) * std::cos(turn));
    const double sine = std::hypot(way.x(), way.y());
    const double cosine =
        std::sin(from) * std::sin(to) + std::cos(from) * std::cos(to) * std::cos(turn);
    return (sine > 0 ? way / sine : QPointF(0, 1)) * std::atan2(sine, cosine) / degree;
}

double lengthOf(QPointF offset)
{
    return std::hypot(offset.x(), offset.y());
}

/// Undoes `offsetFrom`.
Place placeFrom(Place centre, QPointF offset)
{
    const double from = centre.latitude * degree;
    const double angle = lengthOf(offset) * degree;
    const QPointF way = angle > 0 ? offset * std::sin(angle) / lengthOf(offset) : QPointF();
    const double up = std::sin(from) * std::cos(angle) + std::cos(from) * way.y();
    const double out = std::cos(from) * std::cos(angle) - std::sin(from) * way.y();
    return {std::atan2(up, std::hypot(out, way.x())) / degree,
            std::remainder(centre.longitude + std::atan2(way.x(), out) / degree, 360)};
}

/// The length of a degree of longitude on the map of the world.
double worldWidthAt(double latitude)
{
    return 1.5 * std::sqrt(1.0 / 3 - latitude * latitude / (180 * 180));
}

/// The middle of the places' extent, approached from the first of them.
Place middleOf(const std::vector<Place>& places)
{
    Place middle = places.front();
    for (int round = 0; round < 4; ++round) {
        QPolygonF offsets;
        for (const Place place : places) {
            offsets.append(offsetFrom(middle, place));
        }
        middle = placeFrom(middle, offsets.boundingRect().center());
    }
    return middle;
}

/// Opposite a wide gap between the longitudes, so that the map is cut there; or else Greenwich.
double centralMeridian(const std::vector<Place>& places)
{
    std::vector<double> longitudes;
    for (const Place place : places) {
        longitudes.push_back(std::remainder(place.longitude, 360));
    }
    std::ranges::sort(longitudes);
    longitudes.push_back(longitudes.front() + 360);
    double widest = 60;
    double meridian = 0;
    for (std::size_t next = 1; next < longitudes.size(); ++next) {
        if (const double gap = longitudes[next] - longitudes[next - 1]; gap > widest) {
            widest = gap;
            meridian = std::remainder(longitudes[next] - gap / 2 + 180, 360);
        }
    }
    return meridian;
}

} // namespace

Projection::Projection(const std::vector<Place>& places)
{
    if (places.empty()) {
        return;
    }
    centre_ = middleOf(places);
    showsWorld_ = std::ranges::any_of(places, [this](Place place) {
        return lengthOf(offsetFrom(centre_, place)) > widestRegion;
    });
    if (showsWorld_) {
        centre_ = {0, centralMeridian(places)};
    }
}

double Projection::eastOfCentre(double longitude) const
{
    return std::remainder(longitude - centre_.longitude, 360);
}

QPointF Projection::toMap(Place place) const
{
    if (showsWorld_) {
        const double latitude = std::clamp(place.latitude, -90.0, 90.0);
        return {eastOfCentre(place.longitude) * worldWidthAt(latitude), -latitude};
    }
    const QPointF offset = offsetFrom(centre_, place);
    return {offset.x(), -offset.y()};
}

Place Projection::placeAt(QPointF point) const
{
    if (showsWorld_) {
        const double latitude = std::clamp(-point.y(), -90.0, 90.0);
        const double east = std::clamp(point.x() / worldWidthAt(latitude), -179.999, 179.999);
        return {latitude, std::remainder(centre_.longitude + east, 360)};
    }
    const double share = regionRim / std::max(regionRim, lengthOf(point));
    return placeFrom(centre_, share * QPointF(point.x(), -point.y()));
}

std::vector<QPolygonF> Projection::lineThrough(const std::vector<Place>& places) const
{
    std::vector<QPolygonF> pieces(1);
    for (std::size_t index = 0; index < places.size(); ++index) {
        const Place here = places[index];
        const Place before = places[index == 0 ? 0 : index - 1];
        const double start = eastOfCentre(before.longitude);
        if (showsWorld_ && std::abs(eastOfCentre(here.longitude) - start) > 180) {
            const double rim = std::copysign(180, start);
            const double stride = std::remainder(here.longitude - before.longitude, 360);
            const double share = stride == 0 ? 0 : (rim - start) / stride;
            const double latitude = std::lerp(before.latitude, here.latitude, share);
            pieces.back().append(QPointF(rim * worldWidthAt(latitude), -latitude));
            pieces.emplace_back().append(QPointF(-rim * worldWidthAt(latitude), -latitude));
        }
        if (const QPointF point = toMap(here); showsWorld_ || lengthOf(point) <= regionRim) {
            pieces.back().append(point);
        } else {
            pieces.emplace_back();
        }
    }
    std::erase_if(pieces, [](const QPolygonF& piece) { return piece.size() < 2; });
    return pieces;
}

std::vector<QPolygonF> Projection::areaWithin(const std::vector<Place>& outline) const
{
    std::vector<QPolygonF> areas;
    for (const double turn : showsWorld_ ? std::vector{-360.0, 0.0, 360.0} : std::vector{0.0}) {
        QPolygonF area;
        bool reachesMap = !showsWorld_;
        for (const Place place : outline) {
            const double east = place.longitude + turn - centre_.longitude;
            reachesMap = reachesMap || std::abs(east) < 180;
            // What lies beyond the rim of the world is pressed flat against it.
            area.append(showsWorld_ ? QPointF(std::clamp(east, -180.0, 180.0)
                                                  * worldWidthAt(place.latitude),
                                              -place.latitude)
                                    : toMap(place));
            if (!showsWorld_ && lengthOf(area.back()) > regionRim) {
                return {};
            }
        }
        if (reachesMap) {
            areas.push_back(area);
        }
    }
    return areas;
}

std::vector<QPolygonF> Projection::greatCircle(Place from, Place to) const
{
    constexpr double longestStride = 2; // In degrees.
    const QPointF way = offsetFrom(from, to);
    const int strides = static_cast<int>(std::ceil(lengthOf(way) / longestStride));
    std::vector<Place> places{from};
    for (int stride = 1; stride < strides; ++stride) {
        places.push_back(placeFrom(from, way * stride / strides));
    }
    places.push_back(to);
    return lineThrough(places);
}

double kilometresBetween(Place a, Place b)
{
    return costBetween(CostKind::Globe, positionOf(CostKind::Globe, a),
                       positionOf(CostKind::Globe, b));
}

} // namespace gmst::ui
