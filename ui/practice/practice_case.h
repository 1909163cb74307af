#pragma once

#include "core/dual/dual_function.h"
#include "core/io/reading/project.h"
#include "core/model/random.h"

// The numbers behind an exercise. The instance is the root a1 and the clusters B = {b1, b2}, C and,
// at level 2, D. A root of one node has no tie to break at zero prices.
namespace gmst::ui {

inline constexpr int rootNode = 0;
/// Elimination is asked about the nodes of B and C alone, which keeps level 2 within an hour.
inline constexpr std::array nodesToEliminate{1, 2, 3, 4};

/// One arc into each cluster but the root's, in their order, by which the root reaches them all.
struct RelaxedAnswer {
    std::vector<Edge> arcs;
    double value = 0; ///< With the root's earnings.
};

/// The subproblem at whole-number prices.
struct PricedCase {
    explicit PricedCase(Inspection solved);

    const RelaxedAnswer& tree() const { return answers.front(); }
    double reducedCost(Edge arc) const { return std::round(inside.terms(arc).reduced()); }
    double rootEarnings() const { return -inside.nodeValue(); }
    double treeCost() const;
    double slope(PriceId price) const { return inside.subgradient(price.node, price.commodity); }
    const Draft& draft() const { return inside.problem->instance().draft(); }
    bool hasBreak() const { return !inside.solution.isUnbroken(inside.problem->instance()); }
    /// The cheapest answer with an arc into this node.
    const RelaxedAnswer& entering(int node) const;
    /// The cheapest answer with no arc at this node.
    const RelaxedAnswer& avoiding(int node) const;

    Inspection inside;
    std::vector<RelaxedAnswer> answers; ///< The cheapest first.
};

struct PracticeCase {
    double knownCost() const { return project.settings.upperBound.value(); }

    Project project;
    std::vector<Tree> choices;          ///< For each choice of nodes, the cheapest first.
    std::vector<PricedCase> iterations; ///< The solver's first two.
    PricedCase toJudge;  ///< With a price at the root. Its tree may be broken, real or optimal.
    PricedCase toSearch; ///< These prices eliminate some nodes.
    int branchNode;      ///< The branch that is asked about lacks it.
};

/// Tries random instances until the first two iterations have breaks, different trees, no ties and
/// whole steps. At level 2 they also move many prices, and one case in three overshoots.
PracticeCase findPracticeCase(Random& random, int level);

/// The clusters but the root's, which also stand for their parcels.
std::vector<int> parcelsOf(const Draft& draft);
/// Those that have a multiplier, by parcel and then by node.
std::vector<PriceId> practicePrices(const Draft& draft);
/// Whether these arcs, one into each cluster but the root's, lead from the cluster back to it.
bool liesOnCycle(const Draft& draft, const std::vector<Edge>& arcs, int cluster);
/// All arcs into this cluster.
std::vector<Edge> practiceArcsInto(const Draft& draft, int cluster);

} // namespace gmst::ui
