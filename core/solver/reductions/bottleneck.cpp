#include "core/solver/reductions/bottleneck.h"

#include "core/model/limits.h"
#include "core/model/threads.h"
#include "core/solver/reductions/grain.h"

#include <bit>
#include <optional>
#include <ranges>

namespace gmst {
namespace {

/// An edge's place in the order: its cost as a float, then its pair of clusters. A step's cost is
/// rounded up and a tested edge's down, so that "before" is never claimed wrongly.
using Rank = std::uint64_t;
constexpr Rank lastRank = std::numeric_limits<Rank>::max();

Rank rankOf(double cost, int a, int b, bool roundUp)
{
    const auto rounded = static_cast<float>(std::abs(cost));
    Rank bits = std::bit_cast<std::uint32_t>(rounded);
    // Floats that are not negative are ordered as their bits are, so one more is the next float.
    if (roundUp && rounded < cost) {
        ++bits;
    } else if (!roundUp && rounded > cost) {
        --bits;
    }
    // The cost fills the upper half, and each cluster 16 bits: `limits::nodesInPairs` keeps them
    // in.
    return bits << 32U | static_cast<Rank>(std::min(a, b)) << 16U
           | static_cast<Rank>(std::max(a, b));
}

class BottleneckTest {
public:
    BottleneckTest(const Instance& instance, const std::vector<char>& alive, const Stop& stop)
        : instance_(instance), members_(instance.clusterCount()), near_(instance.nodeCount()),
          reach_(instance.clusterCount())
    {
        for (int node = 0; node < instance.nodeCount(); ++node) {
            if (alive[node]) {
                members_[instance.clusterOf(node)].push_back(node);
            }
        }
        spanClusters(stop);
    }

    /// For each cluster, finds the path from this node whose highest rank is least, and keeps that
    /// rank.
    void startFrom(int node)
    {
        start_ = node;
        std::ranges::fill(reach_, lastRank);
        reach_[instance_.clusterOf(node)] = 0;
        for (const Step& step : near_[node]) {
            if (step.cluster != none) {
                reach_[step.cluster] = step.rank;
            }
        }
        for (const Join& join : std::views::reverse(tree_)) {
            reach_[join.parent] =
                std::min(reach_[join.parent], std::max(reach_[join.cluster], join.rank));
        }
        for (const Join& join : tree_) {
            reach_[join.cluster] =
                std::min(reach_[join.cluster], std::max(reach_[join.parent], join.rank));
        }
    }

    /// Whether the edge from the start to this node passes.
    bool keeps(int node, double cost) const
    {
        const int cluster = instance_.clusterOf(node);
        const Rank rank = rankOf(cost, instance_.clusterOf(start_), cluster, false);
        if (reach_[cluster] < rank) {
            return false;
        }
        for (const Step& step : near_[node]) {
            if (step.rank >= rank) {
                break;
            }
            if (reach_[step.cluster] < rank) {
                return false;
            }
        }
        return true;
    }

private:
    struct Step {
        Rank rank = lastRank;
        int cluster = none;
    };
    /// A path's first and last steps are taken from a node's few nearest clusters. That weakens
    /// the test very little, and keeps its memory linear.
    static constexpr int nearestKept = 10;
    using Nearest = std::array<Step, nearestKept>;
    struct Join {
        int cluster = none;
        int parent = none;
        Rank rank = lastRank;
    };

    void offerStep(int node, int cluster, Rank rank)
    {
        Nearest& nearest = near_[node];
        if (rank < nearest.back().rank) {
            int place = sizeOf(nearest) - 1;
            for (; place > 0 && nearest[place - 1].rank > rank; --place) {
                nearest[place] = nearest[place - 1];
            }
            nearest[place] = {rank, cluster};
        }
    }

    /// The rank of the last edge between two clusters. Also offers each of their nodes its step to
    /// the other cluster.
    Rank measure(int a, int b, const Stop& stop)
    {
        const auto& others = members_[b];
        farthest_.assign(others.size(), 0);
        Rank latest = 0;
        for (const int node : members_[a]) {
            double farthest = 0;
            for (int other = 0; other < sizeOf(others); ++other) {
                ++pairsSeen_;
                stop.checkEvery(pairsSeen_);
                const double cost = instance_.cost(node, others[other]);
                farthest = std::max(farthest, cost);
                farthest_[other] = std::max(farthest_[other], cost);
            }
            const Rank rank = rankOf(farthest, a, b, true);
            offerStep(node, b, rank);
            latest = std::max(latest, rank);
        }
        for (int other = 0; other < sizeOf(others); ++other) {
            offerStep(others[other], a, rankOf(farthest_[other], a, b, true));
        }
        return latest;
    }

    /// Prim's method over the clusters. Best paths between clusters run along this tree.
    void spanClusters(const Stop& stop)
    {
        std::vector<Join> outside;
        for (int cluster = 1; cluster < instance_.clusterCount(); ++cluster) {
            outside.push_back({cluster});
        }
        for (int joined = 0; !outside.empty(); joined = tree_.back().cluster) {
            for (Join& join : outside) {
                if (const Rank rank = measure(joined, join.cluster, stop); rank < join.rank) {
                    join = {join.cluster, joined, rank};
                }
            }
            const auto nearest = std::ranges::min_element(outside, {}, &Join::rank);
            tree_.push_back(*nearest);
            outside.erase(nearest);
        }
    }

    const Instance& instance_;
    std::vector<std::vector<int>> members_;
    std::vector<Nearest> near_;
    std::vector<Join> tree_; ///< Parents come before their children.
    std::vector<Rank> reach_;
    std::vector<double> farthest_;
    int start_ = none;
    int pairsSeen_ = 0;
};

/// Those from a node to the nodes before it.
void addEdgesPassing(const Instance& instance, BottleneckTest* test, int a,
                     std::vector<Edge>& edges)
{
    if (test != nullptr) {
        test->startFrom(a);
    }
    for (int b = 0; b < a; ++b) {
        const bool mayJoin =
            instance.allowed()[b] && instance.clusterOf(a) != instance.clusterOf(b);
        const double cost = mayJoin ? instance.cost(a, b) : infinity;
        if (cost < infinity && (test == nullptr || test->keeps(b, cost))) {
            edges.push_back({b, a});
        }
    }
}

/// Only costs in a table and runs that never branch get this far. See grain.h.
std::string tooManyEdges(const Instance& instance, bool areTested)
{
    const std::string need =
        "more than the limit of " + std::to_string(limits::arcs / 2) + " edges";
    if (!instance.draft().table) {
        return "a run that never branches would need " + need + "; " + adviceOnBoundOnly;
    }
    return need
           + (areTested ? " pass the bottleneck test; give positions in place of the table of "
                          "costs, or leave out the dearest edges"
                        : " are in play; choose the method tree, with reductions on");
}

/// In the same order on any number of threads.
std::vector<Edge> edgesPassing(const Instance& instance, const std::optional<BottleneckTest>& test,
                               int threads, const Stop& stop)
{
    constexpr int nodesPerThread = 400;
    std::vector<std::vector<Edge>> byNode(instance.nodeCount());
    std::atomic<int> next = 0;
    std::atomic<std::int64_t> count = 0;
    runOnThreads(std::clamp(instance.nodeCount() / nodesPerThread, 1, threads),
                 [&](int /*thread*/) {
                     std::optional<BottleneckTest> own = test;
                     std::vector<Edge> edges;
                     for (int node = next++; node < instance.nodeCount(); node = next++) {
                         stop.check();
                         edges.clear();
                         if (instance.allowed()[node]) {
                             addEdgesPassing(instance, own ? &*own : nullptr, node, edges);
                         }
                         byNode[node] = edges;
                         count += std::ssize(edges);
                         if (2 * count > limits::arcs) {
                             throw Error(tooManyEdges(instance, own.has_value()));
                         }
                     }
                 });
    std::vector<Edge> all;
    all.reserve(count);
    for (const std::vector<Edge>& edges : byNode) {
        all.insert(all.end(), edges.begin(), edges.end());
    }
    return all;
}

} // namespace

std::vector<Edge> allEdges(const Instance& instance, const Stop& stop)
{
    return edgesPassing(instance, std::nullopt, 1, stop);
}

std::vector<Edge> bottleneckEdges(const Instance& instance, const Stop& stop, int threads)
{
    return edgesPassing(instance, BottleneckTest(instance, instance.allowed(), stop), threads,
                        stop);
}

void dropBottleneckArcs(const Instance& instance, const ArcGraph& graph, Survivors& survivors,
                        const Stop& stop)
{
    BottleneckTest test(instance, graph.alive, stop);
    const Buckets leaving(graph.tails, instance.nodeCount());
    for (const int node : graph.liveNodes) {
        stop.check();
        test.startFrom(node);
        for (const int arc : leaving[node]) {
            if (!test.keeps(graph.heads[arc], graph.costs[arc])) {
                survivors.arcs[arc] = 0;
            }
        }
    }
}

} // namespace gmst
