#pragma once

#include "ui/canvas/tools/tool.h"
#include "ui/lessons/lesson.h"

namespace gmst::ui {

/// What decides which parts of the window are on show.
struct Occasion {
    bool inHall = false;
    bool playsLesson = false;
    bool writesLesson = false;
    /// What a lesson's page shows. With no lesson, everything.
    Parts parts = everyPart();
    bool showsPicture = true;
    ToolKind tool = ToolKind::Explore;
    bool hasMessage = false; ///< In the status bar.
};

struct VisibleParts {
    bool menuBar = false;
    bool toolBar = false;
    bool statusBar = false;
    bool keyHint = false;
    bool lesson = false;
    bool stage = false; ///< The canvas, the charts and the transport bar.
    bool transport = false;
    bool hiddenLayers = false; ///< In the legend, struck out.
    bool largeDiagram = false;
    bool diagramControls = false;
    bool side = false;
    bool figures = false;
    bool panel = false;
    bool tabs = false;
    bool stepAlone = false;    ///< An open step takes the room of the sentence and the other steps.
    bool chartsAtSide = false; ///< Under the figures, so that the canvas has the whole height.
    bool caption = false; ///< The figures stand under the canvas, so that it has the whole width.
    /// Whether a click on a cluster shows its prices. A lesson may not have explained them yet.
    bool clicksShowPrices = false;
};

VisibleParts partsFor(const Occasion& occasion, const View& view);

} // namespace gmst::ui
