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

} // namespace

Stop stopOnInterrupt()
{
    for (const int number : {SIGINT, SIGTERM}) {
        std::signal(number, [](int /*number*/) { interrupted = true; });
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
