#pragma once

#include "core/model/draft.h"
#include "ui/scene/projection.h"

#include <QPolygonF>
#include <QTransform>

#include <map>

namespace gmst::ui {

/// A draft laid out on a map whose y runs down, as the screen's does.
struct MapLayout {
    MapLayout() = default;
    MapLayout(const Draft& draft, bool mirrored);
    /// With a given projection, which then does not follow the nodes.
    MapLayout(const Draft& draft, bool mirrored, const std::optional<Projection>& given);

    /// From the instance's coordinates, or from the projection's, to the map.
    QTransform flip;
    std::optional<Projection> projection; ///< If the nodes are places on the Earth.
    QPolygonF places;                     ///< By node.
    std::vector<QPolygonF> hulls;         ///< By cluster, clockwise on the screen.
    /// By cluster: the smaller part of one that the rim of the world cuts in two.
    std::map<int, QPolygonF> farHulls;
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
    QPolygonF toScreen(QPolygonF points) const;
    QRectF visibleArea() const { return {toMap(frame.topLeft()), toMap(frame.bottomRight())}; }
};

/// A name as it stands in a picture. Its owner is a node or else a cluster.
struct PlacedName {
    int node = none;
    int cluster = none;
    QRectF box{};
};

struct Naming {
    std::vector<PlacedName> names;
    int omittedNodes = 0; ///< How many names that the layers ask for have found no room.
    int omittedClusters = 0;
};

/// The outline at a distance around a convex hull, with round corners.
QPolygonF padded(const QPolygonF& hull, double distance);

double distanceToSegment(QPointF point, QPointF from, QPointF to);

/// Whether the point is inside the hull, or within this distance of it.
bool isWithin(const QPolygonF& hull, double distance, QPointF point);

} // namespace gmst::ui
