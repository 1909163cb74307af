#pragma once

#include "core/model/draft.h"

namespace gmst {

/// Throws an Error that names the limit, if a tree's prizes could add up to more than it.
void checkPrizeTotal(const Draft& draft);

/// By cluster: the whole part of its prize that is nearest to zero, if all its prizes have one sign
/// and dwarf every cost. Otherwise zero. Every tree collects these amounts, so they decide nothing,
/// but they would take the digits that the costs need. Taking one off a prize is exact.
std::vector<double> basePrizesOf(const Draft& draft);

} // namespace gmst
