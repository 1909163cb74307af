#include "core/solver/what_if.h"

#include "core/model/demands.h"
#include "core/solver/solve.h"

namespace gmst {
namespace {

bool hasTree(const Draft& draft, const Stop& stop)
{
    const InstancePtr instance = makeInstance(draft);
    if (instance->hasEmptyCluster() || !draft.table) {
        return !instance->hasEmptyCluster(); // Distances join any nodes.
    }
    // Any tree will do, so the run is cut short by a limit that doubles until it decides.
    Settings settings;
    for (std::int64_t iterations = 1;; iterations *= 2) {
        settings.maxIterations = iterations;
        const Result result = solve(instance, settings, stop);
        if (result.tree.exists() || result.status == Status::Infeasible) {
            return result.tree.exists();
        }
        stop.check();
    }
}

/// The demands that could be at fault: those of a cluster that they empty, or else all.
std::vector<int> suspectsOf(const Draft& draft)
{
    const Instance instance(draft);
    int emptied = none;
    for (int cluster = 0; cluster < instance.clusterCount() && emptied == none; ++cluster) {
        emptied = instance.members(cluster).empty() ? cluster : none;
    }
    std::vector<int> suspects;
    for (int node = 0; node < instance.nodeCount(); ++node) {
        if (draft.nodes[node].demand != Demand::Free
            && (emptied == none || instance.clusterOf(node) == emptied)) {
            suspects.push_back(node);
        }
    }
    return suspects;
}

} // namespace

Surcharge surchargeOf(const Result& tight, const Result& loose)
{
    if (tight.status == Status::Infeasible) {
        return {infinity, infinity};
    }
    if (tight.status == Status::Optimal && loose.status == Status::Optimal) {
        const double extra = std::max(0.0, tight.tree.value - loose.tree.value);
        return {extra, extra};
    }
    return {std::max(0.0, tight.lowerBound - loose.tree.value),
            std::max(0.0, tight.tree.value - loose.lowerBound)};
}

Result solveWithin(const Draft& draft, double seconds, const Stop& stop)
{
    Settings settings;
    settings.timeLimit = seconds;
    settings.threads = 1; // The run on show may need the others.
    Result result = solve(makeInstance(draft), settings, stop);
    stop.check();
    return result;
}

std::vector<int> demandsToBlame(const Draft& draft, const Stop& stop)
{
    Draft trial = withoutDemands(draft);
    if (!hasTree(trial, stop)) {
        return {};
    }
    const std::vector<int> suspects = suspectsOf(draft);
    for (const int node : suspects) {
        trial.nodes[node].demand = draft.nodes[node].demand;
    }
    // Each is lifted in turn, and stays lifted if there is still no tree.
    std::vector<int> blamed;
    for (const int node : suspects) {
        trial.nodes[node].demand = Demand::Free;
        if (hasTree(trial, stop)) {
            trial.nodes[node].demand = draft.nodes[node].demand;
            blamed.push_back(node);
        }
    }
    return blamed;
}

std::optional<std::vector<int>> blameFor(const Draft& draft, const Result& result, const Stop& stop)
{
    if (result.status != Status::Infeasible || !draft.hasDemands()) {
        return std::nullopt;
    }
    try {
        return demandsToBlame(draft, stop);
    } catch (const Stopped&) {
        return std::nullopt;
    }
}

std::string describeBlame(const Draft& draft, const std::vector<int>& blamed)
{
    if (blamed.empty()) {
        return "there is no tree even with every node free";
    }
    const int cluster = draft.nodes[blamed.front()].cluster;
    const auto countIn = [&](Demand demand) {
        return std::ranges::count_if(blamed, [&](int node) {
            return draft.nodes[node].cluster == cluster && draft.nodes[node].demand == demand;
        });
    };
    const std::string& name = draft.clusterNames[cluster];
    std::string cause = "the edges that are left cannot join all the clusters";
    if (countIn(Demand::Required) > 1) {
        cause = "only one node of cluster " + name + " can be chosen";
    } else if (countIn(Demand::Forbidden)
               == std::ranges::count(draft.nodes, cluster, &Node::cluster)) {
        cause = "cluster " + name + " has no other node";
    }
    return describeDemands(draft, blamed) + " leaves no tree: " + cause;
}

std::vector<CostOfRequiring> costsOfRequiringEach(Draft draft, int cluster, double secondsEach,
                                                  const Monitor& monitor, double secondsInAll)
{
    const Stopwatch watch;
    const std::vector<int> nodes = draft.members()[cluster];
    setDemand(draft, nodes, Demand::Free);
    const Result loose = solveWithin(draft, secondsEach, monitor.stop);
    std::vector<CostOfRequiring> rows;
    // By place in `nodes`: the cost to the nearest node that has a row, or below zero if it has
    // one.
    std::vector<double> apart(nodes.size(), infinity);
    while (rows.size() < nodes.size() && (rows.empty() || watch.seconds() < secondsInAll)) {
        monitor.report(std::clamp(watch.seconds() / secondsInAll,
                                  (sizeOf(rows) + 1.0) / (sizeOf(nodes) + 1), 1.0));
        const int node = nodes[std::ranges::max_element(apart) - apart.begin()];
        for (int place = 0; place < sizeOf(nodes); ++place) {
            apart[place] =
                nodes[place] == node ? -1 : std::min(apart[place], draft.cost(node, nodes[place]));
        }
        setDemand(draft, {node}, Demand::Required);
        const Result result = solveWithin(draft, secondsEach, monitor.stop);
        rows.push_back({node, result, surchargeOf(result, loose)});
    }
    std::ranges::sort(rows, {}, [](const CostOfRequiring& row) {
        return std::pair(row.result.tree.value, row.node);
    });
    return rows;
}

} // namespace gmst
