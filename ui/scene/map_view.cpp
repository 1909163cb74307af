#include "ui/scene/map_view.h"

#include "core/model/settings.h"
#include "ui/drawing/ticks.h"

namespace gmst::ui {

void MapView::layOut(bool mirrored)
{
    mirrored_ = mirrored;
    names_.clear();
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

void MapView::bringIntoView(int node)
{
    constexpr int neighbours = 12;
    const double roomForThem = 120 * theme_.scale; // All round the node.
    std::vector<double> distances;
    for (const QPointF place : mapLayout_.places) {
        distances.push_back(QLineF(place, mapLayout_.places[node]).length() * viewport_.zoom);
    }
    std::erase(distances, 0);
    std::ranges::sort(distances);
    const double factor = sizeOf(distances) > lectureSize ? roomForThem / distances[neighbours] : 1;
    if (factor > 1.01 || !shrunk(viewport_.frame, 12).contains(pixelOf(node))) {
        viewport_.centre = mapLayout_.places[node];
        zoomBy(std::max(1.0, factor), viewport_.frame.center());
    }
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

int MapView::nodeAt(QPointF pixel, double reach) const
{
    int nearest = none;
    double least = reach * theme_.scale;
    for (int node = 0; node < mapLayout_.places.size(); ++node) {
        if (const double away = QLineF(pixel, pixelOf(node)).length(); away <= least) {
            least = away;
            nearest = node;
        }
    }
    return nearest;
}

int MapView::clusterAt(QPointF pixel, double reach) const
{
    if (const int node = nodeAt(pixel); node != none) {
        return draft_.nodes[node].cluster;
    }
    // It widens its reach by steps, so that a nearer hull comes first.
    for (double away = 8; away <= reach && !mapLayout_.overlapping; away += 8) {
        for (int cluster = 0; cluster < sizeOf(mapLayout_.hulls); ++cluster) {
            if (isWithin(mapLayout_.hulls[cluster], away / viewport_.zoom,
                         viewport_.toMap(pixel))) {
                return cluster;
            }
        }
    }
    return none;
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

std::optional<PlacedName> MapView::nameAt(QPointF pixel) const
{
    const auto name = std::ranges::find_if(
        names_, [pixel](const PlacedName& each) { return each.box.contains(pixel); });
    return name == names_.end() ? std::nullopt : std::optional(*name);
}

MovedName MapView::moveOf(const PlacedName& name, QPointF centre) const
{
    const auto distanceOf = [&](int node) { return QLineF(pixelOf(node), centre).length(); };
    const int node = name.node != none
                         ? name.node
                         : std::ranges::min(draft_.members()[name.cluster], {}, distanceOf);
    const QPointF offset = (centre - pixelOf(node)) / theme_.scale;
    return {
        draft_.nodes[node].id, name.node == none, {std::round(offset.x()), std::round(offset.y())}};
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
