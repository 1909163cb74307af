#include "core/checker/cycles.h"

#include <numbers>
#include <ranges>

namespace gmst::checker {
namespace {

/// An edge's place in the order that cycles.h describes.
struct EdgeRank {
    double cost = infinity;
    std::int64_t clusters = std::numeric_limits<std::int64_t>::max();

    static EdgeRank of(double cost, int a, int b)
    {
        return {cost, (std::int64_t{std::min(a, b)} << 32) + std::max(a, b)};
    }
    bool operator<(const EdgeRank& other) const
    {
        return cost < other.cost || (cost == other.cost && clusters < other.clusters);
    }
};

/// A way to a cluster. Whichever node is chosen there, its edge comes no later than `last`.
struct Hop {
    EdgeRank last;
    int to = none;
    int from = none; ///< For a hop from a whole cluster.
};

/// On the globe a cost is slow to work out, and the straight line through the Earth is quick.
class Chords {
public:
    /// In kilometres, and a thousand times any rounding error.
    static constexpr double error = 1e-6;

    explicit Chords(const Draft& draft) : points_(draft.nodes.size())
    {
        constexpr double radius = 6371; // A little under that of the costs.
        constexpr double radian = std::numbers::pi / 180;
        const bool isOnGlobe = draft.costKind == CostKind::Globe && !draft.table;
        for (std::size_t node = 0; node < points_.size() && isOnGlobe; ++node) {
            const auto [longitude, latitude] = draft.nodes[node].position;
            const double ring = radius * std::cos(latitude * radian);
            points_[node] = {ring * std::cos(longitude * radian),
                             ring * std::sin(longitude * radian),
                             radius * std::sin(latitude * radian)};
        }
    }

    /// It is no more than the cost, and rises with it. It is zero for other kinds of cost.
    double between(int a, int b) const
    {
        double square = 0;
        for (int axis = 0; axis < 3; ++axis) {
            square += (points_[a][axis] - points_[b][axis]) * (points_[a][axis] - points_[b][axis]);
        }
        return std::sqrt(square);
    }

private:
    std::vector<std::array<double, 3>> points_;
};

class Detours {
public:
    /// Prim's method over the clusters: the best ways between them run along its tree.
    /// By node, `dearest` is the cost of the dearest edge to be tested, or is empty before there
    /// are arcs.
    Detours(const LiveGraph& graph, std::vector<double> dearest)
        : instance_(graph.instance), dearestArc_(std::move(dearest)), hops_(instance_.nodeCount())
    {
        std::vector<Hop> outside;
        for (int cluster = 0; cluster < instance_.clusterCount(); ++cluster) {
            live_.push_back(graph.liveIn(cluster));
            outside.push_back({{}, cluster, cluster});
        }
        while (!outside.empty()) {
            const auto nearest = std::ranges::min_element(outside, std::less{}, &Hop::last);
            const int joined = nearest->to;
            tree_.push_back(*nearest);
            outside.erase(nearest);
            const std::vector<double> costs = measureFrom(joined);
            for (Hop& hop : outside) {
                if (const EdgeRank last = EdgeRank::of(costs[hop.to], joined, hop.to);
                    last < hop.last) {
                    hop = {last, hop.to, joined};
                }
            }
        }
    }

    /// Finds for each cluster the way from this node whose latest hop is earliest.
    void startAt(int node)
    {
        start_ = node;
        latest_.assign(live_.size(), {});
        latest_[instance_.clusterOf(node)] = {-infinity, 0};
        for (const Hop& hop : hops_[node]) {
            latest_[hop.to] = hop.last;
        }
        for (const Hop& hop : std::views::reverse(tree_)) {
            latest_[hop.from] = std::min(latest_[hop.from], std::max(latest_[hop.to], hop.last));
        }
        for (const Hop& hop : tree_) {
            latest_[hop.to] = std::min(latest_[hop.to], std::max(latest_[hop.from], hop.last));
        }
    }

    /// The same as `bypass` for some nodes, without their cost. False for the rest.
    bool bypassByFar(int node) const
    {
        const double least = chords_.between(start_, node) - Chords::error;
        return least > 0 && bypass(node, least);
    }

    /// Whether earlier edges always join the start to this node.
    bool bypass(int node, double cost) const
    {
        const int cluster = instance_.clusterOf(node);
        const EdgeRank edge = EdgeRank::of(cost, instance_.clusterOf(start_), cluster);
        if (latest_[cluster] < edge) {
            return true;
        }
        const auto isEarlier = [&](const Hop& hop) { return hop.last < edge; };
        return std::ranges::any_of(hops_[node] | std::views::take_while(isEarlier),
                                   [&](const Hop& hop) { return latest_[hop.to] < edge; });
    }

private:
    /// Finds the hops from a cluster's nodes. Returns its dearest edge to each cluster.
    std::vector<double> measureFrom(int cluster)
    {
        std::vector<double> dearest(live_.size());
        std::vector<Hop> hops;
        for (const int node : live_[cluster]) {
            hops.clear();
            for (int other = 0; other < sizeOf(live_); ++other) {
                if (other == cluster) {
                    continue;
                }
                double cost = 0;
                double longestChord = 0;
                for (const int end : live_[other]) {
                    if (const double chord = chords_.between(node, end);
                        chord + Chords::error > longestChord) {
                        longestChord = std::max(longestChord, chord);
                        cost = std::max(cost, instance_.cost(node, end));
                    }
                }
                dearest[other] = std::max(dearest[other], cost);
                hops.push_back({EdgeRank::of(cost, cluster, other), other});
            }
            const double most = dearestArc_.empty() ? costOfNearest(hops) : dearestArc_[node];
            std::erase_if(hops, [most](const Hop& hop) {
                return hop.last.cost > most || hop.last.cost == infinity;
            });
            std::ranges::sort(hops, std::less{}, &Hop::last);
            hops_[node] = hops;
        }
        return dearest;
    }

    /// To save memory the first test keeps only a node's 256 earliest hops, and any that cost next
    /// to no more. Fewer hops drop fewer edges, which is sound.
    static double costOfNearest(std::vector<Hop>& hops)
    {
        constexpr int kept = 256;
        if (sizeOf(hops) <= kept) {
            return infinity;
        }
        std::ranges::nth_element(hops, hops.begin() + kept - 1, std::less{}, &Hop::last);
        return hops[kept - 1].last.cost * (1 + 0x1p-20) + 0x1p-140;
    }

    const Instance& instance_;
    Chords chords_{instance_.draft()};
    std::vector<double> dearestArc_;
    std::vector<std::vector<int>> live_; ///< By cluster.
    std::vector<std::vector<Hop>> hops_; ///< By node, earliest first.
    std::vector<Hop> tree_;              ///< Parents come before their children.
    std::vector<EdgeRank> latest_;       ///< By cluster.
    int start_ = none;
};

} // namespace

FirstArcs firstArcsOf(const LiveGraph& graph, ValueLimits& limits)
{
    return [&graph, &limits, detours = Detours(graph, {})](int tail) mutable {
        const Instance& instance = graph.instance;
        detours.startAt(tail);
        std::vector<Arc> arcs;
        for (int head = 0; head < instance.nodeCount(); ++head) {
            const int to = instance.clusterOf(head);
            if (graph.isLive(head) && to != instance.clusterOf(tail) && to != graph.root
                && !detours.bypassByFar(head)) {
                const double cost = instance.cost(tail, head);
                if (cost < infinity && !detours.bypass(head, cost)) {
                    limits.note(head, cost);
                    arcs.push_back({head, graph.unit.down(cost)});
                }
            }
        }
        return arcs;
    };
}

void dropCycleArcs(LiveGraph& graph)
{
    std::vector<double> dearest(graph.instance.nodeCount());
    for (int tail = 0; tail < sizeOf(dearest); ++tail) {
        for (const Arc& arc : graph.arcsFrom(tail)) {
            for (const int end : {tail, arc.head}) {
                dearest[end] = std::max(dearest[end], graph.instance.cost(tail, arc.head));
            }
        }
    }
    Detours detours(graph, std::move(dearest));
    int start = none;
    graph.dropArcs([&](int tail, const Arc& arc) {
        if (tail != start) {
            start = tail;
            detours.startAt(tail);
        }
        return detours.bypass(arc.head, graph.instance.cost(tail, arc.head));
    });
}

} // namespace gmst::checker
