#pragma once

#include "core/model/stop.h"

#include <string>

namespace gmst::cli {

/// From now on Ctrl-C ends the work that holds the returned Stop, and not the program. A second one
/// ends the program, whatever it waits for.
Stop stopOnInterrupt();

/// One line on standard error that is rewritten in place. It shows only on a terminal.
class ProgressLine {
public:
    ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine() { clear(); }

    /// Whether it is time to show another line.
    bool isDue() const;
    void show(const std::string& text);
    void clear();

private:
    bool onTerminal_;
    Stopwatch sinceShown_;
    std::size_t width_ = 0;
};

} // namespace gmst::cli
