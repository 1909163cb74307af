#pragma once

#include "core/io/reading/project.h"
#include "core/replay/history.h"
#include "core/solver/loop.h"

#include <mutex>

namespace gmst {

/// When the search follows the loop, if the settings allow it.
enum class Searches : std::uint8_t {
    Never,
    IfShort,       ///< In place of more iterations, if the loop stalls short of `leastRecords`.
    AfterHandOver, ///< If the loop has only made way for the search's faster climb.
    Always         ///< If the loop stalls, or has made the goal's `iterations`.
};

/// How far a run is to go.
struct Goal {
    static constexpr std::int64_t all = std::numeric_limits<std::int64_t>::max();

    Searches searches = Searches::AfterHandOver;
    /// If set, the loop makes just so many, whatever reason it has to stop, unless they settle it.
    std::optional<std::int64_t> iterations{};
    /// A loop that stalls with fewer goes on until it has them.
    std::int64_t leastRecords = 0;
    std::int64_t mostRecords = all;
    std::int64_t mostBranches = all;

    bool operator==(const Goal&) const = default;
};

/// The goal that makes a saved run again.
Goal goalOf(const SavedRun& run);

/// What a job has found so far.
struct Outcome {
    InstancePtr instance; ///< Null until the draft has proved sound.
    int root = none;      ///< The cluster where the commodities start, once that is known.
    Result result;
    bool searched = false; ///< Whether the search has started. The loop is then over for good.
    std::string error;
};

/// One run of the solver on one unchanging project: the worker's side.
class Job {
public:
    explicit Job(Project project) : project_(std::move(project)) {}

    const Project& project() const { return project_; }

    /// Takes the run from where it stands to the goal, or until it is stopped. The last record then
    /// agrees with the outcome. One call is at work at a time; `watcher` sees each record.
    void advance(const Goal& goal, const Stop& stop = {}, const RecordSink& watcher = {});
    /// Repeats the iteration with this index from the nearest checkpoint. Null if it was stopped,
    /// or if there is no memory for it.
    std::shared_ptr<const Inspection> inspect(const Stop& stop, std::int64_t index);

    /// Moves the records made since the last call into the history.
    Outcome collect(History& history);
    bool hasRecords();

private:
    void start(const Goal& goal, const Stop& stop, const RecordSink& watcher);
    void iterateTo(std::int64_t iterations, const Stop& stop, const RecordSink& watcher);
    bool searchFollows(const Goal& goal) const;
    void runSearch(const Goal& goal, const Stop& stop, const RecordSink& watcher);
    void fail(const std::exception& error);
    Stop withTimeLimit(const Stop& stop) const;
    std::optional<Solver> solverAfter(std::int64_t iterations, const Stop& stop,
                                      std::optional<Solver> nearby = {});
    void loop(Solver& solver, const Stop& stop, const RecordSink& watcher, const GoesOn& goesOn);
    void keep(const Record& record);
    void noteResult(const Solver& solver);
    void keepCheckpoint(const Solver& solver);
    bool isFull() const;

    const Project project_;
    std::int64_t iterations_ = 0; ///< Recorded by the loop.
    std::optional<Ending> ending_;
    std::size_t historyBytes_ = 0;
    double seconds_ = 0;

    std::mutex inspecting_;           ///< Guards the next one.
    std::optional<Solver> inspector_; ///< Where the last `inspect` ended.

    std::mutex mutex_; ///< Guards what follows. Only `advance` writes the outcome.
    History fresh_;
    Outcome outcome_;
    std::map<std::int64_t, std::shared_ptr<const Solver>> checkpoints_;
    std::int64_t checkpointSpacing_ = 16;
};

} // namespace gmst
