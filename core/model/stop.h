#pragma once

#include <atomic>
#include <chrono>
#include <exception>
#include <functional>

namespace gmst {

/// Thrown by Stop::check to unwind long work. Whoever started the work catches it.
class Stopped : public std::exception {
public:
    explicit Stopped(bool byClock) : byClock_(byClock) {}
    bool byClock() const { return byClock_; }
    const char* what() const noexcept override { return "stopped"; }

private:
    bool byClock_;
};

class Stopwatch {
public:
    double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point start_ = Clock::now();
};

/// Ends long work when a flag is raised or time runs out. The default never ends it.
class Stop {
public:
    Stop() = default;
    /// The flag must outlive this object and its copies.
    explicit Stop(const std::atomic<bool>* flag) : flag_(flag) {}

    /// A copy that also stops `seconds` from now, unless it already stops sooner.
    Stop after(double seconds) const
    {
        Stop copy = *this;
        if (seconds < limit_ - watch_.seconds()) {
            copy.watch_ = {};
            copy.limit_ = seconds;
        }
        return copy;
    }

    bool isRaised() const { return flag_ != nullptr && flag_->load(std::memory_order_relaxed); }

    void check() const
    {
        if (isRaised()) {
            throw Stopped(false);
        }
        if (limit_ < never && watch_.seconds() >= limit_) {
            throw Stopped(true);
        }
    }

    /// For tight loops: reads the clock on few of the counter's values.
    void checkEvery(int counter) const
    {
        constexpr int period = 1 << 14;
        if (counter % period == period - 1) {
            check();
        }
    }

private:
    static constexpr double never = 1e18;
    const std::atomic<bool>* flag_ = nullptr;
    Stopwatch watch_;
    double limit_ = never;
};

/// Lets long work be watched and cancelled.
struct Monitor {
    Stop stop;
    std::function<void(double)> progress; ///< May be empty.

    /// `share` runs from 0 to 1. Throws Stopped.
    void report(double share) const
    {
        stop.check();
        if (progress) {
            progress(share);
        }
    }
};

} // namespace gmst
