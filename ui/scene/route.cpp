#include "ui/scene/route.h"

#include <QLineF>

namespace gmst::ui {

Route::Route(Edge edge, const Draft& draft, const MapLayout& mapLayout, const Viewport& viewport)
{
    if (!mapLayout.projection) {
        pieces_ = {
            viewport.toScreen(QPolygonF({mapLayout.places[edge.from], mapLayout.places[edge.to]}))};
        return;
    }
    pieces_ =
        mapLayout.projection->greatCircle(placeOf(draft.costKind, draft.nodes[edge.from].position),
                                          placeOf(draft.costKind, draft.nodes[edge.to].position));
    for (QPolygonF& piece : pieces_) {
        piece = viewport.toScreen(mapLayout.flip.map(piece));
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

double Route::distanceTo(QPointF pixel) const
{
    double least = infinity;
    for (const QLineF& line : segments()) {
        least = std::min(least, distanceToSegment(pixel, line.p1(), line.p2()));
    }
    return least;
}

} // namespace gmst::ui
