#include "core/io/edge_list.h"

#include "core/model/limits.h"
#include "core/model/numbers.h"

#include <map>

namespace gmst {
namespace {

void readEdge(Scanner& scanner, std::int64_t from, CostTable& table)
{
    const auto requireMore = [&](bool more) {
        if (scanner.atLineEnd() == more) {
            throw ParseError(scanner.line(),
                             "an edge is a line of three numbers: two nodes and a cost");
        }
    };
    requireMore(true);
    const std::int64_t to = scanner.integer("a node's number");
    requireMore(true);
    const double cost = scanner.cost();
    requireMore(false);
    for (const std::int64_t node : {from, to}) {
        if (node < 0 || node >= table.nodeCount()) {
            throw ParseError(scanner.line(), "node " + std::to_string(node)
                                                 + " does not exist; the nodes are 0 to "
                                                 + std::to_string(table.nodeCount() - 1));
        }
    }
    if (from == to) {
        return;
    }
    const double known = table.at(static_cast<int>(from), static_cast<int>(to));
    if (known != infinity && known != cost) {
        throw ParseError(scanner.line(),
                         "the edge " + std::to_string(from) + "-" + std::to_string(to) + " costs "
                             + toText(cost) + " here and " + toText(known)
                             + " before; asymmetric or double edges cannot be used");
    }
    table.set(static_cast<int>(from), static_cast<int>(to), cost);
}

} // namespace

Loaded readEdgeList(std::string_view text, const ReadOptions& options)
{
    Scanner scanner(text, 1, options.monitor);
    std::vector<std::int64_t> labels;
    std::shared_ptr<CostTable> table;
    while (!scanner.atEnd()) {
        const std::int64_t first =
            scanner.integer(table ? "a node's number" : "a cluster's number");
        if (!table && scanner.atLineEnd()) {
            labels.push_back(first);
            atLine(scanner.line(), [&] { limits::checkNodeCount(std::ssize(labels), true); });
            continue;
        }
        if (labels.empty()) {
            throw ParseError(scanner.line(), "an edge list starts with a line for each node that "
                                             "holds only its cluster's number");
        }
        table = table ? table : std::make_shared<CostTable>(sizeOf(labels));
        readEdge(scanner, first, *table);
    }
    if (labels.empty()) {
        throw ParseError(0, "the file is empty but for comments");
    }

    Draft draft;
    draft.costKind = CostKind::Table;
    draft.table = table ? table : std::make_shared<CostTable>(sizeOf(labels));
    draft.hasPositions = false;
    std::map<std::int64_t, int> clusterOf;
    for (const std::int64_t label : labels) {
        clusterOf[label] = none;
    }
    for (auto& [label, cluster] : clusterOf) {
        cluster = draft.clusterNamed(std::to_string(label));
    }
    for (const std::int64_t label : labels) {
        draft.nodes.push_back({sizeOf(draft.nodes), {}, {}, clusterOf[label], 0});
    }
    return {{draft, {}}, {}};
}

} // namespace gmst
