#pragma once

#include "core/solver/relaxation/arc_graph.h"

// The bottleneck test.
//
// Order the edges by cost, and equal costs by their pair of clusters. Under that order every
// choice of nodes has one minimum spanning tree, its canonical tree. Measure from a node or a
// cluster to a cluster by the *last* edge between them in this order. If a path from u to v through
// clusters has every step before uv, then uv closes a cycle of earlier edges whichever nodes are
// chosen, so it is in no canonical tree. Breaking ties this way lets the test bite on equal costs.
namespace gmst {

/// Every edge between allowed nodes of two clusters, once. Throws an Error if they are too many to
/// hold.
std::vector<Edge> allEdges(const Instance& instance, const Stop& stop);

/// The edges that pass the test, once each. Throws an Error if they are too many to hold.
std::vector<Edge> bottleneckEdges(const Instance& instance, const Stop& stop, int threads = 1);

/// Repeats the test among the live nodes: the fewer they are, the more it drops.
void dropBottleneckArcs(const Instance& instance, const ArcGraph& graph, Survivors& survivors,
                        const Stop& stop);

} // namespace gmst
