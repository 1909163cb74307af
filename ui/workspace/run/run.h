#pragma once

#include "core/replay/job.h"
#include "ui/widgets/background/worker.h"

#include <QObject>
#include <QTimer>

namespace gmst::ui {

/// The window's side of the solver. It collects the current job's records on a timer, and never
/// waits for the job. A replaced job is abandoned and never asked again, so nothing stale can show.
class Run : public QObject {
    Q_OBJECT
public:
    Run();

    /// Drops the present run at once, and leaves no records.
    void clear();
    /// Drops the present run at once, and starts another.
    void start(const Project& project, const Goal& goal = {});
    /// For a project with the same nodes and clusters, as in a drag: the present run stays on show
    /// until the new one has something to replace it with.
    void follow(const Project& project, const Goal& goal = {});
    /// Takes the newest run to this goal. It starts afresh if it may have passed the goal already.
    void want(const Goal& goal);
    /// These two are a user's wishes, which hold whatever made the loop stop.
    void extend(std::int64_t count = 1);
    void prove();
    void interrupt() const;

    /// The job whose records are on show.
    const std::shared_ptr<Job>& job() const { return current_.job; }
    const History& history() const { return history_; }
    const Outcome& outcome() const { return outcome_; }
    const Project& project() const { return current_.job->project(); }
    bool isWorking() const { return working_ || next_.job; }
    /// Since the job on show started, or was last resumed.
    double workingSeconds() const { return current_.age.seconds(); }
    /// False while `follow` has a newer project than the one on show.
    bool isCurrent() const { return !next_.job; }
    bool canExtend() const;
    bool canProve() const;
    /// As far as it has got.
    SavedRun saved() const;
    /// The goal that takes another job as far as this one has gone, or is to go.
    Goal goalSoFar() const;

signals:
    /// The history is another run's.
    void replaced();
    /// There are more records, or the work has started or ended.
    void progressed();

private:
    struct Task {
        std::shared_ptr<Job> job;
        std::unique_ptr<Worker> worker = std::make_unique<Worker>();
        Goal goal; ///< The newest. The worker may still be on its way to an earlier one.
        Stopwatch age;
    };

    void launch(Task& task, const Project& project, const Goal& goal);
    void advance(Task& task);
    void beginHistory();
    void poll();
    void collect();

    Task current_;
    Task next_; ///< Has a job while `follow` prepares the run that comes next.
    /// The newest project, if it came while `next_` was taken.
    std::optional<std::pair<Project, Goal>> waiting_;
    History history_;
    Outcome outcome_;
    bool working_ = false;

    QTimer timer_;
};

} // namespace gmst::ui
