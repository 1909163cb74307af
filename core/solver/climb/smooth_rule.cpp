#include "core/solver/climb/smooth_rule.h"

#include "core/solver/heuristics/relative_gap.h"

namespace gmst {
namespace {

constexpr int usefulSteps = 1200;

} // namespace

void SmoothRule::step(const StepInput& input, const Inside& inside, PriceTable& prices,
                      Figures& figures)
{
    const Instance& instance = inside.pricing.instance;
    if (input.value > bestValue_) {
        bestValue_ = input.value;
        best_ = prices;
    }
    figures.stepOrigin = input.value;
    if (!cooling_) {
        // There may be no tree yet, so the target stands in for it.
        const double meanEdge = (input.target - instance.trivialBound()) / instance.clusterCount();
        if (!isUsableScale(meanEdge)) {
            steps_ = usefulSteps;
            return;
        }
        cooling_.emplace(Cooling::Kind::Whole, meanEdge);
        climb_.restart(inside.pricing);
        nodeUse_.resize(instance.nodeCount());
    }
    if (steps_ % Cooling::stepsPerRound == 0 || inside.graph != graph_) {
        graph_ = inside.graph;
        cooling_->note(input.value, input.target - bestValue_, instance.clusterCount());
        std::vector<double> reducedCosts;
        inside.solved.reducedCosts(*graph_, reducedCosts);
        climb_.solution().renew(graph_, reducedCosts, inside.solved.sets(), cooling_->band(),
                                cooling_->pace().softness);
    }
    const Cooling::Pace pace = cooling_->pace();
    climb_.step(inside.pricing, pace, prices, nodeUse_);
    if (!isSpent()) {
        cooling_->cool();
    }
    ++steps_;
    figures.stepSize = pace.stepSize;
    figures.stepFactor = pace.softness;
    figures.blend = plainBlend(steps_);
}

bool SmoothRule::isSpent() const
{
    return steps_ >= usefulSteps;
}

} // namespace gmst
