#pragma once

#include "core/model/tree.h"

// Measures that steer the solver, and mean the same whatever the prizes and the unit of cost.
namespace gmst {

/// Zero if it has no edges.
double meanEdgeOf(const Instance& instance, const Tree& tree);

/// Whether single precision can hold prices and steps of about this size.
inline bool isUsableScale(double meanEdge)
{
    return meanEdge > 1e-20 && meanEdge < 1e17;
}

/// As a share of the tree's edges. Zero if there is no such tree to measure by.
double relativeGap(const Instance& instance, const Tree& tree, double bound);

/// Then the gap is the sum of many small ones far apart. A split mends only one of them, so the
/// same time gains more in a longer climb, and in patches.
inline bool hasManyClusters(const Instance& instance)
{
    return instance.clusterCount() > 500;
}

/// Under this relative gap the volume rule is doing well.
inline constexpr double narrowGap = 0.01;

} // namespace gmst
