#pragma once

#include "core/io/reading/project.h"

// JSON with an object for each point: in a list, in a list within an object, or one on each line.
// The objects' keys are read like the columns of a table.
namespace gmst {

Evidence evidenceOfJsonRecords(std::string_view text, const ReadOptions& options);
Loaded readJsonRecords(std::string_view text, const ReadOptions& options);

} // namespace gmst
