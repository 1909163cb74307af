#include "core/io/results/lp_model.h"
#include "core/model/demands.h"
#include "core/model/random.h"
#include "core/solver/solve.h"
#include "core/solver/what_if.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace gmst;
using namespace gmst::test;

namespace {

Draft demandingDraft(std::uint64_t seed)
{
    Draft draft = smallDraft(seed);
    Random random(seed);
    for (Node& node : draft.nodes) {
        const double draw = random.unit();
        if (draw < 0.2) {
            node.demand = draw < 0.08 ? Demand::Required : Demand::Forbidden;
        }
    }
    return draft;
}

Draft withOnly(const Draft& draft, const std::vector<int>& demanded)
{
    Draft kept = withoutDemands(draft);
    for (const int node : demanded) {
        kept.nodes[node].demand = draft.nodes[node].demand;
    }
    return kept;
}

bool isNear(double a, double b)
{
    return a == b || std::abs(a - b) <= 3e-6 * (1 + std::min(std::abs(a), std::abs(b)));
}

Draft namedDraft(const std::vector<std::string>& names)
{
    Draft draft = draftWithEdges({sizeOf(names)}, {});
    for (int node = 0; node < sizeOf(names); ++node) {
        draft.nodes[node].name = names[node];
    }
    return draft;
}

} // namespace

class WhatIfTest : public QObject {
    Q_OBJECT

private slots:
    void demandsHoldUnderEveryMethod()
    {
        int dearer = 0;
        int impossible = 0;
        for (std::uint64_t seed = 0; seed < 600; ++seed) {
            const InstancePtr instance = makeInstance(demandingDraft(seed));
            const double optimum = bruteForce(instance->draft());
            impossible += optimum == infinity ? 1 : 0;
            dearer += optimum < infinity && optimum > bruteForce(withoutDemands(instance->draft()))
                          ? 1
                          : 0;
            for (const MethodInfo& method : allMethods) {
                Settings settings;
                settings.method = method.kind;
                settings.threads = 1;
                settings.reductions = seed % 5 != 0;
                settings.heuristics = seed % 3 != 0;
                settings.maxIterations =
                    method.branches ? std::nullopt : std::optional<std::int64_t>(150);
                const QByteArray where = QByteArray::number(qulonglong{seed}) + ' ' + method.word;
                bool obeys = true;
                const Result result = solve(instance, settings, {}, [&](const Record& record) {
                    for (const int node : record.chosen) {
                        obeys = obeys && (node == none || instance->allowed()[node]);
                    }
                });
                QVERIFY2(obeys, where);
                QVERIFY2(result.lowerBound <= optimum || isNear(result.lowerBound, optimum), where);
                if (result.tree.exists()) {
                    QVERIFY2(isNear(checkedValue(*instance, result.tree.nodes, result.tree.edges),
                                    result.tree.value),
                             where);
                }
                if (method.branches || result.status == Status::Optimal) {
                    QVERIFY2(isNear(result.tree.value, optimum), where);
                    QCOMPARE(result.status,
                             optimum == infinity ? Status::Infeasible : Status::Optimal);
                }
            }
        }
        QVERIFY(dearer > 100);
        QVERIFY(impossible > 50);
    }

    void cbcObeysTheDemandsOfTheIntegerProgram()
    {
        REQUIRE_PROGRAM("cbc");
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            const Draft draft = demandingDraft(seed);
            const CbcAnswer answer = solveWithCbc(writeLp({draft, {}}).text);
            QVERIFY(answer.finished);
            QVERIFY2(isNear(answer.value, bruteForce(draft)), QByteArray::number(qulonglong{seed}));
        }
    }

    void theBlamedLeaveNoTreeAndNoneCanBeSpared()
    {
        int forWantOfEdges = 0;
        for (std::uint64_t seed = 0; seed < 1500; ++seed) {
            const Draft draft = demandingDraft(seed);
            if (bruteForce(draft) < infinity) {
                continue;
            }
            const std::vector<int> blamed = demandsToBlame(draft);
            QCOMPARE(bruteForce(withOnly(draft, blamed)), infinity);
            for (const int spared : blamed) {
                std::vector<int> others = blamed;
                std::erase(others, spared);
                QVERIFY(bruteForce(withOnly(draft, others)) < infinity);
            }
            forWantOfEdges += !blamed.empty() && !Instance(draft).hasEmptyCluster() ? 1 : 0;
        }
        QVERIFY(forWantOfEdges > 3);
    }

    void theBlameNamesTheNodesAndTheCause()
    {
        Draft draft = draftWithEdges({2, 2}, {{{0, 2}, 1}, {{1, 3}, 1}});
        const auto blameWith = [&](std::array<Demand, 4> demands) {
            for (int node = 0; node < 4; ++node) {
                draft.nodes[node].demand = demands[node];
            }
            return describeBlame(draft, demandsToBlame(draft));
        };
        using enum Demand;
        QCOMPARE(blameWith({Required, Free, Forbidden, Free}),
                 std::string("requiring node 1 and forbidding node 3 leaves no tree: the edges "
                             "that are left cannot join all the clusters"));
        QCOMPARE(blameWith({Required, Free, Forbidden, Forbidden}),
                 std::string(
                     "forbidding node 3 and node 4 leaves no tree: cluster 2 has no other node"));
        QCOMPARE(blameWith({Required, Required, Forbidden, Free}),
                 std::string("requiring node 1 and node 2 leaves no tree: only one node of cluster "
                             "1 can be chosen"));
    }

    void insistingLeavesNodesOutWhenTheTimeIsOver()
    {
        const Draft draft = generate({Family::Structured, 3, 5});
        QCOMPARE(costsOfRequiringEach(draft, 0, infinity, {}, 1e-12).size(), 1U);
    }

    void insistingOnEachNodeCostsWhatBruteForceSays()
    {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Draft draft = demandingDraft(seed);
            const std::vector<int> members = draft.members().back();
            const auto rows = costsOfRequiringEach(draft, sizeOf(draft.clusterNames) - 1, infinity);
            QCOMPARE(rows.size(), members.size());
            setDemand(draft, members, Demand::Free);
            const double loose = bruteForce(draft);
            for (const CostOfRequiring& row : rows) {
                Draft insisting = draft;
                insisting.nodes[row.node].demand = Demand::Required;
                const double tight = bruteForce(insisting);
                QVERIFY(row.surcharge.isExact());
                QVERIFY(isNear(row.result.tree.value, tight));
                QVERIFY(tight == infinity
                        || std::abs(row.surcharge.most - (tight - loose))
                               <= 3e-6 * (1 + std::abs(tight) + std::abs(loose)));
            }
        }
    }

    void anUnprovenSurchargeIsARange()
    {
        const Result tight{.status = Status::TimeLimit, .lowerBound = 18, .tree = {{}, {}, 20}};
        const Result loose{.status = Status::TimeLimit, .lowerBound = 10, .tree = {{}, {}, 13}};
        QCOMPARE(surchargeOf(tight, loose).least, 5.0);
        QCOMPARE(surchargeOf(tight, loose).most, 10.0);
    }

    void nodesAreListedByIdOrName()
    {
        const Draft draft = namedDraft({"Portland", "Portland, OR", "Tromsø", "1", "twin", "twin"});
        QCOMPARE(nodesListed(draft, "Portland, OR,Tromsø , 5,Portland"), std::vector({1, 2, 4, 0}));
        QCOMPARE(nodesListed(draft, "id:1,name:1"), std::vector({0, 3}));
        VERIFY_CONTAINS(errorOf([&] { nodesListed(draft, "1"); }), "like id:1 or id:4");
        VERIFY_CONTAINS(errorOf([&] { nodesListed(draft, "twin"); }), "fits 2 nodes");
        VERIFY_CONTAINS(errorOf([&] { nodesListed(draft, "2,Oslo"); }), "the name \"Oslo\"");
        VERIFY_CONTAINS(errorOf([&] { nodesListed(draft, ""); }), "no node");
    }
};

QTEST_GUILESS_MAIN(WhatIfTest)
#include "what_if_test.moc"
