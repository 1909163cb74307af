#include "ui/canvas/tools/tool.h"

namespace gmst::ui {

void Tool::begin(QPointF pixel, Qt::KeyboardModifiers modifiers)
{
    trail_ = QPolygonF({pixel});
    withShift_ = modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    press();
}

void Tool::extend(QPointF pixel)
{
    constexpr double wobble = 4;
    if (isClick() ? (pixel - trail_.front()).manhattanLength() > wobble : pixel != trail_.back()) {
        trail_.append(pixel);
        drag();
    }
}

void Tool::finish(QPointF pixel)
{
    extend(pixel);
    release();
}

void Tool::drawOutline(Drawing& drawing, const Theme& theme, const QPolygonF& outline)
{
    drawing.polygon(outline, withAlpha(theme.accent, 0.08), {theme.accent, 1.5, Qt::DashLine});
}

const std::vector<ToolInfo>& allTools()
{
    static const std::vector<ToolInfo> tools{
        {ToolKind::Explore, "Explore", "explore", "H",
         "Click a cluster to see its prices. Point at an edge to see its cost. Double-click to "
         "rename. Drag to pan, scroll to zoom.",
         Qt::ArrowCursor, makeExploreTool},
        {ToolKind::Move, "Move", "select", "V",
         "Drag a node or a cluster to move it, and the tree follows. Drag out a box to select; "
         "Shift adds. Escape aborts.",
         Qt::ArrowCursor, makeMoveTool},
        {ToolKind::Cluster, "Cluster", "scatter", "C",
         "Drag out a box to scatter a new cluster in it. Escape aborts.", Qt::CrossCursor,
         makeClusterTool},
        {ToolKind::Node, "Node", "node", "N",
         "Click to add a node to the current cluster. Shift-click starts a new cluster; a click on "
         "a node makes its cluster current.",
         Qt::CrossCursor, makeNodeTool},
        {ToolKind::Lasso, "Lasso", "lasso", "L",
         "Draw around nodes to make them a new cluster. With Shift they join the current cluster. "
         "Escape aborts.",
         Qt::CrossCursor, makeLassoTool},
        {ToolKind::Erase, "Erase", "erase", "E",
         "Click a node, or sweep over several, to delete them. Escape aborts.", Qt::CrossCursor,
         makeEraseTool},
        {ToolKind::Pick, "Your Turn", "", "Y",
         "Click one node in each cluster, and see what your tree costs.", Qt::PointingHandCursor,
         makePickTool},
    };
    return tools;
}

} // namespace gmst::ui
