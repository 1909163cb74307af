#include "ui/scene/hull.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/area.hpp>
#include <boost/geometry/algorithms/convex_hull.hpp>
#include <boost/geometry/geometries/multi_point.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/geometries/ring.hpp>
#include <boost/geometry/strategies/strategies.hpp>

BOOST_GEOMETRY_REGISTER_POINT_2D_GET_SET(QPointF, double, boost::geometry::cs::cartesian, x, y,
                                         setX, setY)

namespace gmst::ui {
namespace {

namespace geometry = boost::geometry;

/// Counter-clockwise for Boost, whose y runs up, and closed.
using HullRing = geometry::model::ring<QPointF, false, true>;

} // namespace

QPolygonF convexHull(const QPolygonF& points)
{
    HullRing ring;
    geometry::convex_hull(geometry::model::multi_point<QPointF>(points.begin(), points.end()),
                          ring);
    // A ring repeats its first corner, and a flat one repeats others too.
    QPolygonF hull;
    for (const QPointF corner : ring) {
        if (hull.isEmpty() || (corner != hull.back() && corner != hull.front())) {
            hull.append(corner);
        }
    }
    return hull;
}

double areaOf(const QPolygonF& hull)
{
    return geometry::area(geometry::model::ring<QPointF, false, false>(hull.begin(), hull.end()));
}

} // namespace gmst::ui
