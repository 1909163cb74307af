#pragma once

#include "core/io/reading/project.h"

// Values that parse, but that make no sense as what they were read as.
namespace gmst {

/// Whether a coordinate is like -9999, which programs write where they have no value.
bool isPlaceholder(Point position);

/// Warns of missing positions, far outliers, rows of subtotals and distorting projections.
void warnOfDoubtfulValues(Loaded& loaded);

/// Whether rounding turns most distances between neighbours into zero.
bool roundingWipesOutCosts(const Draft& draft);

/// Whether costs are distances in a plane, though x and y could well be degrees in this order.
bool looksLikeDegrees(const Draft& draft, Surface order);

} // namespace gmst
