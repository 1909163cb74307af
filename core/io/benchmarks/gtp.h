#pragma once

#include "core/io/reading/project.h"

namespace gmst {

Evidence evidenceOfGtp(std::string_view text, const ReadOptions& options);

/// The prize-collecting format: n; n points; m; each cluster's size and nodes; m centres; -999;
/// n prizes; -999. Costs are EUC_2D.
Loaded readGtp(std::string_view text, const ReadOptions& options);

} // namespace gmst
