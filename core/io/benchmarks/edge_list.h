#pragma once

#include "core/io/reading/project.h"

namespace gmst {

Evidence evidenceOfEdgeList(std::string_view text, const ReadOptions& options);

/// A line with each node's cluster, then lines "u v cost" with nodes counted from 0, which stay
/// their ids. A pair that is not listed has no edge.
Loaded readEdgeList(std::string_view text, const ReadOptions& options);

} // namespace gmst
