#pragma once

#include "core/io/reading/project.h"
#include "core/replay/history.h"
#include "core/solver/loop.h"

#include <mutex>

namespace gmst {

/// What a job has found so far.
struct Outcome {
    InstancePtr instance; ///< Null until the draft has proved sound.
    int root = none;      ///< The cluster where the commodities start, once that is known.
    Result result;
    std::string error;
};

/// One run of the solver on one unchanging project: the worker's side. The calls that work take
/// long, and come from worker threads. Only one of `run`, `extend` and `prove` is at work at a
/// time.
class Job {
public:
    explicit Job(Project project, Hints hints = {});

    const Project& project() const { return project_; }
    const Hints& hints() const { return hints_; }

    /// The subgradient loop, until it has a reason to stop or has made so many iterations.
    void run(const Stop& stop,
             std::int64_t mostIterations = std::numeric_limits<std::int64_t>::max());
    /// Makes `count` more iterations, whatever made the loop stop.
    void extend(const Stop& stop, std::int64_t count);
    /// In place of `run`: exactly so many iterations, unless they settle the run sooner.
    void repeat(const Stop& stop, std::int64_t iterations);
    /// The search, from where the loop has got to, until it ends or reaches one of the limits.
    void prove(const Stop& stop,
               std::int64_t mostBranches = std::numeric_limits<std::int64_t>::max(),
               std::int64_t mostRecords = std::numeric_limits<std::int64_t>::max());
    /// Repeats the iteration with this index from the nearest checkpoint. Null if it was stopped.
    std::shared_ptr<const Inspection> inspect(const Stop& stop, std::int64_t index);

    /// Moves the records made since the last call into the history.
    Outcome collect(History& history);
    bool hasRecords();

private:
    template <class Work> void guarded(Work work);
    Stop withTimeLimit(const Stop& stop) const;
    std::optional<Solver> solverAfter(std::int64_t iterations, const Stop& stop,
                                      std::optional<Solver> nearby = {});
    void record(Solver& solver, const Stop& stop, const GoesOn& goesOn);
    void noteResult(const Solver& solver);
    void keepCheckpoint(const Solver& solver);
    bool isFull() const;

    const Project project_;
    const Hints hints_;
    std::int64_t iterations_ = 0; ///< Recorded by the loop.
    std::size_t historyBytes_ = 0;
    double seconds_ = 0;
    /// Where the last `inspect` ended; one call is at work at a time.
    std::optional<Solver> inspector_;

    std::mutex mutex_; ///< Guards what follows.
    History fresh_;
    Outcome outcome_;
    std::map<std::int64_t, std::shared_ptr<const Solver>> checkpoints_;
    std::int64_t checkpointSpacing_ = 16;
};

} // namespace gmst
