#include "core/solver/solver.h"

#include "core/solver/heuristics/heuristics.h"
#include "core/solver/heuristics/relative_gap.h"

namespace gmst {
namespace {

// Iterations between the tries for a better tree: the dearer a heuristic, the rarer.
constexpr int iterationsPerPolish = 10;
constexpr int iterationsPerDescent = 100;
constexpr int iterationsPerAnnealing = 200;
/// Visits to clusters in one annealing, so that it does not grow with their number.
constexpr int firstClimbAnnealingVisits = 600;

// A reduction rebuilds the graph, so it waits until it is likely to drop something.
constexpr int leastIterationsPerReduction = 10;
constexpr int mostIterationsPerReduction = 50;
constexpr double slackShareForReduction = 0.8;

/// Of the negligible gap, what dominance may forgive. A proof uses only half of that gap.
constexpr double forgivableShare = 0.25;

} // namespace

Solver::Solver(InstancePtr instance, const Settings& settings, OwnStepRule ownRule, Grain grain)
    : levelling_(std::move(instance)), settings_(settings), ownRule_(std::move(ownRule)),
      grain_(grain), random_(settings.seed), stallTest_(freshStallTest()),
      best_(std::make_shared<Tree>()), states_(firstStates(*instance_))
{
    checkSettings(settings);
    if (instance_->hasEmptyCluster()) {
        settle();
    }
}

StepRule Solver::freshRule(double alpha) const
{
    if (ownRule_) {
        return PluggedRule(ownRule_);
    }
    switch (settings_.effectiveStepRule()) {
    case StepRuleKind::Paper:
        return PaperRule(alpha, settings_.patience);
    case StepRuleKind::Smoothed:
        return SmoothRule();
    case StepRuleKind::Volume:
        break;
    }
    return VolumeRule();
}

/// The default method gives up early, because the search goes on from where it stalls.
StallTest Solver::freshStallTest() const
{
    constexpr StallTest::Limit early{250, 0.1};
    constexpr StallTest::Limit patient{1000, 0.02};
    return StallTest(settings_.reduces() && ruleAdapts() ? early : patient);
}

std::optional<Record> Solver::step(const Stop& stop, Inspection* inspection)
{
    try {
        takeOfferedTree();
        if (isSettled()) {
            return std::nullopt;
        }
        if (!ascent_) {
            setUp(stop);
        }
        return iterate(ascent_.value(), stop, inspection);
    } catch (...) {
        halt(haltOfException());
    }
    return std::nullopt;
}

void Solver::halt(Halt why)
{
    if (isSettled()) {
        return;
    }
    status_ = why.status;
    stall_ = why.stall;
    if (!best_->exists()) {
        offer(anyTree(*instance_));
    }
}

void Solver::takeOfferedTree()
{
    const auto tree = steering_->trees.find(iterations_);
    if (tree == steering_->trees.end() || sizeOf(tree->second) != instance_->clusterCount()) {
        return;
    }
    for (int cluster = 0; cluster < instance_->clusterCount(); ++cluster) {
        if (std::ranges::count(instance_->members(cluster), tree->second[cluster]) == 0) {
            return;
        }
    }
    offer(spanningTree(*instance_, tree->second));
}

/// Returns whether any was due before the next iteration.
bool Solver::takeInterventions(Ascent& ascent)
{
    bool taken = false;
    for (const Intervention& intervention : steering_->interventions) {
        if (intervention.iteration == iterations_ + 1) {
            settings_ = steering_->settingsAt(settings_, intervention.iteration);
            const auto* paper = std::get_if<PaperRule>(&ascent.rule());
            const bool keepsAlpha =
                paper != nullptr && !isValidAlpha(intervention.alpha.value_or(0));
            ascent.takeOver(intervention.prices,
                            freshRule(keepsAlpha ? paper->alpha() : settings_.alpha));
            stallTest_ = freshStallTest();
            climbValue_ = -infinity;
            taken = true;
        }
    }
    return taken;
}

bool Solver::awaitsUser() const
{
    const auto isToCome = [this](const Intervention& each) { return each.iteration > iterations_; };
    return steering_->trees.lower_bound(iterations_) != steering_->trees.end()
           || std::ranges::any_of(steering_->interventions, isToCome);
}

void Solver::setUp(const Stop& stop)
{
    // A run that is stopped without a tree makes one, which among so many would outlast its limit.
    constexpr int clustersForEarlyTree = 20'000;
    if (instance_->clusterCount() > clustersForEarlyTree) {
        offer(anyTree(*instance_));
    }
    problem_ = std::make_shared<Problem>(instance_, settings_, stop, grain_);
    const GraphPtr& graph = problem_->startGraph();
    // A rule that never widens its layout starts with the wider one.
    const int width = ruleAdapts() ? firstWidth : 2 * firstWidth;
    const LayoutPtr layout = describe(settings_.method).keepsTree
                                 ? localLayout(*instance_, problem_->root(), *graph,
                                               lengthsByCost(*instance_, *graph), width, stop)
                                 : fullLayout(*instance_, problem_->root());
    ascent_.emplace(problem_, graph, layout, layout->zeros(), freshRule(settings_.alpha));
    ascent_->reportTo(witness_);
}

std::optional<Record> Solver::iterate(Ascent& ascent, const Stop& stop, Inspection* inspection)
{
    const bool takenOver = takeInterventions(ascent);
    const Relaxed& solution = ascent.evaluate(best_->value, stop);
    if (solution.value == infinity) {
        settle();
        return std::nullopt;
    }
    const double dualBefore = dualValue_;
    noteValue(solution.value);
    findTrees(ascent, stop);
    ascent.sharpen(best_->value, stop);
    noteValue(solution.value);

    if (inspection != nullptr) {
        *inspection = {levelling_,
                       problem_,
                       ascent.graph(),
                       ascent.layout(),
                       ascent.subproblem(),
                       solution,
                       ascent.pricing().prices,
                       ascent.subgradient(),
                       {}};
        inspection->solution.value = levelling_.toGiven(solution.value);
    }
    Record record{{}, solution.edges, solution.chosen, {}, {}};
    Figures& figures = record.figures;
    figures.value = solution.value;
    figures.takenOver = takenOver;
    figures.betterBound = solution.value > dualBefore;
    figures.squaredNorm = kernel::squaredNorm(ascent.graph()->liveNodes, ascent.subgradient());

    const double cutoff = problem_->cutoff(best_->value);
    const double slack = cutoff - solution.value;
    std::optional<Survivors> survivors;
    if (isTimeToReduce(slack)) {
        survivors = ascent.survivors(cutoff);
        slackAtLastReduction_ = std::min(slack, slackAtLastReduction_);
        lastReduction_ = iterations_;
    }
    ascent.advance(target(), figures);
    if (inspection != nullptr) {
        inspection->nextPrices = ascent.pricing().prices;
        inspection->rule = ascent.rule();
    }
    ++iterations_;
    figures.iteration = iterations_;

    const auto statesBefore = states_;
    status_ = Status::Running;
    if (survivors) {
        reduce(ascent, *survivors, stop);
    }
    const bool stalled = stallTest_.hasStalled(climbValue_, figures.target) || ascent.isSpent()
                         || figures.squaredNorm == 0;
    if (isSettled() || dualValue_ > cutoff) {
        settle();
    } else if (settings_.maxIterations && iterations_ >= *settings_.maxIterations) {
        status_ = Status::IterationLimit;
    } else if (stalled || handsOver()) {
        status_ = Status::Stalled;
        stall_ = handsOver() ? Stall::HandOver : Stall::NoGain;
    } else if (describe(settings_.method).keepsTree && ruleAdapts()) {
        refineLayout(ascent);
    }

    figures.lowerBound = lowerBound();
    figures.upperBound = best_->value;
    figures.negligibleGap = problem_->negligibleGap();
    figures.proven = status_ == Status::Optimal;
    figures.betterTree = best_->value < recordedUpperBound_;
    recordedUpperBound_ = best_->value;
    figures.nodesEliminated = states_ != statesBefore;
    figures.nodesLeft = ascent.graph()->nodesInPlay();
    figures.arcsLeft = ascent.graph()->arcCount();
    record.best = best_;
    record.states = states_;
    return levelling_.toGiven(std::move(record));
}

/// The search's smoothed climb is several times as fast as subgradient steps. A lecture's instance
/// keeps its run, and so does one whose rule or length was chosen, or that is nearly closed
/// already.
bool Solver::handsOver() const
{
    constexpr int trialIterations = 30;
    constexpr int slowArcsPerNode = 100;
    // Only the search cuts cells finer, so steps on the first cells are a mere start.
    const int coarseIterations = hasManyClusters(*instance_) ? 2 : 10;
    if (ascent().graph()->isCoarse()) {
        return iterations_ == coarseIterations && settings_.searches();
    }
    if (iterations_ != trialIterations || instance_->nodeCount() <= lectureSize) {
        return false;
    }
    const ArcGraph& graph = *ascent().graph();
    const bool isSlow = graph.arcCount() > slowArcsPerNode * sizeOf(graph.liveNodes);
    return (isSlow || !settings_.longRun) && settings_.searches() && settings_.reduces()
           && ruleAdapts() && !settings_.stepRule && !settings_.maxIterations
           && relativeGap(*instance_, *best_, dualValue_) >= narrowGap;
}

void Solver::noteValue(double value)
{
    dualValue_ = std::max(dualValue_, value);
    climbValue_ = std::max(climbValue_, value);
}

/// The paper's Step 3, which takes a tree from the subproblem, and then the heuristics.
void Solver::findTrees(const Ascent& ascent, const Stop& stop)
{
    const Heuristics heuristics{*problem_, *ascent.graph(), stop};
    const std::vector<int>& chosen = ascent.solution().chosen;
    if (ascent.solution().isUnbroken(*instance_)) {
        offer(heuristics.span(chosen));
    }
    if (!settings_.heuristics) {
        return;
    }
    if (iterations_ == 0 && instance_->clusterCount() > mostClustersExchanged) {
        offer(heuristics.span(chosen)); // The first bound should not wait for more.
    } else if (iterations_ == 0) {
        offer(heuristics.polish(chosen));
        if (problem_->coarseStart()) {
            offer(heuristics.gather());
        }
        offer(heuristics.descend(best_->exists() ? best_->nodes : chosen));
    } else if (iterations_ % iterationsPerAnnealing == 0) {
        const int sweeps = 1 + firstClimbAnnealingVisits / instance_->clusterCount();
        offer(heuristics.anneal(ascent.roundedNodes(), sweeps, random_));
    } else if (iterations_ % iterationsPerDescent == 0) {
        offer(heuristics.descend(ascent.roundedNodes()));
    } else if (iterations_ % iterationsPerPolish == 0) {
        // The two starts take turns, because they lead to different trees.
        const bool fromAverage = iterations_ / iterationsPerPolish % 2 == 0;
        offer(heuristics.polish(fromAverage ? ascent.roundedNodes() : chosen));
    }
}

/// A reduction is due when the slack has shrunk. It is also due after a long wait, because the
/// prices have moved by then, and new prices eliminate different arcs.
bool Solver::isTimeToReduce(double slack) const
{
    const auto since = iterations_ - lastReduction_;
    return settings_.reduces() && !ascent().graph()->isCoarse() && slack >= 0
           && since >= leastIterationsPerReduction
           && (slack < slackShareForReduction * slackAtLastReduction_
               || since >= mostIterationsPerReduction);
}

void Solver::reduce(Ascent& ascent, const Survivors& survivors, const Stop& stop)
{
    const std::size_t nodesBefore = ascent.graph()->liveNodes.size();
    ascent.reduce(survivors, forgivableShare * problem_->negligibleGap(), stop);
    const ArcGraph& graph = *ascent.graph();
    if (graph.isDecided()) {
        offer(Heuristics{*problem_, graph, stop}.span(ascent.roundedNodes()));
    }
    if (graph.isDecided() || graph.hasEmptyCluster()) {
        settle();
    }
    if (graph.liveNodes.size() < nodesBefore) {
        states_ = std::make_shared<std::vector<NodeState>>(graph.nodeStates());
    }
}

/// The first layout is a guess from the costs. Once the solutions show where commodities flow,
/// a wider one follows them.
void Solver::refineLayout(Ascent& ascent)
{
    // Late enough for the solutions to have settled, and before the climb can count as stalled.
    constexpr int surveyStart = 150;
    constexpr int surveyEnd = 200;
    if (iterations_ <= surveyStart || iterations_ > surveyEnd || !ascent.canWiden()) {
        return;
    }
    survey_.add(*instance_, ascent.solution().edges);
    if (iterations_ == surveyEnd) {
        ascent.widenLayout(survey_);
        survey_ = {};
        stallTest_ = freshStallTest();
    }
}

/// Ends the run, once it is shown that no tree beats the best one.
void Solver::settle()
{
    status_ = best_->exists() ? Status::Optimal : Status::Infeasible;
}

double Solver::target() const
{
    // A given value that the bound has passed is no upper bound, and would turn the step backward.
    const double given = levelling_.toLevelled(settings_.upperBound.value_or(-infinity));
    return given > dualValue_ ? given : problem_->target(best_->value);
}

double Solver::lowerBound() const
{
    const double dual = dualValue_ > -infinity ? dualValue_ : instance_->trivialBound();
    if (!ascent_) {
        return std::min(dual, best_->value);
    }
    // After reductions the dual value bounds only the trees that beat the best one.
    const double proven = problem_->provenBound(best_->value);
    return addDown(isSettled() ? proven : std::min(dual, proven), -ascent_->forgiven());
}

void Solver::offer(Tree tree)
{
    tree = levelling_.toLevelled(std::move(tree));
    const auto isAllowed = [this](int node) { return instance_->allowed()[node] != 0; };
    if (tree.value < best_->value && std::ranges::all_of(tree.nodes, isAllowed)) {
        best_ = std::make_shared<Tree>(std::move(tree));
    }
}

Result Solver::levelledResult() const
{
    return {.status = status_,
            .lowerBound = lowerBound(),
            .dualValue = dualValue_,
            .tree = *best_,
            .iterations = iterations_,
            .negligibleGap = problem_ ? problem_->negligibleGap() : 0,
            .stall = stall_};
}

std::size_t Solver::bytes() const
{
    // Prices, subgradient, best prices and direction. The smoothed rule also has a core of arcs.
    const std::size_t tables = describe(settings_.effectiveStepRule()).isSoft ? 16 : 4;
    constexpr std::size_t smallParts = 10'000; // Mostly the stall test.
    const std::size_t graph = ascent_ && settings_.reduces() ? ascent_->graph()->bytes() : 0;
    return sizeof(Solver) + smallParts + graph
           + (ascent_ ? tables * ascent_->subgradient().bytes() : 0);
}

} // namespace gmst
