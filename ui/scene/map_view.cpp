#include "ui/scene/map_view.h"

#include "ui/drawing/ticks.h"

namespace gmst::ui {

void MapView::layOut(bool mirrored)
{
    atlas_ = Atlas(draft_, mirrored);
}

void MapView::fit(const QMarginsF& margins)
{
    viewport_ = Viewport::fitting(atlas_.bounds, viewport_.frame, margins);
    fitted_ = true;
}

void MapView::zoomBy(double factor, QPointF pixel)
{
    const QPointF place = viewport_.toMap(pixel);
    const double whole = Viewport::fitting(atlas_.bounds, viewport_.frame, {}).zoom;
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
    const QPointF position = atlas_.projection.inverted().map(viewport_.toMap(pixel));
    const double step =
        snapping_ ? gridStep() : std::pow(10.0, std::floor(std::log10(1 / viewport_.zoom)));
    return {nearestMultiple(position.x(), step), nearestMultiple(position.y(), step)};
}

int MapView::nodeAt(QPointF pixel) const
{
    int nearest = none;
    double least = 10 * theme_.scale;
    for (int node = 0; node < atlas_.places.size(); ++node) {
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
    const auto hull = std::ranges::find_if(atlas_.hulls, [&](const QPolygonF& each) {
        return isWithin(each, 8 / viewport_.zoom, viewport_.toMap(pixel));
    });
    return hull == atlas_.hulls.end() || atlas_.overlapping
               ? none
               : static_cast<int>(hull - atlas_.hulls.begin());
}

std::vector<int> MapView::nodesIn(const QPolygonF& outline) const
{
    std::vector<int> nodes;
    for (int node = 0; node < atlas_.places.size(); ++node) {
        if (outline.containsPoint(pixelOf(node), Qt::WindingFill)) {
            nodes.push_back(node);
        }
    }
    return nodes;
}

void MapView::drawGrid(Drawing& drawing) const
{
    if (!snapping_) {
        return;
    }
    const QRectF area = atlas_.projection.inverted().mapRect(viewport_.visibleArea());
    const auto line = [&](QPointF from, QPointF to) {
        drawing.line(viewport_.toScreen(atlas_.projection.map(from)),
                     viewport_.toScreen(atlas_.projection.map(to)),
                     {withAlpha(theme_.grid, 0.7), 1});
    };
    for (const double x : multiplesWithin(area.left(), area.right(), gridStep())) {
        line({x, area.top()}, {x, area.bottom()});
    }
    for (const double y : multiplesWithin(area.top(), area.bottom(), gridStep())) {
        line({area.left(), y}, {area.right(), y});
    }
}

} // namespace gmst::ui
