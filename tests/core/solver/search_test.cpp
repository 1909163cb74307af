#include "core/model/tolerance.h"
#include "core/solver/loop.h"
#include "core/solver/search.h"
#include "tests/support/fixtures.h"

using namespace gmst;
using namespace gmst::test;

namespace {

/// How far two sums of the same real costs may differ.
double roundingAt(const Instance& instance, double value)
{
    return instance.isIntegral() ? 0 : 1e-12 * (100 + std::abs(value));
}

/// What is wrong with the result, if anything.
QString faultOf(const Instance& instance, const Result& result, double optimum)
{
    if (optimum == infinity) {
        return result.status == Status::Infeasible && !result.tree.exists() ? "" : "not infeasible";
    }
    const double rounding = roundingAt(instance, optimum);
    const double tolerance =
        instance.isIntegral()
            ? 0
            : allowedGap(instance, optimum, 1e-6, negligibleGapOf(instance)) + rounding;
    if (result.status != Status::Optimal) {
        return "not optimal";
    }
    if (std::abs(checkedValue(instance, result.tree.nodes, result.tree.edges) - result.tree.value)
        > rounding) {
        return "the tree has another value";
    }
    if (result.lowerBound > optimum + rounding
        || result.tree.value > result.lowerBound + tolerance) {
        return QString("bounds %1 and %2 for %3")
            .arg(result.lowerBound, 0, 'g', 17)
            .arg(result.tree.value, 0, 'g', 17)
            .arg(optimum, 0, 'g', 17);
    }
    return {};
}

InstancePtr hardInstance()
{
    return makeInstance(generate({Family::Unstructured, 22, 6, 0, 5}));
}

} // namespace

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    void theOptimumEqualsBruteForce()
    {
        for (std::uint64_t seed = 0; seed < 3000; ++seed) {
            const InstancePtr instance = makeInstance(smallDraft(seed));
            const double optimum = bruteForce(instance->draft());
            for (const bool heuristics : {true, false}) {
                Settings settings;
                settings.heuristics = heuristics;
                settings.threads = seed % 2 == 0 ? 1 : 3;
                settings.reductions = seed % 7 != 0;
                const QString fault = faultOf(*instance, solve(instance, settings), optimum);
                QVERIFY2(fault.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(fault)));
            }
        }
    }

    void theClimbOnCellsFindsTheOptimum()
    {
        int searched = 0;
        for (std::uint64_t seed = 0; seed < 2500; ++seed) {
            const InstancePtr instance =
                makeInstance(seed % 5 == 0 ? smallDraft(seed) : placedDraft(seed));
            const double optimum = bruteForce(instance->draft());
            Settings settings;
            settings.heuristics = seed % 3 != 0;
            settings.threads = seed % 2 == 0 ? 1 : 3;
            double highest = -infinity;
            const Result result = solveOnCells(instance, settings, [&](const Record& record) {
                highest = std::max(highest, record.figures.lowerBound);
            });
            const QString fault = faultOf(*instance, result, optimum);
            QVERIFY2(fault.isEmpty() && highest <= optimum + roundingAt(*instance, optimum),
                     qPrintable(QString("seed %1: %2").arg(seed).arg(fault)));
            searched += result.branches > 0 ? 1 : 0;
        }
        QVERIFY2(searched > 800, qPrintable(QString::number(searched)));
    }

    /// Few small instances need to branch, so here the search takes over from a poor first bound.
    void branchingAloneFindsTheOptimum()
    {
        std::int64_t branches = 0;
        for (std::uint64_t seed = 5000; seed < 6500; ++seed) {
            const InstancePtr instance = makeInstance(smallDraft(seed, 7));
            Settings settings;
            settings.heuristics = false;
            settings.threads = seed % 2 == 0 ? 1 : 3;
            settings.reductions = seed % 3 != 0;
            Solver solver(instance, settings);
            solver.step();
            if (solver.canBranch()) {
                const double optimum = bruteForce(instance->draft());
                double highest = -infinity;
                const Result result = search(solver, {}, [&](const Record& record) {
                    highest = std::max(highest, record.figures.lowerBound);
                });
                const QString fault = faultOf(*instance, result, optimum);
                QVERIFY2(fault.isEmpty() && highest <= optimum + roundingAt(*instance, optimum),
                         qPrintable(QString("seed %1: %2").arg(seed).arg(fault)));
                branches += result.branches - 1;
            }
        }
        QVERIFY2(branches > 500, qPrintable(QString::number(branches)));
    }

    void theSmoothedClimbFindsTheOptimum()
    {
        int smoothed = 0;
        for (std::uint64_t seed = 7000; seed < 9000; ++seed) {
            const InstancePtr instance = makeInstance(smallDraft(seed, 7));
            Settings settings;
            settings.heuristics = seed % 4 != 0;
            settings.threads = seed % 2 == 0 ? 1 : 3;
            settings.reductions = seed % 3 != 0;
            Solver solver(instance, settings);
            solver.step();
            if (solver.canBranch()) {
                const double optimum = bruteForce(instance->draft());
                double highest = -infinity;
                const auto watch = [&](const Record& record) {
                    highest = std::max(highest, record.figures.lowerBound);
                    smoothed += record.figures.branch.smoothed ? 1 : 0;
                };
                const QString fault =
                    faultOf(*instance, search(solver, {}, watch, Climb::Smoothed), optimum);
                QVERIFY2(fault.isEmpty() && highest <= optimum + roundingAt(*instance, optimum),
                         qPrintable(QString("seed %1: %2").arg(seed).arg(fault)));
            }
        }
        QVERIFY2(smoothed > 500, qPrintable(QString::number(smoothed)));
    }

    /// Beyond brute force: with exact distances, at any scale, and where commodities share columns.
    void bothClimbsProveTheSameOptimum()
    {
        for (std::uint64_t seed = 0; seed < 12; ++seed) {
            Draft draft = generate(seed % 3 == 0 ? Recipe{Family::Structured, 80, 3, 0, seed}
                                                 : Recipe{Family::Unstructured, 14, 5, 0, seed});
            draft.costKind = seed % 2 == 0 ? CostKind::Exact : draft.costKind;
            const double scale = std::array{1e-6, 1.0, 1e6, 1e3}.at(seed % 4);
            for (Node& node : draft.nodes) {
                node.position = {scale * node.position.x, scale * node.position.y};
            }
            const InstancePtr instance = makeInstance(draft);
            Solver solver(instance, {});
            solver.step();
            const Result byVolume = search(solver, {}, {}, Climb::Volume);
            const Result smoothly = search(solver, {}, {}, Climb::Smoothed);
            QVERIFY(byVolume.status == Status::Optimal && smoothly.status == Status::Optimal);
            QVERIFY(smoothly.lowerBound <= byVolume.tree.value
                    && byVolume.lowerBound <= smoothly.tree.value);
        }
    }

    void onlyAnInstanceTooLargeForALectureIsHandedOverEarly()
    {
        const auto firstClimbOf = [](int nodesPerCluster, const Settings& settings) {
            Solver solver(makeInstance(generate({Family::Unstructured, 20, nodesPerCluster})),
                          settings);
            while (solver.status() == Status::Running && solver.iterations() < 40) {
                solver.step();
            }
            return solver.result();
        };
        Settings chosen;
        chosen.stepRule = StepRuleKind::Volume;
        QVERIFY(firstClimbOf(11, {}).hasStalled(Stall::HandOver));
        QCOMPARE(firstClimbOf(10, {}).iterations, 40);
        QCOMPARE(firstClimbOf(11, chosen).iterations, 40);
    }

    void theLongRunGoesOnUnlessItIsSlow()
    {
        const auto isHandedOver = [](const Recipe& recipe) {
            Settings settings;
            settings.longRun = true;
            Solver solver(makeInstance(generate(recipe)), settings);
            runLoop(solver, {}, {},
                    [](const Solver& now) { return isRunning(now) && now.iterations() < 40; });
            return solver.result().hasStalled(Stall::HandOver);
        };
        QVERIFY(!isHandedOver({Family::Structured, 50, 5, 0}));
        QVERIFY(isHandedOver({Family::Unstructured, 20, 11}));
    }

    void threadsShareTheFirstClimbsWithoutChangingThem()
    {
        const InstancePtr instance = makeInstance(generate({Family::Structured, 40, 16, 0}));
        std::vector<std::vector<Figures>> runs;
        for (const int threads : {1, 2, 5}) {
            Settings settings;
            settings.threads = threads;
            std::vector<Figures>& run = runs.emplace_back();
            solve(instance, settings, {}, [&](const Record& record) {
                run.push_back(record.figures);
                if (record.figures.isBranch()) {
                    throw Stopped(false);
                }
            });
        }
        QVERIFY(runs.front().back().branch.smoothed);
        QVERIFY(ThreadTeam(2).partsFor(runs.front().front().arcsLeft, instance->nodeCount()) == 2);
        QCOMPARE(std::ranges::count(runs, runs.front()), std::ssize(runs));
    }

    void theSmoothedRuleClimbsHigherWhereClustersOverlap()
    {
        const InstancePtr instance = makeInstance(generate({Family::Unstructured, 20, 8}));
        const auto boundBy = [&](StepRuleKind rule, Method method) {
            Settings settings;
            settings.method = method;
            settings.stepRule = rule;
            settings.boundOnly = true;
            settings.maxIterations = 400;
            return solve(instance, settings).dualValue;
        };
        QVERIFY(boundBy(StepRuleKind::Smoothed, Method::Tree)
                > boundBy(StepRuleKind::Volume, Method::Tree));
        QCOMPARE(boundBy(StepRuleKind::Smoothed, Method::Directed),
                 boundBy(StepRuleKind::Paper, Method::Directed));
    }

    /// Many clusters of one node keep brute force possible where commodities share columns.
    void theOptimumEqualsBruteForceWithSharedColumns()
    {
        for (std::uint64_t seed = 0; seed < 12; ++seed) {
            Draft draft = generate({Family::Unstructured, 70, 1, 0, seed});
            for (Node node : generate({Family::Unstructured, 4, 2, 0, seed + 100}).nodes) {
                node.id += 70;
                node.cluster *= 9;
                draft.nodes.push_back(node);
            }
            Settings settings;
            settings.heuristics = false;
            settings.reductions = seed % 2 == 0;
            const InstancePtr instance = makeInstance(draft);
            QCOMPARE(faultOf(*instance, solve(instance, settings), bruteForce(draft)), "");
        }
    }

    void oneThreadRepeatsExactly()
    {
        Settings settings;
        settings.threads = 1;
        std::array<std::vector<Figures>, 2> runs;
        for (auto& run : runs) {
            QVERIFY(solve(hardInstance(), settings, {},
                          [&](const Record& record) { run.push_back(record.figures); })
                        .branches
                    > 5);
        }
        QVERIFY(runs[0] == runs[1]);
    }

    void aStopInAnyPhaseLeavesATreeAndATrueBound()
    {
        const InstancePtr instance = hardInstance();
        Settings settings;
        settings.threads = 3;
        const double optimum = solve(instance, settings).tree.value;
        for (const int branchesAllowed : {-2, -1, 1, 4}) {
            // Below zero: during the set-up, and after the first iteration.
            std::atomic<bool> flag = branchesAllowed == -2;
            int branches = 0;
            const Result result = solve(instance, settings, Stop(&flag), [&](const Record& record) {
                branches += record.figures.searching ? 1 : 0;
                flag = branches >= branchesAllowed;
            });
            QCOMPARE(result.status, Status::Interrupted);
            QVERIFY(result.lowerBound <= optimum && result.lowerBound >= 0);
            QCOMPARE(checkedValue(*instance, result.tree.nodes, result.tree.edges),
                     result.tree.value);
        }
    }

    void limitsEndTheRunUnderTheirOwnNames()
    {
        Settings settings;
        settings.boundOnly = true;
        const Result stalled = solve(hardInstance(), settings);
        QCOMPARE(stalled.status, Status::Stalled);
        QCOMPARE(stalled.branches, 0);
        settings.boundOnly = false;
        for (const std::int64_t limit : {std::int64_t{5}, stalled.iterations + 50}) {
            settings.maxIterations = limit;
            const Result result = solve(hardInstance(), settings);
            QCOMPARE(result.status, Status::IterationLimit);
            QCOMPARE(result.iterations, limit);
        }
        settings.timeLimit = 0;
        QCOMPARE(solve(hardInstance(), settings).status, Status::TimeLimit);
    }
};

QTEST_GUILESS_MAIN(SearchTest)
#include "search_test.moc"
