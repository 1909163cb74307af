#include "ui/scene/map_layout.h"

#include "ui/scene/hull.h"

#include <QLineF>

#include <numbers>

namespace gmst::ui {
namespace {

/// The median distance to the nearest other place, over a sample of the places.
double usualSpacing(const QPolygonF& places, double fallback)
{
    std::vector<double> nearest;
    for (qsizetype index = 0; index < places.size(); index += 1 + places.size() / 60) {
        double least = infinity;
        for (const QPointF other : places) {
            const double squared =
                QPointF::dotProduct(other - places[index], other - places[index]);
            least = squared > 0 ? std::min(least, squared) : least;
        }
        nearest.push_back(std::sqrt(least));
    }
    std::ranges::sort(nearest);
    return std::min(fallback, nearest[nearest.size() / 2]);
}

std::optional<Projection> projectionFor(const Draft& draft)
{
    if (!isOnGlobe(draft.costKind)) {
        return std::nullopt;
    }
    std::vector<Place> places;
    for (const Node& node : draft.nodes) {
        places.push_back(placeOf(draft.costKind, node.position));
    }
    return Projection(places);
}

/// If the points lie near both rims of the world, moves those of the emptier side to the result.
QPolygonF takeFarSide(QPolygonF& points)
{
    constexpr double halfTheWorld = 156; // On the equator, in units of the map.
    std::ranges::sort(points, {}, &QPointF::x);
    const auto gap = std::ranges::adjacent_find(
        points, [](QPointF west, QPointF east) { return east.x() - west.x() > halfTheWorld; });
    if (gap == points.end()) {
        return {};
    }
    QPolygonF far = points.mid(gap - points.begin() + 1);
    points.resize(points.size() - far.size());
    if (far.size() > points.size()) {
        far.swap(points);
    }
    return far;
}

} // namespace

MapLayout::MapLayout(const Draft& draft, bool mirrored)
    : MapLayout(draft, mirrored, projectionFor(draft))
{
}

MapLayout::MapLayout(const Draft& draft, bool mirrored, const std::optional<Projection>& given)
    : flip(QTransform::fromScale(mirrored ? -1 : 1, given ? 1 : -1)), projection(given)
{
    if (draft.nodes.empty()) {
        return;
    }
    hulls.resize(draft.clusterNames.size());
    for (const Node& node : draft.nodes) {
        places.append(flip.map(projection
                                   ? projection->toMap(placeOf(draft.costKind, node.position))
                                   : QPointF(node.position.x, node.position.y)));
        if (node.cluster != none) {
            hulls[node.cluster].append(places.back());
        }
    }
    for (int cluster = 0; projection && projection->showsWorld() && cluster < sizeOf(hulls);
         ++cluster) {
        if (const QPolygonF far = takeFarSide(hulls[cluster]); !far.isEmpty()) {
            farHulls[cluster] = convexHull(far);
        }
    }
    double covered = 0;
    for (QPolygonF& hull : hulls) {
        hull = convexHull(hull);
        covered += areaOf(hull);
    }
    overlapping = hulls.size() > 3 && covered > 1.15 * areaOf(convexHull(places));
    bounds = places.boundingRect();
    const double extent = std::max(bounds.width(), bounds.height());
    const double aroundOnePlace = projection ? 1 : 50;
    const double growth = extent > 1e-100 ? extent / 200 : aroundOnePlace;
    bounds.adjust(-growth, -growth, growth, growth);
    spacing = usualSpacing(places, bounds.width() + bounds.height());
}

Viewport Viewport::fitting(const QRectF& area, const QRectF& frame, const QMarginsF& margins)
{
    const QRectF room = frame.marginsRemoved(margins);
    const double zoom = std::min(std::max(1.0, room.width()) / area.width(),
                                 std::max(1.0, room.height()) / area.height());
    return {frame, area.center() + (frame.center() - room.center()) / zoom, zoom};
}

QPolygonF Viewport::toScreen(QPolygonF points) const
{
    for (QPointF& point : points) {
        point = toScreen(point);
    }
    return points;
}

QPolygonF padded(const QPolygonF& hull, double distance)
{
    constexpr double fullTurn = 2 * std::numbers::pi;
    const double stride = fullTurn / std::clamp(2.5 * distance, 8.0, 48.0);
    const auto outward = [](QPointF from, QPointF to) {
        return std::atan2(from.x() - to.x(), to.y() - from.y());
    };
    QPolygonF outline;
    for (qsizetype corner = 0; corner < hull.size(); ++corner) {
        const QPointF here = hull[corner];
        const double start = outward(hull[(corner + hull.size() - 1) % hull.size()], here);
        const double end = outward(here, hull[(corner + 1) % hull.size()]);
        const double turn =
            hull.size() == 1 ? fullTurn : std::fmod(end - start + 2 * fullTurn + 1e-6, fullTurn);
        const int pieces = static_cast<int>(std::ceil(turn / stride));
        for (int piece = 0; piece <= pieces; ++piece) {
            const double angle = start + turn * piece / pieces;
            outline.append(here + distance * QPointF(std::cos(angle), std::sin(angle)));
        }
    }
    return outline;
}

double distanceToSegment(QPointF point, QPointF from, QPointF to)
{
    const QPointF along = to - from;
    const double length = QPointF::dotProduct(along, along);
    const double share =
        length > 0 ? std::clamp(QPointF::dotProduct(point - from, along) / length, 0.0, 1.0) : 0;
    return QLineF(point, from + share * along).length();
}

bool isWithin(const QPolygonF& hull, double distance, QPointF point)
{
    if (!hull.boundingRect().adjusted(-distance, -distance, distance, distance).contains(point)) {
        return false;
    }
    for (qsizetype corner = 0; corner < hull.size(); ++corner) {
        if (distanceToSegment(point, hull[corner], hull[(corner + 1) % hull.size()]) <= distance) {
            return true;
        }
    }
    return hull.containsPoint(point, Qt::OddEvenFill);
}

} // namespace gmst::ui
