#include "core/io/project/gmst_format.h"
#include "core/io/results/results.h"
#include "core/replay/job.h"
#include "tests/support/fixtures.h"

using namespace gmst;
using namespace gmst::test;

/// Above 200 nodes: the hand-over to the smoothed climb, and the records of its rounds.
class RoundsTest : public QObject {
    Q_OBJECT

    static Project largeProject()
    {
        Project project = loadProject(sourcePath("samples/four-hundred-nodes.gmst")).project;
        project.settings.threads = 1;
        return project;
    }

    static std::vector<Record> recordsOf(const Project& project, Result& result)
    {
        std::vector<Record> records;
        result = solve(makeInstance(project.draft), project.settings, {},
                       [&](const Record& record) { records.push_back(record); });
        return records;
    }

private slots:
    void eachRoundIsARecordWithATrueBoundATreeAndItsLiveNodes()
    {
        Result result;
        const Project project = largeProject();
        const std::vector<Record> records = recordsOf(project, result);
        int rounds = 0;
        for (int index = 1; index < sizeOf(records); ++index) {
            const Figures& now = records[index].figures;
            const Figures& before = records[index - 1].figures;
            QCOMPARE(now.iteration, index + 1);
            QVERIFY(now.lowerBound >= before.lowerBound && now.lowerBound <= result.tree.value);
            if (now.round > 0) {
                QCOMPARE(now.round, ++rounds);
                QCOMPARE(index, 29 + rounds);
                QCOMPARE(records[index].edges.size() + 1, project.draft.clusterNames.size());
                QCOMPARE(std::ranges::count(*records[index].states, NodeState::Free),
                         now.nodesLeft);
                QCOMPARE(now.nodesEliminated, now.nodesLeft < before.nodesLeft);
                QVERIFY(traceRow(now).ends_with(",climb\n"));
            }
        }
        QVERIFY(rounds > 10 && records[29 + rounds].figures.gap() < 1);
        QCOMPARE(sizeOf(records), 30 + rounds + result.branches);
    }

    void theWindowsJobMakesTheRunThatSolveMakes()
    {
        for (const bool longRun : {false, true}) {
            Project project = largeProject();
            project.settings.longRun = longRun;
            Job job(project);
            job.advance({.searches = Searches::Always});
            History history;
            job.collect(history);
            QCOMPARE(history.iterationCount() > 30, longRun);
            Result result;
            QVERIFY(std::ranges::equal(recordsOf(project, result), history.figures(), {},
                                       &Record::figures));
        }
    }

    void aForkSavedBeforeThereWasTheSettingIsOfTheLongRun()
    {
        Project project = largeProject();
        project.steering.add(Intervention{.iteration = 10});
        project.pins.push_back({project.settings, {}, 100, 0});
        std::string text = writeGmst(project);
        QVERIFY(readGmst(text, {}).project == project);

        text = QByteArray::fromStdString(text).replace(R"(,"long_run":false)", "").toStdString();
        project.settings.longRun = true;
        project.pins.front().settings.longRun = true;
        QVERIFY(readGmst(text, {}).project == project);
    }
};

QTEST_GUILESS_MAIN(RoundsTest)
#include "rounds_test.moc"
