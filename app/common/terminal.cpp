#include "app/common/terminal.h"

#include "core/io/text/disk.h"
#include "core/model/numbers.h"

#include <cerrno>
#include <csignal>
#include <iostream>
#include <system_error>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace gmst::cli {
namespace {

std::atomic<bool> interrupted = false;

#ifdef _WIN32
/// Windows restores the default before each call, so the next signal ends the program.
void onInterrupt(int /*number*/)
{
    interrupted = true;
}
#else
std::atomic<int> repeatedSignal = 0;

void endBySignal(int /*alarm*/)
{
    std::signal(repeatedSignal, SIG_DFL);
    std::raise(repeatedSignal);
}

/// A second signal ends the program, but only after a second: `timeout` sends each of its signals
/// twice, and the best tree so far must still be printed then.
void onInterrupt(int number)
{
    if (interrupted.exchange(true) && repeatedSignal.exchange(number) == 0) {
        std::signal(SIGALRM, endBySignal);
        alarm(1);
    }
}
#endif

} // namespace

Stop stopOnInterrupt()
{
    for (const int number : {SIGINT, SIGTERM}) {
        std::signal(number, onInterrupt);
    }
    return Stop(&interrupted);
}

void surviveFailedWrites()
{
#ifndef _WIN32
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

void flushStandardOutput()
{
    if (std::cout.flush()) {
        return;
    }
    const int cause = errno;
    const std::string message =
        "the standard output cannot be written: " + std::generic_category().message(cause);
    std::cout.clear();
    if (cause == EPIPE) {
        throw ClosedPipe(message);
    }
    throw Error(message);
}

ProgressLine::ProgressLine(std::string text) : text_(std::move(text))
{
    if (isatty(errorDescriptor) != 0) {
        writer_ =
            std::async(std::launch::async, &ProgressLine::keepWriting, this, ending_.get_future());
    }
}

ProgressLine::~ProgressLine()
{
    clear();
    ending_.set_value();
}

void ProgressLine::keepWriting(const std::future<void>& end)
{
    constexpr std::chrono::milliseconds period(200);
    const Stopwatch watch;
    while (end.wait_for(period) == std::future_status::timeout) {
        const std::scoped_lock lock(mutex_);
        if (!text_.empty()) {
            const std::string line = text_ + "  " + toFixed(watch.seconds(), 1) + " s";
            width_ = std::max(width_, line.size());
            std::cerr << '\r' << line << std::string(width_ - line.size(), ' ') << std::flush;
        }
    }
}

void ProgressLine::show(std::string text)
{
    const std::scoped_lock lock(mutex_);
    text_ = std::move(text);
}

void ProgressLine::clear()
{
    const std::scoped_lock lock(mutex_);
    text_.clear();
    if (width_ > 0) {
        std::cerr << '\r' << std::string(width_, ' ') << '\r' << std::flush;
        width_ = 0;
    }
}

} // namespace gmst::cli
