#pragma once

#include "core/solver/reductions/grain.h"
#include "core/solver/relaxation/arc_graph.h"

namespace gmst {

/// The test of bottleneck.h, with boxes around the cells and the clusters in place of their nodes.
/// It drops a little less, but it works on a coarse graph too, and it never looks at all pairs.
void dropBottleneckArcsByBoxes(const Instance& instance, const CoarseStart& start,
                               const ArcGraph& graph, Survivors& survivors, const Stop& stop);

} // namespace gmst
