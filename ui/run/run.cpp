#include "ui/run/run.h"

namespace gmst::ui {
namespace {

template <class T> bool isReady(const std::future<T>& future, int waitMilliseconds = 0)
{
    return future.valid()
           && future.wait_for(std::chrono::milliseconds(waitMilliseconds))
                  == std::future_status::ready;
}

} // namespace

Run::Run()
{
    current_.job = std::make_shared<Job>(Project{});
    pool_.setMaxThreadCount(4);
    timer_.setInterval(10);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &Run::poll);
}

Run::~Run()
{
    current_.job->cancel();
    if (next_.job) {
        next_.job->cancel();
    }
    pool_.waitForDone();
}

template <class Work> auto Run::launch(Work work)
{
    const auto task = std::make_shared<std::packaged_task<decltype(work())()>>(std::move(work));
    auto future = task->get_future();
    pool_.start([task] { (*task)(); });
    if (!timer_.isActive()) {
        timer_.start();
    }
    return future;
}

Run::Task Run::launchRun(const Project& project, const Hints& hints)
{
    const auto job = std::make_shared<Job>(project, hints);
    return {job, launch([job] { job->run(); }), {}};
}

void Run::start(const Project& project, const Hints& hints)
{
    if (const Task dropped = std::exchange(next_, {}); dropped.job) {
        dropped.job->cancel();
    }
    waiting_.reset();
    adopt(launchRun(project, hints));
    emit replaced();
}

void Run::follow(const Project& project)
{
    current_.job->interrupt();
    if (next_.job) {
        waiting_ = project;
    } else {
        next_ = launchRun(project, {});
    }
}

void Run::adopt(Task task)
{
    current_.job->cancel();
    current_ = std::move(task);
    history_ = {};
    outcome_ = {};
    working_ = true;
    searched_ = false;
    inspectedIndex_ = none;
    inspection_.reset();
    inspecting_ = {};
}

void Run::resume(const std::function<void(Job&)>& work)
{
    current_.job->resume();
    current_.done = launch([job = current_.job, work] { work(*job); });
    working_ = true;
    emit progressed();
}

void Run::extend(std::int64_t count)
{
    if (canExtend()) {
        resume([count](Job& job) { job.extend(count); });
    }
}

void Run::prove()
{
    if (canProve()) {
        searched_ = true;
        resume(&Job::prove);
    }
}

void Run::interrupt()
{
    current_.job->interrupt();
}

bool Run::canExtend() const
{
    const Status status = outcome_.result.status;
    return !isWorking() && !searched_ && history_.size() > 0 && outcome_.error.empty()
           && status != Status::Optimal && status != Status::Infeasible;
}

bool Run::canProve() const
{
    return canExtend() && project().settings.method == Method::Tree
           && outcome_.result.status != Status::IterationLimit;
}

std::shared_ptr<const Inspection> Run::inspection(int index)
{
    if (index < 0 || index >= history_.size() || history_.figures()[index].searching) {
        return nullptr;
    }
    if (index != inspectedIndex_ && !inspecting_.valid()) {
        inspectingIndex_ = index;
        inspecting_ = launch([job = current_.job, index] { return job->inspect(index); });
        // Most replays take less than this, and then the picture never shows without its prices.
        constexpr int briefWait = 4;
        if (isReady(inspecting_, briefWait)) {
            inspection_ = inspecting_.get();
            inspectedIndex_ = index;
        }
    }
    return index == inspectedIndex_ ? inspection_ : nullptr;
}

void Run::poll()
{
    constexpr double longestLag = 0.025;
    if (next_.job
        && (isReady(next_.done) || (next_.age.seconds() > longestLag && next_.job->hasRecords()))) {
        adopt(std::exchange(next_, {}));
        collect();
        if (const auto project = std::exchange(waiting_, std::nullopt)) {
            follow(*project);
        }
        emit replaced();
    } else if (working_) {
        const int before = history_.size();
        collect();
        if (history_.size() != before || !working_) {
            emit progressed();
        }
    }
    if (isReady(inspecting_)) {
        inspection_ = inspecting_.get();
        inspectedIndex_ = inspectingIndex_;
        emit inspected();
    }
    if (!isWorking() && !inspecting_.valid()) {
        timer_.stop();
    }
}

void Run::collect()
{
    working_ = !isReady(current_.done);
    outcome_ = current_.job->collect(history_);
}

} // namespace gmst::ui
