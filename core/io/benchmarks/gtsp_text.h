#pragma once

#include "core/io/reading/project.h"

// The plain texts of GTSP: "N:" and "M:", a line for each cluster, and a square matrix. GLNS starts
// a cluster's line with its number, and the GTSP Instances Library with its size.
namespace gmst {

Evidence evidenceOfGtspText(std::string_view text, const ReadOptions& options);
Loaded readGtspText(std::string_view text, const ReadOptions& options);

} // namespace gmst
