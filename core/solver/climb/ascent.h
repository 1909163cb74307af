#pragma once

#include "core/model/steering.h"
#include "core/model/tree.h"
#include "core/solver/climb/smooth_rule.h"
#include "core/solver/climb/step_rules.h"
#include "core/solver/reductions/problem.h"
#include "core/solver/reductions/witness.h"
#include "core/solver/relaxation/edge_subproblem.h"
#include "core/solver/relaxation/link_lengths.h"

#include <variant>

namespace gmst {

using AnySubproblem = std::variant<TreeSubproblem, EdgeSubproblem>;
using StepRule = std::variant<VolumeRule, PaperRule, PluggedRule, SmoothRule>;

/// Where a climb has got to: enough for another to go on from.
struct WarmStart {
    LayoutPtr layout;
    PriceTable prices;
    PriceTable direction; ///< Empty unless the rule was the volume rule.
    std::vector<float> nodeUse;
};

/// The climb on the Lagrangian dual: a subproblem, a step rule and the prices between them.
/// The first phase of a run and every branch of the search are each one climb.
/// An iteration is `evaluate`, then `advance`; `reduce` may come after either.
class Ascent {
public:
    /// A share of use that is more than noise.
    static constexpr float clearUse = 0.015F;

    Ascent(ProblemPtr problem, GraphPtr graph, LayoutPtr layout, PriceTable prices, StepRule rule);

    /// Tells the witness of all that follows. It may be null.
    void reportTo(Witness* witness) { witness_ = witness; }
    Witness* witness() const { return witness_; }
    /// At first it shares its work with the problem's team, which is of no use beside other climbs.
    void useTeam(bool uses) { team_ = uses ? &problem_->team() : &ThreadTeam::alone(); }

    WarmStart warmStart() const;
    /// Goes on under the volume rule, on another graph or from other prices.
    void restart(GraphPtr graph, const WarmStart& start);
    /// Goes on with twice the commodities priced at each node, upstream along the links in use.
    void widenLayout(const LinkSurvey& survey, const Stop& stop = {});
    bool canWiden() const;
    /// Goes on under this rule, from the present prices with these changes.
    void takeOver(const std::vector<PriceChange>& changes, StepRule rule);

    /// Steps 2 and 5: solves the subproblem and finds the subgradient.
    const Relaxed& evaluate(double upperBound, const Stop& stop);
    /// Repeats the last `evaluate` with downward rounding, if its margin stands in the way of
    /// proving a tree of this value. `evaluate` does so itself; this is for a tree found since.
    void sharpen(double upperBound, const Stop& stop);
    /// Steps 6 and 7: moves the prices.
    void advance(double target, Figures& figures);

    /// In place of `advance`: a round of a smoothed climb. The step rule starts afresh from there.
    void climbOneRound(SmoothClimb& climb, Cooling& cooling, const Stop& stop);

    /// From the last `evaluate`, and before `advance`: what can still be in a tree below the
    /// cutoff.
    Survivors survivors(double cutoff) const;
    /// Shrinks the graph to the survivors. If enough nodes have gone, also repeats the tests that
    /// need no prices. Dominance may bring `forgiven` up to `forgivable`.
    void reduce(const Survivors& survivors, double forgivable, const Stop& stop);
    /// On a coarse graph: halves the cells whose width costs the bound more than the softness does,
    /// if there is room for their arcs.
    void refine(SmoothClimb& climb, double softness, const Stop& stop);
    /// On a coarse graph: halves all cells until each is one node, or there is no room for their
    /// arcs.
    void halveToNodes(const Stop& stop);
    /// On a coarse graph: from the last `evaluate`, lists the true arcs
    /// within the slack and goes on with those. Returns false, and does nothing, if they are more
    /// than `mostArcs`.
    bool listArcs(const std::vector<double>& reducedCosts, double slack, std::int64_t mostArcs,
                  const Stop& stop);
    /// The most that dominance has added to the optimum. See dominance.h.
    double forgiven() const { return forgiven_; }

    Pricing pricing() const
    {
        return {
            problem_->instance(), problem_->root(), *graph_, *layout_, prices_, rounding_, team_};
    }
    const GraphPtr& graph() const { return graph_; }
    const LayoutPtr& layout() const { return layout_; }
    const AnySubproblem& subproblem() const { return subproblem_; }
    /// For the `tree` method.
    const TreeSubproblem& solved() const { return std::get<TreeSubproblem>(subproblem_); }
    const StepRule& rule() const { return rule_; }
    const Relaxed& solution() const { return solution_; }
    const PriceTable& subgradient() const { return subgradient_; }
    /// Whether the rule's steps have shrunk to nothing.
    bool isSpent() const;

    /// For each node, how often in recent iterations it was its cluster's choice: a fractional
    /// solution.
    const std::vector<float>& nodeUse() const { return nodeUse_; }
    /// The most used live node of each cluster.
    std::vector<int> roundedNodes() const;
    /// A graph without arcs, for the heuristics: the live nodes that the fractional solution uses.
    ArcGraph nodesInUse(float leastUse = clearUse) const;
    /// Descends from the rounded nodes among those in use, which hold most nodes of a best tree.
    /// Among thousands of small clusters it only joins them, and leaves the rest to the patches.
    Tree roundedTree(const Stop& stop) const;

private:
    void moveToFiner(GraphPtr finer, SmoothClimb* climb);
    void testBottlenecks(const Stop& stop);
    void solveSubproblem(Rounding rounding, double upperBound, const Stop& stop);

    ProblemPtr problem_;
    ThreadTeam* team_ = &problem_->team();
    Witness* witness_ = nullptr;
    GraphPtr graph_;
    LayoutPtr layout_;
    AnySubproblem subproblem_;
    StepRule rule_;
    PriceTable prices_;
    PriceTable subgradient_;
    Relaxed solution_;
    Rounding rounding_ = Rounding::ByMargin; ///< Of `solution_`.
    std::vector<float> nodeUse_;
    double forgiven_ = 0;
    int nodesAtLastTest_;
    int arcsAtLastTest_;
};

/// Says that a climb has stalled when a span of iterations closes too small a share of the gap.
class StallTest {
public:
    struct Limit {
        int span;
        double share;
    };

    explicit StallTest(Limit limit) : share_(limit.share), bounds_(limit.span, -infinity) {}

    /// Call it once in each iteration.
    bool hasStalled(double bound, double goal)
    {
        const double before = bounds_[oldest_];
        bounds_[oldest_] = bound;
        oldest_ = (oldest_ + 1) % bounds_.size();
        return before > -infinity && bound - before <= share_ * (goal - before);
    }

private:
    double share_;
    std::vector<double> bounds_; ///< Of the last span of iterations, in a ring.
    std::size_t oldest_ = 0;
};

} // namespace gmst
