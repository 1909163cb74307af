#pragma once

#include "core/dual/fines.h"
#include "core/replay/job.h"

#include <QString>

// The titles, the figures and the ending of a run, in plain words.
namespace gmst::ui {

/// "Iteration 12", or in the search "Branch 3".
QString recordTitle(const History& history, int index);

/// "Lower bound 7,612.4, best tree 7,750, gap 1.78 %"
QString boundsLine(const Draft& draft, const Figures& figures);
/// "The optimal tree through 50 clusters costs 12,345 km". The figures must be proven.
QString findingLine(const Draft& draft, const Figures& figures);
/// "Edges 598 + fines 27.3 − prizes 10 = 615.3"
QString sumLine(const Bill& bill);
/// "51 nodes in 11 clusters"
QString sizeLine(const Draft& draft);

/// Why the run stopped, or could not start.
QString describeOutcome(const Outcome& outcome, const Project& project);

} // namespace gmst::ui
