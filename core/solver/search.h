#pragma once

#include "core/solver/branch_worker.h"
#include "core/solver/solve.h"
#include "core/solver/solver.h"

namespace gmst {

/// Branch and bound from where a solver stands, on the threads that its settings name.
/// Requires `solver.canBranch()`. When it is stopped, the bound is the least over the open
/// branches. The sink too may stop it, by throwing Stopped.
Result search(const Solver& solver, const Stop& stop, const RecordSink& sink = {},
              Climb climb = Climb::Measured);

} // namespace gmst
