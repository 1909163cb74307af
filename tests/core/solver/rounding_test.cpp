#include "core/io/results/results.h"
#include "core/model/rounding.h"
#include "core/model/tolerance.h"
#include "core/solver/reductions/dominance.h"
#include "core/solver/search.h"
#include "tests/support/fixtures.h"
#include "tests/support/proofs.h"

#include <boost/multiprecision/cpp_bin_float.hpp>

using namespace gmst;
using namespace gmst::test;

namespace {

/// Wide enough to hold every sum in this file without rounding.
using Exact = boost::multiprecision::number<
    boost::multiprecision::cpp_bin_float<256, boost::multiprecision::digit_base_2>>;

Exact exactValue(const Draft& draft, const std::vector<int>& nodes, const std::vector<Edge>& edges)
{
    Exact value = 0;
    for (const int node : nodes) {
        value -= draft.nodes[node].prize;
    }
    for (const auto [from, to] : edges) {
        value += draft.cost(from, to);
    }
    return value;
}

/// Over every choice of nodes. `spanningTree` picks its edges by comparing costs, which is exact.
Exact exactOptimum(const Instance& instance, std::vector<int> nodes = {})
{
    if (sizeOf(nodes) == instance.clusterCount()) {
        const Tree tree = spanningTree(instance, nodes);
        return tree.exists() ? exactValue(instance.draft(), nodes, tree.edges) : Exact(infinity);
    }
    Exact best = infinity;
    const int cluster = sizeOf(nodes);
    nodes.push_back(none);
    for (const int node : instance.members(cluster)) {
        nodes.back() = node;
        best = std::min(best, exactOptimum(instance, nodes));
    }
    return best;
}

/// The draft with each cost that exists replaced by `change(a, b, cost)`.
template <class Change> Draft withCosts(Draft draft, Change change)
{
    auto table = std::make_shared<CostTable>(sizeOf(draft.nodes));
    for (int a = 1; a < table->nodeCount(); ++a) {
        for (int b = 0; b < a; ++b) {
            const double cost = draft.cost(a, b);
            table->set(a, b, cost == infinity ? infinity : change(a, b, cost));
        }
    }
    draft.costKind = CostKind::Table;
    draft.table = table;
    return draft;
}

/// Every tree's value falls by the amount.
Draft withPrizeInFirstCluster(Draft draft, double amount)
{
    for (Node& node : draft.nodes) {
        node.prize += node.cluster == 0 ? amount : 0;
    }
    return draft;
}

enum class Trap : std::uint8_t {
    Cancelling,
    Shifted,
    ShiftedAndPaid,
    Zero,
    Tiny,
    Multiples,
    Mixed,
    Count
};

/// The size of the differences between costs.
double unitFor(Trap trap, Random& random)
{
    if (trap == Trap::Tiny) {
        return std::array{1e-9, 1e-20, 1e-42, 1e-300, 1e-320}.at(random.below(5));
    }
    if (trap == Trap::Multiples) {
        return std::array{2.0, 7e6, 1e10}.at(random.below(3));
    }
    return std::array{1.0, 0.1, 1e-3, 1e-6, 1e-12}.at(random.below(5));
}

/// A small instance with ties and missing edges, whose numbers are then made hard to add.
Draft trappedDraft(std::uint64_t seed)
{
    Random random(seed);
    const auto trap = static_cast<Trap>(seed % static_cast<int>(Trap::Count));
    const double unit = unitFor(trap, random);
    const double large = std::array{1e5, 3e8, 1e11 - 100}.at(random.below(3));
    const double missing = std::array{0.0, 0.3, 0.6}.at(random.below(3));
    const bool ties = random.below(2) == 0;
    const auto small = [&] { return unit * (ties ? random.below(8) : 8 * random.unit()); };
    const auto anySize = [&] {
        const std::array sizes{small(), large + small(), large * random.unit()};
        return sizes.at(random.below(3));
    };

    Draft draft =
        generate({Family::NonEuclidean, 3 + random.below(4), 2 + random.below(2), 0, seed});
    std::vector<bool> isRich;
    for (Node& node : draft.nodes) {
        const bool isPaid =
            trap == Trap::ShiftedAndPaid || (trap == Trap::Cancelling && random.below(3) == 0);
        isRich.push_back(isPaid && node.cluster != 0);
        node.prize = (isRich.back() ? large : 0) + (random.below(3) == 0 ? small() : 0);
        if (trap == Trap::Mixed) {
            node.prize = random.below(3) == 0 ? -anySize() : anySize();
        }
    }
    draft = withCosts(draft, [&](int a, int b, double /*cost*/) {
        if (random.unit() < missing) {
            return infinity;
        }
        const bool isDear = trap == Trap::Shifted || isRich[a] || isRich[b];
        const double shift = isDear ? large : 0;
        return trap == Trap::Mixed ? anySize() : shift + small();
    });
    if (trap == Trap::Zero) {
        const auto optimum = exactOptimum(Instance(draft)).convert_to<double>();
        draft = withPrizeInFirstCluster(draft, optimum < infinity ? optimum : 0);
    }
    return draft;
}

/// What is untrue in the result, if anything. `highest` is the greatest bound of the run's records.
QString untruthIn(const Instance& instance, const Settings& settings, const Result& result,
                  double highest, const Exact& optimum)
{
    if (std::max(highest, result.lowerBound) > optimum) {
        return "a bound is above the optimum";
    }
    if (result.status == Status::Infeasible && optimum < infinity) {
        return "a tree exists";
    }
    if (!result.tree.exists()) {
        return {};
    }
    const double stated = result.tree.value;
    const Exact value = exactValue(instance.draft(), result.tree.nodes, result.tree.edges);
    if (abs(value - stated) > errorOfValue(instance, stated)) {
        return "the tree has another value";
    }
    const double allowed =
        instance.isIntegral() && settings.integerProof
            ? 0
            : allowedGap(instance, stated, settings.tolerance, negligibleGapOf(instance));
    if (result.status == Status::Optimal && value - result.lowerBound > allowed) {
        return "the tree is not proven";
    }
    return errorOf([&] { verifyResult(instance, jsonOf(instance, settings, result)); });
}

Settings variedSettings(std::uint64_t seed)
{
    Random random(seed);
    Settings settings;
    settings.stepRule = allStepRules.at(random.below(sizeOf(allStepRules))).kind;
    settings.reductions = random.below(4) != 0;
    settings.heuristics = random.below(2) == 0;
    settings.integerProof = random.below(4) != 0;
    settings.tolerance = random.below(4) == 0 ? 0 : settings.tolerance;
    settings.threads = 1;
    return settings;
}

/// Node 2 costs as much as its prize, and leads to a tree of 7 small units. Node 3 leads to 1.
Draft cancellingDraft(double large, double small)
{
    Draft draft = draftWithEdges(
        {1, 2, 1}, {{{0, 1}, large}, {{0, 2}, 0}, {{1, 3}, 7 * small}, {{2, 3}, small}});
    draft.nodes[1].prize = large;
    return draft;
}

/// What `verify` says of an optimal result with these figures, on the tree through node 2.
QString verdictOn(const Draft& draft, double lower, double upper)
{
    const Instance instance(draft);
    const Result result{Status::Optimal, lower, lower, {{0, 1, 3}, {{1, 3}, {0, 1}}, upper}};
    return errorOf([&] { verifyResult(instance, jsonOf(instance, {}, result)); });
}

/// Many trees tie, so a proof by trying them all is out of reach.
Draft tiedDraft(int clusters, int costLevels, std::uint64_t seed)
{
    return withCosts(generate({Family::NonEuclidean, clusters, 4, 0, seed}),
                     [&](int, int, double cost) { return 1 + std::fmod(cost, costLevels); });
}

Result solveBriefly(const Draft& draft)
{
    Settings settings;
    settings.threads = 1;
    settings.maxIterations = 100'000;
    return solve(makeInstance(draft), settings);
}

} // namespace

class RoundingTest : public QObject {
    Q_OBJECT

private slots:
    void sumsRoundTheWayTheySay()
    {
        Random random(1);
        const auto draw = [&] { return std::ldexp(random.unit() - 0.5, random.below(120) - 80); };
        for (int trial = 0; trial < 2000; ++trial) {
            const double a = draw();
            const double b = draw();
            const Exact both = Exact(a) + b;
            QVERIFY(addDown(a, b) <= both && both < std::nextafter(addDown(a, b), infinity));
            QVERIFY(addUp(a, b) >= both && both > std::nextafter(addUp(a, b), -infinity));

            ExactSum sum;
            Exact exact = 0;
            for (const double term : {a, draw(), b, draw(), -a, draw(), -b}) {
                sum.add(term);
                exact += term;
            }
            QVERIFY(abs(sum.value() - exact) <= 2 * unitRoundoff * abs(exact));
            QVERIFY(sum.roundedDown() <= exact);
            QVERIFY(exact - sum.roundedDown() <= 4 * unitRoundoff * abs(exact));
        }
    }

    void everyMethodTellsTheTruth()
    {
        for (std::uint64_t seed = 0; seed < 1800; ++seed) {
            const InstancePtr instance = makeInstance(trappedDraft(seed));
            const Exact optimum = exactOptimum(*instance);
            for (const Method method : {Method::Tree, Method::Directed, Method::Paper}) {
                Settings settings = variedSettings(seed);
                settings.method = method;
                if (method != Method::Tree) {
                    settings.maxIterations = 150;
                }
                double highest = -infinity;
                const Result result = solve(instance, settings, {}, [&](const Record& record) {
                    highest = std::max(highest, record.figures.lowerBound);
                    if (!settings.reduces() && !record.figures.searching) {
                        highest = std::max(highest, record.figures.value);
                    }
                });
                const QString untruth = untruthIn(*instance, settings, result, highest, optimum);
                const QString where =
                    QString("seed %1, %2: ").arg(seed).arg(nameOf(method).c_str());
                QVERIFY2(untruth.isEmpty(), qPrintable(where + untruth));
                const Status settled = optimum < infinity ? Status::Optimal : Status::Infeasible;
                QVERIFY2(method != Method::Tree || result.status == settled, qPrintable(where));
            }
        }
    }

    /// Few small instances need to branch, so here the search takes over from a poor first bound.
    void theSearchTellsTheTruth()
    {
        std::int64_t branches = 0;
        for (std::uint64_t seed = 2000; seed < 3200; ++seed) {
            const InstancePtr instance = makeInstance(trappedDraft(seed));
            const Settings settings = variedSettings(seed);
            Solver solver(instance, settings);
            solver.step();
            if (!solver.canBranch()) {
                continue;
            }
            double highest = -infinity;
            const Result result = search(solver, {}, [&](const Record& record) {
                highest = std::max(highest, record.figures.lowerBound);
            });
            const QString untruth =
                untruthIn(*instance, settings, result, highest, exactOptimum(*instance));
            QVERIFY2(untruth.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(untruth)));
            branches += result.branches - 1;
        }
        QVERIFY2(branches > 500, qPrintable(QString::number(branches)));
    }

    void aProofIsAcceptedAndTrueWhereRoundingMisleads()
    {
        for (std::uint64_t seed = 0; seed < 1800; ++seed) {
            const InstancePtr instance = makeInstance(trappedDraft(seed));
            ProvenRun run(instance, variedSettings(seed));
            const QString flaw =
                flawOf(*instance, run.result(), run.proof(), exactOptimum(*instance));
            // The limit that docs/proofs.md states: such a proof may be refused, but is never
            // false.
            const bool isBeyondLimit =
                negligibleGapOf(*instance) < 1e-30 && flaw.startsWith("step ");
            QVERIFY2(flaw.isEmpty() || isBeyondLimit,
                     qPrintable(QString("seed %1: %2").arg(seed).arg(flaw)));
        }
    }

    void theBoundOfAStoppedSetUpIsTrue()
    {
        Draft draft = draftWithEdges({1, 1, 1}, {{{0, 1}, 0}, {{1, 2}, 0}});
        draft.nodes[0].prize = 1e11;
        draft.nodes[1].prize = 1e-6;
        draft.nodes[2].prize = -1e11;
        QVERIFY(Instance(draft).trivialBound() == -1e-6);
    }

    void dominanceSeesWhatALargePrizeHides()
    {
        // The first node of the second cluster is better by 1e-6, which a plain sum loses.
        Draft draft = draftWithEdges({1, 2}, {{{0, 1}, 1e11}, {{0, 2}, 1e-6}});
        draft.nodes[1].prize = 1e11;
        const Instance instance(draft);
        const GraphPtr graph = makeGraph(instance, {{0, 1}, {0, 2}}, {});
        Survivors survivors(*graph);
        QVERIFY(dropDominatedNodes(instance, *graph, 1e-15, survivors, {}) == 0);
        QCOMPARE(survivors.nodes, (std::vector<char>{1, 1, 0}));
    }

    void aTreeFromElsewhereNeedNotShareTheDivisor()
    {
        const Draft draft = draftWithEdges({1, 1, 1}, {{{0, 1}, 10}, {{1, 2}, 20}, {{0, 2}, 23}});
        const Problem problem(makeInstance(draft), {}, {});
        QCOMPARE(problem.searchCutoff(30), 20.0);
        QCOMPARE(problem.searchCutoff(33), 30.0);
        QCOMPARE(problem.searchCutoff(-30), -40.0);
        QCOMPARE(problem.searchCutoff(-33), -40.0);
    }

    void aCancelledCostDoesNotHideABetterTree()
    {
        for (const auto& [large, small] : {std::pair(1e11, 1e-6), {1e11, 1e-30}, {1e-3, 1e-21}}) {
            const Result result = solveBriefly(cancellingDraft(large, small));
            QCOMPARE(result.status, Status::Optimal);
            QVERIFY(result.tree.value == small);
        }
    }

    void verifyRefusesAValueLostToCancellation()
    {
        VERIFY_CONTAINS(verdictOn(cancellingDraft(1e11, 1e-6), 0, 0), "the tree's value is");
        VERIFY_CONTAINS(verdictOn(cancellingDraft(1e-3, 1e-21), 0, 0), "the tree's value is");
        VERIFY_CONTAINS(verdictOn(cancellingDraft(1, 1e-12), 1e-12, 7e-12), "leave a gap");
    }

    void verifyAcceptsAPlainSumWithinTheTolerance()
    {
        const double plain = -1e9 + 7 * 0.1 + 1e9;
        QVERIFY(std::abs(plain - 0.7) > 1e-8);
        QCOMPARE(verdictOn(cancellingDraft(1e9, 0.1), plain * (1 - 5e-7), plain), "");
    }

    void aShiftOrAScaleDoesNotStopAProof()
    {
        for (std::uint64_t seed = 0; seed < 4; ++seed) {
            // The first kind is proven at once, and the second needs prices and branches.
            const int clusters = seed % 2 == 0 ? 40 : 14;
            const Draft plain = tiedDraft(clusters, seed % 2 == 0 ? 4 : 40, seed);
            const double optimum = solveBriefly(plain).tree.value;
            const auto changed = [&](double scale, double shift) {
                return withCosts(plain,
                                 [&](int, int, double cost) { return scale * cost + shift; });
            };
            const auto check = [&](const Draft& draft, double expected, double allowed) {
                const Result result = solveBriefly(draft);
                QCOMPARE(result.status, Status::Optimal);
                QVERIFY(std::abs(result.tree.value - expected) <= allowed);
                QVERIFY(result.gap() <= 100 * Settings{}.tolerance);
            };
            const double shift = 1e11 - 100;
            check(changed(1, shift), optimum + (clusters - 1) * shift, 0);
            check(changed(2e9, 0), 2e9 * optimum, 0);
            for (const double scale : {1e-20, 1e-9, 0.1, 0.5, 1e4 / 3}) {
                check(changed(scale, 0), scale * optimum, 1e-12 * scale);
                check(withPrizeInFirstCluster(changed(scale, 0), scale * optimum), 0,
                      1e-12 * scale);
            }
        }
    }

    void theSharedFilesAreProvenAtOnce()
    {
        REQUIRE_SHARED();
        for (const auto& [name, optimum] : {std::pair("cancel-false-opt", 1e-6),
                                            {"cancel-lb-high", 8e-6},
                                            {"real-optimum-zero", 0},
                                            {"costs-near-the-limit", 39 * 99'999'999'991.0}}) {
            const InstancePtr instance =
                loadInstance(sharedPath(QString("inputs/rounding/%1.gmst").arg(name)).toStdString())
                    .instance;
            for (const Method method : {Method::Tree, Method::Directed, Method::Paper}) {
                Settings settings;
                settings.method = method;
                settings.maxIterations = 20;
                const Result result = solve(instance, settings);
                QCOMPARE(untruthIn(*instance, settings, result, result.dualValue, optimum), "");
                if (method == Method::Tree) {
                    QCOMPARE(result.status, Status::Optimal);
                    QCOMPARE(result.iterations, 1);
                    QVERIFY(result.tree.value == optimum);
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(RoundingTest)
#include "rounding_test.moc"
