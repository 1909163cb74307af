#include "core/solver/solve.h"

#include "core/solver/loop.h"

namespace gmst {

Result solve(const InstancePtr& instance, const Settings& settings, const Stop& stop,
             const RecordSink& sink)
{
    Solver solver(instance, settings);
    return runToEnd(solver, stop, sink);
}

} // namespace gmst
