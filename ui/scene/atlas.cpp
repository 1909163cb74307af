#include "ui/scene/atlas.h"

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

/// The map is cut at the widest gap between longitudes, which need not be the date line.
double westernEdge(const Draft& draft)
{
    std::vector<double> longitudes;
    for (const Node& node : draft.nodes) {
        longitudes.push_back(node.position.y);
    }
    std::ranges::sort(longitudes);
    std::pair widest(longitudes.front() + 360 - longitudes.back(), longitudes.front());
    for (std::size_t next = 1; next < longitudes.size(); ++next) {
        // A map of the whole world keeps its usual cut.
        if (const double gap = longitudes[next] - longitudes[next - 1]; gap > 60) {
            widest = std::max(widest, {gap, longitudes[next]});
        }
    }
    return widest.second;
}

} // namespace

Atlas::Atlas(const Draft& draft, bool mirrored)
{
    // Latitude comes first in TSPLIB. The squeeze suits the middle latitudes.
    constexpr double longitudeSqueeze = 0.78;
    projection = isGeographic(draft.costKind) ? QTransform(0, -1, longitudeSqueeze, 0, 0, 0)
                                              : QTransform::fromScale(1, -1);
    projection *= QTransform::fromScale(mirrored ? -1 : 1, 1);
    if (draft.nodes.empty()) {
        return;
    }
    hulls.resize(draft.clusterNames.size());
    const double edge = isGeographic(draft.costKind) ? westernEdge(draft) : -infinity;
    for (const Node& node : draft.nodes) {
        const auto [x, y] = node.position;
        places.append(projection.map(QPointF(x, y < edge ? y + 360 : y)));
        if (node.cluster != none) {
            hulls[node.cluster].append(places.back());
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
    const double growth = extent > 1e-100 ? extent / 200 : 50;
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
