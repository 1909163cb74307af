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

void ArcCore::moveTo(const FinerGraph& finer, const ArcGraph& coarser)
{
    if (graph_.get() != &coarser) {
        carryStaysTo(coarser);
    }
    std::vector<std::uint8_t> stays(finer.parentArcs.size());
    std::ranges::transform(finer.parentArcs, stays.begin(),
                           [this](int parent) { return stays_[parent]; });
    stays_ = std::move(stays);
    graph_ = finer.graph;
}

void ArcCore::renew(const GraphPtr& graph, const std::vector<double>& reducedCosts, double band)
{
    constexpr int usualStay = 12;
    constexpr double bandsAtNode = 0.1;
    // Between large clusters, the arcs within the band grow with the square of the nodes. So a
    // crowded link brings only each node's cheapest.
    constexpr int mostArcsUncrowded = 200;
    constexpr int crowdedStay = 6;
    constexpr double bandsInCrowd = 0.02;
    if (graph != graph_) {
        carryStaysTo(*graph);
        graph_ = graph;
    }
    std::vector<double> entering(graph->alive.size(), infinity);
    std::vector<double> leaving = entering;
    std::vector<double> inLink = entering;
    const auto lowerTo = [&](int arc, double margin, std::vector<double>& atHeads,
                             std::vector<double>& atTails) {
        const double reach = reducedCosts[arc] + margin;
        atHeads[graph->heads[arc]] = std::min(atHeads[graph->heads[arc]], reach);
        atTails[graph->tails[arc]] = std::min(atTails[graph->tails[arc]], reach);
    };
    for (int arc = 0; arc < graph->arcCount(); ++arc) {
        lowerTo(arc, bandsAtNode * band, entering, leaving);
    }
    tails.clear();
    heads.clear();
    costs.clear();
    links.clear();
    std::vector<int> cheap;
    for (const ArcGraph::Link& link : graph->links) {
        cheap.clear();
        for (int arc = link.begin; arc < link.end; ++arc) {
            if (reducedCosts[arc]
                <= std::max({band, entering[graph->heads[arc]], leaving[graph->tails[arc]]})) {
                cheap.push_back(arc);
            }
        }
        const bool isCrowded = link.end - link.begin > mostArcsUncrowded;
        if (isCrowded) {
            for (const int arc : cheap) {
                inLink[graph->heads[arc]] = inLink[graph->tails[arc]] = infinity;
            }
            for (const int arc : cheap) {
                lowerTo(arc, bandsInCrowd * band, inLink, inLink);
            }
            std::erase_if(cheap, [&](int arc) {
                return reducedCosts[arc]
                       > std::max(inLink[graph->heads[arc]], inLink[graph->tails[arc]]);
            });
        }
        for (const int arc : cheap) {
            stays_[arc] = isCrowded ? crowdedStay : usualStay;
        }
        takeStayingArcs(link);
    }
}

void ArcCore::takeStayingArcs(const ArcGraph::Link& link)
{
    const int begin = sizeOf(tails);
    for (int arc = link.begin; arc < link.end; ++arc) {
        if (stays_[arc] > 0) {
            --stays_[arc];
            tails.push_back(graph_->tails[arc]);
            heads.push_back(graph_->heads[arc]);
            costs.push_back(static_cast<float>(graph_->costs[arc]));
        }
    }
    if (begin < sizeOf(tails)) {
        links.push_back({link.from, link.to, begin, sizeOf(tails)});
    }
}

} // namespace gmst
