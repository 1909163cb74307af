#pragma once

#include "core/replay/job.h"
#include "core/replay/paper_step.h"
#include "ui/chart/chart_data.h"
#include "ui/scene/projection.h"
#include "ui/workspace/manual_price_state.h"
#include "ui/workspace/view.h"

namespace gmst::ui {

/// All that an export shows, copied, so that the window may carry on meanwhile.
struct Snapshot {
    Project project;
    Outcome outcome;
    History history;
    int index = none;
    PaperStep step = PaperStep::Whole;
    std::shared_ptr<const Inspection> inspection; ///< Of that record.
    View view;
    std::vector<PinnedRun> pins;
    std::optional<Range> zoom;
    QRectF visibleArea;              ///< Of the map, on the canvas.
    QStringList sources;             ///< The files that no export may replace.
    ManualPriceState manualPrices{}; ///< Its prices are of the record at `index`.
    /// Replays an iteration whose prices a diagram needs. It may be empty.
    std::function<std::shared_ptr<const Inspection>(int index)> replay{};
    std::optional<Projection> projection{}; ///< The canvas's, which `visibleArea` is measured in.

    std::vector<int> picks{};
    Tree pickedTree{};
    bool onLastBranch = false; ///< See Playback::isOnLastBranch.
    QStringList hiddenSeries{};

    ChartData chartUpTo(int last) const
    {
        return {history.figures(), last + 1, pins,
                view.measure,      zoom,     QString::fromStdString(unitOf(project.draft.costKind)),
                hiddenSeries};
    }
};

} // namespace gmst::ui
