#pragma once

#include "core/replay/job.h"
#include "core/replay/paper_step.h"
#include "ui/chart/chart_data.h"
#include "ui/scene/projection.h"
#include "ui/workspace/document/reading.h"
#include "ui/workspace/manual_price_state.h"
#include "ui/workspace/view.h"

namespace gmst::ui {

/// All that an export shows, copied, so that the window may carry on meanwhile.
struct Snapshot {
    Project project;
    Reading reading;
    QStringList sources; ///< The files that no export may replace.
    /// The run. Its job replays the iterations whose prices are needed.
    std::shared_ptr<Job> job;
    Outcome outcome;
    History history;
    std::vector<PinnedRun> pins;

    int index = none;
    PaperStep step = PaperStep::Whole;
    bool onLastBranch = false;     ///< See Playback::isOnLastBranch.
    ManualPriceState manualPrices; ///< Its prices are of the record at `index`.
    std::vector<int> picks;

    View view;
    std::optional<Range> zoom;
    QStringList hiddenSeries;
    QRectF visibleArea;                   ///< Of the map, on the canvas.
    std::optional<Projection> projection; ///< The canvas's, which `visibleArea` is measured in.

    ChartData chartUpTo(int last) const;
};

/// Takes a project's run to the goal, on this thread. The cursor is on the last record. If it is
/// stopped, the snapshot has the run so far.
Snapshot snapshotOf(const Project& project, const Goal& goal, const Stop& stop,
                    const RecordSink& watcher = {});

} // namespace gmst::ui
