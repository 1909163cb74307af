#pragma once

#include "core/model/tree.h"
#include "ui/scene/map_layout.h"

namespace gmst::ui {

/// The pixels that an edge runs through: a line, or on the Earth a great circle, which
/// the rim of the world may cut in two.
class Route {
public:
    Route(Edge edge, const Draft& draft, const MapLayout& mapLayout, const Viewport& viewport);
    /// This share of the way from one route to another.
    Route(const Route& from, const Route& to, double share);

    const std::vector<QPolygonF>& pieces() const { return pieces_; }
    std::vector<QLineF> segments() const;
    double length() const;
    /// A line of length 1 that starts at this share of the route, and follows it.
    QLineF headingAt(double share) const;
    QPointF pointAt(double share) const;
    /// Whether two points are all that it takes.
    bool isStraight() const { return pieces_.size() == 1 && pieces_.front().size() <= 2; }
    double distanceTo(QPointF pixel) const;

private:
    std::vector<QPolygonF> pieces_;
};

} // namespace gmst::ui
