#include "core/solver/inspection.h"

namespace gmst {

bool Inspection::isPriced(int node, int commodity) const
{
    const int cluster = layout->clusterOf[node];
    const bool delivered =
        cluster == commodity && std::holds_alternative<TreeSubproblem>(subproblem);
    return graph->alive[node] && !delivered && layout->column(cluster, commodity) != none;
}

CostTerms Inspection::terms(Edge edge) const
{
    return std::visit([&](const auto& kind) { return kind.terms(pricing(), edge); }, subproblem);
}

double Inspection::nodeValue() const
{
    if (std::holds_alternative<TreeSubproblem>(subproblem)) {
        return TreeSubproblem::rootCost(pricing(), solution.chosen[problem->root()]);
    }
    double value = 0;
    for (const int node : solution.chosen) {
        value += EdgeSubproblem::nodeCost(pricing(), node);
    }
    return value;
}

std::vector<Edge> Inspection::flow(int commodity) const
{
    std::vector<Edge> arcs = solution.edges;
    if (std::holds_alternative<EdgeSubproblem>(subproblem)) {
        for (const Edge edge : solution.edges) {
            arcs.push_back(reversed(edge));
        }
    }
    std::erase_if(arcs, [&](Edge arc) {
        return !std::visit(
            [&](const auto& kind) { return kind.carries(pricing(), arc, commodity); }, subproblem);
    });
    return arcs;
}

} // namespace gmst
