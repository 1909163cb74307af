#include "core/io/result_json.h"

#include "core/io/json.h"
#include "core/model/tolerance.h"

#include <map>

namespace gmst {
namespace {

std::string treeJson(const Instance& instance, const Tree& tree)
{
    const auto id = [&](int node) { return std::to_string(instance.draft().nodes[node].id); };
    std::vector<std::string> nodes;
    std::ranges::transform(tree.nodes, std::back_inserter(nodes), id);
    std::vector<std::string> edges;
    std::ranges::transform(tree.edges, std::back_inserter(edges),
                           [&](Edge edge) { return jsonArray({id(edge.from), id(edge.to)}); });
    return tree.exists() ? jsonObject({{"nodes", jsonArray(nodes)}, {"edges", jsonArray(edges)}})
                         : "null";
}

Tree checkedTree(const Instance& instance, const JsonValue& tree)
{
    if (tree.isNull()) {
        tree.fail("is null, so there is nothing to verify");
    }
    std::map<std::int64_t, int> indexOf;
    for (const Node& node : instance.draft().nodes) {
        indexOf.emplace(node.id, sizeOf(indexOf));
    }
    const auto index = [&](const JsonValue& id) {
        if (!indexOf.contains(id.integer())) {
            id.fail("is node " + std::to_string(id.integer()) + ", which is not in the instance");
        }
        return indexOf[id.integer()];
    };
    std::vector<int> nodes;
    std::ranges::transform(tree["nodes"].items(), std::back_inserter(nodes), index);
    std::vector<Edge> edges;
    for (const JsonValue& edge : tree["edges"].items()) {
        const auto ends = edge.items();
        if (ends.size() != 2) {
            edge.fail("must be a pair of nodes");
        }
        edges.push_back({index(ends[0]), index(ends[1])});
    }
    try {
        return {nodes, edges, checkedValue(instance, nodes, edges)};
    } catch (const Error& error) {
        tree.fail(std::string("is no solution: ") + error.what());
    }
}

/// How far a result's figures may be from the tree's value, given the value that it states.
double roundingAllowed(const Instance& instance, const Tree& tree, double stated,
                       double negligibleGap)
{
    if (instance.isIntegral()) {
        return 0;
    }
    // Another program may write fewer digits.
    constexpr double writingError = 1e-9;
    const double ofWriting = allowedGap(tree.value, writingError, negligibleGap);
    // Version 1.0 states the plain sum, which is right if it is within the default tolerance.
    const double error = std::abs(stated - tree.value);
    const bool isRightPlainSum = stated == plainTreeValue(instance, tree.nodes, tree.edges)
                                 && error <= Settings{}.tolerance * std::abs(tree.value);
    return isRightPlainSum ? ofWriting + error : ofWriting;
}

JsonMembers resultMembers(const Instance& instance, const Settings& settings, const Result& result)
{
    const std::string unit = unitOf(instance.draft().costKind);
    return {{"name", jsonText(instance.draft().name)},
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
            {"cost_type", jsonText(nameOf(instance.draft().costKind))},
            {"unit", unit.empty() ? "null" : jsonText(unit)}};
}

std::string jsonTexts(const std::vector<std::string>& texts)
{
    std::vector<std::string> items;
    std::ranges::transform(texts, std::back_inserter(items), jsonText);
    return jsonArray(items);
}

} // namespace

std::string resultJson(const Instance& instance, const Settings& settings, const Result& result)
{
    return jsonObject(resultMembers(instance, settings, result)) + '\n';
}

std::string resultJson(const Solvable& input, const Settings& settings, const Result& result)
{
    const Description& read = input.description;
    JsonMembers members = resultMembers(*input.instance, settings, result);
    members.emplace_back(
        "read", jsonObject({{"format", jsonText(read.format)},
                            {"source", jsonText(read.source)},
                            {"columns", read.columns.empty() ? "null" : jsonText(read.columns)},
                            {"costs", jsonText(read.costs)},
                            {"left_out", jsonTexts(read.leftOut)},
                            {"warnings", jsonTexts(input.warnings)}}));
    return jsonObject(members) + '\n';
}

double verifyResult(const Instance& instance, std::string_view json)
{
    const JsonValue result = JsonValue::parse(json);
    for (const auto& [key, count] : {std::pair("nodes", instance.nodeCount()),
                                     std::pair("clusters", instance.clusterCount())}) {
        if (!result[key].isNull() && result[key].integer() != count) {
            result[key].fail("does not match the instance, which has " + std::to_string(count));
        }
    }
    const Tree tree = checkedTree(instance, result["tree"]);
    const double value = tree.value;
    const JsonValue upper = result["upper_bound"];
    const double negligibleGap = negligibleGapOf(instance);
    const double rounding = roundingAllowed(instance, tree, upper.number(), negligibleGap);
    if (std::abs(upper.number() - value) > rounding) {
        upper.fail("is " + jsonNumber(upper.number()) + ", but the tree's value is "
                   + jsonNumber(value));
    }
    const JsonValue lower = result["lower_bound"];
    if (lower.isNull()) {
        return value;
    }
    if (lower.number() > value + rounding) {
        lower.fail("is " + jsonNumber(lower.number()) + ", above the tree's value "
                   + jsonNumber(value));
    }
    // A negligible gap may be given as zero or as it is.
    const JsonValue gap = result["gap_percent"];
    const auto gapFollows = [&](double negligible) {
        constexpr double twoDecimals = 0.01;
        return std::abs(gap.number() - gapPercent(lower.number(), upper.number(), negligible))
               <= twoDecimals;
    };
    if (!gap.isNull() && !gapFollows(0) && !gapFollows(negligibleGap)) {
        gap.fail("does not follow from the bounds");
    }
    const double tolerance =
        result["tolerance"].isNull() ? Settings{}.tolerance : result["tolerance"].number();
    const bool closed =
        value - lower.number() <= allowedGap(value, tolerance, negligibleGap) + rounding
        || (instance.isIntegral() && value - lower.number() < 1);
    if (const JsonValue status = result["status"];
        !status.isNull() && status.choice<Status>() == Status::Optimal && !closed) {
        status.fail("is optimal, but the bounds leave a gap");
    }
    return value;
}

} // namespace gmst
