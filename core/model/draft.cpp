#include "core/model/draft.h"

#include "core/model/limits.h"
#include "core/model/numbers.h"

namespace gmst {

std::vector<std::vector<int>> Draft::members() const
{
    std::vector<std::vector<int>> result(clusterNames.size());
    for (int node = 0; node < sizeOf(nodes); ++node) {
        if (nodes[node].cluster != none) {
            result[nodes[node].cluster].push_back(node);
        }
    }
    return result;
}

int Draft::unclusteredCount() const
{
    return static_cast<int>(std::ranges::count(nodes, none, &Node::cluster));
}

bool Draft::hasPrizes() const
{
    return std::ranges::any_of(nodes, [](const Node& node) { return node.prize != 0; });
}

bool Draft::hasDemands() const
{
    return std::ranges::any_of(nodes, [](const Node& node) { return node.demand != Demand::Free; });
}

bool Draft::hasMissingEdges() const
{
    for (int a = 0; table && a < sizeOf(nodes); ++a) {
        for (int b = 0; b < a; ++b) {
            const bool areApart = nodes[a].cluster != nodes[b].cluster || nodes[a].cluster == none;
            if (areApart && table->at(a, b) == infinity) {
                return true;
            }
        }
    }
    return false;
}

int Draft::findCluster(const std::string& clusterName) const
{
    const auto found = std::ranges::find(clusterNames, clusterName);
    return found == clusterNames.end() ? none : static_cast<int>(found - clusterNames.begin());
}

int Draft::clusterNamed(const std::string& clusterName)
{
    if (const int cluster = findCluster(clusterName); cluster != none) {
        return cluster;
    }
    clusterNames.push_back(clusterName);
    return sizeOf(clusterNames) - 1;
}

bool Draft::operator==(const Draft& other) const
{
    const bool sameTable = table == other.table || (table && other.table && *table == *other.table);
    return name == other.name && comment == other.comment && nodes == other.nodes
           && clusterNames == other.clusterNames && costKind == other.costKind
           && hasPositions == other.hasPositions && projection == other.projection
           && movedNames == other.movedNames && sameTable;
}

void checkDraft(const Draft& draft)
{
    const bool byTable = draft.costKind == CostKind::Table;
    limits::checkNodeCount(std::ssize(draft.nodes), byTable);
    if (byTable != (draft.table != nullptr)
        || (byTable && draft.table->nodeCount() != sizeOf(draft.nodes))) {
        throw Error("the table of costs does not match the nodes");
    }
    const auto inRange = [](double value) { return std::abs(value) <= limits::magnitude; };
    std::vector<std::int64_t> ids(draft.nodes.size());
    std::ranges::transform(draft.nodes, ids.begin(), &Node::id);
    std::ranges::sort(ids);
    if (const auto twice = std::ranges::adjacent_find(ids); twice != ids.end()) {
        throw Error("node " + std::to_string(*twice) + " is listed twice");
    }
    for (const Node& node : draft.nodes) {
        const auto fault = [&](const std::string& cause) {
            return Error("node " + std::to_string(node.id) + cause);
        };
        if (node.cluster < none || node.cluster >= sizeOf(draft.clusterNames)) {
            throw fault(" is in a cluster that does not exist");
        }
        if (!inRange(node.position.x) || !inRange(node.position.y) || !inRange(node.prize)) {
            throw fault(" has a coordinate or a prize beyond the limit of "
                        + toText(limits::magnitude));
        }
        // GEO and GEOM are checked by their reader, because saved projects may hold any numbers.
        if (draft.costKind == CostKind::Globe) {
            try {
                checkPlace(placeOf(draft.costKind, node.position));
            } catch (const Error& error) {
                throw fault(std::string(": ") + error.what());
            }
        }
    }
    if (byTable) {
        for (const double cost : draft.table->pairs()) {
            if (cost != infinity && (cost < 0 || !inRange(cost))) {
                throw Error("the cost " + toText(cost) + " is not between 0 and "
                            + toText(limits::magnitude));
            }
        }
    }
}

std::shared_ptr<const CostTable> tabulate(const Draft& draft)
{
    return makeCostTable(sizeOf(draft.nodes), [&](int a, int b) { return draft.cost(a, b); });
}

} // namespace gmst
