#pragma once

#include "core/model/draft.h"

namespace gmst {

/// What a column holds, going by its cells alone.
struct Column {
    explicit Column(std::vector<std::string_view> texts = {});

    std::vector<std::string_view> cells; ///< One that stands for a missing value is empty here.
    int filled = 0;                      ///< These count cells.
    int numbers = 0;
    int fractions = 0;
    int degrees = 0; ///< Angles like 59°52′N, and numbers up to 360 with two decimals or more.
    int places = 0;  ///< Whole positions.
    int negatives = 0;
    int distinct = 0; ///< These count the values of the filled cells.
    int singles = 0;
    double chance = 0; ///< That two filled cells, drawn at random, are equal.

    /// Whether nine in ten of the filled cells are counted there, and there are any.
    bool mostly(int count) const { return count > 0 && 10 * count >= 9 * filled; }
    bool holdsNumbers() const { return mostly(numbers) || mostly(degrees); }
    bool holdsDegrees() const { return holdsNumbers() && 2 * degrees > filled; }
    bool areAllDistinct() const { return distinct == sizeOf(cells); }
    /// Whole numbers, each one more than the last.
    bool countsUp() const;
    /// Whether equal cells stand together.
    bool standsInBlocks() const;
    /// Labels that repeat, in most of the rows.
    bool mayBeClusters() const;
    /// Those that are words, or all the numbers from 0 or 1 up, as no coordinate is likely to be.
    bool arePlainlyClusters() const;
};

/// Whether nearly every cluster has one node, as when a coordinate or a name is taken for it.
bool nearlyAllAlone(int singles, int clusters);
bool nearlyAllAlone(const Draft& draft);

/// Whether they are the two ends of a graph's edges, sooner than x and y.
bool lookLikeEdges(const Column& from, const Column& to);

} // namespace gmst
