#pragma once

#include "ui/workspace/appearance.h"
#include "ui/workspace/manual_prices.h"
#include "ui/workspace/picks.h"
#include "ui/workspace/pins.h"
#include "ui/workspace/snapshot.h"
#include "ui/workspace/what_if.h"

namespace gmst::ui {

/// Owns the window's state, and holds the rules that keep its parts in step:
/// document -> run -> playback -> view. It is for the code that wires the window together or drives
/// all of it, as a lesson does. A widget is given only the parts that it uses.
class Workspace : public QObject {
public:
    Workspace();

    // Each part connects to those above it as it is made, and so they hear a signal in this order,
    // before the workspace and the widgets do.
    Document document;
    Run run;
    Playback playback{run};
    ViewState view;
    Inspector inspector{playback, view};
    ManualPrices manualPrices{playback, inspector, view};
    Picks picks{document, run, playback};
    Pins pins{run};
    WhatIf whatIf{document};
    Appearance appearance;
    /// Whether an edit shows the new result at once, rather than the first iteration.
    bool solvesLive = true;

    /// All but the chart's zoom and the canvas's area, which the window adds.
    Snapshot snapshot() const;

    void restart(const Steering& steering = {});
    /// Goes back to the settings, the steering and the pins of a project of the same draft.
    void resume(const Project& project);
    /// Follows the run to its end, and on through the search if it stalls, unless the user moves
    /// the cursor first.
    void showBestTree();
    /// If the nodes have names, shows them until the document is replaced.
    void showNodeNames();
    /// The view without those names.
    View chosenView() const;
    /// Shows the next or the previous commodity, round and round. `direction` is 1 or -1.
    void turnCommodity(int direction);

private:
    void followDocument(Document::Change change);
    void proveIfWanted();

    bool wantsBestTree_ = false;
    bool showsNamesForFile_ = false;
};

} // namespace gmst::ui
