#include "core/io/benchmarks/tsplib_edges.h"

#include "core/io/reading/cost_pairs.h"
#include "core/io/text/text.h"

#include <unordered_map>

namespace gmst {
namespace {

/// Which cells of each row a matrix lists. A layout by columns is its mirror image by rows.
struct MatrixLayout {
    const char* name;
    bool lower;
    bool diagonal;
    bool upper;
};

constexpr std::array<MatrixLayout, 9> matrixLayouts{{
    {"FULL_MATRIX", true, true, true},
    {"UPPER_ROW", false, false, true},
    {"LOWER_COL", false, false, true},
    {"LOWER_ROW", true, false, false},
    {"UPPER_COL", true, false, false},
    {"UPPER_DIAG_ROW", false, true, true},
    {"LOWER_DIAG_COL", false, true, true},
    {"LOWER_DIAG_ROW", true, true, false},
    {"UPPER_DIAG_COL", true, true, false},
}};

/// Only a full matrix shows by its size: the triangles have one size in pairs.
const MatrixLayout& layoutOf(TsplibOutline& file, int nodeCount)
{
    if (file.find("EDGE_WEIGHT_FORMAT") == nullptr) {
        const std::int64_t full = std::int64_t{nodeCount} * nodeCount;
        std::int64_t words = 0;
        for (Scanner scanner = file.scan(file.required("EDGE_WEIGHT_SECTION"));
             !scanner.atEnd() && words <= full; ++words) {
            scanner.word({});
        }
        if (words == full) {
            return matrixLayouts.front();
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
    for (int row = 0; row < nodeCount; ++row) {
        const int last = layout.upper ? nodeCount - 1 : row;
        for (int column = layout.lower ? 0 : row; column <= last; ++column) {
            if (column != row) {
                const double cost = scanner.cost();
                costs.add(row, column, cost, scanner.line());
            } else if (layout.diagonal) {
                scanner.word("a cost");
            }
        }
    }
    if (!scanner.atEnd()) {
        scanner.word({});
        throw ParseError(scanner.line(), std::string("there are more costs than a ") + layout.name
                                             + " of " + std::to_string(nodeCount) + " nodes holds");
    }
    costs.giveTo(loaded);
}

void readTsplibEdges(TsplibOutline& file, bool withCosts, Loaded& loaded)
{
    const Draft& draft = loaded.project.draft;
    const TsplibOutline::Part& part = file.required("EDGE_DATA_SECTION");
    const bool byNeighbours = listsNeighbours(file);
    Scanner scanner = file.scan(part);
    std::unordered_map<std::int64_t, int> indexOf;
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        indexOf[draft.nodes[node].id] = node;
    }
    const auto nextNode = [&] {
        const std::int64_t id = scanner.integer("a node's number or -1");
        if (id != -1 && !indexOf.contains(id)) {
            throw ParseError(scanner.line(), "an edge ends at node " + std::to_string(id)
                                                 + ", which does not exist");
        }
        return id == -1 ? none : indexOf[id];
    };
    CostPairs costs = atLine(part.line, [&] { return CostPairs(sizeOf(draft.nodes)); });
    const auto addEdge = [&](int from, int to) {
        if (to == none || (withCosts && (byNeighbours || scanner.atLineEnd()))) {
            throw ParseError(
                scanner.line(),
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
            throw ParseError(scanner.line(), "this line holds more than one edge's two nodes, and "
                                             "the file has its costs elsewhere");
        }
    }
    if (!scanner.atEnd()) {
        scanner.word({});
        throw ParseError(scanner.line(), "there is more after the -1 that ends the edges");
    }
    costs.giveTo(loaded);
}

} // namespace gmst
