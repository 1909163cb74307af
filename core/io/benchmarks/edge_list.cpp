#include "core/io/benchmarks/benchmarks.h"

#include "core/io/reading/cost_pairs.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

#include <map>
#include <set>

namespace gmst {
namespace {

void readEdge(Scanner& scanner, std::int64_t from, CostPairs& costs)
{
    const CostTable& table = costs.table();
    const auto requireMore = [&](bool more) {
        if (scanner.atLineEnd() == more) {
            scanner.fail("an edge is a line of three numbers: two nodes and a cost");
        }
    };
    requireMore(true);
    const std::int64_t to = scanner.integer("a node's number");
    requireMore(true);
    const double cost = scanner.cost();
    requireMore(false);
    for (const std::int64_t node : {from, to}) {
        if (node < 0 || node >= table.nodeCount()) {
            scanner.fail("node " + std::to_string(node) + " does not exist; the nodes are 0 to "
                         + std::to_string(table.nodeCount() - 1));
        }
    }
    if (from == to) {
        return;
    }
    const double known = table.at(static_cast<int>(from), static_cast<int>(to));
    if (known != infinity && known != cost && !differsByRounding(known, cost)) {
        scanner.fail("the edge " + std::to_string(from) + "-" + std::to_string(to) + " costs "
                     + toText(cost) + " here and " + toText(known)
                     + " before; asymmetric or double edges cannot be used");
    }
    costs.add(static_cast<int>(from), static_cast<int>(to), cost, scanner.line());
}

} // namespace

Evidence evidenceOfEdgeList(std::string_view text, const ReadOptions& options)
{
    Scanner scanner(openingOf(text), 1, options.monitor);
    int labels = 0;
    std::int64_t from = scanner.integer({});
    for (; scanner.atLineEnd(); ++labels) {
        from = scanner.integer({});
    }
    const std::int64_t to = scanner.integer({});
    if (labels < 2 || scanner.atLineEnd()) {
        return Evidence::None;
    }
    scanner.word({});
    // Two lone numbers may also be the counts above a table of points.
    if (labels == 2) {
        return scanner.atLineEnd() && std::max(from, to) < labels ? Evidence::Weak : Evidence::None;
    }
    return scanner.atLineEnd() ? Evidence::Good : Evidence::None;
}

Loaded readEdgeList(std::string_view text, const ReadOptions& options)
{
    Scanner scanner(text, 1, options.monitor);
    std::vector<std::int64_t> labels;
    std::optional<CostPairs> costs;
    while (!scanner.atEnd()) {
        const std::int64_t first =
            scanner.integer(costs ? "a node's number" : "a cluster's number");
        if (!costs && scanner.atLineEnd()) {
            labels.push_back(first);
            atLine(scanner.line(), [&] { limits::checkNodeCount(std::ssize(labels), true); });
            continue;
        }
        if (labels.empty()) {
            scanner.fail("an edge list starts with a line for each node that holds only its "
                         "cluster's number");
        }
        if (!costs) {
            costs.emplace(sizeOf(labels));
        }
        readEdge(scanner, first, *costs);
    }
    if (labels.empty()) {
        throw ParseError(0, "the file is empty but for comments");
    }

    Loaded loaded;
    Draft& draft = loaded.project.draft;
    if (!costs) {
        costs.emplace(sizeOf(labels));
    }
    costs->giveTo(loaded);
    draft.hasPositions = false;
    std::map<std::int64_t, int> clusterOf;
    for (const std::int64_t label : std::set(labels.begin(), labels.end())) {
        clusterOf[label] = draft.clusterNamed(std::to_string(label));
    }
    for (const std::int64_t label : labels) {
        draft.nodes.push_back({sizeOf(draft.nodes), {}, {}, clusterOf[label], 0});
    }
    return loaded;
}

} // namespace gmst
