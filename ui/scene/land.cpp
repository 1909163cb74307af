#include "ui/scene/land.h"

#include "core/io/text/archives.h"
#include "core/io/text/disk.h"

#include <sstream>

namespace gmst::ui {
namespace {

using Outline = std::vector<Place>;

/// resources/land/make.R describes the file.
std::vector<Outline> readOutlines()
{
    const QByteArray packed = readBytes(":/resources/land/countries.txt.gz");
    std::vector<Outline> outlines;
    for (const QByteArray& line : gunzipped(packed, {}).trimmed().split('\n')) {
        std::istringstream steps(line.toStdString());
        Outline& outline = outlines.emplace_back();
        for (QPoint step, at; steps >> step.rx() >> step.ry();) {
            at += step;
            outline.push_back({at.y() / 100.0, at.x() / 100.0});
        }
    }
    return outlines;
}

/// A part of the land, on the map.
struct Piece {
    QPolygonF points;
    bool isLine;
    QRectF bounds = points.boundingRect();
};

/// The outlines are cut along the date line and round the South Pole, where there is no coast.
void addLines(std::vector<Piece>& pieces, const Outline& outline, const Projection& projection)
{
    const auto isCut = [](Place a, Place b) {
        return std::min(std::abs(a.longitude), std::abs(b.longitude)) > 179.985
               || std::min(a.latitude, b.latitude) < -85.5;
    };
    for (auto start = outline.begin(); start != outline.end();) {
        const auto cut = std::adjacent_find(start, outline.end(), isCut);
        const auto end = cut == outline.end() ? cut : cut + 1;
        for (const QPolygonF& line : projection.lineThrough({start, end})) {
            pieces.push_back({line, true});
        }
        start = end;
    }
}

/// Areas come first, so that none covers a line. Panning asks for the same ones again and again.
const std::vector<Piece>& piecesOn(const Projection& projection)
{
    static const std::vector<Outline> outlines = readOutlines();
    thread_local std::optional<Projection> last;
    thread_local std::vector<Piece> pieces;
    if (std::exchange(last, projection) != projection) {
        pieces.clear();
        for (const Outline& outline : outlines) {
            for (const QPolygonF& area : projection.areaWithin(outline)) {
                pieces.push_back({area, false});
            }
        }
        for (const Outline& outline : outlines) {
            addLines(pieces, outline, projection);
        }
    }
    return pieces;
}

} // namespace

bool drawLand(const PlacedScene& placed, Drawing& ground)
{
    const Theme& theme = placed.theme;
    const MapLayout& mapLayout = *placed.scene.mapLayout;
    // The outlines are true to a kilometre or two, and a unit of the map is 111 km.
    const double kilometresPerPixel = 111 * theme.scale / placed.viewport.zoom;
    const double strength = std::min(1.0, (kilometresPerPixel - 0.2) / 0.25);
    if (strength <= 0) {
        return false;
    }
    const OnLayer on(ground, Layer::Land);
    const QColor fill = mix(theme.background, theme.land, strength);
    const Stroke coast{mix(fill, theme.muted, 0.3 * strength), 0.6 * theme.scale};
    const double stride = 1.6 * theme.scale / placed.viewport.zoom;
    const QRectF seen =
        mapLayout.flip.mapRect(QRectF(placed.viewport.toMap(ground.frame().topLeft()),
                                      ground.frame().size() / placed.viewport.zoom));
    for (const auto& [points, isLine, bounds] : piecesOn(*mapLayout.projection)) {
        if (!seen.intersects(bounds) || bounds.width() + bounds.height() < 1.5 * stride) {
            continue;
        }
        QPolygonF kept({points.front()});
        for (const QPointF& point : points) {
            if ((point - kept.back()).manhattanLength() > stride || &point == &points.back()) {
                kept.append(point);
            }
        }
        const QPolygonF pixels = placed.viewport.toScreen(mapLayout.flip.map(kept));
        if (isLine) {
            ground.polyline(pixels, coast);
        } else {
            ground.polygon(pixels, fill);
        }
    }
    return true;
}

} // namespace gmst::ui
