#pragma once

#include "core/solver/climb/ascent.h"
#include "core/solver/reductions/levelling.h"

// The bytes of a proof. docs/developers/proof-format.md gives the format.
namespace gmst::proof {

void putNatural(std::string& bytes, std::uint64_t value);

/// `largest` is the size of the largest cost, prize, price or payment, or thereabouts. It and the
/// cutoff are of the levelled instance, as is all that follows the heading.
std::string headingOf(const Levelling& levelling, int root, double cutoff, double largest);

/// All that one solve of the subproblem rests on.
struct Multipliers {
    GraphPtr graph;
    LayoutPtr layout;
    PriceTable prices;
    ClusterSets sets;

    void take(const Ascent& ascent);
    /// The prices at a node that is in play.
    const float* at(int node) const { return prices[graph->standIn(node)]; }
};

struct EncodedTable {
    std::string bytes;
    double largestPrice = 0;
};

EncodedTable tableOf(const Instance& instance, const Multipliers& multipliers);
/// With no prices: it shows only that no edge costs less than nothing.
EncodedTable trivialTable(const Instance& instance);

} // namespace gmst::proof
