#include "core/io/results/results.h"
#include "core/replay/job.h"
#include "tests/support/fixtures.h"

#include <set>

using namespace gmst;
using namespace gmst::test;

namespace {

/// While it is not negative, so many more allocations succeed, and the next one fails.
std::atomic<std::int64_t> allocationsLeft = -1;

Draft seededDraft(std::uint64_t seed)
{
    if (seed % 6 == 5) { // The others seldom branch.
        return generate({Family::Unstructured, 14, 6, 0, seed});
    }
    if (seed % 6 == 4) { // Elimination often leaves these without any tree.
        Draft draft = generate({Family::Unstructured, 4, 4, 0, seed});
        draft.costKind = CostKind::Exact;
        return draft;
    }
    return seed % 2 == 0 ? smallDraft(seed) : placedDraft(seed);
}

Settings seededSettings(Random& random)
{
    Settings settings;
    settings.method = random.below(3) > 0 ? Method::Tree : allMethods.at(random.below(3)).kind;
    settings.threads = 1 + random.below(3);
    settings.heuristics = random.below(3) > 0;
    settings.boundOnly = random.below(8) == 0;
    if (random.below(3) == 0) {
        settings.maxIterations = 1 + random.below(600);
    } else if (random.below(8) == 0) {
        settings.timeLimit = 1e-5 * random.below(200);
    }
    return settings;
}

/// Empty if the figures and their row in a trace say what the result does.
QString disagreement(const Figures& last, const Result& result)
{
    const QStringList row = QString::fromStdString(traceRow(last)).split(',');
    const auto isWritten = [&](int column, double value) {
        return std::isfinite(value) ? row[column].toDouble() == value : row[column].isEmpty();
    };
    const bool agrees = last.lowerBound == result.lowerBound && last.upperBound == result.tree.value
                        && last.gap() == result.gap()
                        && last.proven == (result.status == Status::Optimal)
                        && isWritten(2, result.lowerBound) && isWritten(3, result.tree.value)
                        && isWritten(4, result.gap());
    return agrees ? QString() : row.join(',');
}

} // namespace

[[gnu::noinline]] void* operator new(std::size_t bytes)
{
    void* memory =
        allocationsLeft >= 0 && allocationsLeft.fetch_sub(1) == 0 ? nullptr : std::malloc(bytes);
    if (memory == nullptr) {
        throw std::bad_alloc();
    }
    return memory;
}

/// A sanitizer has its own, whose memory could not go to `free`.
[[gnu::noinline]] void* operator new(std::size_t bytes, const std::nothrow_t& /*unused*/) noexcept
{
    return std::malloc(bytes);
}

[[gnu::noinline]] void operator delete(void* memory) noexcept
{
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t /*bytes*/) noexcept
{
    std::free(memory);
}

class EndingTest : public QObject {
    Q_OBJECT

private slots:
    void theLastRecordAndTheTraceSayWhatTheResultDoes()
    {
        std::set<Status> seen;
        std::set<Status> withEnding;
        for (std::uint64_t seed = 0; seed < 900; ++seed) {
            Random random(seed);
            const Settings settings = seededSettings(random);
            const int recordsBeforeStop = random.below(4) == 0 ? 1 + random.below(400) : none;
            std::atomic<bool> stopped = false;
            History history;
            const Result result = solve(makeInstance(seededDraft(seed)), settings, Stop(&stopped),
                                        [&](const Record& record) {
                                            history.append(record);
                                            stopped =
                                                stopped || history.size() == recordsBeforeStop;
                                        });
            const Record last = history.record(history.size() - 1);
            const QString fault = disagreement(last.figures, result);
            QVERIFY2(fault.isEmpty() && *last.best == result.tree,
                     qPrintable(QString("seed %1: %2").arg(seed).arg(fault)));
            seen.insert(result.status);
            if (history.hasEnding()) {
                withEnding.insert(result.status);
            }
        }
        QCOMPARE(seen.size(), allNames<Status>().size() - 1); // No run ends as running.
        for (const Status status : {Status::Optimal, Status::Infeasible}) {
            QVERIFY2(withEnding.contains(status), nameOf(status).c_str());
        }
    }

    void aSearchThatIsCutShortEndsOnTheBoundThatItHadRaised()
    {
        const InstancePtr instance = makeInstance(generate({Family::Unstructured, 22, 6, 0, 5}));
        Settings settings;
        settings.boundOnly = true;
        const std::int64_t climb = solve(instance, settings).iterations;
        settings.boundOnly = false;
        int endings = 0;
        for (int more = 1; more < 40; ++more) {
            settings.maxIterations = climb + 3 * more;
            settings.threads = 1 + more % 3;
            Figures last;
            const Result result =
                solve(instance, settings, {}, [&](const Record& record) { last = record.figures; });
            QCOMPARE(disagreement(last, result), QString());
            endings += last.ending && result.status == Status::IterationLimit ? 1 : 0;
        }
        QVERIFY2(endings > 3, qPrintable(QString::number(endings)));
    }

    void aJobAgreesWithItsResultWhereverItsGoalLies()
    {
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            Random random(seed);
            Job job({seededDraft(seed), seededSettings(random)});
            History history;
            const int iterations = 1 + random.below(60);
            for (const Goal& goal :
                 {Goal{.mostRecords = iterations}, Goal{.iterations = iterations + 2},
                  Goal{.searches = Searches::Always,
                       .iterations = iterations + 2,
                       .mostBranches = 1 + random.below(4)}}) {
                job.advance(goal);
                const Result result = job.collect(history).result;
                const QString fault = disagreement(history.figures().back(), result);
                QVERIFY2(fault.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(fault)));
                QVERIFY(std::ranges::count(history.figures(), true, &Figures::ending) <= 1);
            }
        }
    }

    void aRunThatIsStoppedAtOnceEndsOnItsTree()
    {
        const std::atomic<bool> stopped = true;
        Job job({generate({Family::Unstructured, 14, 6}), {}});
        job.advance({}, Stop(&stopped));
        History history;
        const Result result = job.collect(history).result;
        QCOMPARE(result.status, Status::Interrupted);
        QCOMPARE(history.size(), 1);
        QVERIFY(result.tree.exists() && *history.record(0).best == result.tree);
    }

    void aLackOfMemoryAtAnyMomentLeavesATreeAndAValidBound()
    {
        const InstancePtr instance = makeInstance(generate({Family::Unstructured, 22, 6, 0, 5}));
        Settings settings;
        settings.threads = 1;
        constexpr std::int64_t plenty = 1'000'000'000;
        allocationsLeft = plenty;
        const Result whole = solve(instance, settings);
        const std::int64_t allocations = plenty - allocationsLeft.exchange(-1);
        QVERIFY(whole.status == Status::Optimal && whole.branches > 3);

        int inSearch = 0;
        Random random(1);
        for (int round = 0; round < 120; ++round) {
            settings.threads = 1 + round % 2;
            // The first few make the solver, and the last few copy the result.
            allocationsLeft = 100 + random.below(static_cast<int>(allocations * 0.95));
            Figures last;
            const Result result =
                solve(instance, settings, {}, [&](const Record& record) { last = record.figures; });
            allocationsLeft = -1;
            QVERIFY(result.hasStalled(Stall::OutOfMemory) || result.status == Status::Optimal);
            QVERIFY(result.lowerBound <= whole.tree.value);
            QVERIFY(result.status != Status::Optimal || result.tree.value == whole.tree.value);
            QCOMPARE(checkedValue(*instance, result.tree.nodes, result.tree.edges),
                     result.tree.value);
            QCOMPARE(disagreement(last, result), QString());
            inSearch += result.status == Status::Stalled && result.branches > 0 ? 1 : 0;
        }
        QVERIFY2(inSearch > 10, qPrintable(QString::number(inSearch)));
    }
};

QTEST_GUILESS_MAIN(EndingTest)
#include "ending_test.moc"
