#pragma once

#include "core/model/tree.h"
#include "core/solver/relaxation/cells.h"

namespace gmst {

/// The tree's nodes, after each in turn has moved to the place in its cluster that is best for its
/// neighbours in the tree. It searches the cells, so it suits clusters of any size.
std::vector<int> relocatedNodes(const Instance& instance, const Cells& cells, const Tree& tree,
                                const Stop& stop);

/// The node of each cluster that is nearest to this one, with its prize taken into account.
std::vector<int> nodesAround(const Instance& instance, const Cells& cells, int centre);

} // namespace gmst
