#pragma once

#include "core/solver/reductions/grain.h"
#include "core/solver/relaxation/arc_graph.h"
#include "core/solver/relaxation/thread_team.h"

namespace gmst {

struct Neighbour {
    double cost;
    int node;
    int cluster;
};

/// What a run works out once and then shares between its threads and its checkpoints.
class Problem {
public:
    /// The set-up phase. Throws Stopped, and what `coarseStartIfUseful` throws.
    Problem(InstancePtr instance, const Settings& settings, const Stop& stop,
            Grain grain = Grain::Automatic);

    const Instance& instance() const { return *instance_; }
    const Settings& settings() const { return settings_; }
    /// The paper's V_1: the first cluster, or for the `tree` method a smallest one.
    int root() const { return root_; }
    const GraphPtr& startGraph() const { return startGraph_; }
    /// Set if the start graph is coarse.
    const std::optional<CoarseStart>& coarseStart() const { return coarseStart_; }
    /// Appends, cheapest first, the edges that a minimum spanning tree may need from a node to
    /// these nodes, of which each cluster has one.
    void appendEdges(int node, const std::vector<int>& chosen, std::vector<Neighbour>& edges) const;
    /// The same for all nodes that are marked, in any order.
    void appendEdgesToMarked(int node, const std::vector<char>& marked,
                             std::vector<Neighbour>& edges) const;
    /// No edge of a minimum spanning tree at this node costs more.
    double dearestEdgeAt(int node) const;
    /// The threads of the settings, for a climb that has them to itself.
    ThreadTeam& team() const { return team_; }
    /// More than the values of any two trees differ by.
    double valueRange() const { return valueRange_; }
    /// 1, or less if no two trees differ by that much.
    double smallValue() const { return smallValue_; }
    /// See tolerance.h. It is zero where the proof is by integers.
    double negligibleGap() const { return negligibleGap_; }

    /// A bound above this shows that nothing beats a tree of the given value, which may be
    /// `infinity`.
    double cutoff(double upperBound) const;
    /// The same, and lower where all costs and gaps between prizes share a divisor: prices have too
    /// few digits to close a gap of 1 between billions. Before the search that would change a run's
    /// iterations.
    double searchCutoff(double upperBound) const;
    /// The lower bound to report once that is shown.
    double provenBound(double upperBound) const;
    /// How far a bound may fall short of such a tree and still prove it, at the default tolerance.
    double roomForProof(double upperBound) const;
    /// A finite value for the step rule to aim at.
    double target(double upperBound) const;

    bool provesByIntegers() const { return settings_.integerProof && instance_->isIntegral(); }

private:
    std::vector<Edge> listNeighbours(const Stop& stop);
    GraphPtr firstCoarseGraph(const Stop& stop) const;
    double gapToClose(double upperBound, double tolerance) const;

    InstancePtr instance_;
    Settings settings_;
    mutable ThreadTeam team_{settings_.effectiveThreads()};
    int root_ = 0;
    GraphPtr startGraph_;
    std::optional<CoarseStart> coarseStart_;
    /// Without cells, by node: its edges that pass the bottleneck test, cheapest first.
    std::vector<std::vector<Neighbour>> neighbours_;
    double ceiling_ = 0; ///< If there is a tree at all, the best costs no more.
    double valueRange_ = 0;
    double smallValue_ = 1;
    double negligibleGap_ = 0;
    /// Of the optimum less the trivial bound, where the proof is by integers.
    std::int64_t divisor_ = 1;
};

using ProblemPtr = std::shared_ptr<const Problem>;

} // namespace gmst
