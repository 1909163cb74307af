#include "core/dual/dual_function.h"
#include "core/io/results/results.h"
#include "core/model/limits.h"
#include "core/model/rounding.h"
#include "core/model/tolerance.h"
#include "core/solver/search.h"
#include "tests/support/fixtures.h"
#include "tests/support/proofs.h"

#include <numeric>

using namespace gmst;
using namespace gmst::test;

namespace {

/// An instance, and the same with a constant added to each cluster's prizes.
struct ShiftedPair {
    InstancePtr plain;
    InstancePtr shifted;
    double total = 0; ///< Of the constants.
};

/// The constants are small and huge, and of one sign or of both. All sums here are exact.
ShiftedPair shiftedPairOf(Draft draft, std::uint64_t seed)
{
    constexpr std::array sizes{0.0, 3.0, 40.5, 5e3, 2e6, 2e6 + 0.25, 1e9 + 1, 1e11 - 1000};
    Random random(seed);
    const bool haveOneSize = random.below(2) == 0;
    const bool haveOneSign = random.below(2) == 0;
    double size = sizes.at(random.below(sizeOf(sizes)));
    double sign = random.below(2) == 0 ? 1 : -1;
    std::vector<double> constants;
    while (constants.size() < draft.clusterNames.size()) {
        constants.push_back(sign * size);
        size = haveOneSize ? size : sizes.at(random.below(sizeOf(sizes)));
        sign = haveOneSign ? sign : -sign;
    }
    for (Node& node : draft.nodes) {
        node.prize = std::round(64 * node.prize) / 64;
    }
    const InstancePtr plain = makeInstance(draft);
    for (Node& node : draft.nodes) {
        node.prize += constants[node.cluster];
    }
    return {plain, makeInstance(draft), std::accumulate(constants.begin(), constants.end(), 0.0)};
}

/// Generated points, with unrounded costs of about this size.
Draft pointsOfSize(int clusters, double size, std::uint64_t seed)
{
    Draft draft = generate({Family::Unstructured, clusters, 4, 0, seed});
    draft.costKind = CostKind::Exact;
    for (Node& node : draft.nodes) {
        node.position = {node.position.x * size / 100, node.position.y * size / 100};
    }
    return draft;
}

ShiftedPair smallShiftedPair(std::uint64_t seed)
{
    const double size = std::array{1e-3, 1.0, 100.0}.at(seed / 3 % 3);
    return shiftedPairOf(seed % 3 == 0   ? pointsOfSize(5, size, seed)
                         : seed % 3 == 1 ? smallDraft(seed)
                                         : placedDraft(seed),
                         seed);
}

Draft withPrizeEverywhere(Draft draft, double prize)
{
    for (Node& node : draft.nodes) {
        node.prize += prize;
    }
    return draft;
}

/// How a result on the shifted instance falls short of the plain one's optimum. Empty if it does
/// not.
QString shortfallOf(const ShiftedPair& pair, const Settings& settings, const Result& result,
                    double optimum)
{
    if (optimum == infinity) {
        return result.tree.exists() ? "it has a tree" : "";
    }
    const double scale = optimum - pair.plain->trivialBound();
    const double rounding = 1e-12 * (scale + std::abs(optimum)); // Of the brute force.
    if (addDown(result.lowerBound, pair.total) > optimum + rounding) {
        return "the bound is above the optimum";
    }
    if (result.status == Status::Optimal) {
        const bool isExact = pair.shifted->isIntegral() && settings.integerProof;
        const double allowed = isExact ? 0 : 1e-6 * scale + negligibleGapOf(*pair.shifted);
        // The tree is chosen without the base prizes, though its value is reported with them.
        const double levelled = result.tree.value + pair.shifted->basePrizeTotal();
        if (checkedValue(*pair.plain, result.tree.nodes, result.tree.edges)
            > optimum + allowed + 1e-14 * std::abs(levelled) + rounding) {
            return "a better tree exists";
        }
        if (result.tree.value - result.lowerBound > allowed + 1e-14 * std::abs(result.tree.value)) {
            return "the gap is open";
        }
    }
    if (!result.tree.exists()) {
        return {};
    }
    return errorOf([&] { verifyResult(*pair.shifted, jsonOf(*pair.shifted, settings, result)); });
}

/// Single nodes on a line, one apart, each with this prize.
Draft lineOfPrizes(int count, double prize)
{
    Draft draft;
    draft.costKind = CostKind::Euc2d;
    for (int node = 0; node < count; ++node) {
        draft.clusterNames.push_back(std::to_string(node));
        draft.nodes.push_back({node + 1, {}, {1.0 * node, 0}, node, prize});
    }
    return draft;
}

} // namespace

class PrizesTest : public QObject {
    Q_OBJECT

private slots:
    void aConstantInAClustersPrizesMisleadsNoMethod()
    {
        for (std::uint64_t seed = 0; seed < 900; ++seed) {
            const ShiftedPair pair = smallShiftedPair(seed);
            const double optimum = bruteForce(pair.plain->draft());
            for (const MethodInfo& method : allMethods) {
                Settings settings;
                settings.method = method.kind;
                settings.threads = 1;
                settings.heuristics = seed % 2 == 0;
                settings.integerProof = seed % 5 != 0;
                settings.maxIterations = method.branches ? 100'000 : 100;
                Figures last;
                const Result result = solve(pair.shifted, settings, {},
                                            [&](const Record& record) { last = record.figures; });
                const QString where =
                    QString("seed %1, %2: ").arg(seed).arg(nameOf(method.kind).c_str());
                const QString shortfall = shortfallOf(pair, settings, result, optimum);
                QVERIFY2(shortfall.isEmpty(), qPrintable(where + shortfall));
                QVERIFY2(!method.branches || isSettled(result.status), qPrintable(where));
                QVERIFY2(!result.tree.exists()
                             || (last.lowerBound == result.lowerBound
                                 && last.upperBound == result.tree.value),
                         qPrintable(where));
            }
        }
    }

    /// The search takes over from a poor first bound, so that the proofs have branches.
    void aConstantInAClustersPrizesLeavesTheProofAsGood()
    {
        for (std::uint64_t seed = 1000; seed < 1900; ++seed) {
            const ShiftedPair pair = smallShiftedPair(seed);
            const double optimum = bruteForce(pair.plain->draft());
            Settings settings;
            settings.threads = 1;
            settings.heuristics = seed % 2 == 0;
            LoggedRun run(pair.shifted, settings);
            const Result result =
                run.solver.canBranch() ? search(run.solver, {}) : run.solver.result();
            const QString where = QString("seed %1: ").arg(seed);
            const QString shortfall = shortfallOf(pair, settings, result, optimum);
            QVERIFY2(shortfall.isEmpty(), qPrintable(where + shortfall));

            const double proven = provenBy(*pair.shifted, run.proofOf(result));
            QVERIFY2(addDown(proven, pair.total) <= optimum + 1e-12 * (1 + std::abs(optimum))
                         && confirms(*pair.shifted, proven, result.lowerBound),
                     qPrintable(where));
            const std::string verdict = verdictOn(*pair.shifted, result.tree.value, proven);
            QVERIFY2(!verdict.starts_with("gap"), qPrintable(where + verdict.c_str()));
        }
    }

    void aHugeConstantCostsTheSearchNoMoreWork()
    {
        const Draft rounded = generate({Family::Unstructured, 22, 6, 0, 5});
        Draft unrounded = rounded;
        unrounded.costKind = CostKind::Exact;
        for (const Draft& draft :
             {rounded, unrounded, generate({Family::Structured, 36, 8, 0, 1})}) {
            Settings settings;
            settings.threads = 1;
            const Result plain = solve(makeInstance(draft), settings);
            settings.timeLimit = 60; // So that a failure ends.
            const Result shifted = solve(makeInstance(withPrizeEverywhere(draft, 1e11)), settings);
            QCOMPARE(shifted.status, Status::Optimal);
            QVERIFY(shifted.iterations < 2 * plain.iterations);
            QCOMPARE(spanningTree(Instance(draft), shifted.tree.nodes).value, plain.tree.value);
        }
    }

    void aConstantDoesNotHideTheDivisorOfTheCosts()
    {
        const Draft draft = draftWithEdges({1, 1, 1}, {{{0, 1}, 10}, {{1, 2}, 20}, {{0, 2}, 30}});
        const InstancePtr instance = makeInstance(withPrizeEverywhere(draft, 1));
        QCOMPARE(Problem(instance, {}, {}).searchCutoff(27), 17.0);
        QCOMPARE(provenBy(*instance, ProvenRun(instance, {}).proof()), 27.0);
    }

    void anIterationIsExplainedInTheGivenPrizes()
    {
        const InstancePtr instance =
            makeInstance(withPrizeEverywhere(pointsOfSize(9, 100, 1), 2e6));
        Solver solver(instance, {});
        Inspection inside;
        const Figures figures = solver.step({}, &inside).value().figures;
        QCOMPARE(inside.terms(inside.solution.edges.front()).prize, 2e6);
        QCOMPARE(inside.solution.value, figures.value);
        QCOMPARE(DualFunction(inside).value(), figures.value);
        QCOMPARE(figures.target, figures.upperBound);
        const double room = figures.upperBound - inside.cutoff(figures.upperBound);
        QVERIFY(room > 0 && room < 1e-3);
    }

    void verifyMeasuresAGapWithoutTheConstants()
    {
        const Instance instance(withPrizeEverywhere(pointsOfSize(6, 100, 1), 1e9));
        Result result = solve(makeInstance(instance.draft()));
        const double value = result.tree.value;
        const double length = value + 6e9;
        const auto complaint = [&](double gap) {
            result.lowerBound = value - gap;
            return errorOf([&] { verifyResult(instance, jsonOf(instance, {}, result)); });
        };
        QCOMPARE(complaint(1e-7 * length), "");
        VERIFY_CONTAINS(complaint(0.06 * length), "leave a gap");
        VERIFY_CONTAINS(complaint(-1e-3), "above the tree's value");
        QVERIFY(verdictOn(instance, value, value - 1e-7 * length).starts_with("optimal within"));
        QVERIFY(verdictOn(instance, value, value - 1e-5 * length).starts_with("gap"));
        QVERIFY(!confirms(instance, value - 0.06 * length, value));
    }

    void aSavedResultStaysValidIfItsToleranceWasAShareOfThePrizes()
    {
        const Instance instance(withPrizeEverywhere(pointsOfSize(6, 100, 1), 1000));
        Result result = solve(makeInstance(instance.draft()));
        const double value = result.tree.value;
        result.lowerBound = value - 5e-7 * std::abs(value);
        QCOMPARE(verifyResult(instance, jsonOf(instance, {}, result)), value);
        QVERIFY(confirms(instance, result.lowerBound - 2e-11 * std::abs(value), result.lowerBound));
    }

    void aProofMayNotTakeMoreOffAPrizeThanItHas()
    {
        const Draft draft = pointsOfSize(4, 100, 1);
        const std::string proof =
            ProvenRun(makeInstance(withPrizeEverywhere(draft, 2e6)), {}).proof();
        VERIFY_CONTAINS(
            errorOf([&] { provenBy(Instance(withPrizeEverywhere(draft, 1e6)), proof); }),
            "a base is not between");
    }

    void prizesThatNoSumHoldsExactlyAreRefused()
    {
        for (const double prize : {limits::magnitude - 1, 1 - limits::magnitude}) {
            const Draft draft = lineOfPrizes(100'000, prize);
            VERIFY_CONTAINS(errorOf([&] { makeInstance(draft); }), "beyond the limit of");
            QCOMPARE(errorOf([&] { checkDraft(draft); }), ""); // The window may still edit it.
        }
    }

    void prizesAtTheLimitAreSummedExactly()
    {
        constexpr std::int64_t count = 80'000;
        for (const std::int64_t prize : {99'999'999'999, -99'999'999'999}) {
            const InstancePtr instance =
                makeInstance(lineOfPrizes(count, static_cast<double>(prize)));
            const std::int64_t optimum = count - 1 - count * prize;
            const Result result = solve(instance, {}, Stop().after(0));
            QCOMPARE(static_cast<std::int64_t>(result.tree.value), optimum);
            QVERIFY(static_cast<std::int64_t>(result.lowerBound) <= optimum);
        }
    }

    void aTreeWhoseCostsNoSumHoldsExactlyIsNotVerified()
    {
        Draft draft = lineOfPrizes(50'000, 0);
        std::vector<int> nodes{0};
        std::vector<Edge> star;
        draft.nodes[0].position.x = -limits::magnitude;
        for (int node = 1; node < sizeOf(draft.nodes); ++node) {
            draft.nodes[node].position.x = limits::magnitude - node;
            nodes.push_back(node);
            star.push_back({0, node});
        }
        VERIFY_CONTAINS(errorOf([&] { checkedValue(Instance(draft), nodes, star); }),
                        "beyond the limit of");
    }
};

QTEST_GUILESS_MAIN(PrizesTest)
#include "prizes_test.moc"
