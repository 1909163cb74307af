#include "core/io/benchmarks/tsplib_edges.h"

#include "core/io/reading/cost_pairs.h"
#include "core/io/reading/membership.h"
#include "core/io/text/text.h"

namespace gmst {
namespace {

/// A layout by columns lists the same costs as its mirror image by rows.
struct MatrixLayout {
    const char* name;
    MatrixCells cells;
};

constexpr MatrixLayout fullLayout{"FULL_MATRIX", fullMatrix};

constexpr std::array<MatrixLayout, 9> matrixLayouts{{
    fullLayout,
    {"UPPER_ROW", {false, false, true}},
    {"LOWER_COL", {false, false, true}},
    {"LOWER_ROW", {true, false, false}},
    {"UPPER_COL", {true, false, false}},
    {"UPPER_DIAG_ROW", {false, true, true}},
    {"LOWER_DIAG_COL", {false, true, true}},
    {"LOWER_DIAG_ROW", {true, true, false}},
    {"UPPER_DIAG_COL", {true, true, false}},
}};

/// Without EDGE_WEIGHT_FORMAT, only a full matrix can be told by its size, because an upper and a
/// lower triangle are equally large.
const MatrixLayout& layoutOf(TsplibOutline& file, int nodeCount)
{
    if (!file.has("EDGE_WEIGHT_FORMAT")) {
        const std::int64_t full = std::int64_t{nodeCount} * nodeCount;
        std::int64_t words = 0;
        for (Scanner scanner = file.scan(file.required("EDGE_WEIGHT_SECTION"));
             !scanner.atEnd() && words <= full; ++words) {
            scanner.word({});
        }
        if (words == full) {
            return fullLayout;
        }
    }
    const int line = file.required("EDGE_WEIGHT_FORMAT").line;
    const std::string format = file.keyword("EDGE_WEIGHT_FORMAT");
    for (const MatrixLayout& layout : matrixLayouts) {
        if (layout.name == format) {
            return layout;
        }
    }
    throw ParseError(line, "the matrix layout " + quote(format) + " is not known");
}

bool listsNeighbours(TsplibOutline& file)
{
    const int line = file.required("EDGE_DATA_FORMAT").line;
    const std::string format = file.keyword("EDGE_DATA_FORMAT");
    if (format != "EDGE_LIST" && format != "ADJ_LIST") {
        throw ParseError(line, "EDGE_DATA_FORMAT is " + quote(format)
                                   + ", and not EDGE_LIST or ADJ_LIST");
    }
    return format == "ADJ_LIST";
}

} // namespace

void readTsplibMatrix(TsplibOutline& file, int nodeCount, Loaded& loaded)
{
    Scanner scanner = file.scan(file.required("EDGE_WEIGHT_SECTION"));
    const MatrixLayout& layout = layoutOf(file, nodeCount);
    CostPairs costs(nodeCount);
    costs.addMatrix(scanner, layout.cells);
    if (!scanner.atEnd()) {
        scanner.word({});
        scanner.fail(std::string("there are more costs than a ") + layout.name + " of "
                     + std::to_string(nodeCount) + " nodes holds");
    }
    costs.giveTo(loaded);
}

void readTsplibEdges(TsplibOutline& file, bool withCosts, Loaded& loaded)
{
    const Draft& draft = loaded.project.draft;
    const TsplibOutline::Part& part = file.required("EDGE_DATA_SECTION");
    const bool byNeighbours = listsNeighbours(file);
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
