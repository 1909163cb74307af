#pragma once

#include "core/solver/relaxation/arc_graph.h"

#include <atomic>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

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

/// One of so many stretches of links, with about as many arcs in each. The links into a cluster
/// stay together.
std::span<const ArcGraph::Link> stretchOf(std::span<const ArcGraph::Link> links, int part,
                                          int parts);

} // namespace gmst
