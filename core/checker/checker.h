#pragma once

#include "core/checker/reader.h"

// Checks a proof of a lower bound against the instance alone. docs/proofs.md gives the format, and
// why each step is sound. Nothing here comes from the solver.
namespace gmst::checker {

/// Returns a value that no tree is below, or `infinity` if there is no tree. Throws a Refusal that
/// names the step that does not hold, and why.
double provenBound(const Instance& instance, Source proof);

} // namespace gmst::checker
