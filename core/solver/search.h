#pragma once

#include "core/solver/branch_worker.h"
#include "core/solver/solve.h"
#include "core/solver/solver.h"

namespace gmst {

/// In bytes, for the graphs and the prices that open branches start from.
inline constexpr std::size_t usualMemoryBudget = std::size_t{200} << 20U;

/// Branch and bound from where a solver stands, on the threads that its settings name.
/// Requires `solver.canBranch()`. When it is stopped, the bound is the least over the open
/// branches. The sink too may stop it, by throwing Stopped.
Result search(const Solver& solver, const Stop& stop, const RecordSink& sink = {},
              Climb climb = Climb::Undecided, std::size_t memoryBudget = usualMemoryBudget);

} // namespace gmst
