#pragma once

#include "core/replay/job.h"

#include <QString>

// A run in plain words, made from its own data.
namespace gmst::ui {

/// "Iteration 12", or in the search "Branch 3".
QString recordTitle(const History& history, int index);

/// "Lower bound 7,612.4, best tree 7,750, gap 1.78 %"
QString boundsLine(const Draft& draft, const Figures& figures);
/// "51 nodes in 11 clusters"
QString sizeLine(const Draft& draft);

/// What the subproblem's solution looks like.
QString describeSolution(const Instance& instance, const Settings& settings, const Record& record);

/// One or two sentences on what happened in a record.
QString describeRecord(const Instance& instance, const Settings& settings, const History& history,
                       int index);

/// Why the run stopped, or could not start.
QString describeOutcome(const Outcome& outcome, const Project& project);

} // namespace gmst::ui
