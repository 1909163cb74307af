#pragma once

#include "core/model/record.h"
#include "core/model/stop.h"

#include <optional>

// What required and forbidden nodes cost. All of it is solved by the default method, which is
// exact.
namespace gmst {

/// How much dearer one optimum is than another: a range, unless both are proven.
struct Surcharge {
    double least = 0;
    double most = infinity;

    bool isExact() const { return least == most; }
};

/// `loose` is the result on an instance with fewer demands than that of `tight`.
Surcharge surchargeOf(const Result& tight, const Result& loose);

/// The best that can be had in so many seconds. Throws Stopped if `stop` ends it.
Result solveWithin(const Draft& draft, double seconds, const Stop& stop);

/// For a draft with no tree: demands that leave none by themselves, and of which none can be
/// spared. Empty if there is no tree without demands either. Throws Stopped.
std::vector<int> demandsToBlame(const Draft& draft, const Stop& stop = {});

/// Those of a result. Nothing unless demands leave it without a tree, or if it is stopped.
std::optional<std::vector<int>> blameFor(const Draft& draft, const Result& result,
                                         const Stop& stop);

/// The blame in words, like "requiring a1 and b2 leaves no tree".
std::string describeBlame(const Draft& draft, const std::vector<int>& blamed);

struct CostOfRequiring {
    int node = none;
    Result result;       ///< With this node required.
    Surcharge surcharge; ///< Against a free choice in the cluster.
};

/// What requiring each of a cluster's nodes costs, cheapest first. The demands in other clusters
/// hold. Throws Stopped.
/// After `secondsInAll` it leaves the rest out. The nodes that have rows are then spread far apart.
std::vector<CostOfRequiring> costsOfRequiringEach(Draft draft, int cluster, double secondsEach,
                                                  const Monitor& monitor = {},
                                                  double secondsInAll = infinity);

} // namespace gmst
