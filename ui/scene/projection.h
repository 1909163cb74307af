#pragma once

#include "core/model/costs.h"

#include <QPolygonF>

#include <optional>

namespace gmst::ui {

/// The Earth on a flat map whose y runs down. Up and down from the map's centre, one unit is a
/// degree. A region gets the azimuthal equidistant projection about its middle, which has no
/// trouble with the poles or the date line. The world gets Kavrayskiy's seventh.
class Projection {
public:
    /// The one that suits these places.
    explicit Projection(const std::vector<Place>& places);

    bool operator==(const Projection&) const = default;

    bool showsWorld() const { return showsWorld_; }
    Place centre() const { return centre_; }
    /// A longitude's distance east of the centre, from -180 to 180.
    double eastOfCentre(double longitude) const;

    QPointF toMap(Place place) const;
    /// Beyond the map's rim, the nearest place on it.
    Place placeAt(QPointF point) const;
    /// A line through places that lie close together, cut where it leaves the map.
    std::vector<QPolygonF> lineThrough(const std::vector<Place>& places) const;
    /// What an outline that does not cross the date line encloses. The rim of the world may cut it
    /// in two, and a region's map lacks it if it reaches round to the back.
    std::vector<QPolygonF> areaWithin(const std::vector<Place>& outline) const;
    /// The shortest way over the globe. It has two pieces if it crosses the rim of the world.
    std::vector<QPolygonF> greatCircle(Place from, Place to) const;

private:
    Place centre_;
    bool showsWorld_ = true;
};

double kilometresBetween(Place a, Place b);

} // namespace gmst::ui
