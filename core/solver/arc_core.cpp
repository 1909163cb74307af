#include "core/solver/arc_core.h"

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

void ArcCore::renew(const Pricing& pricing, const GraphPtr& graph,
                    const std::vector<double>& reducedCosts, double band)
{
    constexpr int longestStay = 12;
    if (graph != graph_) {
        carryStaysTo(*graph);
        graph_ = graph;
    }
    tails.clear();
    heads.clear();
    costs.clear();
    tollColumns.clear();
    ends.assign(graph->liveCount.size(), 0);
    for (const ArcGraph::Link& link : graph->links) {
        const int column = pricing.layout.column(link.from, link.to);
        for (int arc = link.begin; arc < link.end; ++arc) {
            if (reducedCosts[arc] <= band) {
                stays_[arc] = longestStay;
            }
            if (stays_[arc] > 0) {
                --stays_[arc];
                tails.push_back(graph->tails[arc]);
                heads.push_back(graph->heads[arc]);
                costs.push_back(
                    static_cast<float>(graph->costs[arc] - pricing.instance.prize(heads.back())));
                tollColumns.push_back(column);
            }
        }
        ends[link.to] = sizeOf(tails);
    }
}

} // namespace gmst
