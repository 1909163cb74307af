#pragma once

#include "core/model/draft.h"

// What a column holds, going by its cells alone.
namespace gmst {

using Column = std::vector<std::string_view>;

/// Whether nearly every cluster has one node, as when a coordinate or a name is taken for it.
bool nearlyAllAlone(const Draft& draft);
bool nearlyAllAlone(const Column& cells);

int distinctCount(const Column& cells);
bool holdsOnlyNumbers(const Column& cells);
bool holdsFractions(const Column& cells);
/// Angles that are written as such, like 59°52′N.
bool holdsAngles(const Column& cells);
/// Those, or numbers up to 180 of which most have two decimals or more, and some are above 1.
bool mayBeDegrees(const Column& cells);
/// Whole numbers, each one more than the last.
bool countsUp(const Column& cells);
/// Whether equal cells stand together.
bool standsInBlocks(const Column& cells);

/// Labels that repeat.
bool mayBeClusters(const Column& cells);
/// Those that are words, or all the numbers from 0 or 1 up, as no coordinate is likely to be.
bool arePlainlyClusters(const Column& cells);

/// Whether the first two of these columns are the ends of edges. `third` may be empty.
bool lookLikeEdges(const Column& from, const Column& to, const Column& third);

} // namespace gmst
