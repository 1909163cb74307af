#pragma once

#include "core/solver/relaxation/price_layout.h"

// The loops over rows of prices, vectorised with Highway for the processor at hand.
// Sums are added in one order whatever the vector width, so results are equal on all processors.
namespace gmst::kernel {

/// One step of Kingma and Ba's Adam.
struct AdamStep {
    float size;
    float meanBlend;   ///< The gradient's share in its running mean.
    float squareBlend; ///< Likewise for its square.
    float floor;       ///< Added to the root of that square, so that a faint gradient moves little.
    float averageBlend; ///< The new prices' share in their running average.
};

struct AdamTables {
    PaddedTable<float> speeds; ///< By cluster.
    PriceTable gradient;
    PriceTable mean;
    PriceTable square;
    PriceTable prices;
};

/// t = max(0, t + size * speed * mean / (floor + sqrt(square))), after both have taken in the
/// gradient. Clears that, and blends t into the average.
void stepByAdam(const std::vector<int>& clusterOf, std::span<const int> rows, const AdamStep& step,
                AdamTables& tables, PriceTable& average);

/// To the nearest multiple of a power of two.
void roundTo(std::span<const int> rows, float grain, PriceTable& table);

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
