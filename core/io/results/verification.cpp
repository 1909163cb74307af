#include "core/io/results/results.h"

#include "core/io/reading/membership.h"
#include "core/io/text/json.h"
#include "core/model/numbers.h"
#include "core/model/tolerance.h"

namespace gmst {
namespace {

/// Another program may write fewer digits.
constexpr double writingError = 1e-9;

int nodeOfId(const JsonValue& id, const std::unordered_map<std::int64_t, int>& indexOf)
{
    if (!indexOf.contains(id.integer())) {
        id.fail("is node " + std::to_string(id.integer()) + ", which is not in the instance");
    }
    return indexOf.at(id.integer());
}

Tree checkedTree(const Instance& instance, const JsonValue& tree)
{
    if (tree.isNull()) {
        tree.fail("is null, so there is nothing to verify");
    }
    const auto indexOf = nodesById(instance.draft());
    std::vector<int> nodes;
    for (const JsonValue& id : tree["nodes"].items()) {
        nodes.push_back(nodeOfId(id, indexOf));
    }
    std::vector<Edge> edges;
    for (const JsonValue& edge : tree["edges"].items()) {
        const auto ends = edge.items();
        if (ends.size() != 2) {
            edge.fail("must be a pair of nodes");
        }
        edges.push_back({nodeOfId(ends[0], indexOf), nodeOfId(ends[1], indexOf)});
    }
    try {
        return {nodes, edges, checkedValue(instance, nodes, edges)};
    } catch (const Error& error) {
        tree.fail(std::string("is no solution: ") + error.what());
    }
}

/// The lists beside a tree's nodes and edges may be left out, but they must not be false.
void checkLabelsAndCosts(const Instance& instance, const Tree& tree, const JsonValue& json)
{
    const auto itemsOf = [&](const char* key, std::size_t count) {
        std::vector<JsonValue> items = json[key].itemsIfAny();
        if (!json[key].isNull() && items.size() != count) {
            json[key].fail("must have " + std::to_string(count) + " items");
        }
        return items;
    };
    const Draft& draft = instance.draft();
    const auto names = itemsOf("names", tree.nodes.size());
    const auto clusters = itemsOf("clusters", tree.nodes.size());
    for (std::size_t place = 0; place < tree.nodes.size(); ++place) {
        const Node& node = draft.nodes[tree.nodes[place]];
        const std::string id = std::to_string(node.id);
        // A run that was not given the names calls each node by its id.
        if (!names.empty() && names[place].text() != node.label() && names[place].text() != id) {
            names[place].fail("is " + quote(names[place].text()) + ", but node " + id + " is "
                              + quote(node.label()));
        }
        if (const std::string& own = draft.clusterNames[node.cluster];
            !clusters.empty() && clusters[place].text() != own) {
            clusters[place].fail("is " + quote(clusters[place].text()) + ", but node " + id
                                 + " is in " + quote(own));
        }
    }
    const auto costs = itemsOf("costs", tree.edges.size());
    for (std::size_t place = 0; place < costs.size(); ++place) {
        const double cost = instance.cost(tree.edges[place].from, tree.edges[place].to);
        const double allowed = instance.isIntegral() ? 0 : writingError * cost;
        if (std::abs(costs[place].number() - cost) > allowed) {
            costs[place].fail("is " + toText(costs[place].number()) + ", but that edge costs "
                              + toText(cost));
        }
    }
}

void checkMatchesInstance(const Instance& instance, const JsonValue& result)
{
    for (const auto& [key, count] : {std::pair("nodes", instance.nodeCount()),
                                     std::pair("clusters", instance.clusterCount())}) {
        if (!result[key].isNull() && result[key].integer() != count) {
            result[key].fail("does not match the instance, which has " + std::to_string(count));
        }
    }
    // A table of costs has no unit, though it may have been converted from a file with one.
    const std::string unit = unitOf(instance.draft().costKind);
    if (!unit.empty() && !result["unit"].isNull() && result["unit"].text() != unit) {
        result["unit"].fail("does not match the instance, whose costs are in " + unit);
    }
}

/// How far a result's figures may be from the tree's value, given the value that it states.
double roundingAllowed(const Instance& instance, const Tree& tree, double stated,
                       double negligibleGap)
{
    if (instance.isIntegral()) {
        return 0;
    }
    const double ofWriting = allowedGap(instance, tree.value, writingError, negligibleGap);
    // Saved results may state the plain sum, which is right if it is within the default tolerance.
    const double error = std::abs(stated - tree.value);
    const bool isRightPlainSum = stated == plainTreeValue(instance, tree.nodes, tree.edges)
                                 && error <= Settings{}.tolerance * std::abs(tree.value);
    return isRightPlainSum ? ofWriting + error : ofWriting;
}

bool says(const JsonValue& status, Status word)
{
    return !status.isNull() && status.choice<Status>() == word;
}

/// Refuses a tolerance beyond the setting's range, because a wide enough one would make any tree
/// "optimal".
double toleranceOf(const JsonValue& given)
{
    Settings settings;
    settings.tolerance = given.isNull() ? settings.tolerance : given.number();
    try {
        checkSettings(settings);
    } catch (const Error& error) {
        given.fail(std::string("is out of range: ") + error.what());
    }
    return settings.tolerance;
}

/// Saved results may take their tolerance as a share of the value, prizes and all. That counts as a
/// wider tolerance, up to the widest that a run may have.
double gapAllowedBy(const JsonValue& given, const Instance& instance, double value,
                    double negligibleGap)
{
    const double tolerance = toleranceOf(given);
    return std::clamp(std::max(tolerance, leastTolerance) * std::abs(value),
                      allowedGap(instance, value, tolerance, negligibleGap),
                      allowedGap(instance, value, widestTolerance, negligibleGap));
}

} // namespace

Draft withDemandsOfResult(Draft draft, std::string_view json)
{
    const JsonValue result = JsonValue::parse(json);
    const auto indexOf = nodesById(draft);
    for (const Demand demand : {Demand::Required, Demand::Forbidden}) {
        for (const JsonValue& id : result[nameOf(demand)].itemsIfAny()) {
            Demand& present = draft.nodes[nodeOfId(id, indexOf)].demand;
            if (present != Demand::Free && present != demand) {
                id.fail("is node " + std::to_string(id.integer()) + ", which is "
                        + nameOf(present));
            }
            present = demand;
        }
    }
    return draft;
}

ResultClaim claimOf(const Instance& instance, std::string_view json)
{
    const JsonValue result = JsonValue::parse(json);
    checkMatchesInstance(instance, result);
    const bool hasTree = !result["tree"].isNull();
    if (!hasTree && !result["upper_bound"].isNull()) {
        result["upper_bound"].fail("is given, but there is no tree");
    }
    const JsonValue status = result["status"];
    if (says(status, Status::Infeasible)) {
        return {hasTree, infinity};
    }
    if (says(status, Status::Optimal) && !hasTree) {
        status.fail("is optimal, but there is no tree");
    }
    const JsonValue lower = result["lower_bound"];
    return {hasTree, lower.isNull() ? -infinity : lower.number(), says(status, Status::Optimal)};
}

double verifyResult(const Instance& instance, std::string_view json)
{
    const JsonValue result = JsonValue::parse(json);
    checkMatchesInstance(instance, result);
    const Tree tree = checkedTree(instance, result["tree"]);
    checkLabelsAndCosts(instance, tree, result["tree"]);
    const double value = tree.value;
    const JsonValue upper = result["upper_bound"];
    const double negligibleGap = negligibleGapOf(instance);
    const double rounding = roundingAllowed(instance, tree, upper.number(), negligibleGap);
    if (std::abs(upper.number() - value) > rounding) {
        upper.fail("is " + toText(upper.number()) + ", but the tree's value is " + toText(value));
    }
    const JsonValue status = result["status"];
    if (says(status, Status::Infeasible)) {
        status.fail("is infeasible, but there is a tree");
    }
    const JsonValue lower = result["lower_bound"];
    if (lower.isNull() && says(status, Status::Optimal)) {
        status.fail("is optimal, but there is no lower bound");
    }
    if (lower.isNull()) {
        return value;
    }
    if (lower.number() > value + rounding) {
        lower.fail("is " + toText(lower.number()) + ", above the tree's value " + toText(value));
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
    const double allowed = gapAllowedBy(result["tolerance"], instance, value, negligibleGap);
    const bool closed = value - lower.number() <= allowed + rounding
                        || (instance.isIntegral() && value - lower.number() < 1);
    if (says(status, Status::Optimal) && !closed) {
        status.fail("is optimal, but the bounds leave a gap");
    }
    return value;
}

} // namespace gmst
