#include "core/solver/problem.h"

#include "core/solver/bottleneck.h"

namespace gmst {
namespace {

std::vector<Edge> arcsAwayFrom(int root, const Instance& instance, const std::vector<Edge>& edges)
{
    std::vector<Edge> arcs;
    arcs.reserve(2 * edges.size());
    for (const auto [a, b] : edges) {
        for (const Edge arc : {Edge{a, b}, Edge{b, a}}) {
            if (instance.clusterOf(arc.to) != root) {
                arcs.push_back(arc);
            }
        }
    }
    return arcs;
}

} // namespace

Problem::Problem(InstancePtr instance, const Settings& settings, const Stop& stop)
    : instance_(std::move(instance)), settings_(settings), neighbours_(instance_->nodeCount())
{
    const Instance& data = *instance_;
    std::vector<Edge> edges = settings.reduces() ? std::vector<Edge>{} : allEdges(data, stop);
    std::vector<Edge> useful = bottleneckEdges(data, stop);
    for (int index = 0; index < sizeOf(useful); ++index) {
        stop.checkEvery(index);
        const auto [a, b] = useful[index];
        const double cost = data.cost(a, b);
        neighbours_[a].push_back({cost, b, data.clusterOf(b)});
        neighbours_[b].push_back({cost, a, data.clusterOf(a)});
    }
    if (settings.reduces()) {
        edges = std::move(useful);
    }

    for (int cluster = 0; cluster < data.clusterCount(); ++cluster) {
        double dearest = -infinity;
        for (const int node : data.members(cluster)) {
            stop.check();
            auto& list = neighbours_[node];
            std::ranges::stable_sort(list, {}, &Neighbour::cost);
            list.shrink_to_fit();
            dearest = std::max(dearest, (list.empty() ? 0 : list.back().cost) - data.prize(node));
        }
        ceiling_ += dearest + 1e-9 * std::abs(dearest);
        if (settings.method == Method::Tree
            && data.members(cluster).size() < data.members(root_).size()) {
            root_ = cluster;
        }
    }
    valueRange_ = ceiling_ - trivialBound(data) + 1;
    if (settings.method == Method::Tree) {
        edges = arcsAwayFrom(root_, data, edges);
    }
    startGraph_ = makeGraph(data, std::move(edges), stop);
}

double Problem::cutoff(double upperBound) const
{
    if (upperBound == infinity) {
        return ceiling_ + 0.5;
    }
    return provesByIntegers() ? upperBound - 1 : std::nextafter(provenBound(upperBound), -infinity);
}

double Problem::provenBound(double upperBound) const
{
    // Half the tolerance, so that the reported gap is within it however it is rounded.
    return upperBound == infinity || provesByIntegers()
               ? upperBound
               : upperBound - settings_.tolerance / 2 * std::abs(upperBound);
}

double trivialBound(const Instance& instance)
{
    double bound = 0;
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        bound -= instance.prize(std::ranges::max(instance.members(cluster), {},
                                                 [&](int node) { return instance.prize(node); }));
    }
    return bound;
}

} // namespace gmst
