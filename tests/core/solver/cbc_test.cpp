#include "core/io/results/lp_model.h"
#include "core/solver/loop.h"
#include "core/solver/reductions/bottleneck.h"
#include "core/solver/search.h"
#include "core/solver/solve.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace gmst;
using namespace gmst::test;

class CbcTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_PROGRAM("cbc"); }

    void cbcAgreesOnTheIntegerProgram()
    {
        std::vector<Draft> drafts{generate({Family::Structured, 12, 3}),
                                  generate({Family::Unstructured, 8, 3}),
                                  generate({Family::NonEuclidean, 8, 3})};
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            drafts.push_back(smallDraft(seed, 5));
        }
        for (const Draft& draft : drafts) {
            const InstancePtr instance = makeInstance(draft);
            const double ours = solve(instance).tree.value;
            for (const auto& edges : {allEdges(*instance, {}), bottleneckEdges(*instance, {})}) {
                const CbcAnswer answer = solveWithCbc(lpModel(*instance, edges));
                QVERIFY2(answer.finished, draft.name.c_str());
                QVERIFY2(answer.value == ours
                             || std::abs(answer.value - ours) < 1e-6 * (1 + std::abs(ours)),
                         draft.name.c_str());
            }
        }
    }

    void cbcAgreesWithTheSmoothedClimb()
    {
        for (const Family family :
             {Family::Structured, Family::Unstructured, Family::NonEuclidean}) {
            const InstancePtr instance = makeInstance(generate({family, 9, 3, 0, 2}));
            Solver solver(instance, {});
            solver.step();
            QVERIFY(solver.canBranch());
            const Result ours = search(solver, {}, {}, Climb::Smoothed);
            QCOMPARE(ours.status, Status::Optimal);
            QCOMPARE(ours.tree.value,
                     solveWithCbc(lpModel(*instance, allEdges(*instance, {}))).value);
        }
    }

    void cbcAgreesWithTheClimbOnCells()
    {
        for (std::uint64_t seed = 0; seed < 25; ++seed) {
            const InstancePtr instance = makeInstance(
                seed < 3 ? generate({Family::Structured, 6, 9, 0, seed}) : placedDraft(seed));
            if (instance->hasEmptyCluster()) {
                continue;
            }
            const Result ours = solveOnCells(instance, {}, {});
            const CbcAnswer theirs = solveWithCbc(lpModel(*instance, allEdges(*instance, {})));
            QCOMPARE(ours.status, Status::Optimal);
            QVERIFY2(std::abs(theirs.value - ours.tree.value) < 1e-6 * (1 + std::abs(theirs.value)),
                     qPrintable(QString::number(seed)));
        }
    }

    void aVeryLongNameLeavesTheModelWhole()
    {
        Draft draft = generate({Family::Structured, 3, 2});
        for (int words = 0; words < 2000; ++words) {
            draft.name += "Süd End ";
        }
        const Instance instance(draft);
        QCOMPARE(solveWithCbc(lpModel(instance, allEdges(instance, {}))).value, bruteForce(draft));
    }

    void theSampleWithADualityGapHasOne()
    {
        const InstancePtr instance =
            loadInstance(sourcePath("samples/duality-gap.gmst").toStdString()).instance;
        QVERIFY(solveWithCbc(lpModel(*instance, allEdges(*instance, {})), true).value
                < 0.99 * solve(instance).tree.value);
    }
};

QTEST_GUILESS_MAIN(CbcTest)
#include "cbc_test.moc"
