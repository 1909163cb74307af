#pragma once

#include "core/model/stop.h"

#include <future>
#include <mutex>
#include <string>

namespace gmst::cli {

/// From now on Ctrl-C ends the work that holds the returned Stop, and not the program. A second one
/// ends the program, whatever it waits for.
Stop stopOnInterrupt();

/// From now on a write to a closed pipe, or beyond `ulimit -f`, fails like any other, and does not
/// end the program before its other outputs are written.
void surviveFailedWrites();

/// Throws a ClosedPipe or an Error if some of what `std::cout` was given could not be written.
void flushStandardOutput();

/// One line on standard error that is rewritten in place. It shows only on a terminal. A thread of
/// its own writes it, with the seconds so far, so that it moves even while the work reports
/// nothing.
class ProgressLine {
public:
    explicit ProgressLine(std::string text);
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    /// Whether anyone can see it.
    bool isShown() const { return writer_.valid(); }
    void show(std::string text);
    /// Takes the line away until the next `show`.
    void clear();

private:
    void keepWriting(const std::future<void>& end);

    std::mutex mutex_; ///< Guards the text, the width and the writing.
    std::string text_;
    std::size_t width_ = 0;
    std::promise<void> ending_;
    std::future<void> writer_; ///< Last, because its end waits for the thread.
};

} // namespace gmst::cli
