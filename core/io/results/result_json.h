#pragma once

#include "core/io/load.h"
#include "core/model/record.h"
#include "core/model/settings.h"

namespace gmst {

/// What `gmst solve --json` prints: one object on one line. `blamed` is from `blameFor`. It says
/// what was read only if the input has a description.
std::string resultJson(const Solvable& input, const Settings& settings, const Result& result,
                       const std::vector<int>& blamed = {});

} // namespace gmst
