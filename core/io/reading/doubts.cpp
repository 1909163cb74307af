#include "core/io/reading/doubts.h"

#include "core/io/text/text.h"
#include "core/model/boxes.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

/// Like: line 4 ("Oslo"), line 9 and 2 more.
std::string whereAre(const Loaded& loaded, const std::vector<int>& nodes)
{
    return firstFew(textsOf(nodes, [&](int index) {
        const Node& node = loaded.project.draft.nodes[index];
        const std::string place = loaded.nodeLines.empty()
                                      ? "node " + std::to_string(node.id)
                                      : "line " + std::to_string(loaded.nodeLines[index]);
        return node.name.empty() ? place : place + " (" + quote(node.name) + ')';
    }));
}

double quantileOf(std::vector<double> values, double share)
{
    const auto place = values.begin() + static_cast<int>(share * (sizeOf(values) - 1));
    std::ranges::nth_element(values, place);
    return *place;
}

/// By node: whether it is ten times as far from the middle as the bulk of the nodes reaches. On the
/// globe three times will do, if a swap or a sign would bring it among the others.
std::vector<bool> outliersOf(const Draft& draft, const std::vector<bool>& isMissing)
{
    constexpr int fewestToTell = 6;
    constexpr double bulk = 0.9;
    constexpr double farness = 10;
    constexpr double farnessOfSlip = 3;
    const std::vector<Box> boxes = boxesOfNodes(draft);
    std::array<std::vector<double>, 3> coordinates;
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        for (int axis = 0; axis < 3 && !isMissing[node]; ++axis) {
            coordinates.at(axis).push_back(boxes[node].centre(axis));
        }
    }
    std::vector<bool> isFar(boxes.size());
    if (sizeOf(coordinates.front()) < fewestToTell) {
        return isFar;
    }
    Box middle;
    for (int axis = 0; axis < 3; ++axis) {
        middle.low.at(axis) = middle.high.at(axis) = quantileOf(coordinates.at(axis), 0.5);
    }
    std::vector<double> distances;
    for (int node = 0; node < sizeOf(boxes); ++node) {
        if (!isMissing[node]) {
            distances.push_back(std::sqrt(squaredGap(boxes[node], middle)));
        }
    }
    const double reach = quantileOf(distances, bulk);
    for (int node = 0; node < sizeOf(boxes); ++node) {
        const auto [x, y] = draft.nodes[node].position;
        const auto isInBulk = [&](Point mended) {
            return std::sqrt(squaredGap(boxAround(draft.costKind, mended), middle)) <= reach;
        };
        const double distance = std::sqrt(squaredGap(boxes[node], middle));
        const bool isSlip = draft.costKind == CostKind::Globe && distance > farnessOfSlip * reach
                            && (isInBulk({y, x}) || isInBulk({-x, y}) || isInBulk({x, -y}));
        isFar[node] = reach > 0 && (distance > farness * reach || isSlip);
    }
    return isFar;
}

/// In a plane, a node at 0, 0 or at -999 is in doubt only if it also lies far from the others.
void warnOfOddPositions(Loaded& loaded)
{
    const Draft& draft = loaded.project.draft;
    std::vector<bool> mayBeMissing;
    for (const Node& node : draft.nodes) {
        mayBeMissing.push_back(node.position == Point{} || node.position == Point{-1, -1}
                               || isPlaceholder(node.position));
    }
    const std::vector<bool> isFar = outliersOf(draft, mayBeMissing);
    std::vector<int> missing;
    std::vector<int> far;
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        const Point position = draft.nodes[node].position;
        const bool isPlainlyMissing =
            isOnGlobe(draft.costKind) || (position.x == position.y && isPlaceholder(position));
        if (mayBeMissing[node] && (isFar[node] || isPlainlyMissing)) {
            missing.push_back(node);
        } else if (isFar[node]) {
            far.push_back(node);
        }
    }
    if (!missing.empty()) {
        const Point position = draft.nodes[missing.front()].position;
        loaded.warnings.push_back(
            "a position like " + toText(position.x) + ", " + toText(position.y)
            + " often stands for a missing one, and it is read as a real place: "
            + whereAre(loaded, missing));
    }
    if (!far.empty()) {
        loaded.warnings.push_back("a node far from all the others may have swapped coordinates, or "
                                  "a wrong sign or decimal mark: "
                                  + whereAre(loaded, far));
    }
}

bool namesSubtotal(const std::string& name)
{
    constexpr std::size_t longest = 100;
    constexpr int mostWords = 20;
    const std::string text = upperCase(name.substr(0, longest));
    const auto words = splitWords(text, " :-_()", mostWords);
    const auto isTotal = [](std::string_view word) {
        return isAmong(word,
                       "TOTAL TOTALS SUBTOTAL SUM AVERAGE AVG MEAN SUMME ZWISCHENSUMME GESAMT "
                       "ERGEBNIS GESAMTERGEBNIS MITTELWERT MOYENNE PROMEDIO TOTALE TOTAAL");
    };
    return !words.empty() && (isTotal(words.front()) || isTotal(words.back()));
}

void warnOfSubtotals(Loaded& loaded)
{
    const Draft& draft = loaded.project.draft;
    std::vector<int> rows;
    std::string example;
    for (int index = 0; index < sizeOf(draft.nodes); ++index) {
        const Node& node = draft.nodes[index];
        const std::string& cluster =
            node.cluster == none ? node.name : draft.clusterNames[node.cluster];
        // As a place's name, "All Saints" is sound.
        const bool isOfAll = node.cluster != none && upperCase(cluster.substr(0, 4)) == "ALL ";
        if (namesSubtotal(node.name) || namesSubtotal(cluster) || isOfAll) {
            rows.push_back(index);
            example = example.empty() ? (namesSubtotal(node.name) ? node.name : cluster) : example;
        }
    }
    if (!rows.empty()) {
        loaded.warnings.push_back("a row like " + quote(example)
                                  + " may hold a total or an average, and it is read as a node: "
                                  + whereAre(loaded, rows));
    }
}

/// Web maps use Mercator's projection, which stretches all lengths by 1 / cos(latitude).
void warnOfProjection(Loaded& loaded)
{
    constexpr double equatorRadius = 6378137;
    constexpr double halfTheWorld = 20037509;
    constexpr double beyondUtmEastings = 1e6;
    const Draft& draft = loaded.project.draft;
    const std::string code = loaded.projection.substr(loaded.projection.find_last_of(":/") + 1);
    const bool isMercator = isAmong(code, "3857 3395 3785 900913 102100 102113");
    double stretch = 1;
    bool mayBeMercator = loaded.projection.empty() && loaded.description.format == "table";
    for (const Node& node : draft.nodes) {
        const auto [x, y] = node.position;
        stretch = std::max(stretch, std::cosh(std::min(std::abs(y), halfTheWorld) / equatorRadius));
        mayBeMercator = mayBeMercator && std::min(std::abs(x), std::abs(y)) > beyondUtmEastings
                        && std::max(std::abs(x), std::abs(y)) < halfTheWorld;
    }
    const std::string harm = "makes distances here up to " + toFixed(100 * (stretch - 1), 0)
                             + "% too long; use latitudes and longitudes";
    if (isMercator) {
        loaded.warnings.push_back("the coordinates are in " + quote(loaded.projection)
                                  + ", Mercator's projection, which " + harm);
    } else if (mayBeMercator) {
        loaded.warnings.push_back("x and y may come from a web map; if so, its projection " + harm);
    } else if (!loaded.projection.empty()) {
        loaded.warnings.push_back("the coordinates are in " + quote(loaded.projection)
                                  + ", so costs are distances on that map, which may distort them; "
                                    "latitudes and longitudes give kilometres on the globe");
    }
}

} // namespace

bool isPlaceholder(Point position)
{
    constexpr std::array placeholders{-999.0,  -9999.0, -99999.0, -999.9,
                                      -999.99, 999.0,   9999.0,   99999.0};
    return std::ranges::count(placeholders, position.x)
               + std::ranges::count(placeholders, position.y)
           > 0;
}

void warnOfDoubtfulValues(Loaded& loaded)
{
    const Draft& draft = loaded.project.draft;
    warnOfSubtotals(loaded);
    if (draft.table || draft.nodes.empty()) {
        return;
    }
    warnOfOddPositions(loaded);
    if (!isOnGlobe(draft.costKind)) {
        warnOfProjection(loaded);
    }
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

bool looksLikeDegrees(const Draft& draft, Surface order)
{
    if (draft.table || isOnGlobe(draft.costKind)) {
        return false;
    }
    // Whole numbers, and points in the unit square, are made up far more often than surveyed.
    int fractional = 0;
    bool inUnitSquare = true;
    for (const Node& node : draft.nodes) {
        const auto [x, y] = node.position;
        const double latitude = order == Surface::GlobeLatitudeFirst ? x : y;
        if (std::abs(x) > 180 || std::abs(y) > 180 || std::abs(latitude) > 90) {
            return false;
        }
        fractional += x != std::floor(x) && y != std::floor(y) ? 1 : 0;
        inUnitSquare = inUnitSquare && std::abs(x) <= 1 && std::abs(y) <= 1;
    }
    return !inUnitSquare && 2 * fractional > sizeOf(draft.nodes);
}

} // namespace gmst
