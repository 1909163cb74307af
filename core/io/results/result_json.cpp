#include "core/io/results/result_json.h"

#include "core/io/text/json.h"
#include "core/model/demands.h"

namespace gmst {
namespace {

std::string idsJson(const Draft& draft, const std::vector<int>& nodes)
{
    return jsonArray(
        textsOf(nodes, [&](int node) { return std::to_string(draft.nodes[node].id); }));
}

std::string treeJson(const Instance& instance, const Tree& tree)
{
    if (!tree.exists()) {
        return "null";
    }
    const Draft& draft = instance.draft();
    std::vector<std::string> names;
    std::vector<std::string> clusters;
    for (const int node : tree.nodes) {
        names.push_back(jsonText(draft.nodes[node].label()));
        clusters.push_back(jsonText(draft.clusterNames[instance.clusterOf(node)]));
    }
    std::vector<std::string> edges;
    std::vector<std::string> costs;
    for (const auto [from, to] : tree.edges) {
        edges.push_back(idsJson(draft, {from, to}));
        costs.push_back(jsonNumber(instance.cost(from, to)));
    }
    return jsonObject({{"nodes", idsJson(draft, tree.nodes)},
                       {"edges", jsonArray(edges)},
                       {"names", jsonArray(names)},
                       {"clusters", jsonArray(clusters)},
                       {"costs", jsonArray(costs)}});
}

JsonMembers resultMembers(const Instance& instance, const Settings& settings, const Result& result)
{
    const Draft& draft = instance.draft();
    const std::string unit = unitOf(draft.costKind);
    return {{"name", jsonText(draft.name)},
            {"nodes", std::to_string(instance.nodeCount())},
            {"clusters", std::to_string(instance.clusterCount())},
            {"method", jsonText(nameOf(settings.method))},
            {"status", jsonText(nameOf(result.status))},
            {"lower_bound", jsonNumber(result.lowerBound)},
            {"upper_bound", jsonNumber(result.tree.value)},
            {"gap_percent", jsonNumber(result.gap())},
            {"iterations", std::to_string(result.iterations)},
            {"seconds", jsonNumber(std::round(result.seconds * 1e6) / 1e6)},
            {"dual_value", jsonNumber(result.dualValue)},
            {"branches", std::to_string(result.branches)},
            {"tolerance", jsonNumber(settings.tolerance)},
            {"tree", treeJson(instance, result.tree)},
            {"cost_type", jsonText(nameOf(draft.costKind))},
            {"unit", unit.empty() ? "null" : jsonText(unit)},
            {"required", idsJson(draft, nodesWith(draft, Demand::Required))},
            {"forbidden", idsJson(draft, nodesWith(draft, Demand::Forbidden))}};
}

} // namespace

std::string resultJson(const Instance& instance, const Settings& settings, const Result& result)
{
    return jsonObject(resultMembers(instance, settings, result)) + '\n';
}

std::string resultJson(const Solvable& input, const Settings& settings, const Result& result,
                       const std::vector<int>& blamed)
{
    const Description& read = input.description;
    JsonMembers members = resultMembers(*input.instance, settings, result);
    members.emplace_back("blamed", idsJson(input.instance->draft(), blamed));
    members.emplace_back(
        "read", jsonObject({{"format", jsonText(read.format)},
                            {"source", jsonText(read.source)},
                            {"columns", read.columns.empty() ? "null" : jsonText(read.columns)},
                            {"costs", jsonText(read.costs)},
                            {"left_out", jsonArray(textsOf(read.leftOut, jsonText))},
                            {"warnings", jsonArray(textsOf(input.warnings, jsonText))}}));
    return jsonObject(members) + '\n';
}

} // namespace gmst
