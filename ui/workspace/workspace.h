#pragma once

#include "ui/workspace/appearance.h"
#include "ui/workspace/forks.h"
#include "ui/workspace/picks.h"
#include "ui/workspace/shown_record.h"
#include "ui/workspace/what_if.h"

namespace gmst::ui {

/// Owns the window's state, and holds the rules that keep its parts in step:
/// document -> run -> playback -> view. It is for the code that wires the window together or drives
/// all of it, as a lesson does. A widget is given only the parts that it uses.
class Workspace : public QObject {
public:
    Workspace();

    Document document;
    Run run;
    Playback playback{run};
    ViewState view;
    Inspector inspector{playback, view};
    ManualPrices manualPrices{playback, inspector, view};
    Cursor cursor{playback, inspector, manualPrices, view};
    Picks picks{document, playback};
    Pins pins{document, run};
    Forks forks{document, run, playback, pins};
    WhatIf whatIf{document};
    Appearance appearance;
    /// Whether an edit shows the new result at once, rather than the first iteration.
    bool solvesLive = true;

    /// All but the chart's zoom and the canvas's area, which the window adds.
    Snapshot snapshot() const;

    /// Goes back to the settings, the steering and the pins of a project of the same draft.
    void resume(const Project& project);
    /// Follows the run to its end, and on through the search if it stalls.
    void showBestTree();
    /// If the nodes have names, shows them until the document is replaced.
    void showNodeNames();
    /// The view without those names.
    View chosenView() const;
    /// Shows the next or the previous commodity, round and round. `direction` is 1 or -1.
    void turnCommodity(int direction);

private:
    void forgetNodesAndClusters();
    void followDocument(Document::Change change);

    bool showsNamesForFile_ = false;
};

} // namespace gmst::ui
