#include "core/solver/patch_solver.h"

#include "core/model/limits.h"
#include "core/solver/search.h"

#include <map>
#include <ranges>

namespace gmst {

PatchSolver::PatchSolver(const Problem& problem, const std::vector<std::vector<int>>& linked,
                         const Tree& tree)
    : problem_(problem), linked_(linked), nodes_(tree.nodes), first_(problem, nodes_),
      places_(instance_.nodeCount()), isPlaced_(places_.size())
{
}

void PatchSolver::solve(const std::vector<int>& clusters, const std::vector<char>& isCandidate,
                        const Settings& settings, const Stop& stop)
{
    for (const int node : std::exchange(placed_, {})) {
        isPlaced_[node] = 0;
    }
    draft_ = {};
    present_.clear();
    for (const int cluster : clusters) {
        draft_.clusterNames.push_back(std::to_string(present_.size()));
        for (const int node : instance_.members(cluster)) {
            if (isCandidate[node] || node == nodes_[cluster]) {
                place(node, addNode(instance_.prize(node), node == nodes_[cluster]));
            }
        }
    }
    const std::vector<int> free = placed_;
    addRim(clusters);
    if (free.size() == clusters.size() || sizeOf(present_) >= clustersWorthPatching) {
        return;
    }
    std::vector<Neighbour> edges;
    for (const int node : free) {
        edges.clear();
        problem_.appendEdgesToMarked(node, isPlaced_, edges);
        for (const Neighbour& end : edges) {
            addCost(node, end.node, end.cost);
        }
    }
    const InstancePtr small = makeInstance(std::move(draft_));
    const Tree before = spanningTree(*small, present_);
    Solver solver(small, settings);
    solver.offer(before);
    solver.step(stop);
    const Tree after = solver.canBranch() ? search(solver, stop).tree : solver.result().tree;
    stop.check();
    for (int cluster = 0; cluster < sizeOf(clusters) && after.value < before.value; ++cluster) {
        nodes_[clusters[cluster]] = placed_[after.nodes[cluster]];
    }
}

/// To the last cluster. Returns its place.
int PatchSolver::addNode(double prize, bool isPresent)
{
    const int index = sizeOf(draft_.nodes);
    Node& node = draft_.nodes.emplace_back();
    node.id = index + 1;
    node.cluster = sizeOf(draft_.clusterNames) - 1;
    node.prize = prize;
    if (isPresent) {
        present_.push_back(index);
    }
    return index;
}

void PatchSolver::place(int node, int standIn)
{
    places_[node] = standIn;
    isPlaced_[node] = 1;
    placed_.push_back(node);
}

/// The patch may do without the dearest few edges of the forest around it. The others are taken for
/// granted, so each part that they join is one node.
void PatchSolver::addRim(const std::vector<int>& clusters)
{
    const int mostContested = 8 + sizeOf(clusters) / 4;
    std::map<int, int> partOf;
    for (const int cluster : clusters) {
        for (const int other : linked_[cluster]) {
            if (!isPlaced_[nodes_[other]]) {
                partOf[other] = other;
            }
        }
    }
    const auto keys = std::views::keys(partOf);
    const std::vector<int> rim(keys.begin(), keys.end());
    const std::span forest = first_.forestAround(clusters, rim);
    const auto contested = forest.last(std::min(sizeOf(forest), mostContested));
    // A part is known by its last cluster, and each edge joins two parts by those.
    for (const Selection::Join& join :
         std::views::reverse(forest.first(forest.size() - contested.size()))) {
        partOf[std::min(join.a, join.b)] = partOf[std::max(join.a, join.b)];
    }
    for (const auto& [cluster, part] : std::views::reverse(partOf)) {
        if (cluster == part) {
            draft_.clusterNames.push_back(std::to_string(present_.size()));
        }
        place(nodes_[cluster], cluster == part ? addNode(0, true) : places_[nodes_[part]]);
    }
    draft_.costKind = CostKind::Table;
    draft_.table = costs_ = std::make_shared<CostTable>(sizeOf(draft_.nodes));
    for (const Selection::Join& join : contested) {
        addCost(nodes_[join.a], nodes_[join.b], join.cost);
    }
}

/// Between two nodes of the whole.
void PatchSolver::addCost(int a, int b, double cost)
{
    // A distance can be beyond the limit for a cost in a table.
    if (cost <= limits::magnitude) {
        costs_->set(places_[a], places_[b], std::min(costs_->at(places_[a], places_[b]), cost));
    }
}

} // namespace gmst
