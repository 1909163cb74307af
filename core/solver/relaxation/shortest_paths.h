#pragma once

#include <utility>
#include <vector>

namespace gmst {

/// By node: the length of a shortest path to it, or `infinity`. The source is the last node.
std::vector<double> distancesFrom(int source, const std::vector<std::pair<int, int>>& arcs,
                                  const std::vector<double>& lengths);

} // namespace gmst
