#pragma once

#include "core/model/record.h"
#include "core/model/settings.h"
#include "core/model/stop.h"

#include <functional>

namespace gmst {

/// Called with each iteration's record, and in the search with each round's and each branch's. The
/// calls may come from several threads, one at a time. The last record has the result's bounds.
using RecordSink = std::function<void(const Record&)>;

/// A whole run: the subgradient loop and then, for the `tree` method, the search.
/// If memory runs out, it returns the bounds so far. Throws an Error on settings out of range, or
/// an instance too large for them.
Result solve(const InstancePtr& instance, const Settings& settings = {}, const Stop& stop = {},
             const RecordSink& sink = {});

} // namespace gmst
