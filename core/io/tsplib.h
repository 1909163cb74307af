#pragma once

#include "core/io/scanner.h"

// GTSPLIB, and TSPLIB, which is the same without clusters.
namespace gmst {

Loaded readTsplib(std::string_view text, const ReadOptions& options);
Written writeGtsplib(const Draft& draft);

} // namespace gmst
