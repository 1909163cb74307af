#pragma once

#include "ui/diagrams/diagram.h"

// What the diagrams of the dual function say alike.
namespace gmst::ui {

/// "C's parcel at b2"
QString priceName(const Draft& draft, PriceId price);
/// "+1", "0" or "−2"
QString signedText(double value);
/// Why a diagram has nothing to show of this input. Empty if it has the `needed` prices.
QString whyNoPrices(const ShownRecord& input, int needed);
/// The user's moves and best bound, beside the iterations that the run took to get as high. Empty
/// before their first move.
QString scoreLine(const ManualPriceState& manualPrices, const History& history, int index);

/// For the present alpha, and for each multiple of the stride up to `most`.
std::vector<DiagramState> alphaStates(double present, double most, double stride);

} // namespace gmst::ui
