#pragma once

#include "core/replay/job.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <future>

namespace gmst::ui {

/// The window's side of the solver. It collects the current job's records on a timer, and never
/// waits for the job. A replaced job is cancelled and never asked again, so nothing stale can show.
class Run : public QObject {
    Q_OBJECT
public:
    Run();
    ~Run() override;

    /// Drops the present run at once, and starts another.
    void start(const Project& project, const Hints& hints = {});
    /// For a project with the same nodes and clusters, as in a drag: the present run stays on show
    /// until the new one has something to replace it with.
    void follow(const Project& project);
    void extend(std::int64_t count = 1);
    void prove();
    void interrupt();

    const History& history() const { return history_; }
    const Outcome& outcome() const { return outcome_; }
    const Project& project() const { return current_.job->project(); }
    const Hints& hints() const { return current_.job->hints(); }
    bool isWorking() const { return working_ || next_.job || waiting_; }
    double workingSeconds() const { return current_.age.seconds(); }
    bool hasSearched() const { return searched_; }
    /// False while `follow` has a newer project than the one on show.
    bool isCurrent() const { return !next_.job; }
    bool canExtend() const;
    bool canProve() const;

    /// The inside of an iteration if it is at hand. If not, `inspected` tells when to ask again.
    std::shared_ptr<const Inspection> inspection(int index);

signals:
    /// The history is another run's.
    void replaced();
    /// There are more records, or the work has started or ended.
    void progressed();
    void inspected();

private:
    struct Task {
        std::shared_ptr<Job> job;
        std::future<void> done;
        Stopwatch age;
    };

    template <class Work> auto launch(Work work);
    Task launchRun(const Project& project, const Hints& hints);
    void resume(const std::function<void(Job&)>& work);
    void adopt(Task task);
    void poll();
    void collect();

    Task current_;
    Task next_;
    std::optional<Project> waiting_;
    History history_;
    Outcome outcome_;
    bool working_ = false;
    bool searched_ = false;

    int inspectedIndex_ = none;
    std::shared_ptr<const Inspection> inspection_;
    int inspectingIndex_ = none;
    std::future<std::shared_ptr<const Inspection>> inspecting_;

    QTimer timer_;
    QThreadPool pool_;
};

} // namespace gmst::ui
