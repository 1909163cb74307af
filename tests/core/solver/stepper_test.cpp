#include "core/model/random.h"
#include "core/solver/stepper.h"
#include "tests/support/fixtures.h"

using namespace gmst;
using namespace gmst::test;

class StepperTest : public QObject {
    Q_OBJECT

private slots:
    void steppingGivesTheRunThatSolveDoes()
    {
        const InstancePtr instance = makeInstance(generate({Family::Unstructured, 22, 6, 0, 5}));
        Settings settings;
        settings.threads = 1;
        std::vector<Figures> whole;
        const Result solved = solve(instance, settings, {},
                                    [&](const Record& record) { whole.push_back(record.figures); });
        Stepper stepper(instance, settings);
        for (int index = 0; index < 50; ++index) {
            QVERIFY(stepper.step().value().record().figures == whole[index]);
        }
        const Result finished = Stepper(stepper).finish();
        QVERIFY(solved.branches > 0 && finished.tree == solved.tree);
        QCOMPARE(finished.branches, solved.branches);
        QCOMPARE(stepper.result().iterations, 50);
    }

    void pricesSubgradientsAndReducedCostsFitTogether()
    {
        const InstancePtr instance = makeInstance(generate({Family::Structured, 7, 3, 0, 2}));
        for (const MethodInfo& method : allMethods) {
            Settings settings;
            settings.method = method.kind;
            settings.stepRule = StepRuleKind::Paper;
            Stepper stepper(instance, settings);
            for (int count = 0; count < 5; ++count) {
                const Iteration iteration = stepper.step().value();
                const Figures& figures = iteration.record().figures;
                double value = iteration.nodeValue();
                for (const Edge edge : iteration.record().edges) {
                    value += iteration.reducedCost(edge);
                }
                QVERIFY(std::abs(value - figures.value) < 0.01);
                double norm = 0;
                for (int node = 0; node < instance->nodeCount(); ++node) {
                    for (int commodity = 0; commodity < instance->clusterCount(); ++commodity) {
                        const double slope = iteration.subgradient(node, commodity);
                        const double moved =
                            iteration.price(node, commodity) + figures.stepSize * slope;
                        QVERIFY(
                            std::abs(iteration.nextPrice(node, commodity) - std::max(0.0, moved))
                            < 0.001);
                        norm += slope * slope;
                    }
                }
                QCOMPARE(norm, figures.squaredNorm);
            }
        }
    }

    void aNodeIsAliveUntilTheIterationAfterItsElimination()
    {
        const InstancePtr instance = makeInstance(generate({Family::Unstructured, 22, 6, 0, 5}));
        Stepper stepper(instance);
        std::vector<NodeState> before(instance->nodeCount(), NodeState::Free);
        while (stepper.status() == Status::Running) {
            const Iteration iteration = stepper.step().value();
            for (int node = 0; node < instance->nodeCount(); ++node) {
                QCOMPARE(iteration.isAlive(node), before[node] != NodeState::Eliminated);
            }
            before = *iteration.record().states;
        }
        QVERIFY(std::ranges::count(before, NodeState::Eliminated) > 0);
    }

    void thePapersRuleWrittenAsOnesOwnGivesTheSameRun()
    {
        const InstancePtr instance = makeInstance(generate({Family::Unstructured, 12, 4}));
        Settings settings;
        settings.stepRule = StepRuleKind::Paper;
        settings.patience = 1000;
        Stepper ours(instance, settings);
        Stepper own(instance, settings, [](const StepFacts& facts, std::span<float> prices) {
            const auto size =
                static_cast<float>(2 * (facts.target - facts.value) / facts.squaredNorm);
            for (std::size_t place = 0; place < prices.size(); ++place) {
                prices[place] += size * facts.subgradient[place];
            }
        });
        for (int count = 0; count < 100; ++count) {
            QCOMPARE(own.step().value().record().figures.value,
                     ours.step().value().record().figures.value);
        }
    }

    void noRuleHoweverWildSpoilsTheBoundOrTheOptimum()
    {
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            const InstancePtr instance = makeInstance(smallDraft(seed, 5));
            const double optimum = bruteForce(instance->draft());
            const double rounding = optimum == infinity ? 0 : 1e-12 * (100 + std::abs(optimum));
            Settings settings;
            settings.method = allMethods.at(seed % allMethods.size()).kind;
            const double scale = std::array{1.0, 100.0, 1e37}.at(seed / 3 % 3);
            Stepper stepper(instance, settings,
                            [random = Random(seed), scale](const StepFacts& /*facts*/,
                                                           std::span<float> prices) mutable {
                                std::ranges::generate(prices, [&] {
                                    return static_cast<float>(scale * (random.unit() - 0.4));
                                });
                            });
            for (int count = 0; count < 25 && stepper.step(); ++count) {
                QVERIFY(stepper.result().lowerBound <= optimum + rounding);
            }
            const Result result = stepper.finish();
            QVERIFY(result.lowerBound <= optimum + rounding);
            QVERIFY(result.status != Status::Optimal
                    || result.tree.value <= optimum + 1e-6 * std::abs(optimum) + rounding);
        }
    }

    void aPriceThatIsNoNumberIsRefused()
    {
        Stepper stepper(makeInstance(generate({})), {},
                        [](const StepFacts& /*facts*/, std::span<float> prices) {
                            std::ranges::fill(prices, std::numeric_limits<float>::quiet_NaN());
                        });
        VERIFY_CONTAINS(errorOf([&] { stepper.step(); }), "not a number");
    }
};

QTEST_GUILESS_MAIN(StepperTest)
#include "stepper_test.moc"
