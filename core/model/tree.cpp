#include "core/model/tree.h"

#include "core/model/limits.h"
#include "core/model/numbers.h"
#include "core/model/rounding.h"
#include "core/model/tolerance.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/connected_components.hpp>

namespace gmst {
namespace {

using TreeGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

/// Whether the plain sum is right enough to stand. Its last bits steer the steps and decide between
/// equal trees, and saved forks, pins and lessons name the iterations that follow by number.
bool keepsSavedIterations(const Instance& instance, double plain, double exact)
{
    return std::abs(plain - exact) < valueError / 2 * scaleOf(instance, exact);
}

} // namespace

double plainTreeValue(const Instance& instance, const std::vector<int>& nodes,
                      const std::vector<Edge>& edges)
{
    double value = 0;
    for (const int node : nodes) {
        value -= instance.prize(node);
    }
    for (const auto [from, to] : edges) {
        value += instance.cost(from, to);
    }
    return value;
}

double treeValue(const Instance& instance, const std::vector<int>& nodes,
                 const std::vector<Edge>& edges)
{
    const double plain = plainTreeValue(instance, nodes, edges);
    if (instance.isIntegral() || plain == infinity) {
        return plain;
    }
    ExactSum sum;
    for (const int node : nodes) {
        sum.add(-instance.prize(node));
    }
    for (const auto [from, to] : edges) {
        sum.add(instance.cost(from, to));
    }
    const double exact = sum.value();
    return keepsSavedIterations(instance, plain, exact) ? plain : exact;
}

// Prim's method on a complete graph that is never stored: Boost.Graph would need all m^2 edges.
Tree spanningTree(const Instance& instance, std::vector<int> nodes)
{
    struct Outside {
        Edge edge;
        double cost = infinity;
    };
    std::vector<Outside> outside;
    for (const int node : nodes) {
        outside.push_back({{none, node}});
    }
    std::vector<Edge> edges;
    int joined = outside.back().edge.to;
    outside.pop_back();
    while (!outside.empty()) {
        Outside* nearest = outside.data();
        for (Outside& candidate : outside) {
            const double cost = instance.cost(joined, candidate.edge.to);
            if (cost < candidate.cost) {
                candidate = {{joined, candidate.edge.to}, cost};
            }
            nearest = candidate.cost < nearest->cost ? &candidate : nearest;
        }
        if (nearest->cost == infinity) {
            return {};
        }
        edges.push_back(nearest->edge);
        joined = nearest->edge.to;
        *nearest = outside.back();
        outside.pop_back();
    }
    const double value = treeValue(instance, nodes, edges);
    return {std::move(nodes), std::move(edges), value};
}

std::vector<int> parentsIn(const Tree& tree, int root, int nodeCount)
{
    TreeGraph graph(nodeCount);
    for (const auto [from, to] : tree.edges) {
        boost::add_edge(from, to, graph);
    }
    std::vector<int> parents(nodeCount, none);
    const auto noteParents = boost::record_predecessors(parents.data(), boost::on_tree_edge());
    boost::breadth_first_search(graph, root, boost::visitor(boost::make_bfs_visitor(noteParents)));
    return parents;
}

double checkedValue(const Instance& instance, const std::vector<int>& nodes,
                    const std::vector<Edge>& edges)
{
    const Draft& draft = instance.draft();
    const auto id = [&](int node) { return std::to_string(draft.nodes[node].id); };
    const int clusters = instance.clusterCount();
    std::vector<int> chosen(clusters, none);
    for (const int node : nodes) {
        int& choice = chosen[instance.clusterOf(node)];
        if (choice != none) {
            throw Error("nodes " + id(choice) + " and " + id(node) + " are in the same cluster");
        }
        choice = node;
    }
    if (const auto missing = std::ranges::find(chosen, none); missing != chosen.end()) {
        throw Error("no node is chosen in cluster " + draft.clusterNames[missing - chosen.begin()]);
    }
    for (int node = 0; node < instance.nodeCount(); ++node) {
        const bool isChosen = chosen[instance.clusterOf(node)] == node;
        if (draft.nodes[node].demand == (isChosen ? Demand::Forbidden : Demand::Required)) {
            throw Error(
                "node " + id(node)
                + (isChosen ? " is forbidden, but chosen" : " is required, but not chosen"));
        }
    }
    if (sizeOf(edges) != clusters - 1) {
        throw Error("a tree on " + std::to_string(clusters) + " clusters has "
                    + std::to_string(clusters - 1) + " edges, not " + std::to_string(edges.size()));
    }
    TreeGraph graph(clusters);
    for (const auto [from, to] : edges) {
        const std::string edge = "the edge " + id(from) + "-" + id(to);
        if (chosen[instance.clusterOf(from)] != from || chosen[instance.clusterOf(to)] != to) {
            throw Error(edge + " ends at a node that is not chosen");
        }
        if (instance.cost(from, to) == infinity) {
            throw Error(edge + " is not in the instance");
        }
        boost::add_edge(instance.clusterOf(from), instance.clusterOf(to), graph);
    }
    std::vector<int> component(clusters);
    if (boost::connected_components(graph, component.data()) != 1) {
        throw Error("the edges do not join all the clusters");
    }
    // Only a tree that is far from a minimum spanning tree can get here.
    const double value = treeValue(instance, nodes, edges);
    if (value >= limits::exactIntegers) {
        throw Error("its value is beyond the limit of " + toText(limits::exactIntegers)
                    + " for exact sums");
    }
    return value;
}

} // namespace gmst
