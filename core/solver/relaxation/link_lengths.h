#pragma once

#include "core/solver/relaxation/arc_graph.h"

#include <map>

// How far a commodity travels along each link of a graph: what `localLayout` measures by.
namespace gmst {

/// Before anything is known: a link is short if it is among the cheapest at one of its clusters.
std::vector<double> lengthsByCost(const Instance& instance, const ArcGraph& graph);

/// Counts the links that the subproblem uses. A link is short if it is used often.
class LinkSurvey {
public:
    void add(const Instance& instance, const std::vector<Edge>& arcs);
    /// A fractional solution: the share of each link.
    void add(const std::vector<ArcGraph::Link>& links, const std::vector<float>& shares);
    std::vector<double> lengths(const ArcGraph& graph) const;

private:
    std::map<Edge, double> uses_;
    int count_ = 0;
};

} // namespace gmst
