#pragma once

#include "core/dual/step_terms.h"
#include "ui/words/text_table.h"

// The terms behind a step's numbers, so that a reader can work them out again. A long table keeps
// its first rows, and sums up the others in one.
namespace gmst::ui {

/// "C at b2".
QString shortPriceName(const Draft& draft, PriceId price);

/// The prices above zero as a sentence. Empty if they are too many.
QString listOfPrices(const Inspection& iteration);
/// Step 2: how each edge's cost becomes its reduced cost, and what the chosen nodes add.
TextTable valueTable(const Inspection& iteration);
/// Step 5.
TextTable slopeTable(const Inspection& iteration, std::vector<StepTerm> terms);
/// Step 6: the shares of the divisor.
TextTable divisorTable(const Inspection& iteration, std::vector<StepTerm> terms);
/// Step 7.
TextTable moveTable(const Inspection& iteration, const std::vector<StepTerm>& terms, double size);

} // namespace gmst::ui
