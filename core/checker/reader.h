#pragma once

#include "core/checker/live_graph.h"

namespace gmst::checker {

/// These two limits keep any sum of a node's prices under 2^62.
inline constexpr int priceBits = 50;
inline constexpr int mostPricesAtNode = 1024;

struct Price {
    int commodity; ///< The cluster that it is bound for.
    std::int64_t amount;
};

/// The prices and payments that give a bound; docs/developers/proof-format.md calls them a table.
/// Any that are read without a refusal are valid.
struct Multipliers {
    int shift = 0;                          ///< A price is its amount times 2^shift units.
    std::vector<std::vector<Price>> prices; ///< By node: those above zero.
    /// Nested sets of clusters: first the clusters themselves, and each set before its parent. None
    /// is empty or holds the root, but for the root itself.
    std::vector<int> parents;
    std::vector<Exact> payments; ///< Below zero only for a single cluster.
};

/// Throws a Refusal on anything that is cut short or out of range.
class ProofReader {
public:
    explicit ProofReader(ProofSource source) : source_(std::move(source)) {}

    bool isAtEnd();
    char letter();
    /// From 0 to `count` - 1. `what` names it in a refusal.
    int below(int count, const char* what);
    std::int64_t integer();
    int exponent();
    double real();
    void read(Multipliers& multipliers, const LiveGraph& graph);

private:
    std::uint64_t natural();
    void readPrices(Multipliers& multipliers, const LiveGraph& graph, int cluster, int coarsening);
    void readSets(Multipliers& multipliers, const LiveGraph& graph);

    ProofSource source_;
    std::string_view rest_;
};

} // namespace gmst::checker
