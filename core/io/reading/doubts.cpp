#include "core/io/reading/doubts.h"

#include "core/io/text/text.h"
#include "core/model/boxes.h"
#include "core/model/numbers.h"

#include <map>

namespace gmst {
namespace {

double quantileOf(std::vector<double> values, double share)
{
    const auto place = values.begin() + static_cast<int>(share * (sizeOf(values) - 1));
    std::ranges::nth_element(values, place);
    return *place;
}

bool mayBePlaceholder(Point position)
{
    constexpr std::array marks{-999.0, -9999.0, -99999.0, -999.9, -999.99, 999.0, 9999.0, 99999.0};
    return (position.x == position.y && (position.x == 0 || position.x == -1 || position.x == -99))
           || std::ranges::count(marks, position.x) + std::ranges::count(marks, position.y) > 0;
}

/// The middle of the nodes, and how far nine in ten of them reach from it.
class Bulk {
public:
    explicit Bulk(const Draft& draft) : kind_(draft.costKind)
    {
        constexpr int fewestToTell = 6;
        constexpr int mostSampled = 5000;
        std::vector<Box> boxes;
        for (int node = 0; node < sizeOf(draft.nodes);
             node += 1 + sizeOf(draft.nodes) / mostSampled) {
            if (const Point position = draft.nodes[node].position;
                !std::isnan(position.x) && !mayBePlaceholder(position)) {
                boxes.push_back(boxAround(kind_, position));
            }
        }
        if (sizeOf(boxes) < fewestToTell) {
            return;
        }
        std::vector<double> values(boxes.size());
        for (int axis = 0; axis < 3; ++axis) {
            std::ranges::transform(boxes, values.begin(),
                                   [axis](const Box& box) { return box.centre(axis); });
            middle_.low.at(axis) = middle_.high.at(axis) = quantileOf(values, 0.5);
        }
        std::ranges::transform(boxes, values.begin(),
                               [&](const Box& box) { return squaredGap(box, middle_); });
        squaredReach_ = quantileOf(values, 0.9);
    }

    /// As a multiple of that reach. Zero if the nodes are too few to tell.
    double farnessOf(Point position) const
    {
        return squaredReach_ > 0
                   ? std::sqrt(squaredGap(boxAround(kind_, position), middle_) / squaredReach_)
                   : 0;
    }

private:
    CostKind kind_;
    Box middle_;
    double squaredReach_ = 0;
};

/// So far out, a node in a plane is not there by chance.
constexpr double veryFar = 10;

struct Range {
    double low = infinity;
    double high = -infinity;

    double largest() const { return std::max(-low, high); }
};

std::array<Range, 2> rangesOf(const std::vector<Point>& points)
{
    std::array<Range, 2> ranges;
    for (const Point point : points) {
        ranges[0] = {std::min(ranges[0].low, point.x), std::max(ranges[0].high, point.x)};
        ranges[1] = {std::min(ranges[1].low, point.y), std::max(ranges[1].high, point.y)};
    }
    return ranges;
}

/// Made-up points start at the origin or lie around it, and a survey lies wherever its sites do.
bool lookMadeUp(const std::vector<Point>& points)
{
    constexpr double nearOrigin = 15;
    const auto [x, y] = rangesOf(points);
    const double slack =
        std::max(0.35, 6.0 / sizeOf(points)) * std::max(x.high - x.low, y.high - y.low);
    const bool startsThere = std::min(x.low, y.low) >= 0 && std::max(x.low, y.low) <= slack;
    const bool isCentred = std::max(std::abs(x.low + x.high), std::abs(y.low + y.high)) <= slack
                           && std::abs(x.largest() - y.largest()) <= slack / 2;
    const bool liesAround = std::max(x.low, y.low) < 0 && std::min(x.high, y.high) > 0
                            && std::max(x.largest(), y.largest()) < nearOrigin;
    return startsThere || isCentred || liesAround || std::max(x.largest(), y.largest()) <= 1;
}

/// Web maps use Mercator's projection, which stretches all lengths by 1 / cos(latitude).
void doubtProjection(Loaded& loaded, const std::vector<Point>& points, const std::string& code)
{
    constexpr double equatorRadius = 6378137;
    constexpr double halfTheWorld = 20037509;
    constexpr Range utmEastings{1e5, 9e5};
    const auto [x, y] = rangesOf(points);
    const bool isMercator = isAmong(code, "3857 3395 3785 900913 102100 102113");
    const bool mayBe =
        code.empty() && std::max(x.largest(), y.largest()) < halfTheWorld && y.largest() > 2e6
        && (x.low < utmEastings.low || x.high > utmEastings.high) && !lookMadeUp(points);
    if (isMercator || mayBe) {
        const double stretch = std::cosh(std::min(y.largest(), halfTheWorld) / equatorRadius);
        loaded.doubt(0,
                     (isMercator
                          ? "the coordinates are in Mercator's projection, which makes"
                          : "x and y may come from a web map, whose Mercator projection would make")
                         + (" distances here up to " + toFixed(100 * (stretch - 1), 0))
                         + "% too long; latitudes and longitudes give true ones");
    }
}

} // namespace

std::vector<Surface> surfacesThatFit(const std::vector<Point>& points)
{
    const auto isFine = [](double value) { return std::abs(std::remainder(value, 0.1)) > 1e-9; };
    const auto fine = std::ranges::count_if(
        points, [&](Point point) { return isFine(point.x) || isFine(point.y); });
    const auto [x, y] = rangesOf(points);
    std::vector<Surface> surfaces;
    if (points.size() > 1 && 2 * fine > sizeOf(points) && !lookMadeUp(points)) {
        if (y.largest() <= 90 && x.low >= -180 && x.high <= 360) {
            surfaces.push_back(Surface::Globe);
        }
        if (x.largest() <= 90 && y.largest() <= 180) {
            surfaces.push_back(Surface::GlobeLatitudeFirst);
        }
    }
    return surfaces;
}

void judgeSurface(Loaded& loaded, const std::string& system, bool isLatitudeLikelierFirst)
{
    Draft& draft = loaded.project.draft;
    std::vector<Point> points;
    for (const Node& node : draft.nodes) {
        if (!std::isnan(node.position.x) && !mayBePlaceholder(node.position)) {
            points.push_back(node.position);
        }
    }
    if (points.empty() || system.starts_with("LOCAL_CS")) {
        return;
    }
    const std::string code = system.substr(system.find_last_of(":/") + 1);
    const auto [x, y] = rangesOf(points);
    // EPSG numbers its systems in degrees from 4000 to 9999. The maps among those have large
    // numbers.
    const std::int64_t number = parseInteger(code).value_or(0);
    const bool isInRange = x.largest() <= 360 && y.largest() <= 90;
    if (isInRange && number >= 4000 && number < 10'000) {
        draft.costKind = CostKind::Globe;
    } else if (isInRange && !system.empty()) {
        loaded.doubt(
            0, "the coordinates are small enough for degrees, but their system is " + quote(system),
            {measuringOn(Surface::Plane), measuringOn(Surface::Globe)});
    } else if (std::vector<Surface> surfaces = surfacesThatFit(points); !surfaces.empty()) {
        if (isLatitudeLikelierFirst) {
            std::ranges::reverse(surfaces);
        }
        surfaces.push_back(Surface::Plane);
        Doubt doubt{
            {},
            "coordinates like " + toText(points.front().x) + ", " + toText(points.front().y)
                + " look like degrees on the globe, where distances in a plane come out wrong"};
        std::ranges::transform(surfaces, std::back_inserter(doubt.remedies), measuringOn);
        loaded.doubts.push_back(doubt);
    } else {
        doubtProjection(loaded, points, code);
    }
}

std::vector<bool> placeholdersIn(const Draft& draft)
{
    const Bulk bulk(draft);
    std::vector<bool> found;
    for (const Node& node : draft.nodes) {
        const Point position = node.position;
        const bool isPlain =
            isOnGlobe(draft.costKind) || (position.x == position.y && position.x <= -999);
        found.push_back(draft.hasPositions && mayBePlaceholder(position)
                        && (isPlain || bulk.farnessOf(position) > veryFar));
    }
    return found;
}

void doubtSlips(Loaded& loaded)
{
    constexpr double farOnGlobe = 3;
    const Draft& draft = loaded.project.draft;
    const Bulk bulk(draft);
    std::map<int, std::vector<int>> farNodes; // By cluster.
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        if (bulk.farnessOf(draft.nodes[node].position)
            > (isOnGlobe(draft.costKind) ? farOnGlobe : veryFar)) {
            farNodes[draft.nodes[node].cluster].push_back(node);
        }
    }
    const auto members = farNodes.empty() ? std::vector<std::vector<int>>{} : draft.members();
    Doubt doubt;
    for (const auto& [cluster, nodes] : farNodes) {
        // A whole cluster may well lie overseas, so it must come back to the very middle.
        const bool isWhole =
            cluster != none && nodes.size() > 1 && 2 * nodes.size() > members[cluster].size();
        const auto isAmongTheOthers = [&](Point position) {
            return bulk.farnessOf(position) < (isWhole ? 1 : 1.5);
        };
        for (const int node : nodes) {
            const auto [x, y] = draft.nodes[node].position;
            std::vector<Point> mended{{y, x}, {-x, y}, {x, -y}, {-x, -y}};
            for (const double factor : {1e-3, 1e-2, 0.1, 10.0, 100.0, 1e3}) {
                mended.insert(mended.end(),
                              {{x * factor, y}, {x, y * factor}, {x * factor, y * factor}});
            }
            std::erase_if(mended, [&](Point at) {
                return isOnGlobe(draft.costKind) && (std::abs(at.x) > 180 || std::abs(at.y) > 90);
            });
            if (!mayBePlaceholder({x, y}) && std::ranges::any_of(mended, isAmongTheOthers)) {
                doubt.cause = doubt.lines.empty()
                                  ? subjectFor(draft.nodes[node])
                                        + " lies far from the others, as if its coordinates were "
                                          "swapped or had a wrong sign or decimal mark"
                                  : doubt.cause;
                doubt.lines.push_back(loaded.nodeLines[node]);
                doubt.places.push_back({x, y});
            }
        }
    }
    if (!doubt.lines.empty()) {
        loaded.doubts.push_back(doubt);
    }
}

std::string subjectFor(const Node& node)
{
    return node.name.empty() ? "the site" : quote(node.name);
}

bool roundingWipesOutCosts(const Draft& draft)
{
    if (draft.costKind != CostKind::Euc2d && draft.costKind != CostKind::Ceil2d
        && draft.costKind != CostKind::Att) {
        return false;
    }
    const int count = sizeOf(draft.nodes);
    const double unit = draft.costKind == CostKind::Att ? 10 : 1;
    int sampled = 0;
    int wiped = 0;
    for (int node = 0; node < count; node += 1 + count / 100) {
        double nearest = infinity;
        for (const Node& other : draft.nodes) {
            const double squared = squaredDistance(draft.nodes[node].position, other.position);
            nearest = squared > 0 ? std::min(nearest, squared) : nearest;
        }
        ++sampled;
        wiped += nearest < 0.25 * unit ? 1 : 0;
    }
    return 2 * wiped > sampled;
}

} // namespace gmst
