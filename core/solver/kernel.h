#pragma once

#include "core/solver/price_layout.h"

// The loops over rows of prices, vectorised with Highway for the processor at hand.
// Sums are added in one order whatever the vector width, so results are equal on all processors.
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

/// The same for a share of each arc, and softly: an arc carries half of a commodity whose price is
/// level, and `sharpness` more for each unit that the price rises, from none to all of it.
void addSoftFlows(const PriceLayout& layout, const PriceTable& prices, std::span<const Edge> arcs,
                  std::span<const float> shares, float sharpness, PriceTable& flows);

/// One step of Kingma and Ba's Adam.
struct AdamStep {
    float size;
    float meanBlend;   ///< The gradient's share in its running mean.
    float squareBlend; ///< Likewise for its square.
    float floor;       ///< Added to the root of that square, so that a faint gradient moves little.
};

/// t = max(0, t + size * mean / (floor + sqrt(square))), after both have taken in g. Clears g.
void stepByAdam(std::span<const int> rows, const AdamStep& step, PriceTable& g, PriceTable& mean,
                PriceTable& square, PriceTable& prices);

void clear(std::span<const int> rows, PriceTable& table);

double squaredNorm(std::span<const int> rows, const PriceTable& table);

/// t = max(0, t + size * g)
void stepAlong(std::span<const int> rows, const PriceTable& g, float size, PriceTable& prices);

struct Products {
    double gg = 0;
    double gv = 0;
    double vv = 0;
};

/// Weighted inner products, leaving out the prices that rest at zero and are pushed no higher.
Products products(const PriceLayout& layout, std::span<const int> rows, const PriceTable& centre,
                  const PriceTable& g, const PriceTable& v);

/// v += blend * (g - v), then t = max(0, centre + size * weight * v)
void blendAndStep(const PriceLayout& layout, std::span<const int> rows, const PriceTable& centre,
                  const PriceTable& g, float blend, float size, PriceTable& v, PriceTable& prices);

} // namespace gmst::kernel
