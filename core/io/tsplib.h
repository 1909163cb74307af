#pragma once

#include "core/io/scanner.h"

// GTSPLIB, and TSPLIB, which is the same without clusters.
namespace gmst {

Loaded readTsplib(std::string_view text, const Watch& watch = {});
Written writeGtsplib(const Draft& draft);

} // namespace gmst
