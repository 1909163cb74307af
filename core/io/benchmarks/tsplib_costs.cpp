#include "core/io/benchmarks/tsplib_costs.h"

#include "core/io/reading/cost_pairs.h"
#include "core/io/reading/membership.h"
#include "core/io/text/text.h"

namespace gmst {
namespace {

double straightLength(const Coordinates& gap)
{
    return std::sqrt(gap[0] * gap[0] + gap[1] * gap[1] + gap[2] * gap[2]);
}

double manhattanLength(const Coordinates& gap)
{
    return gap[0] + gap[1] + gap[2];
}

double maximumLength(const Coordinates& gap)
{
    return std::ranges::max(gap);
}

/// Three motors turn a crystal at once, the first either way round. The time is in hundredths.
double turningTime(const Coordinates& gap, const Coordinates& speeds)
{
    const double turn = std::min(gap[0], std::abs(gap[0] - 360));
    return 100 * std::max({turn / speeds[0], gap[1] / speeds[1], gap[2] / speeds[2]});
}

/// Without EDGE_WEIGHT_FORMAT, only a full matrix can be told by its size, because an upper and a
/// lower triangle are equally large.
std::string layoutOf(TsplibOutline& file, int nodeCount)
{
    if (!file.has("EDGE_WEIGHT_FORMAT")) {
        const std::int64_t full = std::int64_t{nodeCount} * nodeCount;
        std::int64_t words = 0;
        for (Scanner scanner = file.scan(file.required("EDGE_WEIGHT_SECTION"));
             !scanner.atEnd() && words <= full; ++words) {
            scanner.word({});
        }
        if (words == full) {
            return "FULL_MATRIX";
        }
    }
    return file.keyword("EDGE_WEIGHT_FORMAT");
}

} // namespace

const std::vector<TsplibMetric>& tsplibMetrics()
{
    constexpr auto nearest = [](double length) { return std::floor(length + 0.5); };
    constexpr auto up = [](double length) { return std::ceil(length); };
    constexpr auto down = [](double length) { return std::floor(length); };
    static const std::vector<TsplibMetric> metrics{
        {"MAN_2D", "Manhattan distances", 2, manhattanLength, nearest},
        {"MAN_3D", "Manhattan distances in space", 3, manhattanLength, nearest},
        {"MAX_2D", "maximum distances", 2, maximumLength, nearest},
        {"MAX_3D", "maximum distances in space", 3, maximumLength, nearest},
        {"EUC_3D", "distances in space", 3, straightLength, nearest},
        {"CEIL_3D", "distances in space", 3, straightLength, up},
        {"FLOOR_2D", "distances in a plane", 2, straightLength, down},
        {"FLOOR_3D", "distances in space", 3, straightLength, down},
        {"XRAY1", "times to turn a crystal", 3,
         [](const Coordinates& gap) { return turningTime(gap, {1, 1, 1}); }, nearest},
        {"XRAY2", "times to turn a crystal", 3,
         [](const Coordinates& gap) { return turningTime(gap, {1.25, 1.5, 1.15}); }, nearest},
    };
    return metrics;
}

void readTsplibMatrix(TsplibOutline& file, int nodeCount, Loaded& loaded)
{
    // A layout by columns lists the same costs as its mirror image by rows.
    static const std::map<std::string, MatrixCells> layouts{
        {"FULL_MATRIX", fullMatrix},
        {"UPPER_ROW", {false, false, true}},
        {"LOWER_COL", {false, false, true}},
        {"LOWER_ROW", {true, false, false}},
        {"UPPER_COL", {true, false, false}},
        {"UPPER_DIAG_ROW", {false, true, true}},
        {"LOWER_DIAG_COL", {false, true, true}},
        {"LOWER_DIAG_ROW", {true, true, false}},
        {"UPPER_DIAG_COL", {true, true, false}},
    };
    Scanner scanner = file.scan(file.required("EDGE_WEIGHT_SECTION"));
    const std::string layout = layoutOf(file, nodeCount);
    if (!layouts.contains(layout)) {
        file.fail("EDGE_WEIGHT_FORMAT", "the matrix layout " + quote(layout) + " is not known");
    }
    CostPairs costs(nodeCount);
    costs.addMatrix(scanner, layouts.at(layout));
    if (!scanner.atEnd()) {
        scanner.word({});
        scanner.fail("there are more costs than a " + layout + " of " + std::to_string(nodeCount)
                     + " nodes holds");
    }
    costs.giveTo(loaded);
}

void readTsplibEdges(TsplibOutline& file, bool withCosts, Loaded& loaded)
{
    const Draft& draft = loaded.project.draft;
    const TsplibOutline::Part& part = file.required("EDGE_DATA_SECTION");
    const std::string format = file.keyword("EDGE_DATA_FORMAT");
    const bool byNeighbours = format == "ADJ_LIST";
    if (!byNeighbours && format != "EDGE_LIST") {
        file.fail("EDGE_DATA_FORMAT",
                  "EDGE_DATA_FORMAT is " + quote(format) + ", and not EDGE_LIST or ADJ_LIST");
    }
    Scanner scanner = file.scan(part);
    const auto indexOf = nodesById(draft);
    const auto nextNode = [&] {
        const std::int64_t id = scanner.integer("a node's number or -1");
        if (id != -1 && !indexOf.contains(id)) {
            scanner.fail("an edge ends at node " + std::to_string(id) + ", which does not exist");
        }
        return id == -1 ? none : indexOf.at(id);
    };
    CostPairs costs = atLine(part.line, [&] { return CostPairs(sizeOf(draft.nodes)); });
    const auto addEdge = [&](int from, int to) {
        if (to == none || (withCosts && (byNeighbours || scanner.atLineEnd()))) {
            scanner.fail(
                withCosts
                    ? "the file gives no other costs, so an edge is a line of two nodes and a cost"
                    : "an edge needs two nodes");
        }
        const double cost = withCosts ? scanner.cost() : draft.cost(from, to);
        if (from != to) {
            costs.add(from, to, cost, scanner.line());
        }
    };
    for (int from = nextNode(); from != none; from = scanner.atEnd() ? none : nextNode()) {
        if (byNeighbours) {
            for (int to = nextNode(); to != none; to = nextNode()) {
                addEdge(from, to);
            }
            continue;
        }
        addEdge(from, nextNode());
        if (!scanner.atLineEnd() && scanner.word({}) != "-1") {
            scanner.fail("this line holds more than one edge's two nodes, and the file has its "
                         "costs elsewhere");
        }
    }
    if (!scanner.atEnd()) {
        scanner.word({});
        scanner.fail("there is more after the -1 that ends the edges");
    }
    costs.giveTo(loaded);
}

} // namespace gmst
