#pragma once

#include "core/io/load.h"
#include "core/model/record.h"

// What a run reports to other programs, and the check of such a report against its instance.
namespace gmst {

/// A run as CSV, a row for each record. A figure that is not finite leaves its cell empty.
/// A trace of several runs has a last column for the name of each row's run.
std::string traceHeader(bool namesRuns = false);
std::string traceRow(const Figures& figures, const std::string& runName = {});

/// What `gmst solve --json` prints: one object on one line. `blamed` is from `blameFor`. It says
/// what was read only if the input has a description.
std::string resultJson(const Solvable& input, const Settings& settings, const Result& result,
                       const std::vector<int>& blamed = {});

/// Returns the draft with the nodes that a result's JSON lists as required or forbidden. Throws a
/// ParseError if the draft lacks such a node, or makes the opposite demand of it.
Draft withDemandsOfResult(Draft draft, std::string_view json);

/// What a result's JSON says. Its tree and its bound are unchecked.
struct ResultClaim {
    bool hasTree = false;
    /// `infinity` if it says that there is no tree.
    double lowerBound = -infinity;
    bool isOptimal = false;
};
/// Throws a ParseError if it is malformed, or is for an instance of another size.
ResultClaim claimOf(const Instance& instance, std::string_view json);

/// Checks that a result's JSON holds a tree of this instance, of the value that it states, and that
/// its bounds, gap and status agree. Returns the tree's value, or throws a ParseError that says why
/// not.
double verifyResult(const Instance& instance, std::string_view json);

} // namespace gmst
