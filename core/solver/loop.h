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
/// The sink too may stop it, by throwing Stopped.
void runLoop(Solver& solver, const Stop& stop, const RecordSink& sink = {},
             const GoesOn& goesOn = isRunning);

/// The loop and then, if it stalls, the search, both within the settings' time limit.
Result runToEnd(Solver& solver, const Stop& stop, const RecordSink& sink);

} // namespace gmst
