#include "core/solver/reductions/problem.h"

#include "core/model/rounding.h"
#include "core/model/tolerance.h"
#include "core/solver/reductions/bottleneck.h"
#include "core/solver/reductions/box_bottleneck.h"
#include "core/solver/relaxation/coarse_graph.h"

#include <numeric>

namespace gmst {
namespace {

/// Of these edges' costs, and of the differences between prizes in a cluster. All are integers.
std::int64_t greatestDivisor(const Instance& instance, const std::vector<Edge>& edges)
{
    std::int64_t divisor = 0;
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        const double largest = instance.largestPrize(cluster);
        for (const int node : instance.members(cluster)) {
            divisor = std::gcd(divisor, static_cast<std::int64_t>(largest - instance.prize(node)));
        }
    }
    for (auto edge = edges.begin(); edge != edges.end() && divisor != 1; ++edge) {
        divisor = std::gcd(divisor, static_cast<std::int64_t>(instance.cost(edge->from, edge->to)));
    }
    return std::max<std::int64_t>(1, divisor);
}

} // namespace

Problem::Problem(InstancePtr instance, const Settings& settings, const Stop& stop, Grain grain)
    : instance_(std::move(instance)), settings_(settings),
      coarseStart_(coarseStartIfUseful(*instance_, settings, grain, stop))
{
    const Instance& data = *instance_;
    std::vector<Edge> edges = coarseStart_ ? std::vector<Edge>{} : listNeighbours(stop);

    double lowest = 0; // The trivial bound as a plain sum: it only steers, and proves nothing.
    for (int cluster = 0; cluster < data.clusterCount(); ++cluster) {
        double dearest = -infinity;
        for (const int node : data.members(cluster)) {
            stop.check();
            dearest = std::max(dearest, dearestEdgeAt(node) - data.prize(node));
        }
        ceiling_ += dearest + sumError * std::abs(dearest);
        lowest -= data.largestPrize(cluster);
        if (describe(settings.method).keepsTree
            && data.members(cluster).size() < data.members(root_).size()) {
            root_ = cluster;
        }
    }
    const double range = ceiling_ - lowest;
    valueRange_ = range + 1;
    smallValue_ = std::clamp(range, 0.0, 1.0);
    negligibleGap_ = provesByIntegers() ? 0 : negligibleGapOf(data, stop);
    if (describe(settings.method).keepsTree) {
        edges = arcsAwayFrom(root_, data, edges);
    }
    startGraph_ = coarseStart_ ? firstCoarseGraph(stop) : makeGraph(data, std::move(edges), stop);
}

/// Returns the edges that the run starts with.
std::vector<Edge> Problem::listNeighbours(const Stop& stop)
{
    const Instance& data = *instance_;
    std::vector<Edge> all = settings_.reduces() ? std::vector<Edge>{} : allEdges(data, stop);
    std::vector<Edge> useful = bottleneckEdges(data, stop, settings_.effectiveThreads());
    neighbours_.resize(data.nodeCount());
    for (int index = 0; index < sizeOf(useful); ++index) {
        stop.checkEvery(index);
        const auto [a, b] = useful[index];
        const double cost = data.cost(a, b);
        neighbours_[a].push_back({cost, b, data.clusterOf(b)});
        neighbours_[b].push_back({cost, a, data.clusterOf(a)});
    }
    for (std::vector<Neighbour>& list : neighbours_) {
        stop.check();
        std::ranges::stable_sort(list, {}, &Neighbour::cost);
        list.shrink_to_fit();
    }
    if (provesByIntegers()) {
        divisor_ = greatestDivisor(data, useful);
    }
    return settings_.reduces() ? std::move(useful) : std::move(all);
}

/// Each large cluster starts as a few cells, so that its prices have something to tell apart.
GraphPtr Problem::firstCoarseGraph(const Stop& stop) const
{
    constexpr int halvings = 3;
    constexpr int mostNodesLeftWhole = 4;
    constexpr std::int64_t mostArcs = 1'000'000;
    const Instance& data = *instance_;
    const CoarseStart& start = coarseStart_.value();
    std::vector<Edge> links;
    for (int to = 0; to < data.clusterCount(); ++to) {
        for (const LinkedCluster& from : start.linked[to]) {
            if (to != root_) {
                links.push_back({from.cluster, to});
            }
        }
    }
    GraphPtr graph = coarsestGraph(data, start.cells, links);
    for (int halving = 0; halving < halvings; ++halving) {
        std::vector<int> large = graph->liveNodes;
        std::erase_if(large, [&](int node) {
            return start.cells->tree()[graph->cellOf[node]].count() <= mostNodesLeftWhole;
        });
        const GraphPtr finer = withCellsHalved(data, *graph, large, mostArcs, team_).graph;
        if (large.empty() || !finer) {
            break;
        }
        Survivors survivors(*finer);
        dropBottleneckArcsByBoxes(data, start, *finer, survivors, stop);
        graph = subgraph(data, *finer, survivors);
    }
    return graph;
}

void Problem::appendEdges(int node, const std::vector<int>& chosen,
                          std::vector<Neighbour>& edges) const
{
    if (!coarseStart_) {
        std::ranges::copy_if(neighbours_[node], std::back_inserter(edges),
                             [&](const Neighbour& end) { return chosen[end.cluster] == end.node; });
        return;
    }
    const auto first = std::ssize(edges);
    for (const auto [cluster, reach] : coarseStart_->linked[instance_->clusterOf(node)]) {
        if (const double cost = instance_->cost(node, chosen[cluster]); cost <= reach) {
            edges.push_back({cost, chosen[cluster], cluster});
        }
    }
    std::ranges::sort(edges.begin() + first, edges.end(), {},
                      [](const Neighbour& end) { return std::pair(end.cost, end.cluster); });
}

void Problem::appendEdgesToMarked(int node, const std::vector<char>& marked,
                                  std::vector<Neighbour>& edges) const
{
    if (!coarseStart_) {
        std::ranges::copy_if(neighbours_[node], std::back_inserter(edges),
                             [&](const Neighbour& end) { return marked[end.node] != 0; });
        return;
    }
    for (const auto [cluster, reach] : coarseStart_->linked[instance_->clusterOf(node)]) {
        for (const int end : instance_->members(cluster)) {
            if (marked[end] && instance_->cost(node, end) <= reach) {
                edges.push_back({instance_->cost(node, end), end, cluster});
            }
        }
    }
}

double Problem::dearestEdgeAt(int node) const
{
    if (!coarseStart_) {
        return neighbours_[node].empty() ? 0 : neighbours_[node].back().cost;
    }
    const auto& linked = coarseStart_->linked[instance_->clusterOf(node)];
    return linked.empty() ? 0 : std::ranges::max(linked, {}, &LinkedCluster::reach).reach;
}

double Problem::cutoff(double upperBound) const
{
    if (upperBound == infinity) {
        // A bound above the ceiling shows that there is no tree. The step rule aims higher still.
        constexpr double clearance = 0.5;
        return ceiling_ + clearance;
    }
    if (provesByIntegers()) {
        return upperBound - 1;
    }
    return std::nextafter(upperBound - gapToClose(upperBound, settings_.tolerance), -infinity);
}

double Problem::searchCutoff(double upperBound) const
{
    if (upperBound == infinity || !provesByIntegers()) {
        return cutoff(upperBound);
    }
    // The greatest value below the tree's that the optimum can have. A tree from elsewhere need not
    // have such a value itself.
    const std::int64_t above = static_cast<std::int64_t>(upperBound)
                               - static_cast<std::int64_t>(instance_->trivialBound());
    const std::int64_t remainder = above % divisor_;
    return upperBound - static_cast<double>(remainder > 0 ? remainder : remainder + divisor_);
}

/// Half of what is allowed. The other half is left for the rounding of trees' values and for what
/// dominance forgives.
double Problem::gapToClose(double upperBound, double tolerance) const
{
    // A tolerance below the default asks for more at an optimum of zero too.
    const double strictness = std::min(1.0, tolerance / Settings{}.tolerance);
    const double leastGap = std::max(negligibleGap_, lastDigits * std::abs(upperBound));
    return std::max(tolerance * scaleOf(*instance_, upperBound), strictness * leastGap) / 2;
}

double Problem::target(double upperBound) const
{
    // Without a tree, aim well above the ceiling: a bound only nears its target, and must pass the
    // ceiling to show that no tree exists.
    constexpr double overshoot = 0.1;
    return std::min(upperBound, ceiling_ + 1 + overshoot * valueRange_);
}

double Problem::roomForProof(double upperBound) const
{
    return provesByIntegers() ? 1 : gapToClose(upperBound, Settings{}.tolerance);
}

double Problem::provenBound(double upperBound) const
{
    if (upperBound == infinity || provesByIntegers()) {
        return upperBound;
    }
    // A tree that was passed over as no better may be better by the error of its value.
    const double unseen = errorOfValue(*instance_, upperBound);
    const double bound = upperBound - std::max(gapToClose(upperBound, settings_.tolerance), unseen);
    return std::max(bound, std::min(instance_->trivialBound(), upperBound));
}

} // namespace gmst
