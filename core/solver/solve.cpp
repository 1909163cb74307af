#include "core/solver/solve.h"

#include "core/solver/search.h"

namespace gmst {

Result solve(const InstancePtr& instance, const Settings& settings, const Stop& stop,
             const RecordSink& sink)
{
    const Stopwatch watch;
    const Stop limited = stop.after(settings.timeLimit.value_or(infinity));
    Solver solver(instance, settings);
    while (solver.status() == Status::Running) {
        if (const auto record = solver.step(limited); record && sink) {
            sink(*record);
        }
    }
    const bool branches =
        solver.status() == Status::Stalled && solver.canBranch() && !settings.boundOnly;
    Result result = branches ? search(solver, limited, sink) : solver.result();
    result.seconds = watch.seconds();
    return result;
}

} // namespace gmst
