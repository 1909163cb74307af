#include "ui/scene/route.h"

#include <QLineF>

namespace gmst::ui {
namespace {

/// A straight line, or a bow if that would seem to call at another node. Only on an instance small
/// enough to be worked by hand: in a crowd, an edge passes many nodes and nobody is misled.
QPolygonF lineAroundNodes(Edge edge, const MapLayout& mapLayout)
{
    constexpr int mostNodes = 12;
    const QPolygonF& places = mapLayout.places;
    const QLineF straight(places[edge.from], places[edge.to]);
    if (places.size() > mostNodes || straight.length() == 0) {
        return QPolygonF({straight.p1(), straight.p2()});
    }
    const double clearance = 0.05 * std::max(mapLayout.bounds.width(), mapLayout.bounds.height());
    // By the order of the nodes, so that both directions of an edge bow the same way.
    const QLineF ordered(places[std::min(edge.from, edge.to)],
                         places[std::max(edge.from, edge.to)]);
    const QPointF along = (ordered.p2() - ordered.p1()) / ordered.length();
    const QPointF across(-along.y(), along.x());
    double height = 0;
    for (const QPointF place : places) {
        const double share = QPointF::dotProduct(place - ordered.p1(), along) / ordered.length();
        const double aside = QPointF::dotProduct(place - ordered.p1(), across);
        if (share > 0.15 && share < 0.85 && std::abs(aside) < clearance) {
            height = (aside - std::copysign(1.4 * clearance, aside)) / (4 * share * (1 - share));
        }
    }
    const int segments = height == 0 ? 1 : 16;
    QPolygonF points;
    for (int point = 0; point <= segments; ++point) {
        const double share = 1.0 * point / segments;
        points.append(straight.pointAt(share) + 4 * share * (1 - share) * height * across);
    }
    return points;
}

} // namespace

Route::Route(Edge edge, const Draft& draft, const MapLayout& mapLayout, const Viewport& viewport)
{
    if (!mapLayout.projection) {
        pieces_ = {viewport.toScreen(lineAroundNodes(edge, mapLayout))};
        return;
    }
    pieces_ =
        mapLayout.projection->greatCircle(placeOf(draft.costKind, draft.nodes[edge.from].position),
                                          placeOf(draft.costKind, draft.nodes[edge.to].position));
    for (QPolygonF& piece : pieces_) {
        piece = viewport.toScreen(mapLayout.flip.map(piece));
    }
}

Route::Route(const Route& from, const Route& to, double share)
{
    if (from.pieces_.size() != 1 || to.pieces_.size() != 1) { // The rim of the world cuts one.
        pieces_ = (share < 0.5 ? from : to).pieces_;
        return;
    }
    const int segments = from.isStraight() && to.isStraight() ? 1 : 16;
    QPolygonF& points = pieces_.emplace_back();
    for (int point = 0; point <= segments; ++point) {
        const double along = 1.0 * point / segments;
        points.append(QLineF(from.pointAt(along), to.pointAt(along)).pointAt(share));
    }
}

std::vector<QLineF> Route::segments() const
{
    std::vector<QLineF> lines;
    for (const QPolygonF& piece : pieces_) {
        for (qsizetype end = 1; end < piece.size(); ++end) {
            lines.emplace_back(piece[end - 1], piece[end]);
        }
    }
    return lines;
}

double Route::length() const
{
    double total = 0;
    for (const QLineF& line : segments()) {
        total += line.length();
    }
    return total;
}

QLineF Route::headingAt(double share) const
{
    double left = share * length();
    QLineF heading;
    for (const QLineF& line : segments()) {
        if (line.length() > 0 && left >= 0) {
            heading = line.unitVector().translated(line.pointAt(left / line.length()) - line.p1());
        }
        left -= line.length();
    }
    return heading;
}

QPointF Route::pointAt(double share) const
{
    return length() > 0 ? headingAt(share).p1() : pieces_.front().front();
}

double Route::distanceTo(QPointF pixel) const
{
    double least = infinity;
    for (const QLineF& line : segments()) {
        least = std::min(least, distanceToSegment(pixel, line.p1(), line.p2()));
    }
    return least;
}

} // namespace gmst::ui
