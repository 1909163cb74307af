#pragma once

#include "core/checker/cycles.h"
#include "core/checker/reader.h"

#include <optional>

namespace gmst::checker {

/// What multipliers show: the canonical tree of a good choice costs at least `value`, plus the
/// excess of its root node, plus the reduced costs of its arcs. None of those is below zero.
struct Bound {
    Exact value;
    std::vector<std::pair<Exact, int>> roots; ///< The excess of each live node of the root cluster.
};

/// Sets the reduced cost of each live arc. Nothing if the root cluster has no live node, or another
/// has no live arc into it: then no choice is good.
std::optional<Bound> boundOf(LiveGraph& graph, const Multipliers& multipliers);

/// Gives a new graph its first arcs, but for those whose reduced cost alone lifts the bound past
/// the cutoff. It passes over all first arcs twice, and stores only those that stay.
void addArcsWithinSlack(LiveGraph& graph, const FirstArcs& firstArcs,
                        const Multipliers& multipliers);

/// Drops the arcs and nodes with which a tree would cost more than the cutoff.
void dropCostlyParts(LiveGraph& graph, const Bound& bound);

} // namespace gmst::checker
