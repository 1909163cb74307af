#include "core/solver/loop.h"

#include "core/solver/search.h"

namespace gmst {

void runLoop(Solver& solver, const Stop& stop, const RecordSink& sink, const GoesOn& goesOn)
{
    while (goesOn(solver)) {
        const auto record = solver.step(stop);
        if (!record) {
            return;
        }
        try {
            if (sink) {
                sink(*record);
            }
        } catch (...) {
            solver.halt(haltOfException());
            return;
        }
    }
}

Result runToEnd(Solver& solver, const Stop& stop, const RecordSink& sink)
{
    const Stopwatch watch;
    const Stop limited = stop.after(solver.settings().timeLimit.value_or(infinity));
    Ending ending(solver.instance());
    const RecordSink noting = [&](const Record& record) {
        ending.note(record);
        sink(record);
    };
    // The search makes no records if nobody takes them.
    const RecordSink& taker = sink ? noting : sink;
    runLoop(solver, limited, taker);
    Result result = solver.result();
    if (result.awaitsSearch() && solver.settings().searches()) {
        result = search(solver, limited, taker);
    }
    if (const auto last = sink ? ending.recordOf(result) : std::nullopt) {
        try {
            sink(*last);
        } catch (const Stopped&) { // NOLINT(bugprone-empty-catch): the run is over anyway
        }
    }
    result.seconds = watch.seconds();
    return result;
}

} // namespace gmst
