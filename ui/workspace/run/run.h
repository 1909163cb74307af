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

    /// Drops the present run at once, and starts another.
    void start(const Project& project, const Hints& hints = {});
    /// For a project with the same nodes and clusters, as in a drag: the present run stays on show
    /// until the new one has something to replace it with.
    void follow(const Project& project);
    /// Like `follow`, for a project in which only names have changed. If a search has ended, it is
    /// made again too.
    void repeat(const Project& project);
    /// Starts a run that is the same as this one up to the intervention's iteration, and follows
    /// the intervention from there on. It does nothing unless `canFork` that iteration.
    void fork(const Intervention& intervention);
    /// The search again, or for the first time, with the branch of this record split on the node.
    /// The last record of a loop that has ended stands for the whole instance.
    void branchOn(int index, int node);
    void extend(std::int64_t count = 1);
    void prove();
    void interrupt() const;

    /// The job whose records are on show.
    const std::shared_ptr<Job>& job() const { return current_.job; }
    const History& history() const { return history_; }
    const Outcome& outcome() const { return outcome_; }
    const Project& project() const { return current_.job->project(); }
    const Hints& hints() const { return current_.job->hints(); }
    bool isWorking() const { return working_ || next_.job || waiting_; }
    /// Since the job on show started, or was last resumed.
    double workingSeconds() const { return current_.age.seconds(); }
    bool hasSearched() const { return current_.searches; }
    /// False while `follow` has a newer project than the one on show.
    bool isCurrent() const { return !next_.job; }
    NextMove nextMove(Wish wish) const;
    bool canExtend() const;
    bool canProve() const;
    /// `iteration` counts from 1.
    bool canFork(std::int64_t iteration) const;
    bool canBranchAt(int index) const;
    /// As far as it has got.
    SavedRun saved() const;

signals:
    /// The history is another run's.
    void replaced();
    /// There are more records, or the work has started or ended.
    void progressed();
    /// A fork is about to replace records that are worth comparing it with.
    void aboutToFork();
    /// After `replaced`: the new run parts from the old one at the record with this index.
    void forked(int index);

private:
    struct Task {
        std::shared_ptr<Job> job;
        std::unique_ptr<Worker> worker = std::make_unique<Worker>();
        Stopwatch age;
        bool searches = false; ///< Whether the job has been told to search.
    };

    static constexpr std::int64_t allBranches = std::numeric_limits<std::int64_t>::max();

    void launch(Task& task, const std::function<void(Job&, const Stop&)>& work);
    void launchRun(Task& task, const Project& project, const Hints& hints);
    void launchSearch(Task& task, const Project& project, std::int64_t mostBranches);
    void resume(const std::function<void(Job&, const Stop&)>& work);
    void beginHistory();
    void poll();
    void collect();

    Task current_;
    Task next_; ///< Has a job while `follow` or `repeat` prepares the run that comes next.
    std::optional<Project> waiting_; ///< The newest project, if it came while `next_` was taken.
    History history_;
    Outcome outcome_;
    bool working_ = false;

    QTimer timer_;
};

} // namespace gmst::ui
