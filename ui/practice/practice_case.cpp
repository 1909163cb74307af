#include "ui/practice/practice_case.h"

#include "core/solver/solver.h"
#include "ui/scene/map_layout.h"
#include "ui/workspace/blackboard.h"

#include <numeric>

namespace gmst::ui {
namespace {

struct PracticeLevel {
    int parcels;
    int width; ///< Of the box in which the nodes lie, so that costs have two small digits.
    int height;
    int givenPrices;  ///< How many are drawn, beside that at the root.
    int leastMoves;   ///< Entries of the two subgradients that are not zero.
    int triesToJudge; ///< Prices that prove a tree optimal are rare among four clusters.
};

constexpr std::array practiceLevels{PracticeLevel{2, 36, 22, 2, 0, 60},
                                    PracticeLevel{3, 46, 30, 4, 8, 3000}};

/// Whether the picture will show the nodes and the clusters well apart.
bool isLegible(const Draft& draft)
{
    constexpr double leastRoom = 6;
    const auto at = [&](int node) {
        return QPointF(draft.nodes[node].position.x, draft.nodes[node].position.y);
    };
    const auto hullOf = [&](int cluster) { return QLineF(at(2 * cluster - 1), at(2 * cluster)); };
    for (const int cluster : parcelsOf(draft)) {
        const QLineF hull = hullOf(cluster);
        for (int node = 0; node < sizeOf(draft.nodes); ++node) {
            const bool isOwn = draft.nodes[node].cluster == cluster;
            if ((isOwn ? hull.length() : distanceToSegment(at(node), hull.p1(), hull.p2()))
                < leastRoom) {
                return false;
            }
        }
        for (int other = 1; other < cluster; ++other) {
            if (hullOf(other).intersects(hull) == QLineF::BoundedIntersection) {
                return false;
            }
        }
    }
    return true;
}

Draft randomDraft(const PracticeLevel& level, Random& random)
{
    Draft draft;
    draft.name = "Practice";
    draft.costKind = CostKind::Euc2d;
    draft.clusterNames = {"A", "B", "C", "D"};
    for (const char* name : {"a1", "b1", "b2", "c1", "c2", "d1", "d2"}) {
        draft.nodes.push_back({sizeOf(draft.nodes) + 1, name, {}, name[0] - 'a'});
    }
    draft.clusterNames.resize(1 + level.parcels);
    draft.nodes.resize(1 + 2 * level.parcels);
    while (!isLegible(draft)) {
        for (Node& node : draft.nodes) {
            node.position = {1.0 * random.below(level.width), 1.0 * random.below(level.height)};
        }
    }
    return draft;
}

std::vector<Tree> realTrees(const Instance& instance)
{
    const std::vector<int> parcels = parcelsOf(instance.draft());
    std::vector<Tree> trees;
    for (int choice = 0; choice < 1 << parcels.size(); ++choice) {
        std::vector<int> nodes{rootNode};
        for (const int cluster : parcels) {
            nodes.push_back(instance.members(cluster)[(choice >> (parcels.back() - cluster)) % 2]);
        }
        trees.push_back(spanningTree(instance, nodes));
    }
    std::ranges::stable_sort(trees, {}, &Tree::value);
    return trees;
}

bool hasOneCheapest(const PricedCase& priced)
{
    return priced.answers[0].value < priced.answers[1].value;
}

/// Empty unless both suit an exercise. If `overshoots`, the bound falls.
std::vector<PricedCase> firstIterations(const InstancePtr& instance, const Settings& settings,
                                        int leastMoves, bool overshoots)
{
    constexpr double shortestStep = 2;
    // A bound that is no gain keeps its margin for rounding, and passes it on to the step.
    const double slack = overshoots ? 1e-3 : 0;
    Solver solver(instance, settings);
    std::array<Inspection, 2> insides;
    std::ptrdiff_t moves = 0;
    for (Inspection& inside : insides) {
        const auto record = solver.step({}, &inside);
        if (!record || solver.status() != Status::Running) {
            return {};
        }
        const double step = record->figures.stepSize;
        if (inside.solution.isUnbroken(*instance) || step < shortestStep
            || std::abs(step - std::round(step)) > slack || record->figures.stepCut
            || record->figures.target != settings.upperBound) {
            return {};
        }
        moves += std::ranges::count_if(practicePrices(instance->draft()), [&](PriceId price) {
            return inside.subgradient(price.node, price.commodity) != 0;
        });
    }
    if (moves < leastMoves) {
        return {};
    }
    std::vector<PricedCase> both(insides.begin(), insides.end());
    const RelaxedAnswer& first = both[0].tree();
    const RelaxedAnswer& second = both[1].tree();
    if (!std::ranges::all_of(both, hasOneCheapest) || first.arcs == second.arcs || second.value <= 0
        || (overshoots && second.value >= first.value)) {
        return {};
    }
    return both;
}

/// The first few random prices that pass the test. Those `toJudge` have one at the root.
std::optional<PricedCase> findPrices(const Inspection& start, const PracticeLevel& level,
                                     bool toJudge, Random& random,
                                     const std::function<bool(const DualFunction&)>& suits)
{
    constexpr int triesToSearch = 60;
    constexpr int highestAtRoot = 4;
    constexpr int highestElsewhere = 14;
    DualFunction function(start);
    for (int attempt = 0; attempt < (toJudge ? level.triesToJudge : triesToSearch); ++attempt) {
        SetPrices prices;
        if (toJudge) {
            const int parcel = 1 + random.below(level.parcels);
            prices[{rootNode, parcel}] = 1 + random.below(highestAtRoot);
        }
        for (int count = 0; count < level.givenPrices; ++count) {
            const int node = 1 + random.below(2 * level.parcels);
            // A draw among one parcel would change the sheets that a seed gives at level 1.
            const int skipped = level.parcels > 2 ? random.below(level.parcels - 1) : 0;
            const int otherParcel = 1 + ((node + 1) / 2 + skipped) % level.parcels;
            prices[{node, otherParcel}] = 1 + random.below(highestElsewhere);
        }
        function.solveAt(pricesWith(start, prices), {});
        if (function.value() > 0 && suits(function)
            && hasOneCheapest(PricedCase(function.solved()))) {
            return PricedCase(function.solved());
        }
    }
    return std::nullopt;
}

enum class Verdict : std::uint8_t { Broken, Straying, Optimal };

Verdict verdictOn(const DualFunction& function, const Instance& instance)
{
    const Relaxed& solution = function.solved().solution;
    if (!solution.isUnbroken(instance)) {
        return Verdict::Broken;
    }
    const double cost = plainTreeValue(instance, {}, solution.edges);
    return function.value() < cost ? Verdict::Straying : Verdict::Optimal;
}

/// Some node goes, and no node's bound ties with the best tree.
bool eliminatesSome(const PricedCase& priced, double best)
{
    int eliminated = 0;
    for (const int node : nodesToEliminate) {
        if (priced.entering(node).value == best) {
            return false;
        }
        eliminated += priced.entering(node).value > best ? 1 : 0;
    }
    return eliminated > 0;
}

} // namespace

std::vector<int> parcelsOf(const Draft& draft)
{
    std::vector<int> parcels(draft.clusterNames.size() - 1);
    std::iota(parcels.begin(), parcels.end(), 1);
    return parcels;
}

std::vector<PriceId> practicePrices(const Draft& draft)
{
    std::vector<PriceId> prices;
    for (const int parcel : parcelsOf(draft)) {
        for (int node = 0; node < sizeOf(draft.nodes); ++node) {
            if (draft.nodes[node].cluster != parcel) {
                prices.push_back({node, parcel});
            }
        }
    }
    return prices;
}

bool liesOnCycle(const Draft& draft, const std::vector<Edge>& arcs, int cluster)
{
    int at = cluster;
    for (int step = 0; step < sizeOf(arcs) && at != 0 && at <= sizeOf(arcs); ++step) {
        at = draft.nodes[arcs[at - 1].from].cluster;
        if (at == cluster) {
            return true;
        }
    }
    return false;
}

std::vector<Edge> practiceArcsInto(const Draft& draft, int cluster)
{
    std::vector<Edge> arcs;
    for (int from = 0; from < sizeOf(draft.nodes); ++from) {
        for (int to = 0; to < sizeOf(draft.nodes); ++to) {
            if (draft.nodes[to].cluster == cluster && draft.nodes[from].cluster != cluster) {
                arcs.push_back({from, to});
            }
        }
    }
    return arcs;
}

PricedCase::PricedCase(Inspection solved) : inside(std::move(solved))
{
    answers = {{{}, -rootEarnings()}};
    for (const int cluster : parcelsOf(draft())) {
        std::vector<RelaxedAnswer> longer;
        for (const Edge arc : practiceArcsInto(draft(), cluster)) {
            const double cost = reducedCost(arc);
            for (RelaxedAnswer answer : answers) {
                answer.arcs.push_back(arc);
                answer.value += cost;
                if (!liesOnCycle(draft(), answer.arcs, cluster)) {
                    longer.push_back(std::move(answer));
                }
            }
        }
        answers = std::move(longer);
    }
    std::ranges::stable_sort(answers, {}, &RelaxedAnswer::value);
}

double PricedCase::treeCost() const
{
    return plainTreeValue(inside.problem->instance(), {}, tree().arcs);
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

PracticeCase findPracticeCase(Random& random, int level)
{
    const PracticeLevel& kind = practiceLevels.at(level - 1);
    // These come first, so that each answer is as likely as the others.
    const auto verdict = static_cast<Verdict>(random.below(3));
    const bool branchCloses = random.below(2) == 0;
    const bool overshoots = level > 1 && random.below(3) == 0;
    Settings settings = blackboardSettings({});
    settings.threads = 1;
    while (true) {
        const InstancePtr instance = makeInstance(randomDraft(kind, random));
        const std::vector<Tree> trees = realTrees(*instance);
        // Aimed at the optimum, the first step would never be long enough to change the tree.
        settings.upperBound = trees[1 + random.below(sizeOf(trees) - 1)].value;
        settings.alpha = 1 + random.below(2);
        const double best = trees[0].value;
        const std::vector<PricedCase> iterations =
            best < trees[1].value ? firstIterations(instance, settings, kind.leastMoves, overshoots)
                                  : std::vector<PricedCase>{};
        if (iterations.empty()) {
            continue;
        }
        const int branchNode = 1 + random.below(2 * kind.parcels);
        const Inspection& start = iterations[0].inside;
        const auto toJudge = findPrices(start, kind, true, random, [&](const DualFunction& at) {
            return verdictOn(at, *instance) == verdict;
        });
        const auto toSearch = findPrices(start, kind, false, random, [&](const DualFunction& at) {
            const PricedCase priced(at.solved());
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
