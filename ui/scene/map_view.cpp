#include "ui/scene/map_view.h"

#include "ui/drawing/ticks.h"

namespace gmst::ui {

void MapView::layOut(bool mirrored)
{
    mirrored_ = mirrored;
    const bool keepsProjection = !fitted_ && mapLayout_.projection && isOnGlobe(draft_.costKind);
    if (mapLayout_.projection.has_value() != isOnGlobe(draft_.costKind)) {
        fitted_ = true; // The old viewport means nothing on the new map.
    }
    mapLayout_ = keepsProjection ? MapLayout(draft_, mirrored, mapLayout_.projection)
                                 : MapLayout(draft_, mirrored);
}

void MapView::fit(const QMarginsF& margins)
{
    if (!std::exchange(fitted_, true) && mapLayout_.projection) {
        layOut(mirrored_);
    }
    viewport_ = Viewport::fitting(mapLayout_.bounds, viewport_.frame, margins);
}

void MapView::zoomBy(double factor, QPointF pixel)
{
    const QPointF place = viewport_.toMap(pixel);
    const double whole = Viewport::fitting(mapLayout_.bounds, viewport_.frame, {}).zoom;
    viewport_.zoom = std::clamp(viewport_.zoom * factor, std::min(viewport_.zoom, whole / 20),
                                std::max(viewport_.zoom, whole * 1e4));
    panBy(pixel - viewport_.toScreen(place));
}

void MapView::panBy(QPointF pixels)
{
    viewport_.centre -= pixels / viewport_.zoom;
    fitted_ = false;
}

double MapView::gridStep() const
{
    return roundStep(22 / viewport_.zoom);
}

Point MapView::positionAt(QPointF pixel) const
{
    const QPointF position = mapLayout_.flip.inverted().map(viewport_.toMap(pixel));
    const double step =
        snapping_ ? gridStep() : std::pow(10.0, std::floor(std::log10(1 / viewport_.zoom)));
    if (!mapLayout_.projection) {
        return {nearestMultiple(position.x(), step), nearestMultiple(position.y(), step)};
    }
    const auto [latitude, longitude] = mapLayout_.projection->placeAt(position);
    const auto [x, y] =
        positionOf(draft_.costKind, {std::clamp(nearestMultiple(latitude, step), -90.0, 90.0),
                                     nearestMultiple(longitude, step)});
    // Degrees and minutes need two more digits.
    const double digit = std::min(step, 1.0) / 100;
    return {nearestMultiple(x, digit), nearestMultiple(y, digit)};
}

int MapView::nodeAt(QPointF pixel) const
{
    int nearest = none;
    double least = 10 * theme_.scale;
    for (int node = 0; node < mapLayout_.places.size(); ++node) {
        if (const double away = QLineF(pixel, pixelOf(node)).length(); away <= least) {
            least = away;
            nearest = node;
        }
    }
    return nearest;
}

int MapView::clusterAt(QPointF pixel) const
{
    if (const int node = nodeAt(pixel); node != none) {
        return draft_.nodes[node].cluster;
    }
    const auto hull = std::ranges::find_if(mapLayout_.hulls, [&](const QPolygonF& each) {
        return isWithin(each, 8 / viewport_.zoom, viewport_.toMap(pixel));
    });
    return hull == mapLayout_.hulls.end() || mapLayout_.overlapping
               ? none
               : static_cast<int>(hull - mapLayout_.hulls.begin());
}

std::vector<int> MapView::nodesIn(const QPolygonF& outline) const
{
    std::vector<int> nodes;
    for (int node = 0; node < mapLayout_.places.size(); ++node) {
        if (outline.containsPoint(pixelOf(node), Qt::WindingFill)) {
            nodes.push_back(node);
        }
    }
    return nodes;
}

void MapView::drawGrid(Drawing& drawing) const
{
    if (!snapping_ || mapLayout_.projection) {
        return;
    }
    const QRectF area = mapLayout_.flip.inverted().mapRect(viewport_.visibleArea());
    const auto line = [&](QPointF from, QPointF to) {
        drawing.line(viewport_.toScreen(mapLayout_.flip.map(from)),
                     viewport_.toScreen(mapLayout_.flip.map(to)), {withAlpha(theme_.grid, 0.7), 1});
    };
    for (const double x : multiplesWithin(area.left(), area.right(), gridStep())) {
        line({x, area.top()}, {x, area.bottom()});
    }
    for (const double y : multiplesWithin(area.top(), area.bottom(), gridStep())) {
        line({area.left(), y}, {area.right(), y});
    }
}

} // namespace gmst::ui
