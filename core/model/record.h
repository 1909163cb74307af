#pragma once

#include "core/model/branch.h"
#include "core/model/tree.h"

// What a run reports: a record of each iteration, and a result.
namespace gmst {

enum class Status : std::uint8_t {
    Optimal,
    Stalled,
    IterationLimit,
    TimeLimit,
    Interrupted,
    Infeasible,
    Running
};

template <> struct Names<Status> {
    static constexpr std::array words{"optimal",     "stalled",    "iteration-limit", "time-limit",
                                      "interrupted", "infeasible", "running"};
};

inline bool isSettled(Status status)
{
    return status == Status::Optimal || status == Status::Infeasible;
}

/// Why a run has stalled.
enum class Stall : std::uint8_t {
    NoGain,     ///< The bound has stopped rising.
    HandOver,   ///< The search's own climb is faster from here on.
    OutOfReach, ///< Going on would need more arcs than the limit allows.
    OutOfMemory
};

template <> struct Names<Stall> {
    static constexpr std::array words{"no-gain", "hand-over", "out-of-reach", "out-of-memory"};
};

/// Like "the bound has stopped rising".
std::string describeStall(Stall stall);

/// 100 (UB - LB) / |UB|, or zero when UB - LB is negligible (see tolerance.h).
/// It is `infinity` without a tree, or when UB is zero and the gap is not.
inline double gapPercent(double lower, double upper, double negligibleGap = 0)
{
    if (upper == infinity) {
        return infinity;
    }
    return upper - lower <= negligibleGap ? 0 : 100 * (upper - lower) / std::abs(upper);
}

/// The numbers of one iteration. In the search, of one branch or one round. A run's last record
/// always has the bounds of its Result.
struct Figures {
    std::int64_t iteration = 0;    ///< From 1.
    double value = -infinity;      ///< Z_D, the subproblem's value.
    double lowerBound = -infinity; ///< Z_max, or the best tree's value once that is proven.
    double upperBound = infinity;  ///< The best tree's value.
    double target = infinity;      ///< Z_UB as the step rule saw it.
    double stepOrigin = 0;         ///< The value at the prices from which the step was taken.
    double stepSize = 0;           ///< T.
    double stepFactor = 0;         ///< Alpha, or the volume rule's f.
    double squaredNorm = 0;        ///< Of the subgradient H.
    double directionNorm = 0;      ///< The divisor of T: the above, or the volume rule's |v|^2.
    double blend = 1;              ///< This solution's share in the running average.
    int nodesLeft = 0;
    int arcsLeft = 0;
    int openBranches = 0;
    bool searching = false;
    bool branchClosed = false;
    bool proven = false; ///< The best tree is now known to be optimal.
    bool betterBound = false;
    bool betterTree = false;
    bool stepCut = false;
    bool nodesEliminated = false;
    double negligibleGap = 0; ///< See tolerance.h.
    bool takenOver = false;   ///< An intervention came just before this iteration.
    BranchFacts branch{};     ///< In the search, unless it is a round.
    /// Above `lectureSize` nodes, the search reports each round of its smoothed climb on the whole
    /// instance before it reports the first branch. They count from 1, and other records have 0.
    int round = 0;
    /// The run ended in the middle of an iteration or a branch, with other bounds than the record
    /// before. This record has them, and no edges. It repeats that one's `iteration` and `value`,
    /// and its `branch.id`.
    bool ending = false;
    /// In this round only patches have worked, and mended the best tree. It has no edges, and a
    /// History gives it those of the round before.
    bool patched = false;

    bool isIteration() const { return !searching && !ending; }
    bool isBranch() const { return searching && round == 0; }
    double gap() const { return gapPercent(lowerBound, upperBound, negligibleGap); }
    bool operator==(const Figures&) const = default;
};

enum class NodeState : std::uint8_t { Free, Eliminated, Fixed, Excluded };

struct Record {
    Figures figures;
    std::vector<Edge> edges; ///< X, the subproblem's edges.
    std::vector<int> chosen; ///< Z, its node in each cluster.
    /// Shared with earlier records until they change. Never null.
    std::shared_ptr<const Tree> best;
    std::shared_ptr<const std::vector<NodeState>> states;
};

/// The states before any elimination, in which only the ruled-out nodes are gone.
std::shared_ptr<const std::vector<NodeState>> firstStates(const Instance& instance);

inline Edge undirected(Edge edge)
{
    return {std::min(edge.from, edge.to), std::max(edge.from, edge.to)};
}

inline Edge reversed(Edge edge)
{
    return {edge.to, edge.from};
}

/// The breaks of a record: from a cluster's chosen node to another of its nodes that an edge uses.
std::vector<Edge> breaksOf(const Instance& instance, const Record& record);

struct Result {
    Status status = Status::Running;
    double lowerBound = -infinity;
    double dualValue = -infinity; ///< The best Z_D before any branching.
    Tree tree;
    std::int64_t iterations = 0;
    std::int64_t branches = 0;
    double seconds = 0;
    double negligibleGap = 0;    ///< See tolerance.h.
    Stall stall = Stall::NoGain; ///< If the status is `Stalled`.
    bool smoothed = false;       ///< The search took prices from the smoothed climb.

    bool hasStalled(Stall why) const { return status == Status::Stalled && stall == why; }
    /// Whether the loop has stalled where a search could go on.
    bool awaitsSearch() const { return hasStalled(Stall::NoGain) || hasStalled(Stall::HandOver); }
    double gap() const { return gapPercent(lowerBound, tree.value, negligibleGap); }
};

} // namespace gmst
