#include "core/solver/heuristics/relative_gap.h"

namespace gmst {

double meanEdgeOf(const Instance& instance, const Tree& tree)
{
    double mean = 0;
    for (const Edge edge : tree.edges) {
        mean += instance.cost(edge.from, edge.to) / sizeOf(tree.edges);
    }
    return mean;
}

double relativeGap(const Instance& instance, const Tree& tree, double bound)
{
    const double meanEdge = meanEdgeOf(instance, tree);
    return isUsableScale(meanEdge) ? (tree.value - bound) / (meanEdge * sizeOf(tree.edges)) : 0;
}

} // namespace gmst
