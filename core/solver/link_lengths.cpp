#include "core/solver/link_lengths.h"

namespace gmst {

std::vector<double> lengthsByCost(const Instance& instance, const ArcGraph& graph)
{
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
        const int rank =
            std::min(leaving[graph.links[index].from]++, entering[graph.links[index].to]++);
        lengths[index] = 1 + 0.25 * rank;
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

std::vector<double> LinkSurvey::lengths(const ArcGraph& graph) const
{
    const auto share = [&](int from, int to) {
        const auto found = uses_.find({from, to});
        return found == uses_.end() ? 0 : found->second / static_cast<double>(count_);
    };
    std::vector<double> lengths;
    for (const auto& link : graph.links) {
        lengths.push_back(
            1 / (0.25 + std::sqrt(share(link.from, link.to) + 0.25 * share(link.to, link.from))));
    }
    return lengths;
}

} // namespace gmst
