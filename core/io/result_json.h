#pragma once

#include "core/io/load.h"
#include "core/model/record.h"
#include "core/model/settings.h"

namespace gmst {

/// What `gmst solve --json` prints: one object on one line.
std::string resultJson(const Instance& instance, const Settings& settings, const Result& result);

/// The same, with what the file was read as and the warnings about it.
std::string resultJson(const Solvable& input, const Settings& settings, const Result& result);

/// Checks that such an object holds a tree of this instance, of the value that it states, and that
/// its bounds, gap and status agree. Returns the tree's value, or throws a ParseError that says why
/// not.
double verifyResult(const Instance& instance, std::string_view json);

} // namespace gmst
