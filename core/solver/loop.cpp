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
        if (sink) {
            sink(*record);
        }
    }
}

NextMove nextMove(const Settings& settings, Status status, Wish wish)
{
    const bool isSettled = status == Status::Optimal || status == Status::Infeasible;
    if (isSettled || (status != Status::Stalled && !wish.byHand)) {
        return NextMove::End;
    }
    // The search's iterations count too, so at their limit it could not start.
    if (wish.proof && settings.searches() && status != Status::IterationLimit) {
        return NextMove::Search;
    }
    return wish.moreIterations ? NextMove::Iterate : NextMove::End;
}

Result runToEnd(Solver solver, const Stop& stop, const RecordSink& sink)
{
    const Stopwatch watch;
    const Stop limited = stop.after(solver.settings().timeLimit.value_or(infinity));
    runLoop(solver, limited, sink);
    const NextMove move = nextMove(solver.settings(), solver.status(), {.proof = true});
    const bool searches = move == NextMove::Search && solver.canBranch();
    Result result = searches ? search(solver, limited, sink) : solver.result();
    result.seconds = watch.seconds();
    return result;
}

} // namespace gmst
