#include "ui/workspace/forks.h"

namespace gmst::ui {

bool Forks::canFork(std::int64_t iteration) const
{
    return run_.isCurrent() && iteration >= 1 && iteration <= run_.history().iterationCount();
}

void Forks::fork(const Intervention& intervention)
{
    if (!canFork(intervention.iteration)) {
        return;
    }
    Steering steering = document_.project().steering;
    steering.add(intervention);
    pins_.pinBeforeFork();
    document_.setSteering(steering);
    playback_.playFrom(static_cast<int>(intervention.iteration) - 1);
}

bool Forks::canBranchAt(int index) const
{
    const History& history = run_.history();
    if (!run_.isCurrent() || index < 0 || index >= history.size()) {
        return false;
    }
    if (const Figures& figures = history.figures()[index]; figures.isBranch()) {
        return !figures.branchClosed && history.pathTo(index).has_value();
    }
    return index == history.climbCount() - 1
           && (run_.outcome().searched ? canBranchAt(index + 1) : run_.canProve());
}

void Forks::branchOn(int index, int node)
{
    if (!canBranchAt(index) || node < 0 || node >= sizeOf(document_.draft().nodes)) {
        return;
    }
    const int iterations = run_.history().iterationCount();
    Steering steering = document_.project().steering;
    steering.add(ChosenSplit{run_.history().pathTo(index).value(), node});
    if (run_.outcome().searched) {
        pins_.pinBeforeFork();
    }
    document_.setSteering(steering);
    run_.want({.searches = Searches::Always, .iterations = iterations});
    playback_.playFrom(std::max(index, iterations));
}

} // namespace gmst::ui
