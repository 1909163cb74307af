#pragma once

#include "ui/diagrams/branches/branch_tree.h"
#include "ui/drawing/drawing.h"
#include "ui/drawing/theme.h"

// The signs of the branch tree, and their key.
namespace gmst::ui {

void drawBranchSign(Drawing& drawing, QPointF centre, double radius, BranchStatus status,
                    const Theme& theme);
/// For a branch at which a better tree turned up.
void drawBetterTreeSign(Drawing& drawing, QPointF centre, const Theme& theme);

/// At the foot of the box, with the signs that the whole search uses. Returns its height.
double drawBranchKey(Drawing& drawing, const QRectF& box, const TreeSoFar& whole,
                     const Theme& theme);

} // namespace gmst::ui
