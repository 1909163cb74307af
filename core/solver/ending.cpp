#include "core/solver/ending.h"

#include "core/solver/reductions/grain.h"

namespace gmst {

Halt haltOfException()
{
    try {
        throw;
    } catch (const Stopped& stopped) {
        return {stopped.byClock() ? Status::TimeLimit : Status::Interrupted};
    } catch (const OutOfReach&) {
        return {Status::Stalled, Stall::OutOfReach};
    } catch (const std::bad_alloc&) {
        return {Status::Stalled, Stall::OutOfMemory};
    }
}

void Ending::note(const Record& record)
{
    last_ = record.figures;
    if (!last_.isBranch()) {
        states_ = record.states;
    }
}

std::optional<Record> Ending::recordOf(const Result& result) const
{
    const bool isProven = result.status == Status::Optimal;
    if (last_.lowerBound == result.lowerBound && last_.upperBound == result.tree.value
        && last_.proven == isProven) {
        return std::nullopt;
    }
    const Figures figures{.iteration = last_.iteration,
                          .value = last_.value,
                          .lowerBound = result.lowerBound,
                          .upperBound = result.tree.value,
                          .nodesLeft = last_.nodesLeft,
                          .arcsLeft = last_.arcsLeft,
                          .openBranches = isSettled(result.status) ? 0 : last_.openBranches,
                          .proven = isProven,
                          .betterBound = result.lowerBound > last_.lowerBound,
                          .betterTree = result.tree.value < last_.upperBound,
                          .negligibleGap = result.negligibleGap,
                          .branch = {.id = last_.branch.id},
                          .ending = true};
    return Record{figures, {}, result.tree.nodes, std::make_shared<Tree>(result.tree), states_};
}

} // namespace gmst
