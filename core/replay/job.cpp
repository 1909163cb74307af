#include "core/replay/job.h"

#include "core/solver/search.h"

namespace gmst {
namespace {

constexpr std::size_t historyBudget = std::size_t{220} << 20U;
constexpr std::size_t checkpointBudget = std::size_t{60} << 20U;

} // namespace

Job::Job(Project project, Hints hints) : project_(std::move(project)), hints_(std::move(hints)) {}

template <class Work> void Job::guarded(Work work)
{
    const Stopwatch watch;
    const auto fail = [this](const char* cause) {
        const std::scoped_lock lock(mutex_);
        outcome_.error = cause;
    };
    try {
        work();
    } catch (const Stopped&) { // NOLINT(bugprone-empty-catch): the records so far hold
    } catch (const std::bad_alloc&) {
        fail("there is not enough memory");
    } catch (const std::exception& error) {
        fail(error.what());
    }
    const std::scoped_lock lock(mutex_);
    outcome_.result.seconds = seconds_ += watch.seconds();
}

Stop Job::withTimeLimit(const Stop& stop) const
{
    return stop.after(project_.settings.timeLimit.value_or(infinity));
}

void Job::run(const Stop& stop, std::int64_t mostIterations)
{
    guarded([&] {
        const Stop timed = withTimeLimit(stop);
        const InstancePtr instance = makeInstance(project_.draft);
        // On one thread the search repeats exactly, which a lecture needs more than speed.
        Settings settings = project_.settings;
        settings.threads =
            settings.threads == 0 && instance->nodeCount() <= lectureSize ? 1 : settings.threads;
        Solver solver(instance, settings);
        solver.offerLater(hints_);
        solver.steer(project_.steering);
        {
            const std::scoped_lock lock(mutex_);
            outcome_.instance = instance;
            keepCheckpoint(solver);
        }
        record(solver, timed, [&](const Solver& now) {
            return (isRunning(now) || now.awaitsUser()) && now.iterations() < mostIterations;
        });
        const std::scoped_lock lock(mutex_);
        outcome_.result.status =
            solver.status() == Status::Running ? Status::IterationLimit : solver.status();
    });
}

void Job::extend(const Stop& stop, std::int64_t count)
{
    guarded([&] {
        if (auto solver = solverAfter(iterations_, stop)) {
            const std::int64_t last = iterations_ + count;
            record(*solver, stop, [last](const Solver& now) { return now.iterations() < last; });
        }
    });
}

void Job::repeat(const Stop& stop, std::int64_t iterations)
{
    run(stop, iterations);
    if (iterations_ > 0 && iterations_ < iterations) {
        extend(stop, iterations - iterations_);
    }
}

void Job::prove(const Stop& stop, std::int64_t mostBranches, std::int64_t mostRecords)
{
    if (iterations_ == 0) {
        return;
    }
    guarded([&] {
        const Stop timed = withTimeLimit(stop);
        const auto solver = solverAfter(iterations_, timed);
        if (!solver || !solver->canBranch()) {
            return;
        }
        std::int64_t records = 0;
        const Result result = search(*solver, timed, [&](const Record& record) {
            if (!isFull() || record.figures.betterTree || record.figures.openBranches == 0) {
                historyBytes_ += History::bytesOf(record);
                const std::scoped_lock lock(mutex_);
                fresh_.append(record);
            }
            if (++records >= mostRecords
                || (record.figures.isBranch() && record.figures.branch.id >= mostBranches)) {
                throw Stopped(false);
            }
        });
        const std::scoped_lock lock(mutex_);
        outcome_.result = result;
    });
}

std::shared_ptr<const Inspection> Job::inspect(const Stop& stop, std::int64_t index)
{
    auto inspection = std::make_shared<Inspection>();
    inspector_ = solverAfter(index, stop, std::exchange(inspector_, std::nullopt));
    if (inspector_ && inspector_->step(stop, inspection.get())) {
        return inspection;
    }
    inspector_.reset();
    return nullptr;
}

Outcome Job::collect(History& history)
{
    const std::scoped_lock lock(mutex_);
    history.append(std::exchange(fresh_, {}));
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
void Job::record(Solver& solver, const Stop& stop, const GoesOn& goesOn)
{
    const RecordSink keep = [&](const Record& made) {
        const std::scoped_lock lock(mutex_);
        ++iterations_;
        historyBytes_ += History::bytesOf(made);
        fresh_.append(made);
        keepCheckpoint(solver);
        outcome_.root = solver.problem()->root();
        noteResult(solver);
    };
    runLoop(solver, stop, keep, [&](const Solver& now) { return !isFull() && goesOn(now); });
    const std::scoped_lock lock(mutex_);
    noteResult(solver);
}

/// Iterations made by hand leave the reason why the run stopped as it was, unless they settle it.
void Job::noteResult(const Solver& solver)
{
    const Status reason = outcome_.result.status;
    outcome_.result = solver.result();
    if (!solver.isSettled()) {
        outcome_.result.status = reason;
    }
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
