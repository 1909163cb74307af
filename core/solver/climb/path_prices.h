#pragma once

#include "core/solver/relaxation/subproblem.h"

namespace gmst {

/// Prices by Wong's dual ascent. One commodity after another, the farthest first, takes for its
/// prices how much nearer each node is to its cluster than the root is. What an arc earns by that
/// is taken off its length for the others. The bound is then at least the sum of those distances,
/// which is the optimum if the best tree is made of shortest paths. Every commodity must have a
/// price in every cluster.
PriceTable pricesByPaths(const Pricing& pricing);

} // namespace gmst
