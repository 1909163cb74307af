#pragma once

#include "ui/diagrams/diagram.h"

namespace gmst::ui {

/// All that a slice of the dual function depends on. Moving a free price leaves it the same.
struct HeldPrices {
    HeldPrices() = default;
    /// Frees the first price on show, or both. The input must have `freeCount` prices.
    HeldPrices(const ShownRecord& input, int freeCount);

    /// The free prices in it are the iteration's own.
    PriceTable table() const { return pricesWith(*iteration, others); }
    bool operator==(const HeldPrices&) const = default;

    std::shared_ptr<const Inspection> iteration;
    PricePair free;
    SetPrices others;
    double scale = 1; ///< See priceScale.
    double reach = 1; ///< How far the slice goes: well past the free prices.
};

} // namespace gmst::ui
