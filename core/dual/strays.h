#pragma once

#include "core/dual/dual_function.h"
#include "core/model/record.h"

// A Lagrangian tree with no break is a real tree. Its value can still lie under its cost, because
// its parcels need not travel all the way: an arc may bring one to a high price and leave it there.
namespace gmst {

/// How far the value of an iteration's tree lies under its cost. Zero if the tree has a break.
double strayEarnings(const Instance& instance, const Record& record);

/// Where a parcel is left behind at a price above zero, and so earns. The dearest come first.
std::vector<PriceId> straysOf(const Inspection& iteration);

} // namespace gmst
