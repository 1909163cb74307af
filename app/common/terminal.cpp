#include "app/common/terminal.h"

#include <csignal>
#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace gmst::cli {
namespace {

std::atomic<bool> interrupted = false;

bool errorsGoToTerminal()
{
#ifdef _WIN32
    return _isatty(2) != 0;
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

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

ProgressLine::ProgressLine() : onTerminal_(errorsGoToTerminal()) {}

bool ProgressLine::isDue() const
{
    return onTerminal_ && sinceShown_.seconds() > 0.2;
}

void ProgressLine::show(const std::string& text)
{
    if (onTerminal_) {
        width_ = std::max(width_, text.size());
        std::cerr << '\r' << text << std::string(width_ - text.size(), ' ') << std::flush;
        sinceShown_ = {};
    }
}

void ProgressLine::clear()
{
    if (width_ > 0) {
        std::cerr << '\r' << std::string(width_, ' ') << '\r' << std::flush;
        width_ = 0;
    }
}

} // namespace gmst::cli
