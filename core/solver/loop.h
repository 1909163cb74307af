#pragma once

#include "core/solver/solve.h"
#include "core/solver/solver.h"

// The order of a run: the subgradient loop, and what may follow it.
namespace gmst {

using GoesOn = std::function<bool(const Solver&)>;

inline bool isRunning(const Solver& solver)
{
    return solver.status() == Status::Running;
}

/// The paper's Step 8: iterates while `goesOn` says so, until the run is settled or stopped.
void runLoop(Solver& solver, const Stop& stop, const RecordSink& sink = {},
             const GoesOn& goesOn = isRunning);

/// What someone wants of a loop that has ended.
struct Wish {
    bool proof = false;
    bool moreIterations = false;
    /// A user who asks by hand may also go on after a limit or an interruption.
    bool byHand = false;
};

enum class NextMove : std::uint8_t { End, Search, Iterate };

/// A proof comes first, if both are wished and both can be had.
NextMove nextMove(const Settings& settings, Status status, Wish wish);

/// The loop and then, if it stalls, the search, both within the settings' time limit.
Result runToEnd(Solver solver, const Stop& stop, const RecordSink& sink);

} // namespace gmst
