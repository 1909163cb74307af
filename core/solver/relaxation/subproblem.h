#pragma once

#include "core/model/rounding.h"
#include "core/solver/relaxation/arc_kernel.h"
#include "core/solver/relaxation/kernel.h"
#include "core/solver/relaxation/thread_team.h"

// What the Lagrangian subproblems have in common.
namespace gmst {

/// How a subproblem keeps rounding from lifting its bound.
enum class Rounding : std::uint8_t {
    ByMargin, ///< Plain sums, less a margin for the worst case. It is fast, and seldom too coarse.
    Downward  ///< Every sum is rounded toward a lower bound, so an exact one loses nothing.
};

/// a + b, where too high a result would lift a bound.
inline double addLow(Rounding rounding, double a, double b)
{
    return rounding == Rounding::Downward ? addDown(a, b) : a + b;
}

/// a + b, where too low a result would lift a bound.
inline double addHigh(Rounding rounding, double a, double b)
{
    return rounding == Rounding::Downward ? addUp(a, b) : a + b;
}

/// The data that a subproblem is solved on.
struct Pricing {
    const Instance& instance;
    int root; ///< V_1, the cluster where all commodities start.
    const ArcGraph& graph;
    const PriceLayout& layout;
    const PriceTable& prices; ///< t, never negative.
    Rounding rounding = Rounding::ByMargin;
    ThreadTeam* team = &ThreadTeam::alone();

    double price(int node, int commodity) const { return layout.at(prices, node, commodity); }

    /// `add` is addLow or addHigh.
    template <class Add> double priceSum(int node, Add add) const
    {
        double sum = 0;
        for (int column = 0; column < prices.width(); ++column) {
            sum = add(rounding, sum, prices[node][column]);
        }
        return sum;
    }

    /// Bounds the rounding error of `priceSum` at any live node of the root cluster.
    double rootPriceError() const
    {
        double largest = 0;
        for (const int node : instance.members(root)) {
            if (graph.alive[node]) {
                largest = std::max(largest, priceSum(node, addHigh));
            }
        }
        return instance.clusterCount() * unitRoundoff * largest;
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
    /// Z_D, lowered for rounding, so it is a true lower bound. `infinity`: no tree exists.
    double value = infinity;
    double margin = 0; ///< What was taken off under Rounding::ByMargin.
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

/// Bounds the rounding error of a subproblem's value, which has two sources.
/// - The value is a sum over the clusters, with up to one subtraction for each cluster in each
/// term.
///   `magnitude` is the sum of the terms' sizes.
/// - A part that was passed over may be cheaper than it looked, if large numbers cancel in its
///   weight. `hiddenError` bounds what that comes to in any one solution.
inline double roundingMargin(int clusters, double magnitude, double hiddenError)
{
    // Covers the few roundings in each term, which outnumber m^2 only when m is small.
    constexpr double spareRoundings = 256;
    const double roundings = static_cast<double>(clusters) * clusters + spareRoundings;
    const double ofTerms = roundings * 2 * unitRoundoff * magnitude;
    // The first source needs under three quarters of `ofTerms`, so the greater covers both.
    return std::max(ofTerms, 4 * hiddenError);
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
