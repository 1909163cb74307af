#pragma once

#include "core/checker/endings.h"

// Order the edges by cost, and equal costs by their pair of clusters. Each choice then has one
// minimum spanning tree, its canonical tree. An edge is in none if its ends are joined by earlier
// edges whichever live nodes are chosen.
namespace gmst::checker {

/// Returns a node's first arcs: those that this does not rule out, but none into the root. They can
/// be too many to store, so each call works them out anew.
using FirstArcs = std::function<std::vector<Arc>(int tail)>;
/// The graph must be new. The result keeps both references, and tells `limits` of each arc.
FirstArcs firstArcsOf(const LiveGraph& graph, ValueLimits& limits);

/// Repeats the test among the nodes that are live now.
void dropCycleArcs(LiveGraph& graph);

} // namespace gmst::checker
