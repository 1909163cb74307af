#pragma once

#include "core/model/instance.h"

#include <QString>

namespace gmst {

/// Has the checker read a proof's file; "-" is the standard input. Returns the bound that it
/// proves. Throws an Error that names the file and the cause.
double boundProvenBy(const QString& path, const Instance& instance);

/// Whether a proven bound is the one claimed or better, but for the rounding of costs that are not
/// whole.
bool confirms(const Instance& instance, double proven, double claimed);

/// What follows from a tree's value and a proven bound alone: "optimal", "optimal within X" at the
/// default tolerance, "gap X" or "infeasible". X is the value less the bound. Either may be
/// `infinity`.
std::string verdictOn(const Instance& instance, double value, double proven);

} // namespace gmst
