#pragma once

#include "core/solver/relaxation/price_layout.h"

// The loops over arcs, vectorised as those of kernel.h are.
namespace gmst::kernel {

/// For each arc i->j, the sum over commodities k other than K(i) and K(j) of max(0, t_jk - t_ik).
void uphill(const PriceLayout& layout, const PriceTable& prices, std::span<const int> tails,
            std::span<const int> heads, std::span<float> sums);

/// One arc's sum, in a plain loop of the given precision.
template <class Number>
Number uphillPlain(const PriceLayout& layout, const PriceTable& prices, Edge arc)
{
    const int from = layout.clusterOf[arc.from];
    const int to = layout.clusterOf[arc.to];
    const int* tailOwners = layout.owners[from];
    const int* headOwners = layout.owners[to];
    Number sum = 0;
    for (int column = 0; column < layout.width(); ++column) {
        const int commodity = headOwners[column];
        const Number below = tailOwners[column] == commodity ? prices[arc.from][column] : 0;
        const Number rise = std::max<Number>(0, prices[arc.to][column] - below);
        sum += commodity == from || commodity == to ? 0 : rise;
    }
    return sum;
}

/// `uphill` is never too low by more than this share of its result.
inline double uphillError(int width)
{
    // A subtraction, an addition for each block and four across lanes: 2^-24 each, and two spare.
    const int roundings = width / blockLanes + 7;
    return roundings * 0x1p-24;
}

/// For every commodity that counts in an arc's `uphill` sum, adds 1 at its tail and -1 at its head.
void addUphillFlows(const PriceLayout& layout, const PriceTable& prices, std::span<const Edge> arcs,
                    PriceTable& flows);

struct SharedArc {
    int tail;
    int head;
    float share;
};

struct SoftFlows {
    std::span<const ArcGraph::Link> links; ///< Of the arcs.
    const SharedArc* arcs;
    float sharpness;
};

/// The same for a share of each arc, and softly: an arc carries half of a commodity whose price is
/// level, and `sharpness` more for each unit that the price rises, from none to all of it. The
/// share also counts at the tail for the commodity that the arc delivers.
void addSoftFlows(const PriceLayout& layout, const PriceTable& prices, const SoftFlows& soft,
                  PriceTable& flows);

/// Arrays by arc, for `weigh`.
template <class Number> struct Weighing {
    const int* tails;
    const int* heads;
    const Number* costs;
    const Number* prizes; ///< By node.
    Number inflation;
    float* gains;    ///< Gets each arc's `uphill` sum.
    Number* weights; ///< Gets its cost and toll, less its head's prize, and less its gain times
                     ///< `inflation`.
};

/// Weighs the arcs of these links, and gives each link's least weight. It is several times as fast
/// as `uphill`, because a link's arcs agree on which commodities count. The layout is a local one.
void weigh(const PriceLayout& layout, const PriceTable& prices,
           std::span<const ArcGraph::Link> links, const Weighing<double>& arcs, double* least);
void weigh(const PriceLayout& layout, const PriceTable& prices,
           std::span<const ArcGraph::Link> links, const Weighing<float>& arcs, float* least);

} // namespace gmst::kernel
