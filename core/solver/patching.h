#pragma once

#include "core/solver/heuristics/heuristics.h"

namespace gmst {

/// A patch has fewer than this, so it is not patched in its turn.
inline constexpr int clustersWorthPatching = 150;

/// Frees the clusters nearest to a random node of the tree, and gives them and what is left of the
/// tree to the solver for a short while, as a small instance of their own.
Tree withPatchSolved(const Heuristics& heuristics, const Tree& tree, Random& random);

} // namespace gmst
