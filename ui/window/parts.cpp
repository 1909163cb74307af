#include "ui/window/parts.h"

namespace gmst::ui {

VisibleParts partsFor(const Occasion& occasion, const View& view)
{
    const auto has = [&](Part part) { return occasion.parts.contains(part); };
    const bool atDesk = !occasion.inHall;
    const bool showsTools = atDesk && has(Part::Tools);
    const bool edits = occasion.tool != ToolKind::Explore && occasion.tool != ToolKind::Pick;
    const bool showsSide = occasion.showsPicture && !view.showsLargeDiagram()
                           && (has(Part::Figures) || has(Part::Panel));
    // The About panel has nothing on the run, so a hall goes without it.
    const bool showsPanel = has(Part::Panel) && (atDesk || view.panel != Panel::About);
    const bool hasSpareRoom = showsSide && !showsPanel && !occasion.playsLesson;
    const bool caption = hasSpareRoom && view.charts == Charts::None;
    return {.menuBar = atDesk,
            .toolBar = showsTools,
            // Without the tools it shows only for a message, or to name a tool that edits.
            .statusBar = showsTools || (atDesk && occasion.hasMessage) || edits,
            .keyHint = occasion.inHall,
            .lesson = occasion.playsLesson || (atDesk && occasion.writesLesson),
            .stage = occasion.showsPicture,
            .transport = has(Part::Timeline),
            .hiddenLayers = atDesk && has(Part::Controls),
            .largeDiagram = occasion.showsPicture && view.showsLargeDiagram(),
            .diagramControls = has(Part::Controls),
            .side = showsSide && !caption,
            .figures = has(Part::Figures),
            .panel = showsPanel,
            .tabs = atDesk && (has(Part::Tools) || has(Part::Figures)),
            .stepAlone = occasion.inHall && view.panel == Panel::Steps,
            .chartsAtSide = hasSpareRoom,
            .caption = caption,
            .clicksShowPrices = has(Part::Tools) || has(Part::Panel)};
}

} // namespace gmst::ui
