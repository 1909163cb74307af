#pragma once

#include "ui/chart/chart_data.h"
#include "ui/diagrams/branches/branch_tree.h"
#include "ui/drawing/drawing.h"
#include "ui/drawing/theme.h"

namespace gmst::ui {

/// What to draw of a search.
struct SearchView {
    const Draft& draft;
    const History& history;
    const BranchTree& tree;
    int index;     ///< The record under the cursor.
    int reached;   ///< The records after the cursor, up to this one, are drawn faintly.
    Range columns; ///< Those on show. Column c lies from c to c + 1.
};

/// Where a picture has put things.
struct BranchPlaces {
    struct Spot {
        QPointF pixel;
        int branch;
    };
    QRectF area;
    std::vector<Spot> spots;
};

/// The tree grows upward, each branch at the height of its bound, toward the best tree's line.
/// A part too narrow to make out is one upright line, so the shapes are few whatever the size.
BranchPlaces drawBranches(const SearchView& searchView, Drawing& drawing, const QRectF& box,
                          const Theme& theme);

} // namespace gmst::ui
