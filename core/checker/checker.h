#pragma once

#include "core/model/instance.h"

#include <functional>
#include <string_view>

// Checks a proof of a lower bound against the instance alone. docs/developers/proof-format.md
// gives the format, and why each step is sound. Nothing here comes from the solver.
namespace gmst::checker {

/// Why a step of a proof does not hold.
struct Refusal : Error {
    using Error::Error;
};

/// Gives the next piece of a proof, which lasts until the next call. Nothing means its end.
using ProofSource = std::function<std::string_view()>;

/// Returns a value that no tree is below, or `infinity` if there is no tree. Throws a Refusal that
/// names the step that does not hold, and why.
double provenBound(const Instance& given, ProofSource proof);

} // namespace gmst::checker
