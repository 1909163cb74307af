#pragma once

#include <vector>

namespace gmst {

/// The dual solution of a cheapest arborescence: nested sets of clusters, each with what it pays
/// for being entered. The clusters themselves come first, and a parent comes after its children.
struct ClusterSets {
    std::vector<int> parents; ///< `none` for an outermost set.
    std::vector<double> payments;
};

} // namespace gmst
