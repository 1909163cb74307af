#include "core/model/edits.h"
#include "core/model/layout.h"
#include "core/model/numbers.h"
#include "core/model/random.h"
#include "tests/support/fixtures.h"

using namespace gmst;
using namespace gmst::test;

class ModelTest : public QObject {
    Q_OBJECT

private slots:
    void costsFollowTsplib()
    {
        QCOMPARE(costBetween(CostKind::Exact, {0, 0}, {1.5, 2}), 2.5);
        QCOMPARE(costBetween(CostKind::Euc2d, {0, 0}, {1.5, 2}), 3.0);
        QCOMPARE(costBetween(CostKind::Euc2d, {0, 0}, {2.4, 0}), 2.0);
        QCOMPARE(costBetween(CostKind::Ceil2d, {0, 0}, {2.1, 0}), 3.0);
        QCOMPARE(costBetween(CostKind::Ceil2d, {0, 0}, {3, 4}), 5.0);
        QCOMPARE(costBetween(CostKind::Att, {0, 0}, {10, 0}), 4.0);
        // 0.30 is half a degree, and a degree of the equator is 111,323.87 m.
        QCOMPARE(costBetween(CostKind::Geo, {0, 0}, {0, 0.30}), 56.0);
        QCOMPARE(costBetween(CostKind::Geom, {0, 0}, {0, 1}), 111324.0);
    }

    void toursInFileOrderHaveTheirPublishedLengths()
    {
        REQUIRE_SHARED();
        for (const auto& [name, length] :
             {std::pair("pcb442", 221440.0), {"att532", 309636.0}, {"gr666", 423710.0}}) {
            const Draft draft =
                loadProject(sharedPath(QString("instances/tsplib/%1.tsp").arg(name))).project.draft;
            double sum = 0;
            for (int node = 0; node < sizeOf(draft.nodes); ++node) {
                sum += draft.cost(node, (node + 1) % sizeOf(draft.nodes));
            }
            QCOMPARE(sum, length);
        }
    }

    void theGeneratorOfNumbersIsSplitMix64() { QCOMPARE(Random(0).next(), 0xE220A8397B1DCDAFULL); }

    void aSeedGivesTheSameInstanceEverywhere()
    {
        // SplitMix64 from seed 0 starts E220A8397B1DCDAF, 6E789E6AA1B965F4.
        const Draft points = generate({Family::Unstructured, 2, 2, 0, 0});
        QCOMPARE(points.nodes[0].position.x,
                 static_cast<double>(0xE220A8397B1DCDAFULL % 10001) / 100);
        QCOMPARE(points.nodes[0].position.y,
                 static_cast<double>(0x6E789E6AA1B965F4ULL % 10001) / 100);
        QCOMPARE(generate({Family::NonEuclidean, 2, 2, 0, 0}).cost(0, 1),
                 static_cast<double>(1 + 0xE220A8397B1DCDAFULL % 100));
        QVERIFY(points != generate({Family::Unstructured, 2, 2, 0, 1}));
    }

    void structuredClustersKeepToTheirSquares()
    {
        for (const Node& node : generate({Family::Structured, 9, 20, 50, 3}).nodes) {
            const auto [row, column] = std::div(node.cluster, 3);
            QVERIFY(std::abs(node.position.x - (150 * column + 50)) <= 50);
            QVERIFY(std::abs(node.position.y - (150 * row + 50)) <= 50);
        }
    }

    void nonEuclideanCostsRunFromOneToAHundred()
    {
        const auto [least, most] =
            std::ranges::minmax(generate({Family::NonEuclidean, 10, 10}).table->pairs());
        QCOMPARE(least, 1.0);
        QCOMPARE(most, 100.0);
    }

    void unsoundInstancesAreRefused()
    {
        const auto faultAfter = [](const std::function<void(Draft&)>& change) {
            Draft draft = generate({Family::Structured, 2, 1});
            change(draft);
            return errorOf([&] { makeInstance(draft); });
        };
        VERIFY_CONTAINS(faultAfter([](Draft& draft) { draft = {}; }), "empty");
        VERIFY_CONTAINS(faultAfter([](Draft& draft) { draft.nodes[1].cluster = none; }),
                        "node 2 is in no cluster");
        VERIFY_CONTAINS(faultAfter([](Draft& draft) { draft.nodes[1].cluster = 0; }),
                        "cluster 2 has no nodes");
        VERIFY_CONTAINS(faultAfter([](Draft& draft) { draft.nodes[1].id = 1; }), "twice");
        VERIFY_CONTAINS(faultAfter([](Draft& draft) { draft.nodes[0].prize = std::nan(""); }),
                        "beyond the limit");
        VERIFY_CONTAINS(errorOf([] { generate({Family::Structured, 100'000, 100'000}); }),
                        "beyond the limit of 200000");
    }

    void onlyTreesPassTheCheck()
    {
        const Instance instance(draftWithEdges({1, 2, 1}, {{{0, 1}, 1}, {{1, 3}, 6}, {{2, 3}, 2}}));
        QCOMPARE(checkedValue(instance, {3, 0, 1}, {{1, 0}, {1, 3}}), 7.0);
        VERIFY_CONTAINS(errorOf([&] { checkedValue(instance, {0, 1, 3}, {{0, 1}, {2, 3}}); }),
                        "not chosen");
        VERIFY_CONTAINS(errorOf([&] { checkedValue(instance, {0, 1, 3}, {{0, 1}, {1, 0}}); }),
                        "do not join");
        VERIFY_CONTAINS(errorOf([&] { checkedValue(instance, {0, 1, 3}, {{0, 1}, {0, 3}}); }),
                        "not in the instance");
        VERIFY_CONTAINS(errorOf([&] { checkedValue(instance, {0, 1, 2}, {}); }), "same cluster");
        VERIFY_CONTAINS(errorOf([&] { checkedValue(instance, {0, 1}, {}); }), "no node is chosen");
        QVERIFY(!spanningTree(instance, {0, 2, 3}).exists());
    }

    void centreGivesGtsplibsOwnClusters()
    {
        REQUIRE_SHARED();
        for (const char* name : {"11eil51", "20kroA100", "56a280", "107att532", "28gr137",
                                 "24gr120", "6bays29", "89pcb442"}) {
            const Draft given =
                loadProject(sharedPath(QString("instances/gtsplib/%1.gtsp").arg(name)))
                    .project.draft;
            auto expected = given.members();
            auto found = clustered(given, {}).members();
            std::ranges::sort(expected);
            std::ranges::sort(found);
            QVERIFY2(found == expected, name);
        }
    }

    void eachRuleFindsThePlainGroups()
    {
        Draft draft;
        addNodes(draft, {{0, 0}, {1, 1}, {10, 0}, {9, 1}, {10, 10}, {9, 9}}, "all");
        for (const char* rule : {"centre:3", "grid:2", "kmeans:3"}) {
            auto found = clustered(draft, parseClustering(rule)).members();
            std::ranges::sort(found);
            QVERIFY2((found == std::vector<std::vector<int>>{{0, 1}, {2, 3}, {4, 5}}), rule);
        }
        for (const char* rule : {"centre:0", "centre:2.5", "grid:", "nearest", "5"}) {
            VERIFY_CONTAINS(errorOf([&] { parseClustering(rule); }), rule);
        }
    }

    void everyRuleCanBeStopped()
    {
        const Draft draft = generate({Family::Unstructured, 4, 5});
        for (const ClusterRule rule :
             {ClusterRule::Centre, ClusterRule::Grid, ClusterRule::KMeans}) {
            QVERIFY_THROWS_EXCEPTION(Stopped, clustered(draft, {rule, 4}, Stop().after(0)));
        }
    }

    void coincidentPointsLeaveNoClusterEmpty()
    {
        Draft draft;
        addNodes(draft, std::vector<Point>(6, {2, 2}), "all");
        QCOMPARE(Instance(clustered(draft, parseClustering("centre:4"))).clusterCount(), 4);
        QCOMPARE(Instance(clustered(draft, parseClustering("kmeans:4"))).clusterCount(), 4);
        QCOMPARE(Instance(clustered(draft, parseClustering("grid:1"))).clusterCount(), 1);
    }

    void editsKeepTheCostsWithTheirNodes()
    {
        const Draft before = generate({Family::NonEuclidean, 3, 2});
        Draft draft = before;
        removeNodes(draft, {0, 1});
        QCOMPARE(draft.clusterNames, (std::vector<std::string>{"2", "3"}));
        QCOMPARE(draft.cost(0, 3), before.cost(2, 5));
        append(draft, extract(before, {0, 4}));
        QCOMPARE(draft.nodes.back().id, 8);
        QCOMPARE(draft.cost(4, 5), before.cost(0, 4));
        QCOMPARE(draft.cost(0, 4), infinity);
    }

    void splittingAndMergingUndoEachOther()
    {
        Draft draft;
        addNodes(draft, {{0, 0}, {1, 0}, {20, 0}, {21, 0}}, "A");
        const Draft whole = draft;
        splitClusters(draft, {0, 1, 2, 3});
        QCOMPARE(draft.nodes[0].cluster, draft.nodes[1].cluster);
        QVERIFY(draft.nodes[1].cluster != draft.nodes[2].cluster);
        mergeClusters(draft, {0, 3});
        QVERIFY(draft == whole);
    }

    void costsFromAPlaneAreLaidOutAsThatPlane()
    {
        Draft draft = generate({Family::Structured, 9, 3});
        draft.table = tabulate(draft);
        draft.costKind = CostKind::Table;
        draft.hasPositions = false;
        const Draft placed = withPositions(draft);
        for (int node = 1; node < sizeOf(draft.nodes); ++node) {
            QVERIFY(std::abs(costBetween(CostKind::Exact, placed.nodes[0].position,
                                         placed.nodes[node].position)
                             - draft.cost(0, node))
                    < 10);
        }
    }

    void onlyFiniteNumbersAreRead()
    {
        QCOMPARE(parseNumber("+1.5e2"), 150.0);
        QCOMPARE(parseInteger("007"), 7);
        for (const char* text : {"nan", "inf", "1e999", "", "1x", "+-1", "0x10"}) {
            QVERIFY2(!parseNumber(text), text);
        }
    }
};

QTEST_GUILESS_MAIN(ModelTest)
#include "model_test.moc"
