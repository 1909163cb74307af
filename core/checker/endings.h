#pragma once

#include "core/checker/live_graph.h"

// The conclusions that need no prices: closing a plain branch, and the final bound.
namespace gmst::checker {

/// Throws a Refusal unless the root cannot reach every cluster, or only one choice is left and that
/// is not good.
void closeByInspection(LiveGraph& graph);

/// On a graph with all its first arcs, where every tree is known to cost more than `floor`: the
/// least that one can then cost, or `infinity`.
double leastValueAbove(LiveGraph& graph, const Exact& floor);

} // namespace gmst::checker
