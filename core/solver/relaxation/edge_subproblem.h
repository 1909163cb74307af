#pragma once

#include "core/solver/relaxation/subproblem.h"

// The subproblem of Pop's paper (section 4), for the methods `paper` and `directed`.
//
// With the flow constraints (4)-(6) relaxed, what is left splits: take the m-1 edges of least b_ij,
// whatever they form, and in each cluster the node of least p_i. Let G(i->j) be the sum over k of
// max(0, -C_ij^k), the most that flows can earn from i to j. Constraint (1) sends all flows over an
// edge one way, which gives b_ij = c_ij - max(G(i->j), G(j->i)): that is `directed`. The printed
// formula lets each commodity pick its way, b_ij = c_ij - G(i->j) - G(j->i): a weaker, valid bound.
namespace gmst {

class EdgeSubproblem {
public:
    /// How the commodities may cross one edge.
    enum class Flows : std::uint8_t { OneWay, EitherWay };

    explicit EdgeSubproblem(Flows flows) : oneWay_(flows == Flows::OneWay) {}

    /// The graph holds each edge once, and the layout prices every commodity everywhere.
    void solve(const Pricing& pricing, double cutoff, Relaxed& solution, const Stop& stop);

    void subgradient(const Pricing& pricing, const Relaxed& solution, PriceTable& g) const;
    CostTerms terms(const Pricing& pricing, Edge edge) const;
    /// F_ij^k: whether the edge, if it is used, carries the commodity in this direction.
    bool carries(const Pricing& pricing, Edge arc, int commodity) const;
    /// p_i less the prize.
    static double nodeCost(const Pricing& pricing, int node);

private:
    double gainOf(double forward, double backward) const
    {
        return oneWay_ ? std::max(forward, backward) : forward + backward;
    }
    bool isOpen(const Pricing& pricing, Edge arc) const;

    struct Work {
        std::vector<float> forward;
        std::vector<float> backward;
    };
    bool oneWay_;
    Scratch<Work> work_;
};

} // namespace gmst
