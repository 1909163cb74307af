#pragma once

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace gmst {

/// Threads that share out work of under a millisecond, thousands of times over. They start when
/// they are first needed.
class ThreadTeam {
public:
    explicit ThreadTeam(int threads) : threads_(threads) {}
    ThreadTeam(const ThreadTeam&) = delete;
    ThreadTeam& operator=(const ThreadTeam&) = delete;
    ~ThreadTeam();

    /// How many parts are worth making of a pass over so many arcs between so many nodes.
    int partsFor(std::size_t arcs, std::size_t nodes) const;

    /// Calls `work(0)` to `work(parts - 1)`, waits for them, and throws what one of them threw. The
    /// caller does whatever no helper takes, and all of it if the team is busy for someone else.
    void run(int parts, const std::function<void(int part)>& work);

    /// One with no helpers.
    static ThreadTeam& alone();

private:
    void startHelpers(int count);
    void help();
    void takeParts();

    int threads_;
    std::mutex inUse_;
    std::vector<std::thread> helpers_;
    const std::function<void(int)>* work_ = nullptr;
    std::atomic<int> untaken_ = 0;
    std::atomic<int> unfinished_ = 0;

    std::mutex sleep_;
    std::condition_variable wake_;
    bool closing_ = false;
    std::exception_ptr failure_;
};

} // namespace gmst
