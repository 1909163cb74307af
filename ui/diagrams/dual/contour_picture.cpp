#include "ui/diagrams/dual/contour_picture.h"

#include "ui/drawing/symbols.h"
#include "ui/drawing/ticks.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// Round heights between the lowest corner of the map and the peak.
std::vector<double> contourLevels(const DualSurface& surface, const Axes& axes, const Theme& theme)
{
    const double side = axes.across().high;
    const double low = std::min({surface.at({0, 0}), surface.at({side, 0}), surface.at({0, side}),
                                 surface.at({side, side})});
    const double high = surface.at(surface.peak()) - surface.noise;
    const double count = std::clamp(axes.area().height() / (20 * theme.scale), 7.0, 16.0);
    return high > low + surface.noise ? multiplesWithin(low, high, roundStep((high - low) / count))
                                      : std::vector<double>{};
}

/// The sides of a region that do not lie along the edge of the map.
std::vector<QLineF> innerSides(const Region& region, const Axes& axes)
{
    const QPolygonF corners = pixelsOf(region, axes);
    std::vector<QLineF> sides;
    for (qsizetype corner = 0; corner < corners.size(); ++corner) {
        const QLineF side(corners[corner], corners[(corner + 1) % corners.size()]);
        if (shrunk(axes.area(), 0.1).contains(side.center()) && side.length() > 0.1) {
            sides.push_back(side);
        }
    }
    return sides;
}

} // namespace

QPolygonF pixelsOf(const Region& region, const Axes& axes)
{
    QPolygonF pixels;
    for (const Spot spot : region) {
        pixels.append(axes.pixelOf(spot[0], spot[1]));
    }
    return pixels;
}

void drawContours(Drawing& drawing, const DualSurface& surface, const Axes& axes,
                  Callouts& callouts, const Theme& theme)
{
    const double side = axes.across().high;
    const std::vector<double> levels = contourLevels(surface, axes, theme);
    for (int level = 0; level < sizeOf(levels); ++level) {
        const Region band = surface.above(levels[level], side);
        const double share = (level + 1.0) / sizeOf(levels);
        const double strength = (theme.monochrome ? 0.25 : 0.4) * share * share;
        drawing.polygon(pixelsOf(band, axes), mix(theme.background, theme.accent, strength));
        for (const QLineF& line : innerSides(band, axes)) {
            drawing.line(line.p1(), line.p2(),
                         {mix(theme.background, theme.accent, 0.25 + strength), 0.8 * theme.scale});
        }
    }
    const QPointF peak = axes.pixelOf(surface.peak()[0], surface.peak()[1]);
    drawTriangle(drawing, peak, 6 * theme.scale, true, theme.ink);
    callouts.avoid(centredAt(peak, QSizeF(12, 12) * theme.scale));
}

void labelContours(const DualSurface& surface, const Axes& axes, Callouts& callouts,
                   const Theme& theme)
{
    const std::vector<double> levels = contourLevels(surface, axes, theme);
    for (int level = sizeOf(levels) - 1; level >= 0; level -= 2) {
        std::vector<QLineF> sides =
            innerSides(surface.above(levels[level], axes.across().high), axes);
        std::ranges::sort(sides, std::greater(), &QLineF::length);
        for (const QLineF& side : sides) {
            if (callouts.addOn(side.center(), numberText(levels[level]), theme.accent)) {
                break;
            }
        }
    }
}

void drawWalk(Drawing& drawing, const std::vector<Footprint>& walk, const Axes& axes,
              Callouts& callouts, const Stroke& stroke)
{
    const QRectF frame = drawing.frame();
    drawing.setFrame(shrunk(axes.area(), -3 * stroke.width));
    for (std::size_t step = 1; step < walk.size(); ++step) {
        const QPolygonF ends = pixelsOf({walk[step - 1].spot, walk[step].spot}, axes);
        drawing.line(ends[0], ends[1], stroke);
        drawing.disc(ends[1], 1.4 * stroke.width, stroke.colour);
        callouts.avoid(QLineF(ends[0], ends[1]));
    }
    drawing.setFrame(frame);
}

} // namespace gmst::ui
