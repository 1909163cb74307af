#include "ui/workspace/snapshot.h"

namespace gmst::ui {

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
