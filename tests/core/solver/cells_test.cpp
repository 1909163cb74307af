// Boxes, cells and coarse graphs. The tests of the search, of proofs and against CBC use them too.

#include "core/model/limits.h"
#include "core/model/tolerance.h"
#include "core/proof/proven_run.h"
#include "core/replay/history.h"
#include "core/solver/loop.h"
#include "core/solver/relaxation/coarse_graph.h"
#include "tests/support/fixtures.h"
#include "tests/support/proofs.h"

#include <hwy/targets.h>

#include <set>

using namespace gmst;
using namespace gmst::test;

namespace {

/// Square regions side by side, each with so many places.
Draft regions(int side, int placesEach, CostKind kind = CostKind::Globe)
{
    Random random(side);
    Draft draft;
    draft.costKind = kind;
    for (int cluster = 0; cluster < side * side; ++cluster) {
        draft.clusterNames.push_back(std::to_string(cluster));
        const int row = cluster / side;
        for (int place = 0; place < placesEach; ++place) {
            const Point position{(cluster % side + random.unit()) / side,
                                 (row + random.unit()) / side};
            draft.nodes.push_back({sizeOf(draft.nodes) + 1, {}, position, cluster});
        }
    }
    return draft;
}

/// With every pair of clusters linked, and some cells halved.
GraphPtr someCoarseGraph(const Instance& instance, Random& random)
{
    std::vector<Edge> links;
    for (int to = 1; to < instance.clusterCount(); ++to) {
        for (int from = 0; from < instance.clusterCount(); ++from) {
            if (from != to) {
                links.push_back({from, to});
            }
        }
    }
    GraphPtr graph = coarsestGraph(instance, std::make_shared<Cells>(instance, Stop()), links);
    for (int halvings = random.below(4); halvings > 0; --halvings) {
        std::vector<int> leaders = graph->liveNodes;
        std::erase_if(leaders, [&](int /*node*/) { return random.below(3) == 0; });
        graph = withCellsHalved(instance, *graph, leaders, limits::arcs, ThreadTeam::alone()).graph;
    }
    return graph;
}

/// Weighs every true arc that a coarse one stands for, without any box.
std::set<Edge> arcsWithin(const Instance& instance, const ArcGraph& graph,
                          const std::vector<double>& reducedCosts, double slack)
{
    std::set<Edge> arcs;
    const BoxTree& tree = graph.cells->tree();
    for (int arc = 0; arc < graph.arcCount(); ++arc) {
        const double priced =
            reducedCosts[arc] - graph.costs[arc] + instance.prize(graph.heads[arc]);
        for (const int tail : tree.itemsOf(graph.cellOf[graph.tails[arc]])) {
            for (const int head : tree.itemsOf(graph.cellOf[graph.heads[arc]])) {
                if (priced + instance.cost(tail, head) - instance.prize(head) <= slack) {
                    arcs.insert({tail, head});
                }
            }
        }
    }
    return arcs;
}

/// Leaves out the arcs from nodes that no arc enters, but for the first cluster's.
std::set<Edge> fromEnteredNodes(const Instance& instance, std::set<Edge> arcs)
{
    std::set<int> entered;
    for (const Edge arc : arcs) {
        entered.insert(arc.to);
    }
    std::erase_if(arcs, [&](Edge arc) {
        return instance.clusterOf(arc.from) != 0 && !entered.contains(arc.from);
    });
    return arcs;
}

} // namespace

class CellsTest : public QObject {
    Q_OBJECT

private slots:
    void boxesBoundEveryCostBetweenTheirNodes()
    {
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            const Instance instance(placedDraft(seed));
            if (instance.hasEmptyCluster()) {
                continue;
            }
            const Cells cells(instance, {});
            const BoxTree& tree = cells.tree();
            Random random(seed);
            for (int trial = 0; trial < 100; ++trial) {
                const int a = random.below(tree.cellCount());
                const int b = random.below(tree.cellCount());
                const double most = cells.costOf(squaredSpan(tree[a].box, tree[b].box));
                for (const int from : tree.itemsOf(a)) {
                    for (const int to : tree.itemsOf(b)) {
                        const double cost = instance.draft().cost(from, to);
                        QVERIFY2(cells.leastCost(a, b) <= cost && cost <= most,
                                 instance.draft().name.c_str());
                    }
                }
            }
        }
    }

    void theWalkOverCellsFindsExactlyWhatWeighingAllArcsDoes()
    {
        std::size_t found = 0;
        for (std::uint64_t seed = 0; seed < 1500; ++seed) {
            const Instance instance(placedDraft(seed));
            if (instance.hasEmptyCluster() || instance.clusterCount() == 1) {
                continue;
            }
            Random random(seed);
            const GraphPtr graph = someCoarseGraph(instance, random);
            const double scale = 1 + instance.cost(0, instance.nodeCount() - 1);
            std::vector<double> reducedCosts(graph->tails.size());
            std::ranges::generate(reducedCosts, [&] { return scale * random.unit(); });
            const double slack = scale * random.unit();
            const GraphPtr listed =
                listedGraph(instance, 0, *graph, reducedCosts, slack, limits::arcs, {});
            std::set<Edge> walked;
            for (int arc = 0; arc < listed->arcCount(); ++arc) {
                walked.insert(listed->arc(arc));
                QCOMPARE(listed->costs[arc], instance.cost(listed->tails[arc], listed->heads[arc]));
            }
            // The box of a GEO position allows for 2 m of rounding, which can be a whole cost.
            const auto weighed = [&](double allowance) {
                return fromEnteredNodes(
                    instance, arcsWithin(instance, *graph, reducedCosts, slack + allowance));
            };
            const double allowance = instance.draft().costKind == CostKind::Geo ? 1 : 0;
            QVERIFY2(std::ranges::includes(walked, weighed(0))
                         && std::ranges::includes(weighed(allowance), walked),
                     instance.draft().name.c_str());
            found += walked.size();
        }
        QVERIFY(found > 10'000);
    }

    void theNegligibleGapIsThatOfAllPairs()
    {
        for (std::uint64_t seed = 0; seed < 500; ++seed) {
            Draft draft = placedDraft(seed);
            const double byBoxes = negligibleGapOf(Instance(draft));
            draft.table = tabulate(draft);
            draft.costKind = CostKind::Table;
            QCOMPARE(byBoxes, negligibleGapOf(Instance(draft)));
        }
    }

    void aListOfPlacesGoesByCellsAndTheCheckerAgrees()
    {
        const InstancePtr instance = makeInstance(regions(3, 200));
        QVERIFY(Problem(instance, {}, {}).startGraph()->isCoarse());
        ProvenRun run(instance, {});
        QCOMPARE(run.result().status, Status::Optimal);
        QCOMPARE(flawOf(*instance, run.result(), run.proof(), run.result().tree.value), "");

        std::vector<Figures> records;
        const Result plain = solve(
            instance, {}, {}, [&](const Record& record) { records.push_back(record.figures); });
        QCOMPARE(plain.status, Status::Optimal);
        QVERIFY(std::abs(plain.tree.value - run.result().tree.value) < 1e-6 * plain.tree.value);
        QCOMPARE(records.front().nodesLeft, instance->nodeCount());
        QVERIFY(std::ranges::is_sorted(records, {}, &Figures::lowerBound));
    }

    void oneThreadRepeatsExactlyOnEveryInstructionSet()
    {
        Settings settings;
        settings.threads = 1;
        const InstancePtr instance = makeInstance(regions(3, 40, CostKind::Exact));
        std::vector<std::vector<Figures>> runs;
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            std::vector<Figures>& run = runs.emplace_back();
            solveOnCells(instance, settings,
                         [&](const Record& record) { run.push_back(record.figures); });
        }
        hwy::SetSupportedTargetsForTest(0);
        QVERIFY(
            std::ranges::any_of(runs.front(), [](const Figures& each) { return each.round > 5; }));
        QCOMPARE(std::ranges::count(runs, runs.front()), std::ssize(runs));
    }

    void aSettingThatCannotTakeTheSizeSaysWhatToDo()
    {
        const InstancePtr instance = makeInstance(regions(2, limits::nodesInPairs / 4 + 1));
        const auto refusal = [&](const Settings& settings) {
            return errorOf([&] { solve(instance, settings); });
        };
        Settings settings;
        settings.method = Method::Paper;
        VERIFY_CONTAINS(refusal(settings), "choose the method tree");
        settings = {};
        settings.reductions = false;
        VERIFY_CONTAINS(refusal(settings), "switch reductions on");
        settings = {};
        settings.boundOnly = true;
        VERIFY_CONTAINS(refusal(settings), "let it branch");
        VERIFY_CONTAINS(errorOf([&] { checkProvable(*instance, {}); }), "up to 20000 nodes");
    }

    /// Each of these clusters has a node on either side of a square, so any two may be joined.
    void whereAProofIsOutOfReachThereIsStillATreeAndABound()
    {
        Draft draft;
        Random random(1);
        for (int cluster = 0; cluster < 3600; ++cluster) {
            draft.clusterNames.push_back(std::to_string(cluster));
            for (const double x : {0.0, 1.0}) {
                draft.nodes.push_back({sizeOf(draft.nodes) + 1, {}, {x, random.unit()}, cluster});
            }
        }
        const InstancePtr instance = makeInstance(draft);
        const Result result = solve(instance);
        QVERIFY(result.hasStalled(Stall::OutOfReach));
        QCOMPARE(result.lowerBound, 0.0);
        QCOMPARE(checkedValue(*instance, result.tree.nodes, result.tree.edges), result.tree.value);
        QCOMPARE(result.tree.value, spanningTree(*instance, result.tree.nodes).value);
    }

    void aHistoryKeepsNodesOfAnyNumber()
    {
        const int last = limits::nodes - 1;
        History history;
        history.append({{},
                        {{3, last}},
                        {3, last},
                        std::make_shared<Tree>(),
                        std::make_shared<std::vector<NodeState>>(limits::nodes)});
        QCOMPARE(history.record(0).chosen.back(), last);
        QCOMPARE(history.record(0).edges.at(0).to, last);
    }

    void aTablePastTheLimitIsToldTheLimit()
    {
        const QByteArray rows = QByteArray("1.5,2.5,TX\n").repeated(limits::nodes + 1);
        VERIFY_CONTAINS(errorOf([&] { readText("latitude,longitude,state\n" + rows, "t.csv"); }),
                        "line 200002: 200001 nodes are beyond the limit of 200000");
    }
};

QTEST_GUILESS_MAIN(CellsTest)
#include "cells_test.moc"
