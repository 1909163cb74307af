#include "core/solver/relaxation/thread_team.h"

#include "core/model/basics.h"
#include "core/model/stop.h"

#include <utility>

namespace gmst {

ThreadTeam::~ThreadTeam()
{
    {
        const std::scoped_lock lock(sleep_);
        closing_ = true;
    }
    wake_.notify_all();
    for (std::thread& helper : helpers_) {
        helper.join();
    }
}

ThreadTeam& ThreadTeam::alone()
{
    static ThreadTeam team(1);
    return team;
}

int ThreadTeam::partsFor(std::size_t arcs, std::size_t nodes) const
{
    // Each helper must fetch the nodes' prices from another core's cache, which takes what it would
    // save on fewer arcs than this.
    constexpr std::size_t arcsPerPart = 10'000;
    constexpr std::size_t arcsPerNode = 12;
    const std::size_t parts = arcs / std::max(arcsPerPart, arcsPerNode * nodes);
    return static_cast<int>(std::clamp<std::size_t>(parts, 1, threads_));
}

void ThreadTeam::run(int parts, const std::function<void(int part)>& work)
{
    std::unique_lock lock(inUse_, std::defer_lock);
    if (parts == 1 || !lock.try_lock()) {
        for (int part = 0; part < parts; ++part) {
            work(part);
        }
        return;
    }
    startHelpers(std::min(parts, threads_) - 1);
    work_ = &work;
    unfinished_ = parts;
    {
        const std::scoped_lock awake(sleep_);
        untaken_ = parts;
    }
    wake_.notify_all();
    takeParts();
    while (unfinished_ > 0) {
        std::this_thread::yield();
    }
    if (failure_) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
}

void ThreadTeam::startHelpers(int count)
{
    try {
        while (sizeOf(helpers_) < count) {
            helpers_.emplace_back([this] { help(); });
        }
    } catch (const std::exception&) { // NOLINT(bugprone-empty-catch): fewer will do
    }
}

void ThreadTeam::takeParts()
{
    for (int left = untaken_; left > 0;) {
        if (untaken_.compare_exchange_weak(left, left - 1)) {
            try {
                (*work_)(left - 1);
            } catch (...) {
                const std::scoped_lock lock(sleep_);
                failure_ = std::current_exception();
            }
            --unfinished_;
            left = untaken_;
        }
    }
}

void ThreadTeam::help()
{
    // Waking takes about as long as a part, so a helper stays awake between the steps of a climb.
    constexpr double secondsAwake = 5e-4;
    for (;;) {
        takeParts();
        for (const Stopwatch idle; untaken_ == 0 && idle.seconds() < secondsAwake;) {
            std::this_thread::yield();
        }
        if (untaken_ == 0) {
            std::unique_lock lock(sleep_);
            wake_.wait(lock, [this] { return closing_ || untaken_ > 0; });
            if (closing_) {
                return;
            }
        }
    }
}

} // namespace gmst
