// Every run's proof is accepted, and proves no more than is true.

#include "core/solver/loop.h"
#include "core/solver/search.h"
#include "tests/support/fixtures.h"
#include "tests/support/proofs.h"

using namespace gmst;
using namespace gmst::test;

namespace {

Draft withRandomDemands(Draft draft, Random& random)
{
    for (int count = random.below(4); count > 0; --count) {
        draft.nodes[random.below(sizeOf(draft.nodes))].demand =
            random.below(3) == 0 ? Demand::Required : Demand::Forbidden;
    }
    return draft;
}

/// Brute force adds in plain doubles, so its optimum may be a little low.
double optimumOrJustAbove(const Draft& draft)
{
    const double optimum = bruteForce(draft);
    return Instance(draft).isIntegral() ? optimum : optimum + 1e-13 * (100 + std::abs(optimum));
}

} // namespace

class ProofTest : public QObject {
    Q_OBJECT

private slots:
    void aProofConfirmsTheBoundOfAnyRun()
    {
        std::map<Status, int> ends;
        for (std::uint64_t seed = 0; seed < 2500; ++seed) {
            Random random(seed);
            const Draft draft =
                seed % 3 == 0 ? withRandomDemands(smallDraft(seed), random) : smallDraft(seed);
            Settings settings;
            settings.stepRule = allStepRules.at(random.below(sizeOf(allStepRules))).kind;
            settings.reductions = random.below(4) != 0;
            settings.heuristics = random.below(2) == 0;
            settings.integerProof = random.below(4) != 0;
            settings.tolerance = std::array{1e-6, 1e-6, 0.0, 0.01}.at(random.below(4));
            settings.threads = 1 + random.below(3);
            if (random.below(3) == 0) {
                settings.maxIterations = 1 + random.below(40);
            }
            const InstancePtr instance = makeInstance(draft);
            ProvenRun run(instance, settings);
            const QString flaw =
                flawOf(*instance, run.result(), run.proof(), optimumOrJustAbove(draft));
            QVERIFY2(flaw.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(flaw)));
            ++ends[run.result().status];
        }
        for (const Status status : {Status::Optimal, Status::Infeasible, Status::IterationLimit}) {
            QVERIFY(ends[status] > 100);
        }
    }

    /// Few small instances need to branch, so here the search takes over from a poor first bound.
    void aProofFollowsASearchUnderEitherClimbAndWhereverItStops()
    {
        std::int64_t branches = 0;
        for (std::uint64_t seed = 0; seed < 1500; ++seed) {
            const InstancePtr instance = makeInstance(smallDraft(seed, 7));
            Settings settings;
            settings.heuristics = seed % 4 == 0;
            settings.threads = seed % 3 == 0 ? 3 : 1;
            if (seed % 5 == 0) {
                settings.maxIterations = 2 + seed % 60;
            }
            LoggedRun run(instance, settings);
            const Solver& solver = run.solver;
            if (solver.canBranch()) {
                const Result result =
                    search(solver, {}, {}, seed % 2 == 0 ? Climb::Smoothed : Climb::Volume);
                const QString flaw = flawOf(*instance, result, run.proofOf(result),
                                            optimumOrJustAbove(instance->draft()));
                QVERIFY2(flaw.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(flaw)));
                branches += result.branches - 1;
            }
        }
        QVERIFY2(branches > 500, qPrintable(QString::number(branches)));
    }

    void aProofFollowsTheClimbOnCellsWhereverItStops()
    {
        int searched = 0;
        for (std::uint64_t seed = 0; seed < 1500; ++seed) {
            const InstancePtr instance = makeInstance(placedDraft(seed));
            Settings settings;
            settings.heuristics = seed % 3 != 0;
            if (seed % 4 == 0) {
                settings.maxIterations = 2 + seed % 70;
            }
            LoggedRun run(instance, settings, Grain::Coarse);
            const Result result = runToEnd(run.solver, {}, {});
            const QString flaw = flawOf(*instance, result, run.proofOf(result),
                                        optimumOrJustAbove(instance->draft()));
            QVERIFY2(flaw.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(flaw)));
            searched += result.branches > 0 ? 1 : 0;
        }
        QVERIFY2(searched > 400, qPrintable(QString::number(searched)));
    }

    /// No other test knows these optima. The tree is checked by itself, and the proof meets it.
    void theCheckerIsTheOracleWherePricesAreLocal()
    {
        for (std::uint64_t seed = 0; seed < 16; ++seed) {
            const int clusters = 50 + 10 * static_cast<int>(seed);
            Draft draft = generate({Family::Structured, clusters, seed % 2 == 0 ? 3 : 4, 0, seed});
            draft.costKind = seed % 3 == 0 ? CostKind::Exact : draft.costKind;
            Random random(seed);
            for (Node& node : draft.nodes) {
                node.prize = seed % 4 == 1 ? random.below(30) : 0;
            }
            Settings settings;
            settings.threads = seed % 4 < 2 ? 1 : 3;
            const InstancePtr instance = makeInstance(draft);
            ProvenRun run(instance, settings);
            const Tree& tree = run.result().tree;
            QCOMPARE(run.result().status, Status::Optimal);
            QCOMPARE(flawOf(*instance, run.result(), run.proof(),
                            checkedValue(*instance, tree.nodes, tree.edges)),
                     "");
        }
    }

    void branchesThatGaveUpTheirStartAreProvenToo()
    {
        for (std::uint64_t seed = 0; seed < 6; ++seed) {
            const InstancePtr instance =
                makeInstance(generate({Family::Unstructured, 18, 4, 0, seed}));
            Settings settings;
            settings.heuristics = false;
            LoggedRun run(instance, settings);
            const Solver& solver = run.solver;
            const Result result = search(solver, {}, {}, Climb::Volume, 0);
            QVERIFY(result.status == Status::Optimal && result.branches > 2);
            QCOMPARE(flawOf(*instance, result, run.proofOf(result), result.tree.value), "");
        }
    }

    void aRunStoppedBeforeItsSetUpProvesTheTrivialBound()
    {
        Draft draft = generate({Family::Structured, 6, 3});
        draft.nodes[0].prize = 7.5;
        const InstancePtr instance = makeInstance(draft);
        const std::atomic<bool> stopped = true;
        ProvenRun run(instance, {}, Stop(&stopped));
        QCOMPARE(run.result().status, Status::Interrupted);
        QCOMPARE(provenBy(*instance, run.proof()), -7.5);
    }

    void askingForAProofLeavesTheRunAsItIs()
    {
        const InstancePtr instance = makeInstance(generate({Family::Unstructured, 22, 10}));
        Settings settings;
        settings.threads = 1;
        std::array<std::vector<Figures>, 2> runs;
        solve(instance, settings, {},
              [&](const Record& record) { runs[0].push_back(record.figures); });
        const ProvenRun run(instance, settings, {},
                            [&](const Record& record) { runs[1].push_back(record.figures); });
        QVERIFY(runs[0] == runs[1] && runs[0].back().searching);
    }

    void theBoundOfAnotherMethodIsProvenBySolvingAgain()
    {
        const InstancePtr instance = makeInstance(generate({Family::Unstructured, 10, 3}));
        Settings settings;
        settings.method = Method::Directed;
        settings.maxIterations = 200;
        VERIFY_CONTAINS(errorOf([&] { const ProvenRun run(instance, settings); }),
                        "only the tree method");
        const Result reached = solve(instance, settings);
        QCOMPARE(flawOf(*instance, reached, proofOf(instance, settings, reached, {}),
                        bruteForce(instance->draft())),
                 "");
    }
};

QTEST_GUILESS_MAIN(ProofTest)
#include "proof_test.moc"
