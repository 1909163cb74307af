#pragma once

#include "core/io/reading/project.h"

// GTSPLIB, and TSPLIB, which is the same without clusters. Their relatives for vehicle routing
// and clustered trees are read too.
namespace gmst {

Evidence evidenceOfTsplib(std::string_view text, const ReadOptions& options);
Loaded readTsplib(std::string_view text, const ReadOptions& options);
Written writeGtsplib(const Draft& draft);

} // namespace gmst
