#include "core/model/edits.h"
#include "core/model/generators.h"
#include "core/model/limits.h"
#include "core/replay/history.h"
#include "core/solver/heuristics/heuristics.h"
#include "core/solver/patch_solver.h"
#include "core/solver/patching.h"
#include "core/solver/solve.h"
#include "tests/support/fixtures.h"
#include "tests/support/proofs.h"

using namespace gmst;
using namespace gmst::test;

/// Many small clusters, and trees that tie.
class PatchesTest : public QObject {
    Q_OBJECT

    static Tree patched(const Instance& instance, Patcher& patcher, const Tree& tree)
    {
        std::vector<int> nodes = tree.nodes;
        for (const int node : patcher.betterNodes(tree, {})) {
            nodes[instance.clusterOf(node)] = node;
        }
        return spanningTree(instance, nodes);
    }

private slots:
    void noPatchMakesTheTreeWorseAndSweepsComeNearTheOptimum()
    {
        for (const bool hasPrizes : {false, true}) {
            Draft draft = generate({Family::Structured, 160, 4, 0});
            Random random(1);
            for (Node& node : draft.nodes) {
                node.prize = hasPrizes ? random.below(20) : 0;
            }
            draft.nodes[5].demand = Demand::Forbidden;
            draft.nodes[9].demand = Demand::Required;
            const InstancePtr instance = makeInstance(draft);
            const Problem problem(instance, {}, {});
            Patcher patcher(problem);
            Tree tree = anyTree(*instance);
            const double first = tree.value;
            for (int patch = 0; patch < 30; ++patch) {
                const Tree next = patched(*instance, patcher, tree);
                QVERIFY(checkedValue(*instance, next.nodes, next.edges) <= tree.value);
                tree = next;
            }
            const double optimum = solve(instance, {}).tree.value;
            QVERIFY(tree.value - optimum < 0.02 * (first - optimum));
        }
    }

    void aPatchMayHaveEdgesLongerThanATableAllows()
    {
        Draft draft = generate({Family::Structured, 150, 2});
        for (Node& node : draft.nodes) {
            node.position.x += (node.cluster < 10 ? -0.9 : 0.9) * limits::magnitude;
        }
        const InstancePtr instance = makeInstance(draft);
        const Problem problem(instance, {}, {});
        Patcher patcher(problem);
        const Tree start = anyTree(*instance);
        for (int patch = 0; patch < 10; ++patch) {
            QVERIFY(patched(*instance, patcher, start).value <= start.value);
        }
    }

    void amongManyClustersOneThreadRepeatsAndItsProofHolds()
    {
        const InstancePtr instance = makeInstance(generate({Family::Structured, 1300, 5, 0}));
        const Settings settings{.maxIterations = 24, .threads = 1};
        const Result once = solve(instance, settings);
        ProvenRun again(instance, settings);
        const Result& result = again.result();
        QVERIFY(result.tree == once.tree && result.lowerBound == once.lowerBound);
        QVERIFY(result.gap() < 3);
        QCOMPARE(checkedValue(*instance, result.tree.nodes, result.tree.edges), result.tree.value);
        QCOMPARE(flawOf(*instance, result, again.proof(), result.tree.value), "");
    }

    void aSecondThreadsPatchesAreRecordsWithTrueBounds()
    {
        const InstancePtr instance = makeInstance(generate({Family::Structured, 8000, 5, 0}));
        History history;
        const Result result = solve(instance, {.maxIterations = 16, .threads = 2}, {},
                                    [&](const Record& record) { history.append(record); });
        for (int index = 1; index < history.size(); ++index) {
            const Record now = history.record(index);
            const Record before = history.record(index - 1);
            QVERIFY(now.figures.lowerBound >= before.figures.lowerBound);
            QCOMPARE(checkedValue(*instance, now.best->nodes, now.best->edges),
                     now.figures.upperBound);
            QVERIFY(!now.figures.patched
                    || (now.edges == before.edges && now.best->value < before.best->value));
        }
        QCOMPARE(history.figures().back().upperBound, result.tree.value);
    }

    void pointsOnALineAreProvenWithoutASplit()
    {
        for (std::uint64_t seed = 1; seed <= 4; ++seed) {
            constexpr int length = 10'000'000;
            Random random(seed);
            Draft draft;
            draft.costKind = CostKind::Ceil2d;
            // The root comes first: at an end of the line, or in its middle.
            if (seed % 2 == 0) {
                addNodes(draft, {{length / 3.0 - 1 / 3.0, 0}}, "middle");
            }
            addNodes(draft, {{0, 0}}, "start");
            addNodes(draft, {{length, 0}}, "end");
            for (int cluster = 0; cluster < 4; ++cluster) {
                std::vector<Point> points(60);
                std::ranges::generate(points, [&] { return Point{1.0 * random.below(length), 0}; });
                addNodes(draft, points, std::to_string(cluster));
            }
            const InstancePtr instance = makeInstance(draft);
            ProvenRun run(instance, {.maxIterations = 3000, .threads = 1});
            const Result& result = run.result();
            QVERIFY(result.status == Status::Optimal && result.branches <= 1);
            QCOMPARE(result.tree.value, length);
            QCOMPARE(flawOf(*instance, result, run.proof(), length), "");
        }
    }
};

QTEST_GUILESS_MAIN(PatchesTest)
#include "patches_test.moc"
