#pragma once

#include "core/io/reading/project.h"

// A long table with a row for each edge: its origin, its destination, their groups and its cost.
namespace gmst {

Evidence evidenceOfPairTable(std::string_view text, const ReadOptions& options);
Loaded readPairTable(std::string_view text, const ReadOptions& options);

} // namespace gmst
