// The dual function over two prices, and the step rules' walks on it. Both axes of the map run
// from zero to the same price.

#include "core/dual/surface.h"
#include "ui/diagrams/dual/dual_words.h"
#include "ui/diagrams/dual/slice_diagram.h"
#include "ui/drawing/symbols.h"
#include "ui/drawing/ticks.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

QPolygonF pixelsOf(const Region& region, const Axes& axes)
{
    QPolygonF pixels;
    for (const Spot spot : region) {
        pixels.append(axes.pixelOf(spot[0], spot[1]));
    }
    return pixels;
}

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

/// Bands of equal height and the peak.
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

/// The heights of some of the contours, where there is room left.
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

/// Enough for the volume rule to get up to speed, and too few for the paper's to halve alpha at
/// its usual patience.
constexpr int walkSteps = 30;

/// All that the map and its walks depend on.
struct MapPlan {
    HeldPrices held;
    Spot start{};
    double alpha = 0;
    bool operator==(const MapPlan&) const = default;
};

struct ContourMap {
    MapPlan plan;
    DualSurface surface;
    std::array<std::vector<Footprint>, subgradientRules.size()> walks;

    const std::vector<Footprint>& walk(StepRuleKind rule) const
    {
        return walks.at(placeAmongSubgradientRules(rule));
    }
};

MapPlan mapPlanOf(const ShownRecord& input)
{
    const HeldPrices held(input, 2);
    return {held,
            {input.manualPrices.valueOf(*held.iteration, held.free[0]),
             input.manualPrices.valueOf(*held.iteration, held.free[1])},
            input.alphaOnShow()};
}

ContourMap contourMapOf(const MapPlan& plan, const ContourMap& before, const Stop& stop)
{
    const HeldPrices& held = plan.held;
    PriceTable prices = held.table();
    ContourMap map{plan, before.surface, {}};
    if (before.plan.held != held) {
        map.surface = surfaceOf(*held.iteration, prices, held.free, held.reach, stop);
    }
    setPrice(*held.iteration, prices, held.free[0], plan.start[0]);
    setPrice(*held.iteration, prices, held.free[1], plan.start[1]);
    // The peak is to two prices what the optimum is to all of them. Aimed at the best tree, which
    // two prices alone can seldom approach, every step would leave the map.
    const double target = map.surface.at(map.surface.peak());
    for (std::size_t rule = 0; rule < subgradientRules.size(); ++rule) {
        map.walks.at(rule) =
            walkOf(*held.iteration, prices, held.free,
                   {subgradientRules[rule].kind, plan.alpha, target, walkSteps}, stop);
        std::vector<Footprint>& walk = map.walks.at(rule);
        for (std::size_t step = 1; subgradientRules[rule].stepsFromBest && step < walk.size();
             ++step) {
            walk[step] = std::ranges::max(walk[step - 1], walk[step], {}, &Footprint::value);
        }
    }
    return map;
}

class ContourDiagram : public SliceDiagram {
public:
    ContourDiagram() : SliceDiagram({.prices = 2, .rule = true}) {}

    Work prepare(const ShownRecord& input) override
    {
        if (!whyNoPrices(input, 2).isEmpty() || mapPlanOf(input) == map_.plan) {
            return {};
        }
        return [this, plan = mapPlanOf(input), before = map_](const Stop& stop) {
            return std::function<void()>([this, map = contourMapOf(plan, before, stop)] {
                map_ = map;
                pointed_ = none;
            });
        };
    }

    void draw(const ShownRecord& input, Drawing& drawing, const QRectF& box,
              const Theme& theme) override
    {
        axes_ = {};
        if (!isReady(input)) {
            const QString why = whyNoPrices(input, 2);
            drawNotice(drawing, box, why.isEmpty() ? "Working it out…" : why, theme);
            return;
        }
        const Spot start = startIn(input.manualPrices);
        const double side = std::max({usualSide(), start[0], start[1]});
        axes_ = Axes(box, {0, side}, {0, side}, theme);
        Callouts callouts(drawing, axes_.area(), theme);
        drawContours(drawing, map_.surface, axes_, callouts, theme);
        if (pointed_ != none) {
            drawing.polygon(pixelsOf(map_.surface.facet(pointed_, side), axes_),
                            withAlpha(theme.ink, 0.08), {theme.muted, theme.scale});
        }
        const Draft& draft = input.project.draft;
        axes_.draw(drawing, "price of " + priceName(draft, held().free[0]),
                   "price of " + priceName(draft, held().free[1]), theme);

        const StepRuleKind chosen = input.manualPrices.ruleOnShow(*held().iteration);
        for (const StepRuleInfo& rule : subgradientRules) {
            if (rule.kind != chosen) {
                drawWalk(drawing, map_.walk(rule.kind), axes_, callouts,
                         {theme.muted, 1.2 * theme.scale, Qt::DashLine});
            }
        }
        drawWalk(drawing, map_.walk(chosen), axes_, callouts, {theme.yours, 2 * theme.scale});
        const QPointF handle = axes_.pixelOf(start[0], start[1]);
        drawing.disc(handle, 6.5 * theme.scale, theme.background, {theme.yours, 3 * theme.scale});
        callouts.avoid(centredAt(handle, QSizeF(14, 14) * theme.scale));

        const Spot peak = map_.surface.peak();
        callouts.add(handle, "start " + numberText(map_.surface.at(start)), theme.yours, true);
        callouts.add(axes_.pixelOf(peak[0], peak[1]), "peak " + numberText(map_.surface.at(peak)),
                     theme.ink);
        for (const StepRuleInfo& rule : subgradientRules) {
            nameWalk(callouts, rule, rule.kind == chosen ? theme.yours : theme.muted);
        }
        labelContours(map_.surface, axes_, callouts, theme);
    }

    QString sentence(const ShownRecord& input) const override
    {
        if (!isReady(input)) {
            return {};
        }
        const double peak = map_.surface.at(map_.surface.peak());
        QString text =
            "Each contour joins prices with the same bound. Only these two move, and the "
            "rules aim at their peak, "
            + numberText(peak) + '.';
        if (map_.surface.at(map_.plan.start) + map_.surface.noise >= peak) {
            return text + " The start is already that high: drag it away to see them walk.";
        }
        for (const StepRuleInfo& rule : subgradientRules) {
            const std::vector<Footprint>& walk = map_.walk(rule.kind);
            text += " The " + nameOfWalk(rule) + " is at " + numberText(walk.back().value)
                    + " after " + counted(sizeOf(walk) - 1, "step") + '.';
        }
        return text;
    }

    std::vector<DiagramState> reachableStates(const ShownRecord& input) const override
    {
        return isReady(input) ? alphaStates(map_.plan.alpha, 2, 0.2) : std::vector<DiagramState>{};
    }

    void drag(const DiagramContext& context, QPointF pixel) override
    {
        if (isLive(context)) {
            const QPointF point = axes_.pointAt(pixel);
            const auto rounded = [&](double value) {
                return std::min(nearestMultiple(value, roundStep(usualSide() / 250)),
                                axes_.across().high);
            };
            setStart(context, {rounded(point.x()), rounded(point.y())});
        }
    }

    QString point(const DiagramContext& context, std::optional<QPointF> pixel) override
    {
        if (!pixel || !isLive(context) || !axes_.area().contains(*pixel)) {
            pointed_ = none;
            context.manualPrices.endPreview();
            return {};
        }
        const Spot spot{axes_.pointAt(*pixel).x(), axes_.pointAt(*pixel).y()};
        if (const int plane = map_.surface.planeAt(spot); std::exchange(pointed_, plane) != plane) {
            PriceTable prices = held().table();
            setPrice(*held().iteration, prices, held().free[0], spot[0]);
            setPrice(*held().iteration, prices, held().free[1], spot[1]);
            context.manualPrices.preview(prices);
        }
        return "Bound " + numberText(map_.surface.at(spot))
               + "\nThe canvas shows this slope’s Lagrangian tree.";
    }

    void key(const DiagramContext& context, Qt::Key code, bool shift) override
    {
        if (code == Qt::Key_Backspace) {
            context.manualPrices.clearPrices();
        } else if (isLive(context)) {
            const double stride = roundStep(usualSide() / (shift ? 15 : 100));
            const double move = code == Qt::Key_Right || code == Qt::Key_Up ? stride : -stride;
            Spot start = startIn(context.manualPrices.get());
            double& moved = start.at(code == Qt::Key_Left || code == Qt::Key_Right ? 0 : 1);
            moved = nearestMultiple(moved + move, stride);
            setStart(context, start);
        }
    }

private:
    const HeldPrices& held() const { return map_.plan.held; }

    /// The walks may lag behind a drag.
    bool isReady(const ShownRecord& input) const
    {
        return whyNoPrices(input, 2).isEmpty() && HeldPrices(input, 2) == held();
    }

    bool isLive(const DiagramContext& context) const
    {
        return !axes_.area().isEmpty() && held().iteration == context.inspector.current();
    }

    Spot startIn(const ManualPriceState& manualPrices) const
    {
        return {manualPrices.valueOf(*held().iteration, held().free[0]),
                manualPrices.valueOf(*held().iteration, held().free[1])};
    }

    /// Past the peak and the solver's prices, with room for a step to overshoot.
    double usualSide() const
    {
        const Spot peak = map_.surface.peak();
        const Spot own = startIn({});
        return std::min(held().reach, std::max({2.1 * peak[0], 2.1 * peak[1], 1.3 * own[0],
                                                1.3 * own[1], held().scale / 8}));
    }

    QString nameOfWalk(const StepRuleInfo& rule) const
    {
        return QString(rule.word) + " rule"
               + (rule.usesAlpha ? " with α = " + numberText(map_.plan.alpha) : "");
    }

    /// At the footprint on the map that is farthest from the start and the peak.
    void nameWalk(Callouts& callouts, const StepRuleInfo& rule, const QColor& colour) const
    {
        const QPolygonF named = pixelsOf({map_.plan.start, map_.surface.peak()}, axes_);
        std::optional<QPointF> best;
        double farthest = 0;
        for (const Footprint& footprint : map_.walk(rule.kind)) {
            const QPointF pixel = axes_.pixelOf(footprint.spot[0], footprint.spot[1]);
            const double distance =
                std::min(QLineF(pixel, named[0]).length(), QLineF(pixel, named[1]).length());
            if (distance > farthest && shrunk(axes_.area(), -1).contains(pixel)) {
                best = pixel;
                farthest = distance;
            }
        }
        if (best) {
            callouts.add(*best, QString(rule.word) + " rule", colour);
        }
    }

    void setStart(const DiagramContext& context, Spot start)
    {
        pointed_ = none;
        const PricePair pair = held().free;
        context.manualPrices.choose(pair[0], 0);
        context.manualPrices.choose(pair[1], 1);
        context.manualPrices.setPrices({{pair[0], start[0]}, {pair[1], start[1]}});
    }

    ContourMap map_;
    int pointed_ = none; ///< A plane.
};

} // namespace

std::unique_ptr<Diagram> makeContourDiagram()
{
    return std::make_unique<ContourDiagram>();
}

} // namespace gmst::ui
