#include "core/solver/climb/ascent.h"

#include "core/model/limits.h"
#include "core/solver/heuristics/heuristics.h"
#include "core/solver/reductions/bottleneck.h"
#include "core/solver/reductions/box_bottleneck.h"
#include "core/solver/reductions/dominance.h"
#include "core/solver/reductions/elimination.h"

namespace gmst {
namespace {

AnySubproblem subproblemOf(Method method)
{
    switch (method) {
    case Method::Directed:
        return EdgeSubproblem(EdgeSubproblem::Flows::OneWay);
    case Method::Paper:
        return EdgeSubproblem(EdgeSubproblem::Flows::EitherWay);
    case Method::Tree:
        break;
    }
    return TreeSubproblem();
}

} // namespace

Ascent::Ascent(ProblemPtr problem, GraphPtr graph, LayoutPtr layout, PriceTable prices,
               StepRule rule)
    : problem_(std::move(problem)), graph_(std::move(graph)), layout_(std::move(layout)),
      subproblem_(subproblemOf(problem_->settings().method)), rule_(std::move(rule)),
      prices_(std::move(prices)), subgradient_(layout_->zeros()), nodeUse_(graph_->alive.size()),
      nodesAtLastTest_(sizeOf(graph_->liveNodes)),
      arcsAtLastTest_(2 * graph_->arcCount()) // Twice, so that the first reduction tests dominance.
{
}

WarmStart Ascent::warmStart() const
{
    const PriceTable& best =
        std::visit([](const auto& rule) -> const PriceTable& { return rule.bestPrices(); }, rule_);
    const auto* volume = std::get_if<VolumeRule>(&rule_);
    return {layout_, best.empty() ? prices_ : best,
            volume != nullptr ? volume->direction() : PriceTable{}, nodeUse_};
}

void Ascent::widenLayout(const LinkSurvey& survey, const Stop& stop)
{
    const LayoutPtr layout =
        localLayout(problem_->instance(), problem_->root(), *graph_, survey.lengths(*graph_),
                    std::min(widestLayout, 2 * layout_->width()), stop);
    const WarmStart old = warmStart();
    restart(graph_,
            {layout, carryOver(old.prices, *layout_, *layout),
             old.direction.empty() ? PriceTable{} : carryOver(old.direction, *layout_, *layout),
             nodeUse_});
}

void Ascent::restart(GraphPtr graph, const WarmStart& start)
{
    graph_ = std::move(graph);
    layout_ = start.layout;
    prices_ = start.prices;
    nodeUse_ = start.nodeUse;
    if (subgradient_.width() != layout_->width()) {
        subgradient_ = layout_->zeros();
    }
    rule_ = VolumeRule(start.direction);
    nodesAtLastTest_ = sizeOf(graph_->liveNodes);
    arcsAtLastTest_ = graph_->arcCount();
}

void Ascent::takeOver(const std::vector<PriceChange>& changes, StepRule rule)
{
    const Instance& instance = problem_->instance();
    for (const auto& [node, commodity, price] : changes) {
        const bool exists = node >= 0 && node < instance.nodeCount() && commodity >= 0
                            && commodity < instance.clusterCount();
        const int column = exists ? layout_->column(instance.clusterOf(node), commodity) : none;
        if (column != none && !std::isnan(price)) {
            prices_[node][column] = static_cast<float>(std::clamp<double>(price, 0, highestPrice));
        }
    }
    rule_ = std::move(rule);
}

const Relaxed& Ascent::evaluate(double upperBound, const Stop& stop)
{
    solveSubproblem(Rounding::ByMargin, upperBound, stop);
    sharpen(upperBound, stop);
    return solution_;
}

void Ascent::sharpen(double upperBound, const Stop& stop)
{
    // A margin below either share neither blocks a proof nor bends a step, as on ordinary costs.
    constexpr double shareOfRoom = 0.1;
    constexpr double shareOfSlack = 1e-3;
    const double slack = problem_->cutoff(upperBound) - solution_.value;
    if (upperBound < infinity && slack >= 0 && solution_.margin > shareOfSlack * slack
        && solution_.margin > shareOfRoom * problem_->roomForProof(upperBound)) {
        solveSubproblem(Rounding::Downward, upperBound, stop);
    }
}

void Ascent::solveSubproblem(Rounding rounding, double upperBound, const Stop& stop)
{
    stop.check();
    rounding_ = rounding;
    const double cutoff = problem_->cutoff(upperBound);
    std::visit(
        [&](auto& subproblem) {
            subproblem.solve(pricing(), cutoff, solution_, stop);
            if (solution_.value < infinity) {
                subproblem.subgradient(pricing(), solution_, subgradient_);
            }
        },
        subproblem_);
    if (witness_ != nullptr && solution_.value < infinity) {
        witness_->bounded(*this);
    }
}

void Ascent::advance(double target, Figures& figures)
{
    const StepInput input{*layout_, graph_->liveNodes, subgradient_, solution_.value, target};
    std::visit(
        [&]<class Rule>(Rule& rule) {
            if constexpr (std::is_same_v<Rule, SmoothRule>) {
                rule.step(input, {pricing(), graph_, solved()}, prices_, figures);
            } else {
                rule.step(input, prices_, figures);
            }
        },
        rule_);
    figures.target = target;
    const auto blend = static_cast<float>(figures.blend);
    // Left to decay, a use would reach denormal numbers, which many processors are slow on.
    constexpr float negligibleUse = 1e-9F;
    for (float& use : nodeUse_) {
        use = use > negligibleUse ? use * (1 - blend) : 0;
    }
    for (const int node : solution_.chosen) {
        nodeUse_[node] += blend;
    }
}

void Ascent::climbOneRound(SmoothClimb& climb, Cooling& cooling, const Stop& stop)
{
    rule_ = VolumeRule(PriceTable{});
    for (int step = 0; step < Cooling::stepsPerRound; ++step) {
        stop.check();
        climb.step(pricing(), cooling.pace(), prices_, nodeUse_);
        cooling.cool();
    }
}

Survivors Ascent::survivors(double cutoff) const
{
    Survivors survivors(*graph_);
    dropCostlyParts(pricing(), solved(), cutoff - solution_.value, survivors);
    const auto dropsAny = [&] {
        return survivors.nodes != graph_->alive || std::ranges::count(survivors.arcs, 0) > 0;
    };
    if (witness_ != nullptr && dropsAny()) {
        witness_->eliminated(*this);
    }
    return survivors;
}

void Ascent::reduce(const Survivors& survivors, double forgivable, const Stop& stop)
{
    // The two tests are dear, and find little until the graph has shrunk to this share.
    constexpr double shrinkageBeforeTest = 0.7;
    const Instance& instance = problem_->instance();
    graph_ = subgraph(instance, *graph_, survivors);
    if (graph_->isCoarse()) {
        return; // A leader does not stand for its cell in the test of dominance.
    }
    if (!graph_->hasEmptyCluster() && graph_->arcCount() < shrinkageBeforeTest * arcsAtLastTest_) {
        arcsAtLastTest_ = graph_->arcCount();
        Survivors undominated(*graph_);
        const double extra = dropDominatedNodes(instance, *graph_, forgivable - forgiven_,
                                                undominated, stop, witness_);
        forgiven_ = addUp(forgiven_, extra);
        graph_ = subgraph(instance, *graph_, undominated);
    }
    if (!graph_->hasEmptyCluster()
        && sizeOf(graph_->liveNodes) < shrinkageBeforeTest * nodesAtLastTest_) {
        nodesAtLastTest_ = sizeOf(graph_->liveNodes);
        testBottlenecks(stop);
    }
}

void Ascent::testBottlenecks(const Stop& stop)
{
    const Instance& instance = problem_->instance();
    Survivors needed(*graph_);
    if (const auto& start = problem_->coarseStart()) {
        dropBottleneckArcsByBoxes(instance, *start, *graph_, needed, stop);
    } else {
        dropBottleneckArcs(instance, *graph_, needed, stop);
    }
    // Under a witness a coarse graph keeps all its nodes, so a checker's first test covers this.
    if (witness_ != nullptr && !graph_->isCoarse()) {
        witness_->testedBottlenecks();
    }
    graph_ = subgraph(instance, *graph_, needed);
}

/// Each node that comes into play takes the prices of the leader that stood for it.
void Ascent::moveToFiner(GraphPtr finer, SmoothClimb* climb)
{
    for (const int node : finer->liveNodes) {
        if (const int leader = graph_->standIn(node); leader != node) {
            prices_.copyRow(leader, node);
            nodeUse_[leader] /= 2;
            nodeUse_[node] = nodeUse_[leader];
            if (climb != nullptr) {
                climb->copyNode(leader, node);
            }
        }
    }
    graph_ = std::move(finer);
}

void Ascent::refine(SmoothClimb& climb, double softness, const Stop& stop)
{
    // A cell costs the bound about its width times its use. The more arcs there are, the more a
    // halving must gain.
    constexpr double leastLoss = 0.6;
    constexpr double arcsPerSoftness = 4e6;
    constexpr double growthBeforeTest = 1.5;
    const double worthHalving = softness * (leastLoss + graph_->arcCount() / arcsPerSoftness);
    std::vector<int> leaders = graph_->liveNodes;
    std::erase_if(leaders, [&](int node) {
        const int cell = graph_->cellOf[node];
        return graph_->cells->tree()[cell].count() == 1
               || nodeUse_[node] * graph_->cells->widthOf(cell) < worthHalving;
    });
    if (leaders.empty()) {
        return;
    }
    stop.check();
    const FinerGraph finer =
        withCellsHalved(problem_->instance(), *graph_, leaders, limits::coarseArcs, *team_);
    if (!finer.graph) {
        return;
    }
    climb.solution().core().moveTo(finer, *graph_);
    moveToFiner(finer.graph, &climb);
    if (graph_->arcCount() > growthBeforeTest * arcsAtLastTest_) {
        testBottlenecks(stop);
        arcsAtLastTest_ = graph_->arcCount();
    }
}

void Ascent::halveToNodes(const Stop& stop)
{
    while (sizeOf(graph_->liveNodes) < graph_->nodesInPlay()) {
        GraphPtr finer = withCellsHalved(problem_->instance(), *graph_, graph_->liveNodes,
                                         limits::coarseArcs, *team_)
                             .graph;
        if (!finer) {
            return;
        }
        moveToFiner(std::move(finer), nullptr);
        testBottlenecks(stop);
    }
}

bool Ascent::listArcs(const std::vector<double>& reducedCosts, double slack, std::int64_t mostArcs,
                      const Stop& stop)
{
    GraphPtr listed = listedGraph(problem_->instance(), problem_->root(), *graph_, reducedCosts,
                                  slack, mostArcs, stop);
    if (!listed) {
        return false;
    }
    if (witness_ != nullptr) {
        witness_->eliminated(*this);
    }
    moveToFiner(std::move(listed), nullptr);
    nodesAtLastTest_ = problem_->instance().nodeCount();
    // The test of dominance waits until it is brief.
    constexpr int mostArcsTested = 300'000;
    arcsAtLastTest_ = std::min(2 * graph_->arcCount(), mostArcsTested);
    return true;
}

bool Ascent::canWiden() const
{
    return layout_->width() < std::min(widestLayout, problem_->instance().clusterCount() - 1);
}

bool Ascent::isSpent() const
{
    const auto* paper = std::get_if<PaperRule>(&rule_);
    const auto* smooth = std::get_if<SmoothRule>(&rule_);
    return (paper != nullptr && paper->isSpent()) || (smooth != nullptr && smooth->isSpent());
}

ArcGraph Ascent::nodesInUse(float leastUse) const
{
    ArcGraph used;
    used.alive.resize(nodeUse_.size());
    for (const int node : graph_->liveNodes) {
        used.alive[node] = nodeUse_[node] > leastUse ? 1 : 0;
    }
    return used;
}

Tree Ascent::roundedTree(const Stop& stop) const
{
    if (!graph_->isCoarse() && problem_->instance().clusterCount() > mostClustersExchanged) {
        return Heuristics{*problem_, *graph_, stop}.span(roundedNodes());
    }
    return Heuristics{*problem_, nodesInUse(), stop}.descend(roundedNodes());
}

std::vector<int> Ascent::roundedNodes() const
{
    const Instance& instance = problem_->instance();
    std::vector<int> nodes(instance.clusterCount(), none);
    for (const int node : graph_->liveNodes) {
        int& choice = nodes[instance.clusterOf(node)];
        if (choice == none || nodeUse_[node] > nodeUse_[choice]) {
            choice = node;
        }
    }
    return nodes;
}

} // namespace gmst
