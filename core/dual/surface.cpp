#include "core/dual/surface.h"

#include <set>

namespace gmst {
namespace {

Region squareOf(double side)
{
    return {{0, 0}, {side, 0}, {side, side}, {0, side}};
}

/// The part of the region where the plane is not below zero.
Region partAboveZero(const Region& region, const Plane& plane)
{
    Region part;
    for (std::size_t corner = 0; corner < region.size(); ++corner) {
        const Spot from = region[corner];
        const Spot to = region[(corner + 1) % region.size()];
        if (plane.at(from) >= 0) {
            part.push_back(from);
        }
        if ((plane.at(from) >= 0) != (plane.at(to) >= 0)) {
            const double share = plane.at(from) / (plane.at(from) - plane.at(to));
            part.push_back({std::lerp(from[0], to[0], share), std::lerp(from[1], to[1], share)});
        }
    }
    return part;
}

Region allCorners(const DualSurface& surface)
{
    Region corners;
    for (int plane = 0; plane < sizeOf(surface.planes); ++plane) {
        const Region facet = surface.facet(plane, surface.end);
        corners.insert(corners.end(), facet.begin(), facet.end());
    }
    return corners;
}

Spot spotOf(const Inspection& solved, PricePair pair)
{
    return {solved.price(pair[0].node, pair[0].commodity),
            solved.price(pair[1].node, pair[1].commodity)};
}

template <class Rule>
std::vector<Footprint> walkBy(Rule rule, const Inspection& iteration, PriceTable prices,
                              PricePair pair, const WalkPlan& plan, const Stop& stop)
{
    const PriceLayout& layout = *iteration.layout;
    std::vector<int> rows{pair[0].node};
    if (pair[1].node != pair[0].node) {
        rows.push_back(pair[1].node);
    }
    DualFunction function(iteration);
    PriceTable slopes = layout.zeros();
    std::vector<Footprint> walk;
    while (sizeOf(walk) <= plan.steps) {
        function.solveAt(prices, stop);
        const Spot spot = spotOf(function.solved(), pair);
        if (!walk.empty() && walk.back().spot == spot) {
            break;
        }
        walk.push_back({spot, function.value()});
        if (function.value() + function.noise() >= plan.target) {
            break;
        }
        for (const PriceId price : pair) {
            slopes[price.node][layout.columnOf[price.commodity]] =
                static_cast<float>(function.slope(price));
        }
        Figures figures;
        rule.step({layout, rows, slopes, function.solved().solution.value, plan.target}, prices,
                  figures);
    }
    return walk;
}

} // namespace

int DualSurface::planeAt(Spot spot) const
{
    const auto lowest =
        std::ranges::min_element(planes, {}, [&](const Plane& plane) { return plane.at(spot); });
    return static_cast<int>(lowest - planes.begin());
}

Region DualSurface::facet(int plane, double side) const
{
    const Plane& own = planes[plane];
    Region region = squareOf(side);
    for (const Plane& other : planes) {
        region = partAboveZero(
            region, {other.height - own.height,
                     {other.slopes[0] - own.slopes[0], other.slopes[1] - own.slopes[1]}});
    }
    return region;
}

Region DualSurface::above(double level, double side) const
{
    Region region = squareOf(side);
    for (const Plane& plane : planes) {
        region = partAboveZero(region, {plane.height - level, plane.slopes});
    }
    return region;
}

Spot DualSurface::peak() const
{
    Region corners = allCorners(*this);
    std::ranges::sort(corners, {}, [](Spot spot) { return spot[0] + spot[1]; });
    Spot best{};
    for (const Spot corner : corners) {
        if (at(corner) > at(best) + noise) {
            best = corner;
        }
    }
    return best;
}

DualSurface surfaceOf(const Inspection& iteration, PriceTable prices, PricePair pair, double end,
                      const Stop& stop)
{
    DualFunction function(iteration);
    DualSurface surface{{}, end};
    std::set<std::array<float, 2>> tried;
    // Each plane is lower than all before it somewhere, and there are only so many solutions.
    for (Region corners{{0, 0}}; !corners.empty();) {
        const Spot corner = corners.back();
        corners.pop_back();
        if (!tried.insert({static_cast<float>(corner[0]), static_cast<float>(corner[1])}).second) {
            continue;
        }
        setPrice(iteration, prices, pair[0], corner[0]);
        setPrice(iteration, prices, pair[1], corner[1]);
        function.solveAt(prices, stop);
        const Spot spot = spotOf(function.solved(), pair);
        surface.noise = std::max(surface.noise, function.noise());
        if (surface.planes.empty() || function.value() < surface.at(spot) - function.noise()) {
            Plane plane{0, {function.slope(pair[0]), function.slope(pair[1])}};
            plane.height = function.value() - plane.at(spot);
            surface.planes.push_back(plane);
            corners = allCorners(surface);
        }
    }
    return surface;
}

std::vector<Footprint> walkOf(const Inspection& iteration, PriceTable prices, PricePair pair,
                              const WalkPlan& plan, const Stop& stop)
{
    switch (plan.rule) {
    case StepRuleKind::Volume:
        return walkBy(VolumeRule(), iteration, std::move(prices), pair, plan, stop);
    case StepRuleKind::Paper:
        return walkBy(PaperRule(plan.alpha, iteration.problem->settings().patience), iteration,
                      std::move(prices), pair, plan, stop);
    case StepRuleKind::Smoothed:
        break; // It needs more than the slopes of two prices.
    }
    return {};
}

} // namespace gmst
