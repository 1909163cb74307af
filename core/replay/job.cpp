#include "core/replay/job.h"

#include "core/solver/search.h"

namespace gmst {
namespace {

constexpr std::size_t historyBudget = std::size_t{220} << 20U;
constexpr std::size_t checkpointBudget = std::size_t{60} << 20U;

} // namespace

Goal goalOf(const SavedRun& run)
{
    return {.searches = run.branches > 0 ? Searches::Always : Searches::Never,
            .iterations = run.iterations,
            .mostBranches = run.branches};
}

void Job::advance(const Goal& goal, const Stop& stop, const RecordSink& watcher)
{
    const Stopwatch watch;
    try {
        if (!outcome_.instance) {
            start(goal, stop, watcher);
        }
        const bool searchesInstead = goal.searches == Searches::IfShort && searchFollows(goal);
        if (goal.iterations) {
            iterateTo(*goal.iterations, stop, watcher);
        } else if (outcome_.result.awaitsSearch() && !searchesInstead) {
            iterateTo(goal.leastRecords, stop, watcher);
        }
        if (searchFollows(goal)) {
            runSearch(goal, stop, watcher);
        }
    } catch (const std::exception& error) {
        fail(error);
    }
    const std::scoped_lock lock(mutex_);
    if (outcome_.error.empty()) {
        if (const auto last = ending_.value().recordOf(outcome_.result)) {
            keep(*last);
        }
    }
    seconds_ += watch.seconds();
    outcome_.result.seconds = seconds_;
}

/// The loop, until it has a reason to stop.
void Job::start(const Goal& goal, const Stop& stop, const RecordSink& watcher)
{
    const Stop timed = goal.iterations ? stop : withTimeLimit(stop);
    const InstancePtr instance = makeInstance(project_.draft);
    // On one thread the search repeats exactly, which a lecture needs more than speed.
    Settings settings = project_.settings;
    settings.threads =
        settings.threads == 0 && instance->nodeCount() <= lectureSize ? 1 : settings.threads;
    Solver solver(instance, settings);
    solver.steer(project_.steering);
    ending_.emplace(*instance);
    {
        const std::scoped_lock lock(mutex_);
        keepCheckpoint(solver);
        outcome_.instance = instance;
    }
    const std::int64_t most = goal.iterations.value_or(goal.mostRecords);
    loop(solver, timed, watcher, [most](const Solver& now) {
        return (isRunning(now) || now.awaitsUser()) && now.iterations() < most;
    });
    const std::scoped_lock lock(mutex_);
    outcome_.result = solver.result();
    if (isRunning(solver)) {
        outcome_.result.status = Status::IterationLimit;
    }
}

/// More iterations, whatever made the loop stop.
void Job::iterateTo(std::int64_t iterations, const Stop& stop, const RecordSink& watcher)
{
    if (iterations_ == 0 || iterations_ >= iterations || outcome_.searched
        || isSettled(outcome_.result.status)) {
        return;
    }
    if (auto solver = solverAfter(iterations_, stop)) {
        loop(*solver, stop, watcher,
             [iterations](const Solver& now) { return now.iterations() < iterations; });
        const std::scoped_lock lock(mutex_);
        noteResult(*solver);
    }
}

bool Job::searchFollows(const Goal& goal) const
{
    const Result& result = outcome_.result;
    if (!project_.settings.searches() || outcome_.searched || iterations_ == 0
        || isSettled(result.status) || iterations_ >= goal.mostRecords) {
        return false;
    }
    if (goal.iterations) {
        return goal.searches == Searches::Always;
    }
    switch (goal.searches) {
    case Searches::IfShort:
        return result.awaitsSearch() && iterations_ < goal.leastRecords;
    case Searches::AfterHandOver:
        return result.hasStalled(Stall::HandOver);
    case Searches::Always:
        return result.awaitsSearch();
    case Searches::Never:
        break;
    }
    return false;
}

void Job::runSearch(const Goal& goal, const Stop& stop, const RecordSink& watcher)
{
    const Stop timed = withTimeLimit(stop);
    const auto solver = solverAfter(iterations_, timed);
    if (!solver) {
        return;
    }
    {
        const std::scoped_lock lock(mutex_);
        outcome_.searched = true;
        outcome_.result.status = Status::Running;
    }
    std::int64_t records = iterations_;
    double keptGap = infinity;
    Result result = search(*solver, timed, [&](const Record& record) {
        const Figures& now = record.figures;
        // Among many clusters nearly every record has a better tree, so it must be much better.
        constexpr double shareOfGapLeft = 0.98;
        const bool isNews = now.betterTree && now.gap() <= shareOfGapLeft * keptGap;
        if (!isFull() || isNews || now.openBranches == 0) {
            keptGap = now.gap();
            const std::scoped_lock lock(mutex_);
            keep(record);
            outcome_.result.lowerBound = now.lowerBound;
            outcome_.result.branches = now.branch.id;
            if (now.betterTree) {
                outcome_.result.tree = *record.best;
            }
        }
        if (watcher) {
            watcher(record);
        }
        ++records;
        if (records >= goal.mostRecords || now.branch.id >= goal.mostBranches) {
            throw Stopped(false);
        }
    });
    if (records >= goal.mostRecords && result.status == Status::Interrupted) {
        result.status = Status::IterationLimit;
    }
    const std::scoped_lock lock(mutex_);
    outcome_.result = std::move(result);
}

/// A lack of memory leaves the bounds so far, if there are any.
void Job::fail(const std::exception& error)
{
    const std::scoped_lock lock(mutex_);
    if (dynamic_cast<const std::bad_alloc*>(&error) == nullptr) {
        outcome_.error = error.what();
    } else if (iterations_ == 0) {
        outcome_.error = "there is not enough memory";
    } else {
        outcome_.result.status = Status::Stalled;
        outcome_.result.stall = Stall::OutOfMemory;
    }
}

Stop Job::withTimeLimit(const Stop& stop) const
{
    return stop.after(project_.settings.timeLimit.value_or(infinity));
}

std::shared_ptr<const Inspection> Job::inspect(const Stop& stop, std::int64_t index)
{
    const std::scoped_lock lock(inspecting_);
    try {
        auto inspection = std::make_shared<Inspection>();
        inspector_ = solverAfter(index, stop, std::exchange(inspector_, std::nullopt));
        if (inspector_ && inspector_->step(stop, inspection.get())) {
            return inspection;
        }
    } catch (const std::bad_alloc&) { // NOLINT(bugprone-empty-catch): the run goes without prices
    }
    inspector_.reset();
    return nullptr;
}

Outcome Job::collect(History& history)
{
    const std::scoped_lock lock(mutex_);
    history.append(fresh_);
    fresh_ = {};
    return outcome_;
}

bool Job::hasRecords()
{
    const std::scoped_lock lock(mutex_);
    return fresh_.size() > 0;
}

/// A run repeats exactly, so any state can be made again from an earlier one.
std::optional<Solver> Job::solverAfter(std::int64_t iterations, const Stop& stop,
                                       std::optional<Solver> nearby)
{
    std::shared_ptr<const Solver> checkpoint;
    {
        const std::scoped_lock lock(mutex_);
        checkpoint = std::prev(checkpoints_.upper_bound(iterations))->second;
    }
    const bool isNearer = nearby && nearby->iterations() <= iterations
                          && nearby->iterations() >= checkpoint->iterations();
    Solver solver = isNearer ? std::move(*nearby) : Solver(*checkpoint);
    const auto isShort = [iterations](const Solver& now) { return now.iterations() < iterations; };
    runLoop(solver, stop, {}, isShort);
    return isShort(solver) ? std::nullopt : std::optional(std::move(solver));
}

/// Runs the loop, and keeps its records while there is room for them.
void Job::loop(Solver& solver, const Stop& stop, const RecordSink& watcher, const GoesOn& goesOn)
{
    const RecordSink sink = [&](const Record& record) {
        if (watcher) {
            watcher(record);
        }
        const std::scoped_lock lock(mutex_);
        keep(record);
        ++iterations_;
        outcome_.root = solver.problem()->root();
        noteResult(solver);
        keepCheckpoint(solver);
    };
    runLoop(solver, stop, sink, [&](const Solver& now) { return !isFull() && goesOn(now); });
}

void Job::keep(const Record& record)
{
    fresh_.append(record);
    historyBytes_ += History::bytesOf(record);
    ending_.value().note(record);
}

/// Iterations made by hand leave the reason why the run stopped as it was, unless they end it.
void Job::noteResult(const Solver& solver)
{
    Result result = solver.result();
    if (!solver.isSettled() && !result.hasStalled(Stall::OutOfMemory)) {
        result.status = outcome_.result.status;
        result.stall = outcome_.result.stall;
    }
    outcome_.result = std::move(result);
}

/// When the checkpoints outgrow their budget, every other one goes.
void Job::keepCheckpoint(const Solver& solver)
{
    // The one after the first iteration saves repeating the set-up.
    const auto isKept = [this](std::int64_t iterations) {
        return iterations == 1 || iterations % checkpointSpacing_ == 0;
    };
    if (!isKept(solver.iterations())) {
        return;
    }
    checkpoints_[solver.iterations()] = std::make_shared<Solver>(solver);
    if (checkpoints_.size() > 4 && checkpoints_.size() * solver.bytes() > checkpointBudget) {
        checkpointSpacing_ *= 2;
        std::erase_if(checkpoints_, [&](const auto& entry) { return !isKept(entry.first); });
    }
}

bool Job::isFull() const
{
    return historyBytes_ > historyBudget;
}

} // namespace gmst
