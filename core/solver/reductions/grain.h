#pragma once

#include "core/model/settings.h"
#include "core/solver/relaxation/cells.h"

namespace gmst {

/// Whether a run starts with every arc listed, or with a coarse graph of cells.
enum class Grain : std::uint8_t {
    Automatic, ///< Whichever suits the instance.
    Coarse     ///< Cells however small the instance is, and until the climb on them stalls.
};

/// Another cluster that a cheapest tree may join one to, by an edge that costs at most `reach`.
struct LinkedCluster {
    int cluster;
    double reach;
};

/// What a run on cells has in place of the list of all edges.
struct CoarseStart {
    CellsPtr cells;
    std::vector<std::vector<LinkedCluster>> linked; ///< By cluster.
    /// Once no more true arcs than this are within the slack, the search is faster on a list.
    std::int64_t arcsWorthListing = 0;
    /// Then cells serve only to find the arcs without a look at all pairs of nodes.
    bool hasSmallClusters = false;
};

/// Thrown where a run can get no further, because it would need more arcs than the limit. Its best
/// tree and its bound hold.
struct OutOfReach : std::exception {};

inline constexpr const char* adviceOnBoundOnly =
    "let it branch, with a time limit if a bound is all that you need";

/// The one place that decides whether a run works on cells. It returns nothing if the arcs are to
/// be listed. Throws an Error that says what to do, if the settings need a list that is too long.
/// Throws OutOfReach if even the pairs of clusters are too many.
std::optional<CoarseStart> coarseStartIfUseful(const Instance& instance, const Settings& settings,
                                               Grain grain, const Stop& stop);

} // namespace gmst
