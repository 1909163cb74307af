#include "core/solver/relaxation/link_lengths.h"

namespace gmst {

std::vector<double> lengthsByCost(const Instance& instance, const ArcGraph& graph)
{
    // A cluster's fifth cheapest link then counts as two of its cheapest.
    constexpr double lengthPerRank = 0.25;
    std::vector<std::pair<double, int>> byCost;
    for (int index = 0; index < sizeOf(graph.links); ++index) {
        const auto& link = graph.links[index];
        byCost.emplace_back(
            *std::min_element(graph.costs.begin() + link.begin, graph.costs.begin() + link.end),
            index);
    }
    std::ranges::sort(byCost);
    std::vector<int> leaving(instance.clusterCount());
    std::vector<int> entering(instance.clusterCount());
    std::vector<double> lengths(graph.links.size());
    for (const auto& [cost, index] : byCost) {
        const auto& link = graph.links[index];
        const int rank = std::min(leaving[link.from], entering[link.to]);
        lengths[index] = 1 + lengthPerRank * rank;
        ++leaving[link.from];
        ++entering[link.to];
    }
    return lengths;
}

void LinkSurvey::add(const Instance& instance, const std::vector<Edge>& arcs)
{
    ++count_;
    for (const Edge arc : arcs) {
        ++uses_[{instance.clusterOf(arc.from), instance.clusterOf(arc.to)}];
    }
}

void LinkSurvey::add(const std::vector<ArcGraph::Link>& links, const std::vector<float>& shares)
{
    ++count_;
    for (int index = 0; index < sizeOf(links); ++index) {
        if (shares[index] > 0) {
            uses_[{links[index].from, links[index].to}] += shares[index];
        }
    }
}

std::vector<double> LinkSurvey::lengths(const ArcGraph& graph) const
{
    const auto share = [&](int from, int to) {
        const auto found = uses_.find({from, to});
        return found == uses_.end() ? 0 : found->second / count_;
    };
    // A link whose reverse is in use may come into use itself.
    constexpr double reverseWeight = 0.25;
    // A link that is never used is then five times as long as one that always is.
    constexpr double unusedCloseness = 0.25;
    std::vector<double> lengths;
    for (const auto& link : graph.links) {
        const double use = share(link.from, link.to) + reverseWeight * share(link.to, link.from);
        lengths.push_back(1 / (unusedCloseness + std::sqrt(use)));
    }
    return lengths;
}

} // namespace gmst
