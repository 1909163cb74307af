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

/// The draft with the nodes required and forbidden that such an object was found under.
/// Throws a ParseError if it lacks one, or says the opposite of it.
Draft withDemandsOfResult(Draft draft, std::string_view json);

/// What such an object says, unchecked. Throws a ParseError if it is malformed.
struct Claim {
    bool hasTree = false;
    /// `infinity` if it says that there is no tree.
    double lowerBound = -infinity;
};
Claim claimOf(std::string_view json);

/// Checks that such an object holds a tree of this instance, of the value that it states, and that
/// its bounds, gap and status agree. Returns the tree's value, or throws a ParseError that says why
/// not.
double verifyResult(const Instance& instance, std::string_view json);

} // namespace gmst
