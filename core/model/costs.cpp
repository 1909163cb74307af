#include "core/model/costs.h"

#include "core/model/boxes.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

#include <numbers>

namespace gmst {
namespace {

/// Rounds a value that is not negative toward zero, without a call into the maths library.
double wholePart(double value)
{
    return static_cast<double>(static_cast<std::int64_t>(value));
}

double roundedUp(double value)
{
    const double whole = wholePart(value);
    return whole < value ? whole + 1 : whole;
}

/// TSPLIB writes degrees.minutes, and fixes pi at six decimals.
double geoRadians(double degreesAndMinutes)
{
    constexpr double tsplibPi = 3.141592; // NOLINT(modernize-use-std-numbers)
    const double degrees = std::trunc(degreesAndMinutes);
    return tsplibPi * (degrees + 5 * (degreesAndMinutes - degrees) / 3) / 180;
}

/// The angle at the Earth's centre by TSPLIB's GEO formula, in radians.
double geoAngleBetween(Point a, Point b)
{
    const double q1 = std::cos(geoRadians(a.y) - geoRadians(b.y));
    const double q2 = std::cos(geoRadians(a.x) - geoRadians(b.x));
    const double q3 = std::cos(geoRadians(a.x) + geoRadians(b.x));
    const double cosine = std::clamp(((1 + q1) * q2 - (1 - q1) * q3) / 2, -1.0, 1.0);
    return std::acos(cosine);
}

constexpr double radian = std::numbers::pi / 180;

/// The angle at the Earth's centre, in radians. Here x is the latitude.
double angleBetween(Point a, Point b)
{
    // One order for both directions keeps the rounding symmetric.
    if (std::pair(b.x, b.y) < std::pair(a.x, a.y)) {
        std::swap(a, b);
    }
    const double latitudeA = a.x * radian;
    const double latitudeB = b.x * radian;
    const double longitude = (a.y - b.y) * radian;
    const double east = std::cos(latitudeB) * std::sin(longitude);
    const double north = std::cos(latitudeA) * std::sin(latitudeB)
                         - std::sin(latitudeA) * std::cos(latitudeB) * std::cos(longitude);
    const double along = std::sin(latitudeA) * std::sin(latitudeB)
                         + std::cos(latitudeA) * std::cos(latitudeB) * std::cos(longitude);
    return std::atan2(std::sqrt(east * east + north * north), along);
}

constexpr double meanEarthKilometres = 6371.0088;
/// In degrees.minutes a whole degree is 0.60.
constexpr double minutesPerDegree = 0.6;

double fromDegreesAndMinutes(double value)
{
    return std::trunc(value) + (value - std::trunc(value)) / minutesPerDegree;
}

double toDegreesAndMinutes(double degrees)
{
    return std::trunc(degrees) + (degrees - std::trunc(degrees)) * minutesPerDegree;
}

double costOfAngle(CostKind kind, double angle)
{
    if (kind == CostKind::Globe) {
        return meanEarthKilometres * angle;
    }
    const double radius = kind == CostKind::Geo ? 6378.388 : 6378388;
    return wholePart(radius * angle + 1);
}

double costInPlane(CostKind kind, double squaredLength)
{
    switch (kind) {
    case CostKind::Euc2d:
        return wholePart(std::sqrt(squaredLength) + 0.5);
    case CostKind::Ceil2d:
        return roundedUp(std::sqrt(squaredLength));
    case CostKind::Att:
        return roundedUp(std::sqrt(squaredLength / 10));
    default:
        return std::sqrt(squaredLength);
    }
}

} // namespace

double costBetween(CostKind kind, Point a, Point b)
{
    switch (kind) {
    case CostKind::Geo:
        return costOfAngle(kind, geoAngleBetween(a, b));
    case CostKind::Geom:
        return costOfAngle(kind, angleBetween(a, b));
    case CostKind::Globe:
        return costOfAngle(kind, angleBetween({a.y, a.x}, {b.y, b.x}));
    default:
        return costInPlane(kind, squaredDistance(a, b));
    }
}

Box boxAround(CostKind kind, Point position)
{
    if (!isOnGlobe(kind)) {
        return {{position.x, position.y, 0}, {position.x, position.y, 0}};
    }
    const bool isGeo = kind == CostKind::Geo;
    const Place place = placeOf(kind, position);
    const double latitude = isGeo ? geoRadians(position.x) : place.latitude * radian;
    const double longitude = isGeo ? geoRadians(position.y) : place.longitude * radian;
    // Ten times the rounding error of an angle. GEO takes an arc cosine, which loses half the
    // digits of a small one.
    const double error =
        (isGeo ? 3e-7 : 0) + 4e-15 * (2 + std::abs(latitude) + std::abs(longitude));
    const double x = std::cos(latitude) * std::cos(longitude);
    const double y = std::cos(latitude) * std::sin(longitude);
    const double z = std::sin(latitude);
    return {{x - error, y - error, z - error}, {x + error, y + error, z + error}};
}

double costOfLine(CostKind kind, double squaredLength)
{
    if (isOnGlobe(kind)) {
        return costOfAngle(kind, 2 * std::asin(std::min(1.0, std::sqrt(squaredLength) / 2)));
    }
    return costInPlane(kind, squaredLength);
}

Place placeOf(CostKind kind, Point position)
{
    if (kind == CostKind::Geo) {
        return {fromDegreesAndMinutes(position.x), fromDegreesAndMinutes(position.y)};
    }
    return kind == CostKind::Geom ? Place{position.x, position.y} : Place{position.y, position.x};
}

Point positionOf(CostKind kind, Place place)
{
    const auto [latitude, longitude] = place;
    if (kind == CostKind::Geo) {
        return {toDegreesAndMinutes(latitude), toDegreesAndMinutes(longitude)};
    }
    return kind == CostKind::Geom ? Point{latitude, longitude} : Point{longitude, latitude};
}

void checkPlace(Place place)
{
    if (std::abs(place.latitude) > 90) {
        const bool fitsSwapped = std::abs(place.longitude) <= 90 && std::abs(place.latitude) <= 360;
        throw Error("the latitude " + toText(place.latitude) + " is not between -90 and 90"
                    + (fitsSwapped ? "; latitude and longitude may be swapped" : ""));
    }
    if (std::abs(place.longitude) > 360) {
        throw Error("the longitude " + toText(place.longitude) + " is not between -360 and 360");
    }
}

std::string unitOf(CostKind kind)
{
    if (kind == CostKind::Geom) {
        return "m";
    }
    return isOnGlobe(kind) ? "km" : "";
}

std::string describeCosts(CostKind kind)
{
    constexpr std::array words{"exact distances in a plane",
                               "rounded distances in a plane",
                               "distances in a plane, rounded up",
                               "pseudo-Euclidean distances",
                               "whole kilometres on the globe",
                               "whole metres on the globe",
                               "given in a table",
                               "kilometres on the globe"};
    static_assert(words.size() == Names<CostKind>::words.size());
    return words.at(static_cast<std::size_t>(kind));
}

CostTable::CostTable(int nodeCount) : nodeCount_(nodeCount)
{
    limits::checkNodeCount(nodeCount, true);
    costs_.assign(nodeCount < 2 ? 0 : slot(nodeCount, 0), infinity);
}

} // namespace gmst
