#pragma once

#include "core/checker/live_graph.h"

// Order the edges by cost, and equal costs by their pair of clusters. Each choice then has one
// minimum spanning tree, its canonical tree. An edge is in none if its ends are joined by earlier
// edges whichever live nodes are chosen.
namespace gmst::checker {

/// Gives a new graph both arcs of each edge that this does not rule out, but none into the root.
void addUsefulArcs(LiveGraph& graph);

/// Repeats the test among the nodes that are live now.
void dropCycleArcs(LiveGraph& graph);

} // namespace gmst::checker
