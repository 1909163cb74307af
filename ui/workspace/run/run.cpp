#include "ui/workspace/run/run.h"

namespace gmst::ui {

Run::Run()
{
    current_.job = std::make_shared<Job>(Project{});
    timer_.setInterval(10);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Run::poll);
}

void Run::launch(Task& task, const Project& project, const Goal& goal)
{
    task.job = std::make_shared<Job>(project);
    task.goal = goal;
    advance(task);
}

void Run::advance(Task& task)
{
    task.age = {};
    task.worker->start(
        [job = task.job, goal = task.goal](const Stop& stop) { job->advance(goal, stop); },
        [this, job = task.job, reached = task.goal](const auto& /*done*/) {
            Task& own = next_.job == job ? next_ : current_;
            if (own.goal != reached) {
                advance(own);
            }
            poll();
        });
    if (!timer_.isActive()) {
        timer_.start();
    }
}

void Run::clear()
{
    current_.worker->abandon();
    current_.job = std::make_shared<Job>(Project{});
    waiting_.reset();
    beginHistory();
    emit replaced();
}

void Run::start(const Project& project, const Goal& goal)
{
    launch(current_, project, goal);
    waiting_.reset();
    beginHistory();
    emit replaced();
}

void Run::follow(const Project& project, const Goal& goal)
{
    current_.worker->stop();
    if (next_.job) {
        waiting_.emplace(project, goal);
    } else {
        launch(next_, project, goal);
        emit progressed();
    }
}

void Run::want(const Goal& goal)
{
    if (waiting_) {
        waiting_->second = goal;
        return;
    }
    Task& task = next_.job ? next_ : current_;
    const bool isShorter = goal.iterations || goal.searches < task.goal.searches;
    if (isShorter && (isWorking() || outcome_.searched)) {
        start(Project(task.job->project()), goal);
        return;
    }
    const bool isReached = !isWorking() && !goal.iterations && goal.searches <= task.goal.searches
                           && goal.leastRecords <= history_.size();
    task.goal = goal;
    if (!task.worker->isBusy() && !isReached) {
        advance(task);
        working_ = current_.worker->isBusy();
        emit progressed();
    }
}

SavedRun Run::saved() const
{
    return {project().settings, project().steering, history_.iterationCount(),
            history_.size() > 0 ? history_.figures().back().branch.id : 0};
}

Goal Run::goalSoFar() const
{
    if (!isWorking() && outcome_.searched && !isSettled(outcome_.result.status)) {
        return goalOf(saved());
    }
    return waiting_ ? waiting_->second : (next_.job ? next_ : current_).goal;
}

/// Call it when the current job is a new one. It also drops the job that was to come next.
void Run::beginHistory()
{
    next_.worker->abandon();
    next_.job.reset();
    history_ = {};
    outcome_ = {};
    working_ = current_.worker->isBusy();
}

void Run::extend(std::int64_t count)
{
    if (canExtend()) {
        want({.iterations = history_.iterationCount() + count});
    }
}

void Run::prove()
{
    if (canProve()) {
        want({.searches = Searches::Always, .iterations = history_.iterationCount()});
    }
}

void Run::interrupt() const
{
    current_.worker->stop();
    next_.worker->stop();
}

bool Run::canExtend() const
{
    return !isWorking() && !outcome_.searched && history_.iterationCount() > 0
           && outcome_.error.empty() && !isSettled(outcome_.result.status);
}

/// The search's iterations count too, so at their limit it could not start.
bool Run::canProve() const
{
    return canExtend() && project().settings.searches()
           && outcome_.result.status != Status::IterationLimit;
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
        if (const auto newest = std::exchange(waiting_, std::nullopt)) {
            current_.worker->stop();
            launch(next_, newest->first, newest->second);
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
