#include "core/solver/climb/arc_core.h"

namespace gmst {

void ArcCore::carryStaysTo(const ArcGraph& graph)
{
    if (!graph_) {
        stays_.assign(graph.tails.size(), 0);
        return;
    }
    // A part of a graph has its arcs in the same order.
    int before = 0;
    for (int arc = 0; arc < graph.arcCount(); ++arc, ++before) {
        while (graph_->arc(before) != graph.arc(arc)) {
            ++before;
        }
        stays_[arc] = stays_[before];
    }
    stays_.resize(graph.tails.size());
}

void ArcCore::renew(const GraphPtr& graph, const std::vector<double>& reducedCosts, double band)
{
    constexpr int longestStay = 12;
    constexpr double bandsAtNode = 0.1;
    if (graph != graph_) {
        carryStaysTo(*graph);
        graph_ = graph;
    }
    std::vector<double> entering(graph->alive.size(), infinity);
    std::vector<double> leaving = entering;
    for (int arc = 0; arc < graph->arcCount(); ++arc) {
        const double reach = reducedCosts[arc] + bandsAtNode * band;
        entering[graph->heads[arc]] = std::min(entering[graph->heads[arc]], reach);
        leaving[graph->tails[arc]] = std::min(leaving[graph->tails[arc]], reach);
    }
    tails.clear();
    heads.clear();
    costs.clear();
    links.clear();
    for (const ArcGraph::Link& link : graph->links) {
        const int begin = sizeOf(tails);
        for (int arc = link.begin; arc < link.end; ++arc) {
            if (reducedCosts[arc]
                <= std::max({band, entering[graph->heads[arc]], leaving[graph->tails[arc]]})) {
                stays_[arc] = longestStay;
            }
            if (stays_[arc] > 0) {
                --stays_[arc];
                tails.push_back(graph->tails[arc]);
                heads.push_back(graph->heads[arc]);
                costs.push_back(static_cast<float>(graph->costs[arc]));
            }
        }
        if (begin < sizeOf(tails)) {
            links.push_back({link.from, link.to, begin, sizeOf(tails)});
        }
    }
}

} // namespace gmst
