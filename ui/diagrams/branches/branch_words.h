#pragma once

#include "core/replay/job.h"
#include "ui/diagrams/branches/branch_tree.h"

#include <QString>

// The branch tree in plain words.
namespace gmst::ui {

/// Cut short if it is long.
QString shortNodeName(const Draft& draft, int node);
/// "with b2" or "without b2"
QString decisionText(const Draft& draft, Decision decision);

/// Which trees a branch holds, its own bound, and what became of it.
QString describeTreeBranch(const Draft& draft, const TreeSoFar& soFar, int branch);
/// The caption of the picture, with the cursor on this record.
QString describeSearch(const Project& project, const Outcome& outcome, const History& history,
                       const BranchTree& tree, int index);

} // namespace gmst::ui
