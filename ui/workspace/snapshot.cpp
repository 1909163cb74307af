#include "ui/workspace/snapshot.h"

#include "ui/workspace/pins.h"

namespace gmst::ui {

ChartData Snapshot::chartUpTo(int last) const
{
    return {history.figures(),
            last + 1,
            pins,
            view.measure,
            zoom,
            QString::fromStdString(unitOf(project.draft.costKind)),
            hiddenSeries,
            runNames(project, pins),
            view.charts == Charts::Second};
}

Snapshot snapshotOf(const Project& project, const Goal& goal, const Stop& stop,
                    const RecordSink& watcher)
{
    Snapshot snapshot;
    snapshot.project = project;
    snapshot.job = std::make_shared<Job>(project);
    snapshot.job->advance(goal, stop, watcher);
    snapshot.outcome = snapshot.job->collect(snapshot.history);
    snapshot.index = snapshot.history.size() - 1;
    return snapshot;
}

} // namespace gmst::ui
