#pragma once

#include "core/solver/relaxation/tree_subproblem.h"

namespace gmst {

/// Reduced-cost elimination, from the subproblem as it was last solved.
///
/// Every tree costs at least the subproblem's value plus the reduced costs of its arcs. Drops each
/// node and arc that would add more than `slack` to the value, judged in two ways:
/// - a tree that uses it holds a path to it from the root;
/// - a tree that chooses a node enters no cluster from that node's rivals.
void dropCostlyParts(const Pricing& pricing, const TreeSubproblem& subproblem, double slack,
                     Survivors& survivors);

} // namespace gmst
