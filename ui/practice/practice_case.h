#pragma once

#include "core/dual/dual_function.h"
#include "core/io/reading/project.h"
#include "core/model/random.h"

// The numbers behind an exercise. The instance is always the root a1, B = {b1, b2} and C = {c1,
// c2}. A root of one node has no tie to break at zero prices, and twelve arcs fit on a page.
namespace gmst::ui {

inline constexpr int rootNode = 0;
inline constexpr int practiceNodes = 5;
/// The clusters B and C, which also stand for their parcels.
inline constexpr std::array practiceParcels{1, 2};

/// One arc into B and one into C, which the root reaches.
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
    std::vector<Tree> choices;          ///< The four real trees, the cheapest first.
    std::vector<PricedCase> iterations; ///< The solver's first two.
    PricedCase toJudge;  ///< With a price at the root. Its tree may be broken, real or optimal.
    PricedCase toSearch; ///< These prices eliminate some nodes.
    int branchNode;      ///< The branch that is asked about lacks it.
};

/// Tries random instances until the first two iterations have breaks, different trees, no ties and
/// whole steps.
PracticeCase findPracticeCase(Random& random);

/// All arcs into this cluster.
std::vector<Edge> practiceArcsInto(const Draft& draft, int cluster);

} // namespace gmst::ui
