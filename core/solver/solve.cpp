#include "core/solver/solve.h"

#include "core/solver/loop.h"

namespace gmst {

Result solve(const InstancePtr& instance, const Settings& settings, const Stop& stop,
             const RecordSink& sink)
{
    return runToEnd(Solver(instance, settings), stop, sink);
}

} // namespace gmst
