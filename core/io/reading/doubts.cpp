#include "core/io/reading/doubts.h"

#include "core/io/text/text.h"
#include "core/model/boxes.h"
#include "core/model/numbers.h"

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
    constexpr std::array marks{-999.0, -9999.0, -99999.0, -999.9,  -999.99,
                               999.0,  9999.0,  99999.0,  999999.0};
    return (position.x == position.y && (position.x == 0 || position.x == -1 || position.x == -99))
           || std::ranges::count(marks, position.x) + std::ranges::count(marks, position.y) > 0;
}

/// The middle of the nodes, and how far seven in ten of them reach from it.
class Bulk {
public:
    explicit Bulk(const Draft& draft) : kind_(draft.costKind)
    {
        constexpr int fewestToTell = 6;
        constexpr int mostSampled = 2000;
        for (int node = 0; node < sizeOf(draft.nodes);
             node += 1 + sizeOf(draft.nodes) / mostSampled) {
            if (const Point position = draft.nodes[node].position;
                !std::isnan(position.x) && !mayBePlaceholder(position)) {
                boxes_.push_back(boxAround(kind_, position));
            }
        }
        if (sizeOf(boxes_) < fewestToTell) {
            return;
        }
        std::vector<double> values(boxes_.size());
        for (int axis = 0; axis < 3; ++axis) {
            std::ranges::transform(boxes_, values.begin(),
                                   [axis](const Box& box) { return box.centre(axis); });
            middle_.low.at(axis) = middle_.high.at(axis) = quantileOf(values, 0.5);
        }
        std::ranges::transform(boxes_, values.begin(),
                               [&](const Box& box) { return squaredGap(box, middle_); });
        reach_ = std::sqrt(quantileOf(values, 0.7));
    }

    /// So far out, a node is not there by chance. On the globe, a suburb is never so.
    bool isFar(Point position) const
    {
        constexpr double suburbs = 0.03; // 190 km, on a globe of radius 1.
        const double far = isOnGlobe(kind_) ? std::max(4 * reach_, suburbs) : 12 * reach_;
        return reach_ > 0 && squaredGap(boxAround(kind_, position), middle_) > far * far;
    }

    /// Whether it is close to a node that is not far.
    bool takesIn(Point position) const
    {
        const Box box = boxAround(kind_, position);
        return !isFar(position) && std::ranges::any_of(boxes_, [&](const Box& other) {
            return 2 * squaredGap(box, other) < reach_ * reach_;
        });
    }

private:
    CostKind kind_;
    std::vector<Box> boxes_; ///< Of some of the nodes.
    Box middle_;
    double reach_ = 0; ///< Zero if the nodes are too few to tell.
};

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

/// Made-up points start at the origin, lie around it, or have one range on both axes. A survey lies
/// wherever its sites do, which may be such a square too if they have names.
bool lookMadeUp(const std::vector<Point>& points, bool haveNames = false)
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
    const bool isSquare =
        !haveNames && std::max(std::abs(x.low - y.low), std::abs(x.high - y.high)) <= 0.6 * slack;
    return isSquare || startsThere || isCentred || liesAround
           || std::max(x.largest(), y.largest()) <= 1;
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

std::vector<Surface> surfacesThatFit(const std::vector<Point>& points, bool haveNames)
{
    const auto isFine = [](double value) { return std::abs(std::remainder(value, 0.1)) > 1e-9; };
    const auto fine = std::ranges::count_if(
        points, [&](Point point) { return isFine(point.x) || isFine(point.y); });
    const auto [x, y] = rangesOf(points);
    std::vector<Surface> surfaces;
    if (points.size() > 1 && 2 * fine > sizeOf(points) && !lookMadeUp(points, haveNames)) {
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
    const std::string& name = draft.nodes.front().name;
    const bool haveNames = name.size() > 2 && name.find_first_of("0123456789") == std::string::npos;
    const bool isInRange = x.largest() <= 360 && y.largest() <= 90;
    if (isInRange && number >= 4000 && number < 10'000) {
        draft.costKind = CostKind::Globe;
    } else if (isInRange && !system.empty()) {
        loaded.doubt(
            0, "the coordinates are small enough for degrees, but their system is " + quote(system),
            {measuringOn(Surface::Plane), measuringOn(Surface::Globe)});
    } else if (std::vector<Surface> surfaces = surfacesThatFit(points, haveNames);
               !surfaces.empty()) {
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
        const auto [x, y] = position;
        const bool isPlain = isOnGlobe(draft.costKind) || (x == y && x <= -999);
        const bool isRound =
            x == 0 || y == 0
            || (isOnGlobe(draft.costKind) && x == std::floor(x) && y == std::floor(y));
        found.push_back(draft.hasPositions
                        && ((mayBePlaceholder(position) && isPlain)
                            || ((mayBePlaceholder(position) || isRound) && bulk.isFar(position))));
    }
    return found;
}

void doubtSlips(Loaded& loaded)
{
    const Draft& draft = loaded.project.draft;
    const Bulk bulk(draft);
    std::vector<int> far = indicesBelow(sizeOf(draft.nodes));
    std::erase_if(far, [&](int node) { return !bulk.isFar(draft.nodes[node].position); });
    // So many are no slips, but a part of the list that lies overseas.
    constexpr int mostSlips = 20;
    far.resize(sizeOf(far) > mostSlips ? 0 : far.size());
    std::erase_if(far, [&](int node) {
        const auto [x, y] = draft.nodes[node].position;
        std::vector<Point> mended{{y, x}, {-x, y}, {x, -y}, {-x, -y}};
        for (const double factor : {1e-3, 1e-2, 0.1, 10.0, 100.0, 1e3}) {
            mended.insert(mended.end(),
                          {{x * factor, y}, {x, y * factor}, {x * factor, y * factor}});
        }
        return mayBePlaceholder({x, y}) || std::ranges::none_of(mended, [&](Point at) {
                   return (!isOnGlobe(draft.costKind)
                           || (std::abs(at.x) <= 180 && std::abs(at.y) <= 90))
                          && bulk.takesIn(at);
               });
    });
    if (!far.empty()) {
        Doubt& doubt = loaded.doubts.emplace_back();
        doubt.cause = subjectFor(draft.nodes[far.front()])
                      + " lies far from the others, as if its coordinates were swapped or had a "
                        "wrong sign or decimal mark";
        for (const int node : far) {
            doubt.lines.push_back(loaded.nodeLines[node]);
            doubt.places.push_back(draft.nodes[node].position);
        }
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
