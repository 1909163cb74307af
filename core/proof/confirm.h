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

} // namespace gmst
