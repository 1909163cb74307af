#pragma once

#include "core/solver/kernel.h"

// What the Lagrangian subproblems have in common.
namespace gmst {

/// The data that a subproblem is solved on.
struct Pricing {
    const Instance& instance;
    int root; ///< V_1, the cluster where all commodities start.
    const ArcGraph& graph;
    const PriceLayout& layout;
    const PriceTable& prices; ///< t, never negative.

    double price(int node, int commodity) const { return layout.at(prices, node, commodity); }

    double priceSum(int node) const
    {
        double sum = 0;
        for (int column = 0; column < prices.width(); ++column) {
            sum += prices[node][column];
        }
        return sum;
    }

    /// Runs the kernel over all arcs, in pieces short enough to stop between.
    void uphill(std::span<const int> tails, std::span<const int> heads, std::vector<float>& sums,
                const Stop& stop) const
    {
        constexpr std::size_t piece = 1 << 15;
        sums.resize(tails.size());
        for (std::size_t first = 0; first < sums.size(); first += piece) {
            stop.check();
            const std::size_t count = std::min(piece, sums.size() - first);
            kernel::uphill(layout, prices, tails.subspan(first, count), heads.subspan(first, count),
                           std::span(sums).subspan(first, count));
        }
    }
};

/// A subproblem's solution.
struct Relaxed {
    /// Z_D, less a margin for rounding, so it is a true lower bound. `infinity`: no tree exists.
    double value = infinity;
    std::vector<Edge> edges;
    std::vector<int> chosen; ///< By cluster.

    /// Whether every edge ends at chosen nodes.
    bool isUnbroken(const Instance& instance) const
    {
        return std::ranges::all_of(edges, [&](Edge edge) {
            return chosen[instance.clusterOf(edge.from)] == edge.from
                   && chosen[instance.clusterOf(edge.to)] == edge.to;
        });
    }
};

/// How an edge's cost becomes its reduced cost b.
struct CostTerms {
    double cost = 0;
    double prize = 0; ///< Of the node that the arc enters.
    double toll = 0;  ///< What the arc pays for the commodity that it delivers.
    double gain = 0;  ///< What it earns on the commodities that it carries.

    double reduced() const { return cost - prize + toll - gain; }
};

/// Bounds the rounding error of a value that is summed in double over the clusters, with up to one
/// subtraction for each cluster in each term. `magnitude` is the sum of the terms' sizes.
inline double roundingMargin(int clusters, double magnitude)
{
    return (static_cast<double>(clusters) * clusters + 256) * 0x1p-52 * magnitude;
}

/// Working memory that a copy starts without, which keeps checkpoints small.
template <class T> struct Scratch : T {
    Scratch() = default;
    Scratch(const Scratch& /*other*/) : T() {}
    Scratch(Scratch&&) noexcept = default;
    Scratch& operator=(const Scratch& /*other*/)
    {
        return *this;
    } // NOLINT(bugprone-unhandled-self-assignment)
    Scratch& operator=(Scratch&&) noexcept = default;
    ~Scratch() = default;
};

} // namespace gmst
