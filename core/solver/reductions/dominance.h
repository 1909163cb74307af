#pragma once

#include "core/solver/reductions/witness.h"
#include "core/solver/relaxation/arc_graph.h"

namespace gmst {

/// Drops each node that another of its cluster can replace at no extra cost, whichever of the
/// live arcs the tree uses at it. Of two equal nodes, one stays.
///
/// Costs that tie as decimals may differ in their last bit, so replacements may together cost up to
/// `forgivable`. Returns what they do cost at most: every later bound must be lowered by that.
double dropDominatedNodes(const Instance& instance, const ArcGraph& graph, double forgivable,
                          Survivors& survivors, const Stop& stop, Witness* witness = nullptr);

} // namespace gmst
