#pragma once

#include "core/solver/relaxation/arborescence.h"
#include "core/solver/relaxation/subproblem.h"

// The subproblem of the `tree` method.
//
// Direct a tree away from the root cluster, and send commodity k along its path to cluster k. At
// every node i outside cluster k, flow out - flow in - [i is the chosen root] is zero, so adding
// t_ik times it changes nothing. Now drop that condition, and keep only that the arcs form an
// arborescence over the clusters, and that the arc into cluster k carries k and chooses its head.
// The cheapest such solution is a lower bound, whatever t is:
//
//     b(i->j) = c_ij - prize_j + t_iK(j) - sum over other k of max(0, t_jk - t_ik)
//     L(t)    = min over root nodes of (-prize_i - sum_k t_ik) + the cheapest arborescence under b
namespace gmst {

class TreeSubproblem {
public:
    /// Where single precision leaves it open whether the value is above `cutoff`, works in double.
    void solve(const Pricing& pricing, double cutoff, Relaxed& solution, const Stop& stop);

    static void subgradient(const Pricing& pricing, const Relaxed& solution, PriceTable& g);
    static CostTerms terms(const Pricing& pricing, Edge arc);
    /// Whether the arc, if it is used, carries the commodity.
    static bool carries(const Pricing& pricing, Edge arc, int commodity);
    /// rho: the cost of choosing a node of the root cluster.
    static double rootCost(const Pricing& pricing, int node);

    /// For each arc, the least that using it adds to the value of the last `solve`.
    void reducedCosts(const ArcGraph& graph, std::vector<double>& reduced) const;

    /// The dual solution of the last `solve`.
    ClusterSets sets() const { return work_.arborescence.sets(); }

private:
    void weighQuickly(const Pricing& pricing, double inflation, const Stop& stop);
    template <class Gain> void weighCarefully(const Pricing& pricing, Gain safeGain);
    double solveWeighed(const Pricing& pricing, Relaxed& solution);

    struct Work {
        std::vector<float> gains;
        std::vector<double> prizes;
        std::vector<double> arcWeights;
        std::vector<double> linkWeights;
        Arborescence arborescence;
    };
    Scratch<Work> work_;
};

} // namespace gmst
