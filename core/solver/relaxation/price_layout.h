#pragma once

#include "core/solver/relaxation/arc_graph.h"
#include "core/solver/relaxation/price_table.h"

namespace gmst {

/// Which commodities have a price in which cluster. Commodity k is the one bound for cluster k.
///
/// A price far from its commodity's cluster adds little to the bound and much noise to the
/// subgradient. So on a large instance commodities share columns: each has one column, and owns
/// it in the clusters nearer to it than to the others of that column. Everywhere else its price
/// is zero. The bound holds for all prices, so it holds for these.
struct PriceLayout {
    std::vector<int> clusterOf; ///< By node.
    std::vector<int> columnOf;  ///< By commodity; `none` for the root.
    PaddedTable<int> owners;    ///< By cluster and column: a commodity, or `none`.
    PaddedTable<float> weights; ///< Likewise: how fast the volume rule moves this price, up to 1.

    int width() const { return owners.width(); }

    /// The column of a commodity in a cluster, or `none` where it has no price.
    int column(int cluster, int commodity) const
    {
        const int place = columnOf[commodity];
        return place != none && owners[cluster][place] == commodity ? place : none;
    }

    float at(const PriceTable& table, int node, int commodity) const
    {
        const int place = column(clusterOf[node], commodity);
        return place == none ? 0 : table[node][place];
    }

    PriceTable zeros() const { return {sizeOf(clusterOf), width()}; }
};

using LayoutPtr = std::shared_ptr<const PriceLayout>;

/// Commodities priced at a node, at first. More make an iteration dearer and its direction noisier.
inline constexpr int firstWidth = 32;
/// The most prices at a node in a local layout. An iteration's time and a branch's memory both grow
/// with their number.
inline constexpr int widestLayout = 256;

/// Every commodity priced everywhere, with equal weights.
LayoutPtr fullLayout(const Instance& instance, int root);

/// At most `width` prices at a node. `lengths` says, for each link of the graph, how far a
/// commodity travels along it.
LayoutPtr localLayout(const Instance& instance, int root, const ArcGraph& graph,
                      const std::vector<double>& lengths, int width, const Stop& stop = {});

/// The prices in another layout. Those that have no place there are dropped.
PriceTable carryOver(const PriceTable& prices, const PriceLayout& from, const PriceLayout& to);

} // namespace gmst
