#pragma once

#include "core/solver/arc_graph.h"

namespace gmst {

/// Drops each node that another of its cluster can replace at no extra cost, whichever of the
/// live arcs the tree uses at it. Of two equal nodes, one stays.
void dropDominatedNodes(const Instance& instance, const ArcGraph& graph, Survivors& survivors,
                        const Stop& stop);

} // namespace gmst
