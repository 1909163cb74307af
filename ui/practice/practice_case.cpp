#include "ui/practice/practice_case.h"

#include "core/solver/solver.h"
#include "ui/scene/map_layout.h"
#include "ui/workspace/blackboard.h"

namespace gmst::ui {
namespace {

/// The nodes lie in a box of this size, so that costs have two small digits.
constexpr int practiceWidth = 36;
constexpr int practiceHeight = 22;
constexpr int triesAtPrices = 60;

/// Whether the picture will show five nodes and three clusters well apart.
bool isLegible(const Draft& draft)
{
    constexpr double leastRoom = 6;
    const auto at = [&](int node) {
        return QPointF(draft.nodes[node].position.x, draft.nodes[node].position.y);
    };
    const std::array hulls{QLineF(at(1), at(2)), QLineF(at(3), at(4))};
    for (int node = 0; node < practiceNodes; ++node) {
        for (const int cluster : practiceParcels) {
            const QLineF hull = hulls.at(cluster - 1);
            const bool isOwn = draft.nodes[node].cluster == cluster;
            if ((isOwn ? hull.length() : distanceToSegment(at(node), hull.p1(), hull.p2()))
                < leastRoom) {
                return false;
            }
        }
    }
    return hulls[0].intersects(hulls[1]) != QLineF::BoundedIntersection;
}

Draft randomDraft(Random& random)
{
    Draft draft;
    draft.name = "Practice";
    draft.costKind = CostKind::Euc2d;
    draft.clusterNames = {"A", "B", "C"};
    for (const char* name : {"a1", "b1", "b2", "c1", "c2"}) {
        draft.nodes.push_back({sizeOf(draft.nodes) + 1, name, {}, name[0] - 'a'});
    }
    while (!isLegible(draft)) {
        for (Node& node : draft.nodes) {
            node.position = {1.0 * random.below(practiceWidth), 1.0 * random.below(practiceHeight)};
        }
    }
    return draft;
}

std::vector<Tree> realTrees(const Instance& instance)
{
    std::vector<Tree> trees;
    for (const int b : instance.members(1)) {
        for (const int c : instance.members(2)) {
            trees.push_back(spanningTree(instance, {rootNode, b, c}));
        }
    }
    std::ranges::stable_sort(trees, {}, &Tree::value);
    return trees;
}

bool hasOneCheapest(const PricedCase& priced)
{
    return priced.answers[0].value < priced.answers[1].value;
}

/// Empty unless both suit an exercise.
std::vector<PricedCase> firstIterations(const InstancePtr& instance, const Settings& settings)
{
    constexpr double shortestStep = 2;
    Solver solver(instance, settings);
    std::vector<PricedCase> iterations;
    while (iterations.size() < 2) {
        Inspection inside;
        const auto record = solver.step({}, &inside);
        if (!record || solver.status() != Status::Running) {
            return {};
        }
        const PricedCase priced(inside);
        const double step = record->figures.stepSize;
        if (!priced.hasBreak() || !hasOneCheapest(priced) || step < shortestStep
            || step != std::round(step) || priced.tree().value <= 0
            || record->figures.target != settings.upperBound) {
            return {};
        }
        iterations.push_back(priced);
    }
    return iterations[0].tree().arcs == iterations[1].tree().arcs ? std::vector<PricedCase>{}
                                                                  : iterations;
}

/// The first few random prices that pass the test. One price is at the root if `pricesRoot`.
std::optional<PricedCase> findPrices(const Inspection& start, bool pricesRoot, Random& random,
                                     const std::function<bool(const PricedCase&)>& suits)
{
    constexpr int highestAtRoot = 4;
    constexpr int highestElsewhere = 14;
    const Instance& instance = start.problem->instance();
    DualFunction function(start);
    for (int attempt = 0; attempt < triesAtPrices; ++attempt) {
        SetPrices prices;
        if (pricesRoot) {
            const int parcel = 1 + random.below(2);
            prices[{rootNode, parcel}] = 1 + random.below(highestAtRoot);
        }
        for (int count = 0; count < 2; ++count) {
            const int node = 1 + random.below(practiceNodes - 1);
            const int otherParcel = instance.clusterOf(node) == 1 ? 2 : 1;
            prices[{node, otherParcel}] = 1 + random.below(highestElsewhere);
        }
        function.solveAt(pricesWith(start, prices), {});
        if (PricedCase priced(function.solved());
            hasOneCheapest(priced) && priced.tree().value > 0 && suits(priced)) {
            return priced;
        }
    }
    return std::nullopt;
}

enum class Verdict : std::uint8_t { Broken, Straying, Optimal };

Verdict verdictOn(const PricedCase& priced)
{
    if (priced.hasBreak()) {
        return Verdict::Broken;
    }
    return priced.tree().value < priced.treeCost() ? Verdict::Straying : Verdict::Optimal;
}

/// Some node goes, and no node's bound ties with the best tree.
bool eliminatesSome(const PricedCase& priced, double best)
{
    int eliminated = 0;
    for (int node = 1; node < practiceNodes; ++node) {
        if (priced.entering(node).value == best) {
            return false;
        }
        eliminated += priced.entering(node).value > best ? 1 : 0;
    }
    return eliminated > 0;
}

} // namespace

std::vector<Edge> practiceArcsInto(const Draft& draft, int cluster)
{
    std::vector<Edge> arcs;
    for (int from = 0; from < practiceNodes; ++from) {
        for (int to = 0; to < practiceNodes; ++to) {
            if (draft.nodes[to].cluster == cluster && draft.nodes[from].cluster != cluster) {
                arcs.push_back({from, to});
            }
        }
    }
    return arcs;
}

PricedCase::PricedCase(Inspection solved) : inside(std::move(solved))
{
    const Draft& draft = inside.problem->instance().draft();
    for (const Edge intoB : practiceArcsInto(draft, 1)) {
        for (const Edge intoC : practiceArcsInto(draft, 2)) {
            if (intoB.from == rootNode || intoC.from == rootNode) {
                answers.push_back(
                    {{intoB, intoC}, reducedCost(intoB) + reducedCost(intoC) - rootEarnings()});
            }
        }
    }
    std::ranges::stable_sort(answers, {}, &RelaxedAnswer::value);
}

double PricedCase::treeCost() const
{
    return inside.terms(tree().arcs[0]).cost + inside.terms(tree().arcs[1]).cost;
}

const RelaxedAnswer& PricedCase::entering(int node) const
{
    return *std::ranges::find_if(answers, [node](const RelaxedAnswer& answer) {
        return std::ranges::count(answer.arcs, node, &Edge::to) > 0;
    });
}

const RelaxedAnswer& PricedCase::avoiding(int node) const
{
    return *std::ranges::find_if(answers, [node](const RelaxedAnswer& answer) {
        return std::ranges::none_of(
            answer.arcs, [node](Edge arc) { return arc.from == node || arc.to == node; });
    });
}

PracticeCase findPracticeCase(Random& random)
{
    // These come first, so that each answer is as likely as the others.
    const auto verdict = static_cast<Verdict>(random.below(3));
    const bool branchCloses = random.below(2) == 0;
    Settings settings = blackboardSettings({});
    settings.threads = 1;
    while (true) {
        const InstancePtr instance = makeInstance(randomDraft(random));
        const std::vector<Tree> trees = realTrees(*instance);
        // Aimed at the optimum, the first step would never be long enough to change the tree.
        settings.upperBound = trees[1 + random.below(3)].value;
        settings.alpha = 1 + random.below(2);
        const double best = trees[0].value;
        const std::vector<PricedCase> iterations =
            best < trees[1].value ? firstIterations(instance, settings) : std::vector<PricedCase>{};
        if (iterations.empty()) {
            continue;
        }
        const int branchNode = 1 + random.below(practiceNodes - 1);
        const auto toJudge =
            findPrices(iterations[0].inside, true, random,
                       [&](const PricedCase& priced) { return verdictOn(priced) == verdict; });
        const auto toSearch =
            findPrices(iterations[0].inside, false, random, [&](const PricedCase& priced) {
                return eliminatesSome(priced, best)
                       && (priced.avoiding(branchNode).value >= best) == branchCloses;
            });
        if (toJudge && toSearch) {
            return {
                {instance->draft(), settings}, trees, iterations, *toJudge, *toSearch, branchNode};
        }
    }
}

} // namespace gmst::ui
