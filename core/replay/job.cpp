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
        work(Stop(&interrupted_).after(project_.settings.timeLimit.value_or(infinity)));
    } catch (const Error& error) {
        fail(error.what());
    } catch (const std::bad_alloc&) {
        fail("there is not enough memory");
    }
    const std::scoped_lock lock(mutex_);
    outcome_.result.seconds = seconds_ += watch.seconds();
}

void Job::run(std::int64_t mostIterations)
{
    guarded([&](const Stop& stop) {
        const InstancePtr instance = makeInstance(project_.draft);
        // On one thread the search repeats exactly, which a lecture needs more than speed.
        constexpr int lectureSize = 200;
        Settings settings = project_.settings;
        settings.threads =
            settings.threads == 0 && instance->nodeCount() <= lectureSize ? 1 : settings.threads;
        Solver solver(instance, settings);
        {
            const std::scoped_lock lock(mutex_);
            outcome_.instance = instance;
            keepCheckpoint(solver);
        }
        const std::int64_t lastHint = hints_.empty() ? none : hints_.rbegin()->first;
        const auto goesOn = [&] {
            const bool idle =
                solver.status() == Status::Stalled || solver.status() == Status::IterationLimit;
            return solver.status() == Status::Running || (idle && iterations_ <= lastHint);
        };
        while (goesOn() && iterations_ < mostIterations && !isFull()) {
            advance(solver, stop);
        }
        const std::scoped_lock lock(mutex_);
        outcome_.result.status =
            solver.status() == Status::Running ? Status::IterationLimit : solver.status();
    });
}

void Job::extend(std::int64_t count)
{
    guarded([&](const Stop& /*timed*/) {
        const Stop stop(&interrupted_);
        if (auto solver = solverAfter(iterations_, stop)) {
            for (; count > 0 && !solver->isSettled() && !interrupted_ && !isFull(); --count) {
                advance(*solver, stop);
            }
        }
    });
}

void Job::prove()
{
    guarded([&](const Stop& stop) {
        const auto solver = solverAfter(iterations_, stop);
        if (!solver || !solver->canBranch()) {
            return;
        }
        const Result result = search(*solver, stop, [this](const Record& record) {
            if (!isFull() || record.figures.betterTree || record.figures.openBranches == 0) {
                historyBytes_ += History::bytesOf(record);
                const std::scoped_lock lock(mutex_);
                fresh_.append(record);
            }
        });
        const std::scoped_lock lock(mutex_);
        outcome_.result = result;
    });
}

std::shared_ptr<const Inspection> Job::inspect(std::int64_t index)
{
    const Stop stop(&cancelled_);
    auto inspection = std::make_shared<Inspection>();
    inspector_ = solverAfter(index, stop, std::exchange(inspector_, std::nullopt));
    if (inspector_ && step(*inspector_, stop, inspection.get())) {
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

std::optional<Record> Job::step(Solver& solver, const Stop& stop, Inspection* inspection) const
{
    if (const auto hint = hints_.find(solver.iterations()); hint != hints_.end()) {
        solver.offer(hint->second);
    }
    return solver.step(stop, inspection);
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
    while (solver.iterations() < iterations) {
        if (!step(solver, stop)) {
            return std::nullopt;
        }
    }
    return solver;
}

void Job::advance(Solver& solver, const Stop& stop)
{
    const auto record = step(solver, stop);
    const std::scoped_lock lock(mutex_);
    const Status reason = outcome_.result.status;
    outcome_.result = solver.result();
    if (!solver.isSettled()) {
        outcome_.result.status = reason;
    }
    if (record) {
        ++iterations_;
        historyBytes_ += History::bytesOf(*record);
        fresh_.append(*record);
        keepCheckpoint(solver);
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
