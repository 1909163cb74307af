#pragma once

#include "core/io/load.h"
#include "core/model/record.h"
#include "core/model/settings.h"

namespace gmst {

/// A result as one object on one line.
std::string resultJson(const Instance& instance, const Settings& settings, const Result& result);
/// What `gmst solve --json` prints: that, and what was read. `blamed` is from `demandsToBlame`.
std::string resultJson(const Solvable& input, const Settings& settings, const Result& result,
                       const std::vector<int>& blamed = {});

} // namespace gmst
