#include "core/io/results/results.h"

#include "core/io/text/json_writing.h"
#include "core/model/demands.h"

namespace gmst {
namespace {

Json idsJson(const Draft& draft, const std::vector<int>& nodes)
{
    return jsonList(nodes, [&](int node) { return draft.nodes[node].id; });
}

Json treeJson(const Instance& instance, const Tree& tree)
{
    if (!tree.exists()) {
        return nullptr;
    }
    const Draft& draft = instance.draft();
    const auto endsOf = [&](Edge edge) { return idsJson(draft, {edge.from, edge.to}); };
    const auto labelOf = [&](int node) { return draft.nodes[node].label(); };
    const auto clusterOf = [&](int node) { return draft.clusterNames[instance.clusterOf(node)]; };
    const auto costOf = [&](Edge edge) { return jsonNumber(instance.cost(edge.from, edge.to)); };
    return {{"nodes", idsJson(draft, tree.nodes)},
            {"edges", jsonList(tree.edges, endsOf)},
            {"names", jsonList(tree.nodes, labelOf)},
            {"clusters", jsonList(tree.nodes, clusterOf)},
            {"costs", jsonList(tree.edges, costOf)}};
}

} // namespace

std::string resultJson(const Solvable& input, const Settings& settings, const Result& result,
                       const std::vector<int>& blamed)
{
    const Description& read = input.description;
    const Instance& instance = *input.instance;
    const Draft& draft = instance.draft();
    Json json = {
        {"name", draft.name},
        {"nodes", instance.nodeCount()},
        {"clusters", instance.clusterCount()},
        {"method", nameOf(settings.method)},
        {"status", nameOf(result.status)},
        {"stall", jsonTextOrNull(result.status == Status::Stalled ? nameOf(result.stall) : "")},
        {"lower_bound", jsonNumber(result.lowerBound)},
        {"upper_bound", jsonNumber(result.tree.value)},
        {"gap_percent", jsonNumber(result.gap())},
        {"iterations", result.iterations},
        {"seconds", jsonNumber(std::round(result.seconds * 1e6) / 1e6)},
        {"dual_value", jsonNumber(result.dualValue)},
        {"branches", result.branches},
        {"tolerance", jsonNumber(settings.tolerance)},
        {"tree", treeJson(instance, result.tree)},
        {"cost_type", nameOf(draft.costKind)},
        {"unit", jsonTextOrNull(unitOf(draft.costKind))},
        {"required", idsJson(draft, nodesWith(draft, Demand::Required))},
        {"forbidden", idsJson(draft, nodesWith(draft, Demand::Forbidden))},
        {"blamed", idsJson(draft, blamed)}};
    if (!read.format.empty()) {
        json["read"] = {{"format", read.format},
                        {"source", read.source},
                        {"columns", jsonTextOrNull(read.columns)},
                        {"costs", read.costs},
                        {"left_out", read.leftOut},
                        {"notes", read.notes},
                        {"warnings", input.warnings}};
    }
    return asciiJsonLine(json) + '\n';
}

} // namespace gmst
