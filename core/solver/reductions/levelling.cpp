#include "core/solver/reductions/levelling.h"

#include "core/model/settings.h"

namespace gmst {

Levelling::Levelling(InstancePtr given) : given_(std::move(given)), levelled_(given_)
{
    const std::vector<double>& bases = given_->basePrizes();
    // Sums of integers are exact as they are, and saved files name a lecture's iterations.
    const bool keepsItsIterations = given_->isIntegral() && given_->nodeCount() <= lectureSize;
    if (keepsItsIterations || std::ranges::count(bases, 0) == std::ssize(bases)) {
        return;
    }
    Draft draft = given_->draft();
    for (Node& node : draft.nodes) {
        node.prize -= bases[node.cluster];
    }
    levelled_ = makeInstance(std::move(draft));
    shift_ = given_->basePrizeTotal();
}

Tree Levelling::valuedOn(const Instance& instance, Tree tree) const
{
    if (tree.exists() && !changesNothing()) {
        tree.value = treeValue(instance, tree.nodes, tree.edges);
    }
    return tree;
}

Result Levelling::toLevelled(Result result) const
{
    result.lowerBound = toLevelled(result.lowerBound);
    result.dualValue = toLevelled(result.dualValue);
    result.tree = toLevelled(std::move(result.tree));
    return result;
}

Result Levelling::toGiven(Result result) const
{
    result.lowerBound = toGiven(result.lowerBound);
    result.dualValue = toGiven(result.dualValue);
    result.tree = valuedOn(*given_, std::move(result.tree));
    return result;
}

Record Levelling::toGiven(Record record)
{
    if (changesNothing()) {
        return record;
    }
    if (record.best != lastLevelledTree_) {
        lastGivenTree_ = std::make_shared<Tree>(valuedOn(*given_, *record.best));
        lastLevelledTree_ = record.best;
    }
    record.best = lastGivenTree_;
    Figures& figures = record.figures;
    figures.upperBound = record.best->value;
    for (double* value : {&figures.value, &figures.lowerBound, &figures.target,
                          &figures.branch.bound, &figures.branch.cutoff}) {
        *value = toGiven(*value);
    }
    if (!figures.searching) {
        figures.stepOrigin = toGiven(figures.stepOrigin);
    }
    return record;
}

} // namespace gmst
