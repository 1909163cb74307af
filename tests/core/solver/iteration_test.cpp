#include "core/solver/solver.h"
#include "tests/support/fixtures.h"

using namespace gmst;
using namespace gmst::test;

namespace {

/// Clusters {a}, {b1, b2} and {c}. The optimum is 7.
enum : std::uint8_t { a, b1, b2, c };
constexpr int commodityB = 1;
constexpr int commodityC = 2;

Solver smallSolver(Method method)
{
    Settings settings;
    settings.method = method;
    settings.stepRule = StepRuleKind::Paper;
    settings.reductions = false;
    return {makeInstance(draftWithEdges(
                {1, 2, 1}, {{{a, b1}, 1}, {{a, b2}, 5}, {{b1, c}, 6}, {{b2, c}, 2}, {{a, c}, 9}})),
            settings};
}

/// Values are lowered by a margin for rounding.
bool isJustBelow(double value, double exact)
{
    return value <= exact && value > exact - 1e-4;
}

Settings settingsFor(std::uint64_t seed)
{
    Settings settings;
    settings.method = static_cast<Method>(seed % 3);
    settings.stepRule = static_cast<StepRuleKind>(seed / 3 % 2);
    settings.reductions = seed / 6 % 2 == 0;
    settings.integerProof = false;
    settings.tolerance = 0;
    settings.maxIterations = 150;
    return settings;
}

} // namespace

class IterationTest : public QObject {
    Q_OBJECT

private slots:
    void thePapersIterationsMatchThoseWorkedByHand()
    {
        Solver solver = smallSolver(Method::Paper);
        Inspection inside;
        const Record first = solver.step({}, &inside).value();
        // No flow pays yet, so each chosen node is short by one: a twice, b1 and c once.
        QCOMPARE(first.edges, (std::vector<Edge>{{a, b1}, {b2, c}}));
        QVERIFY(isJustBelow(first.figures.value, 3));
        QCOMPARE(first.figures.upperBound, 7.0);
        QCOMPARE(first.figures.squaredNorm, 4.0);
        QCOMPARE(first.figures.stepSize, 2.0 * (7 - 3) / 4);
        for (const auto& [node, commodity] :
             {std::pair(a, commodityB), {a, commodityC}, {b1, commodityB}, {c, commodityC}}) {
            QCOMPARE(inside.nextPrice(node, commodity), 2.0);
        }

        const Record second = solver.step({}, &inside).value();
        QCOMPARE(inside.terms({a, b1}).reduced(), 1.0 - 4 - 2);
        QCOMPARE(inside.terms({a, b2}).reduced(), 5.0 - 2 - 2);
        QCOMPARE(inside.terms({a, c}).reduced(), 9.0 - 2 - 4);
        QCOMPARE(inside.terms({b1, c}).reduced(), 6.0 - 2 - 2);
        QCOMPARE(inside.terms({b2, c}).reduced(), 2.0 - 2);
        QCOMPARE(second.chosen, (std::vector<int>{a, b2, c}));
        QVERIFY(isJustBelow(second.figures.value, -5 + 0 + 4 + 0 + 2));
        QVERIFY(isJustBelow(second.figures.lowerBound, 3));
        QCOMPARE(inside.subgradient(b1, commodityB), -1.0);
        QCOMPARE(inside.subgradient(b2, commodityB), 1.0);
        QCOMPARE(inside.subgradient(b1, commodityC), 1.0);
        QCOMPARE(inside.subgradient(b2, commodityC), -1.0);
        QCOMPARE(second.figures.squaredNorm, 4.0);
        QVERIFY(std::abs(second.figures.stepSize - 2.0 * (7 - 1) / 4) < 1e-4);
        QCOMPARE(inside.nextPrice(b1, commodityB), 0.0);
    }

    void theCorrectedFormulaPaysAnEdgeInOneDirectionOnly()
    {
        Solver solver = smallSolver(Method::Directed);
        Inspection inside;
        solver.step();
        solver.step({}, &inside);
        QCOMPARE(inside.terms({b1, c}).reduced(), 6.0 - 2);
    }

    void theFirstLagrangianTreeBreaksWhereItCheats()
    {
        Solver solver = smallSolver(Method::Tree);
        const Record first = solver.step().value();
        QCOMPARE(breaksOf(solver.problem()->instance(), first), (std::vector<Edge>{{b1, b2}}));
        // The price at b2 becomes 2 (7 - 3) / 2 = 4, and either way through B then costs 7.
        QVERIFY(isJustBelow(solver.step().value().figures.value, 7));
        QCOMPARE(solver.status(), Status::Optimal);
    }

    void noBoundEverPassesTheOptimum()
    {
        for (std::uint64_t draftSeed = 0; draftSeed < 500; ++draftSeed) {
            const InstancePtr instance = makeInstance(smallDraft(draftSeed, 5));
            const double optimum = bruteForce(instance->draft());
            const double rounding =
                instance->isIntegral() || optimum == infinity ? 0 : 1e-13 * (1 + std::abs(optimum));
            for (std::uint64_t variant = 0; variant < 12; ++variant) {
                Settings settings = settingsFor(variant);
                // A wrong Z_UB must do no harm.
                settings.upperBound = draftSeed % 5 == 0 && optimum < infinity
                                          ? std::optional(optimum * (draftSeed % 2 == 0 ? 0.7 : 3))
                                          : std::nullopt;
                Solver solver(instance, settings);
                const QByteArray where =
                    QString("draft %1, variant %2").arg(draftSeed).arg(variant).toUtf8();
                while (solver.status() == Status::Running) {
                    if (const auto record = solver.step()) {
                        QVERIFY2(record->figures.lowerBound <= optimum + rounding, where);
                        QVERIFY2(record->figures.upperBound >= optimum - rounding, where);
                        QVERIFY2(settings.reduces() || record->figures.value <= optimum + rounding,
                                 where);
                    }
                }
                QVERIFY2(!solver.isSettled() || solver.result().tree.value <= optimum + rounding,
                         where);
            }
        }
    }

    void theInspectionExplainsTheValueAndTheSubgradient()
    {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            // Forty clusters are more than the columns, so that commodities share them.
            const InstancePtr instance =
                makeInstance(generate({Family::Structured, seed % 4 == 0 ? 40 : 6, 3, 0, seed}));
            const Settings settings = settingsFor(seed);
            Solver solver(instance, settings);
            Inspection inside;
            for (int iteration = 0; iteration < 15; ++iteration) {
                solver.step({}, &inside);
            }
            double value = inside.nodeValue();
            for (const Edge edge : inside.solution.edges) {
                value += inside.terms(edge).reduced();
            }
            QVERIFY(inside.solution.value <= value && inside.solution.value > value - 0.5);

            const int root = inside.problem->root();
            for (int commodity = 0; commodity < instance->clusterCount(); ++commodity) {
                std::vector<double> shortfall(instance->nodeCount());
                shortfall[inside.solution.chosen[root]] = 1;
                shortfall[inside.solution.chosen[commodity]] = 1;
                for (const Edge arc : inside.flow(commodity)) {
                    shortfall[arc.from] -= 1;
                    shortfall[arc.to] += instance->clusterOf(arc.to) == commodity ? -1 : 1;
                }
                for (int node = 0; node < instance->nodeCount(); ++node) {
                    if (inside.isPriced(node, commodity)) {
                        QCOMPARE(inside.subgradient(node, commodity),
                                 (settings.method == Method::Tree ? -1 : 1) * shortfall[node]);
                    }
                }
            }
        }
    }

    void oneNodeInEachClusterGivesTheMinimumSpanningTreeAtOnce()
    {
        for (const Family family : {Family::Unstructured, Family::NonEuclidean}) {
            const Draft draft = generate({family, 60, 1});
            Solver solver(makeInstance(draft), {});
            QCOMPARE(solver.step().value().figures.lowerBound, bruteForce(draft));
            QCOMPARE(solver.status(), Status::Optimal);
        }
    }

    void alphaIsHalvedAfterNIdleIterations()
    {
        Settings settings;
        settings.method = Method::Paper;
        settings.alpha = 1.5;
        settings.patience = 7;
        Solver solver(makeInstance(generate({Family::Unstructured, 8, 4})), settings);
        double alpha = 1.5;
        for (int idle = 0; alpha > 0.1;) {
            const Figures figures = solver.step().value().figures;
            idle = figures.betterBound ? 0 : idle + 1;
            QCOMPARE(figures.stepCut, idle == 7);
            alpha /= figures.stepCut ? 2 : 1;
            idle %= 7;
            QCOMPARE(figures.stepFactor, alpha);
        }
    }

    void aCopyCarriesOnAsTheOriginalDoes()
    {
        Solver original(makeInstance(generate({Family::Unstructured, 40, 4})), {});
        for (int iteration = 0; iteration < 170; ++iteration) {
            original.step();
        }
        Solver copy = original;
        for (int iteration = 0; iteration < 100; ++iteration) {
            QVERIFY(copy.step().value().figures == original.step().value().figures);
        }
    }
};

QTEST_GUILESS_MAIN(IterationTest)
#include "iteration_test.moc"
