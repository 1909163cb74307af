#pragma once

#include "core/solver/relaxation/arc_graph.h"
#include "core/solver/relaxation/thread_team.h"

// Graphs whose nodes lead cells. See cells.h.
namespace gmst {

/// A graph with one cell for each cluster, and an arc for each of these pairs of clusters. They
/// come in the order of a graph's links.
GraphPtr coarsestGraph(const Instance& instance, const CellsPtr& cells,
                       const std::vector<Edge>& links);

struct FinerGraph {
    GraphPtr graph;
    std::vector<int> parentArcs; ///< By arc: the coarser graph's arc that stood for it.
};

/// Halves each of these live nodes' cells. Returns no graph if that would have over `mostArcs`.
FinerGraph withCellsHalved(const Instance& instance, const ArcGraph& graph,
                           const std::vector<int>& leaders, std::int64_t mostArcs,
                           ThreadTeam& team);

/// Lists the true arcs whose reduced cost is within the slack, given those of the coarse arcs. The
/// graph keeps the nodes that these enter, and the root's. It is null if they are over `mostArcs`.
GraphPtr listedGraph(const Instance& instance, int root, const ArcGraph& graph,
                     const std::vector<double>& reducedCosts, double slack, std::int64_t mostArcs,
                     const Stop& stop);

} // namespace gmst
