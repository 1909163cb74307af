#pragma once

#include "core/model/draft.h"

#include <QPolygonF>
#include <QTransform>

namespace gmst::ui {

/// A draft laid out on a map whose y runs down, as the screen's does.
struct Atlas {
    Atlas() = default;
    Atlas(const Draft& draft, bool mirrored);

    QTransform projection;        ///< From the instance's coordinates to the map.
    QPolygonF places;             ///< By node.
    std::vector<QPolygonF> hulls; ///< By cluster, clockwise on the screen.
    QRectF bounds{0, -100, 160, 100};
    double spacing = 10;      ///< A usual distance between neighbouring nodes.
    bool overlapping = false; ///< Whether the hulls would only hide each other.
};

/// The part of a map that a frame shows.
struct Viewport {
    QRectF frame;
    QPointF centre;  ///< On the map.
    double zoom = 1; ///< Pixels for each unit of the map.

    /// Shows all of `area` within the frame's margins.
    static Viewport fitting(const QRectF& area, const QRectF& frame, const QMarginsF& margins);

    QPointF toScreen(QPointF place) const { return frame.center() + (place - centre) * zoom; }
    QPointF toMap(QPointF pixel) const { return centre + (pixel - frame.center()) / zoom; }
    QRectF visibleArea() const { return {toMap(frame.topLeft()), toMap(frame.bottomRight())}; }
};

/// The outline at a distance around a convex hull, with round corners.
QPolygonF padded(const QPolygonF& hull, double distance);

double distanceToSegment(QPointF point, QPointF from, QPointF to);

/// Whether the point is inside the hull, or within this distance of it.
bool isWithin(const QPolygonF& hull, double distance, QPointF point);

} // namespace gmst::ui
