#include "ui/workspace/run/run.h"

namespace gmst::ui {

Run::Run()
{
    current_.job = std::make_shared<Job>(Project{});
    timer_.setInterval(10);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Run::poll);
}

void Run::launch(Task& task, const std::function<void(Job&, const Stop&)>& work)
{
    task.worker->start([job = task.job, work](const Stop& stop) { work(*job, stop); },
                       [this](const auto& /*done*/) { poll(); });
    if (!timer_.isActive()) {
        timer_.start();
    }
}

void Run::launchRun(Task& task, const Project& project, const Hints& hints)
{
    task.job = std::make_shared<Job>(project, hints);
    task.age = {};
    task.searches = false;
    launch(task, [](Job& job, const Stop& stop) { job.run(stop); });
}

/// A new job makes the iterations on show again, and goes on into the search.
void Run::launchSearch(Task& task, const Project& project, std::int64_t mostBranches)
{
    task.job = std::make_shared<Job>(project, hints());
    task.age = {};
    task.searches = true;
    launch(task,
           [iterations = history_.iterationCount(), mostBranches](Job& job, const Stop& stop) {
               job.repeat(stop, iterations);
               job.prove(stop, mostBranches);
           });
}

void Run::start(const Project& project, const Hints& hints)
{
    waiting_.reset();
    launchRun(current_, project, hints);
    beginHistory();
    emit replaced();
}

void Run::follow(const Project& project)
{
    current_.worker->stop();
    if (next_.job) {
        waiting_ = project;
    } else {
        launchRun(next_, project, {});
        emit progressed();
    }
}

void Run::repeat(const Project& project)
{
    if (isWorking() || !hasSearched()) {
        follow(project);
        return;
    }
    const Status status = outcome_.result.status;
    const bool isSettled = status == Status::Optimal || status == Status::Infeasible;
    launchSearch(next_, project, isSettled ? allBranches : saved().branches);
    emit progressed();
}

void Run::fork(const Intervention& intervention)
{
    if (!canFork(intervention.iteration)) {
        return;
    }
    Project forkedProject = project();
    forkedProject.steering = saved().steering;
    forkedProject.steering.add(intervention);
    Hints kept = hints();
    kept.erase(kept.lower_bound(intervention.iteration), kept.end());
    emit aboutToFork();
    start(forkedProject, kept);
    emit forked(static_cast<int>(intervention.iteration) - 1);
}

void Run::branchOn(int index, int node)
{
    if (!canBranchAt(index) || node < 0 || node >= sizeOf(project().draft.nodes)) {
        return;
    }
    const int iterations = history_.iterationCount();
    Project forkedProject = project();
    forkedProject.steering = saved().steering;
    forkedProject.steering.add(BranchPick{history_.pathTo(index).value(), node});
    if (hasSearched()) {
        emit aboutToFork();
    }
    launchSearch(current_, forkedProject, allBranches);
    beginHistory();
    emit replaced();
    emit forked(std::max(index, iterations));
}

bool Run::canFork(std::int64_t iteration) const
{
    return isCurrent() && iteration >= 1 && iteration <= history_.iterationCount();
}

bool Run::canBranchAt(int index) const
{
    if (!isCurrent() || index < 0 || index >= history_.size()) {
        return false;
    }
    const Figures& figures = history_.figures()[index];
    return figures.isBranch() ? !figures.branchClosed && history_.pathTo(index).has_value()
                              : index == history_.climbCount() - 1
                                    && (hasSearched() ? canBranchAt(index + 1) : canProve());
}

SavedRun Run::saved() const
{
    SavedRun run{project().settings, project().steering, history_.iterationCount(),
                 history_.size() > 0 ? history_.figures().back().branch.id : 0};
    for (const auto& [iterations, tree] : hints()) {
        run.steering.trees[iterations] = tree.nodes;
    }
    return run;
}

/// Call it when the current job is a new one. It also drops the job that was to come next.
void Run::beginHistory()
{
    next_.worker->abandon();
    next_.job.reset();
    history_ = {};
    outcome_ = {};
    working_ = true;
}

void Run::resume(const std::function<void(Job&, const Stop&)>& work)
{
    launch(current_, work);
    current_.age = Stopwatch();
    working_ = true;
    emit progressed();
}

void Run::extend(std::int64_t count)
{
    if (canExtend()) {
        resume([count](Job& job, const Stop& stop) { job.extend(stop, count); });
    }
}

void Run::prove()
{
    if (canProve()) {
        current_.searches = true;
        resume([](Job& job, const Stop& stop) { job.prove(stop); });
    }
}

void Run::interrupt() const
{
    current_.worker->stop();
    next_.worker->stop();
}

NextMove Run::nextMove(Wish wish) const
{
    const bool loopHasEnded =
        !isWorking() && !hasSearched() && history_.size() > 0 && outcome_.error.empty();
    return loopHasEnded ? gmst::nextMove(project().settings, outcome_.result.status, wish)
                        : NextMove::End;
}

bool Run::canExtend() const
{
    return nextMove({.moreIterations = true, .byHand = true}) == NextMove::Iterate;
}

bool Run::canProve() const
{
    return nextMove({.proof = true, .byHand = true}) == NextMove::Search;
}

void Run::poll()
{
    constexpr double longestLag = 0.025;
    const bool nextIsDue = next_.job
                           && (!next_.worker->isBusy()
                               || (next_.age.seconds() > longestLag && next_.job->hasRecords()));
    if (nextIsDue) {
        std::swap(current_, next_);
        beginHistory();
        collect();
        if (const auto project = std::exchange(waiting_, std::nullopt)) {
            current_.worker->stop();
            launchRun(next_, *project, {});
        }
        emit replaced();
    } else if (working_) {
        const int before = history_.size();
        collect();
        if (history_.size() != before || !working_) {
            emit progressed();
        }
    }
    if (!isWorking()) {
        timer_.stop();
    }
}

void Run::collect()
{
    working_ = current_.worker->isBusy();
    outcome_ = current_.job->collect(history_);
}

} // namespace gmst::ui
