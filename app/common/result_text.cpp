#include "app/common/result_text.h"

#include "core/io/results/solution.h"
#include "core/io/text/text.h"
#include "core/model/demands.h"
#include "core/model/numbers.h"

#include <iostream>

namespace gmst::cli {
namespace {

void printDescription(const Description& description)
{
    std::cout << "read as      " << oneLine(description.source) << '\n';
    if (!description.columns.empty()) {
        std::cout << "columns      " << oneLine(description.columns) << '\n';
    }
    std::cout << "costs        " << description.costs << '\n';
    for (const std::string& part : description.leftOut) {
        std::cout << "left out     " << oneLine(part) << '\n';
    }
    for (const std::string& note : description.notes) {
        std::cout << "note         " << oneLine(note) << '\n';
    }
}

void printDemands(const Draft& draft)
{
    for (const Demand demand : {Demand::Required, Demand::Forbidden}) {
        const auto labels = textsOf(nodesWith(draft, demand),
                                    [&](int node) { return oneLine(draft.nodes[node].label()); });
        if (!labels.empty()) {
            std::cout << (demand == Demand::Required ? "required     " : "forbidden    ")
                      << joined(labels, ", ") << '\n';
        }
    }
}

/// A line for each chosen node, where the nodes have names.
void printSites(const Draft& draft, const Tree& tree)
{
    if (std::ranges::all_of(tree.nodes, [&](int node) { return draft.nodes[node].name.empty(); })) {
        return;
    }
    const std::vector<Site> sites = sitesOf(draft, tree);
    const std::string unit = unitOf(draft.costKind);
    for (const int node : tree.nodes) {
        std::cout << "site         " << oneLine(draft.nodes[node].label()) << " ("
                  << oneLine(draft.clusterNames[draft.nodes[node].cluster]) << ')';
        if (const Site& site = sites[node]; site.link != none) {
            std::cout << ", linked to " << oneLine(draft.nodes[site.link].label()) << " at "
                      << figure(site.cost) << (unit.empty() ? "" : " " + unit);
        }
        std::cout << '\n';
    }
}

} // namespace

std::string figure(double value)
{
    if (!std::isfinite(value)) {
        return "none";
    }
    return value == std::floor(value) || std::abs(value) < 1e-3 ? toText(value) : toFixed(value, 6);
}

std::string gapText(double gap)
{
    return std::isfinite(gap) ? toFixed(gap, 4) + " %" : "none";
}

std::string progressText(const Figures& now)
{
    std::string place = "iteration " + std::to_string(now.iteration);
    if (now.round > 0) {
        place = "round " + std::to_string(now.round) + "  nodes " + std::to_string(now.nodesLeft);
    } else if (now.searching) {
        place = "open branches " + std::to_string(now.openBranches);
    }
    return place + "  bound " + figure(now.lowerBound) + "  tree " + figure(now.upperBound)
           + "  gap " + gapText(now.gap());
}

void printResult(const Solvable& input, const Settings& settings, const Result& result)
{
    const Instance& instance = *input.instance;
    std::cout << oneLine(instance.draft().name) << ": " << instance.nodeCount() << " nodes in "
              << instance.clusterCount() << " clusters\n";
    printDescription(input.description);
    printDemands(instance.draft());
    std::cout << "method       " << nameOf(settings.method) << '\n'
              << "status       " << nameOf(result.status) << '\n';
    if (result.status == Status::Stalled) {
        std::cout << "why          " << describeStall(result.stall) << '\n';
    }
    std::cout << "lower bound  " << figure(result.lowerBound) << '\n'
              << "best tree    " << figure(result.tree.value) << '\n'
              << "gap          " << gapText(result.gap()) << '\n'
              << "iterations   " << result.iterations << '\n'
              << "branches     " << result.branches << '\n'
              << "seconds      " << toFixed(result.seconds, 3) << '\n';
    if (result.tree.exists()) {
        const auto id = [&](int node) { return instance.draft().nodes[node].id; };
        std::cout << "nodes       ";
        for (const int node : result.tree.nodes) {
            std::cout << ' ' << id(node);
        }
        std::cout << "\nedges       ";
        for (const Edge edge : result.tree.edges) {
            std::cout << ' ' << id(edge.from) << '-' << id(edge.to);
        }
        std::cout << '\n';
        printSites(instance.draft(), result.tree);
    }
}

} // namespace gmst::cli
