#include "core/replay/job.h"
#include "core/solver/search.h"
#include "tests/support/fixtures.h"

using namespace gmst;
using namespace gmst::test;

namespace {

double sumErrorAt(const Instance& instance, double value)
{
    return instance.isIntegral() || value == infinity ? 0 : 1e-12 * (100 + std::abs(value));
}

bool isOptimum(const Instance& instance, const Result& result, double optimum)
{
    if (optimum == infinity) {
        return result.status == Status::Infeasible;
    }
    const double rounding = sumErrorAt(instance, optimum);
    const double tolerance = instance.isIntegral() ? 0 : 1e-6 * std::abs(optimum) + rounding;
    return result.status == Status::Optimal && result.lowerBound <= optimum + rounding
           && result.tree.value <= optimum + tolerance;
}

/// Either a few prices, some of which do not exist, or one price at every node, which cancels.
Intervention wildIntervention(const Instance& instance, std::int64_t iteration, Random& random)
{
    constexpr std::array values{
        0.0,  0.1,  7.0,  40.0,  -5.0,     1e-40,     1e7,
        1e12, 1e16, 1e19, 1e300, infinity, -infinity, std::numeric_limits<double>::quiet_NaN()};
    const auto anyValue = [&] { return values.at(random.below(sizeOf(values))); };
    Intervention intervention{iteration};
    if (random.below(2) == 0) {
        const int commodity = random.below(instance.clusterCount());
        const double price = anyValue();
        for (int node = 0; node < instance.nodeCount(); ++node) {
            intervention.prices.push_back({node, commodity, price});
        }
    }
    for (int count = random.below(6); count > 0; --count) {
        intervention.prices.push_back({random.below(instance.nodeCount() + 2) - 1,
                                       random.below(instance.clusterCount() + 2) - 1, anyValue()});
    }
    if (random.below(2) == 0) {
        intervention.alpha = anyValue();
        intervention.rule = allStepRules.at(random.below(sizeOf(allStepRules))).kind;
    }
    return intervention;
}

/// The cheapest tree that obeys the decisions.
double optimumUnder(const Instance& instance, const std::vector<Decision>& path,
                    std::vector<int> nodes = {})
{
    if (sizeOf(nodes) == instance.clusterCount()) {
        const bool obeys = std::ranges::all_of(path, [&](Decision decision) {
            return (nodes[instance.clusterOf(decision.node)] == decision.node) == decision.fixed;
        });
        return obeys ? spanningTree(instance, nodes).value : infinity;
    }
    double least = infinity;
    const int cluster = sizeOf(nodes);
    nodes.push_back(none);
    for (const int node : instance.members(cluster)) {
        nodes.back() = node;
        least = std::min(least, optimumUnder(instance, path, nodes));
    }
    return least;
}

Project hardProject()
{
    Project project{generate({Family::Unstructured, 22, 6, 0, 5}), {}};
    project.settings.threads = 1;
    return project;
}

History historyOf(Job& job)
{
    History history;
    job.collect(history);
    return history;
}

} // namespace

class SteeringTest : public QObject {
    Q_OBJECT

private slots:
    void noInterventionMakesABoundFalse()
    {
        int taken = 0;
        for (std::uint64_t seed = 0; seed < 1200; ++seed) {
            const InstancePtr instance = makeInstance(smallDraft(seed));
            const double optimum = bruteForce(instance->draft());
            Random random(seed);
            Settings settings;
            settings.method = seed % 4 == 0 ? allMethods.at(1 + seed / 4 % 2).kind : Method::Tree;
            settings.heuristics = seed % 3 == 0;
            settings.threads = 1;
            Steering steering;
            // The first reduction comes at iteration 11.
            for (const int iteration : {1, 2 + random.below(8), 11, 12 + random.below(20)}) {
                if (random.below(3) > 0) {
                    steering.add(wildIntervention(*instance, iteration, random));
                }
            }
            Solver solver(instance, settings);
            solver.steer(steering);
            bool isSound = true;
            const RecordSink check = [&](const Record& record) {
                const Figures& figures = record.figures;
                isSound = isSound && !std::isnan(figures.value)
                          && figures.lowerBound <= optimum + sumErrorAt(*instance, optimum);
                taken += figures.takenOver ? 1 : 0;
            };
            runLoop(solver, {}, check, [](const Solver& now) { return now.iterations() < 60; });
            if (solver.canBranch() || solver.isSettled()) {
                const Result result =
                    solver.isSettled() ? solver.result() : search(solver, {}, check);
                isSound = isSound && isOptimum(*instance, result, optimum);
            }
            QVERIFY2(isSound, qPrintable(QString("seed %1").arg(seed)));
        }
        QVERIFY2(taken > 1200, qPrintable(QString::number(taken)));
    }

    void aForkOfAForkKeepsThePastAndIsReplayedFromCheckpoints()
    {
        Project project = hardProject();
        Job plain(project);
        plain.advance({.mostRecords = 60});
        const auto before = plain.inspect({}, 19);
        const int commodity = before->problem->root() == 3 ? 4 : 3;
        const int node = *std::ranges::find_if(
            before->graph->liveNodes, [&](int each) { return before->isPriced(each, commodity); });
        project.steering.add(Intervention{20, {{node, commodity, 123}}});
        Job first(project);
        first.advance({.mostRecords = 60});
        project.steering.add(Intervention{40, {}, 0.5, StepRuleKind::Paper});
        Job second(project);
        second.advance({.mostRecords = 60});

        const History old = historyOf(plain);
        const History once = historyOf(first);
        const History twice = historyOf(second);
        const auto partsAt = [](const History& a, const History& b) {
            return std::ranges::mismatch(a.figures(), b.figures()).in1->iteration;
        };
        QCOMPARE(partsAt(old, once), 20);
        QCOMPARE(partsAt(once, twice), 40);
        QCOMPARE(twice.figures()[39].stepFactor, 0.5);
        QCOMPARE(twice.figures()[39].value, once.figures()[39].value);
        QCOMPARE(second.inspect({}, 19)->price(node, commodity), 123.0);
        for (const int index : {55, 19, 20, 39, 47}) {
            QCOMPARE(second.inspect({}, index)->solution.value, twice.figures()[index].value);
        }
        project.steering.add(Intervention{30});
        QCOMPARE(project.steering.interventions.back().iteration, 30);
        QCOMPARE(sizeOf(project.steering.interventions), 2);
    }

    void theRecordsOfASearchMakeATreeWithTrueBounds()
    {
        std::map<BranchEnd, int> ends;
        for (std::uint64_t seed = 5000; seed < 5600; ++seed) {
            const InstancePtr instance = makeInstance(smallDraft(seed));
            Settings settings;
            settings.heuristics = false;
            settings.reductions = false;
            settings.threads = seed % 2 == 0 ? 1 : 3;
            Solver solver(instance, settings);
            solver.step();
            if (!solver.canBranch()) {
                continue;
            }
            History history;
            search(solver, {}, [&](const Record& record) { history.append(record); });
            for (int index = 0; index < history.size(); ++index) {
                const BranchFacts& branch = history.figures()[index].branch;
                QCOMPARE(branch.id, index + 1);
                QCOMPARE(branch.parent == 0, index == 0);
                if (index > 0) {
                    const int parent = history.indexOfBranch(branch.parent);
                    QVERIFY(parent != none && parent < index);
                    QCOMPARE(history.figures()[parent].branch.splitNode, branch.decision.node);
                }
                const double optimum = optimumUnder(*instance, history.pathTo(index).value());
                QVERIFY2(branch.bound <= optimum + sumErrorAt(*instance, optimum),
                         qPrintable(QString("seed %1").arg(seed)));
                QVERIFY(branch.end != BranchEnd::Bound || branch.bound > branch.cutoff);
                ++ends[branch.end];
            }
        }
        QVERIFY(ends[BranchEnd::Split] > 50 && ends[BranchEnd::Bound] > 50
                && ends[BranchEnd::OneTree] > 0);
    }

    /// Each round picks any node at all, at a branch of the search before.
    void theSearchFindsTheOptimumWhateverIsPicked()
    {
        int obeyed = 0;
        for (std::uint64_t seed = 5000; seed < 5400; ++seed) {
            const InstancePtr instance = makeInstance(smallDraft(seed, 7));
            const double optimum = bruteForce(instance->draft());
            Random random(seed);
            Settings settings;
            settings.heuristics = false;
            settings.threads = seed % 2 == 0 ? 1 : 3;
            settings.reductions = seed % 3 != 0;
            Steering steering;
            for (int round = 0; round < 5; ++round) {
                Solver solver(instance, settings);
                solver.steer(steering);
                solver.step();
                if (!solver.canBranch()) {
                    break;
                }
                History history;
                const Result result =
                    search(solver, {}, [&](const Record& record) { history.append(record); });
                QVERIFY2(isOptimum(*instance, result, optimum),
                         qPrintable(QString("seed %1").arg(seed)));
                for (int index = 0; index < history.size(); ++index) {
                    const BranchFacts& branch = history.figures()[index].branch;
                    if (branch.splitByHand) {
                        QCOMPARE(branch.splitNode, steering.splitNode(*history.pathTo(index)));
                        ++obeyed;
                    }
                }
                steering.add(ChosenSplit{history.pathTo(random.below(history.size())).value(),
                                         random.below(instance->nodeCount() + 2) - 1});
            }
        }
        QVERIFY2(obeyed > 100, qPrintable(QString::number(obeyed)));
    }

    void aRunIsRepeatedAsFarAsItHadGot()
    {
        Job whole(hardProject());
        whole.advance({});
        History history = historyOf(whole);
        const int stalled = history.size();
        whole.advance({.searches = Searches::Always, .iterations = stalled + 3});
        whole.collect(history);
        QCOMPARE(history.iterationCount(), stalled + 3);
        Job again(hardProject());
        again.advance(
            goalOf({.settings = {}, .steering = {}, .iterations = stalled + 3, .branches = 4}));
        const History repeated = historyOf(again);
        QCOMPARE(repeated.size(), history.iterationCount() + 4);
        QVERIFY(std::equal(repeated.figures().begin(), repeated.figures().end(),
                           history.figures().begin()));

        Job brief(hardProject());
        brief.advance(
            {.searches = Searches::Always, .iterations = stalled + 3, .mostRecords = stalled + 5});
        QCOMPARE(historyOf(brief).size(), history.iterationCount() + 2);
    }
};

QTEST_GUILESS_MAIN(SteeringTest)
#include "steering_test.moc"
