#include "core/io/text/disk.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QProcess>
#include <QTemporaryDir>

using namespace gmst;
using namespace gmst::test;

namespace {

constexpr auto points = "x,y,cluster,remark\n0,0,A,mine\n3,4,B,\n9,9,B,\n";

} // namespace

/// Where the commands write: never over an input, and to streams as other tools do.
class OutputTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> folder_;

    QByteArray contentOf(const QString& name) const { return readBytes(folder_->filePath(name)); }

    Finished shell(const QString& script) const
    {
        return runProgram("sh", {"-c", "PATH=$0:$PATH\n" + script, ourProgram({})},
                          folder_->path());
    }

private slots:
    void init()
    {
#ifndef Q_OS_UNIX
        QSKIP("these need a POSIX shell");
#endif
        folder_ = std::make_unique<QTemporaryDir>();
        writeAtomically(folder_->filePath("p.csv"), points);
        writeAtomically(folder_->filePath("q.csv"), points);
    }

    void aProofIsWrittenAndVerified()
    {
        Finished run = shell("gmst solve p.csv --json --proof p.proof > r.json\n"
                             "gmst verify p.csv r.json --proof - < p.proof");
        QCOMPARE(run.exitCode, 0);
        VERIFY_CONTAINS(run.output,
                        "valid: a tree of value 5\nproven: no tree has a value below 4.99999");

        run = shell("head -c 22 p.proof > cut.proof; gmst verify p.csv r.json --proof cut.proof");
        QCOMPARE(run.exitCode, 1);
        QCOMPARE(run.output, "");
        VERIFY_CONTAINS(run.errors,
                        "cut.proof: the proof does not hold: the heading: the file ends");

        run = shell("gzip -k p.proof; gmst verify p.csv r.json --proof p.proof.gz\n"
                    "sed 's/$/\\r/' p.proof > t.proof; gmst verify p.csv r.json --proof t.proof\n"
                    "gunzip -c p.proof.gz | gmst verify p.csv r.json --proof -");
        QCOMPARE(run.exitCode, 0);
        VERIFY_CONTAINS(run.errors, "p.proof.gz: it is packed with gzip");
        VERIFY_CONTAINS(run.errors, "t.proof: its line ends were changed");

        // The result of a tighter instance needs a proof of its own.
        run = shell(
            "gmst solve p.csv --forbid 2 --json --proof f.proof > f.json\n"
            "gmst verify p.csv f.json --proof f.proof && gmst verify p.csv f.json --proof p.proof");
        VERIFY_CONTAINS(run.output, "or forbids: no tree has a value below 12.7");
        QCOMPARE(run.exitCode, 1);

        run = shell("gmst solve p.csv --forbid 1 --json --proof n.proof > n.json\n"
                    "gmst verify p.csv n.json --proof n.proof");
        QCOMPARE(
            run.output,
            "proven only with the nodes that the result requires or forbids: there is no tree\n"
            "verdict: bound not checked\n");
        run = shell("gmst verify p.csv n.json --forbid 1 --proof n.proof");
        QCOMPARE(run.output, "proven: there is no tree\nverdict: infeasible\n");

        for (const char* options :
             {"--proof p.csv", "--proof -", "--proof t --trace t", "--proof t --method paper"}) {
            QCOMPARE(shell(QString("gmst solve p.csv ") + options).exitCode, 2);
        }
        QCOMPARE(contentOf("p.csv"), points);
    }

    void theSolutionNamesTheSites()
    {
        writeAtomically(folder_->filePath("isles.csv"),
                        "name,lat,lon,group\nLabasa,-16.5,179.5,A\n\"Savu, "
                        "Savu\",-16.5,178,A\n=Vanua,-17.5,-179.5,B\n");
        const Finished solved = shell(
            "gmst solve isles.csv --solution s.csv && gmst solve isles.csv --solution s.geojson");
        VERIFY_CONTAINS(solved.output, "site         =Vanua (B), linked to Labasa at 153.8");
        QVERIFY(contentOf("s.csv").startsWith(
            "\xEF\xBB\xBF"
            "id,name,cluster,chosen,link,link_id,link_cost_km,longitude,latitude\r\n"
            "1,Labasa,A,yes,,,,179.5,-16.5\r\n2,\"Savu, "
            "Savu\",A,no,,,,178,-16.5\r\n3,'=Vanua,B,yes,Labasa,1,153.8"));
        VERIFY_CONTAINS(QString(contentOf("s.geojson")).remove(' '),
                        "[[[-179.5,-17.5],[-180,-17]],[[180,-17],[179.5,-16.5]]]");
        for (const char* written : {"s.csv", "s.geojson"}) {
            const Draft again = loadProject(folder_->filePath(written)).project.draft;
            QCOMPARE(again.nodes, loadProject(folder_->filePath("isles.csv")).project.draft.nodes);
        }
        QCOMPARE(shell("gmst solve isles.csv --solution s.xlsx").exitCode, 2);
        QCOMPARE(shell("gmst solve isles.csv --solution t.csv --trace ./t.csv").exitCode, 2);
    }

    void demandsHoldInSolveAndVerify()
    {
        const Finished tight = shell("gmst solve p.csv --forbid 2 --json | tee tight.json");
        QCOMPARE(tight.json()["upper_bound"].toDouble(), std::hypot(9, 9));
        QCOMPARE(shell("gmst verify p.csv tight.json --require 3").errors, "");
        VERIFY_CONTAINS(shell("gmst verify p.csv tight.json").errors, "its bounds hold only so");
        const Finished disobeying =
            shell("gmst solve p.csv --json > free.json; gmst verify p.csv free.json --require 3");
        QCOMPARE(disobeying.exitCode, 1);
        VERIFY_CONTAINS(disobeying.errors, "node 3 is required, but not chosen");
        VERIFY_CONTAINS(
            shell("gmst convert p.csv w.gmst --require 3 && gmst solve w.gmst --forbid 1").output,
            "forbidding node 1 leaves no tree: cluster A has no other node");
        QCOMPARE(shell("gmst solve p.csv --require 2 --forbid 2").exitCode, 2);
        QCOMPARE(shell("gmst solve p.csv --require nowhere").exitCode, 2);
    }

    void anInputIsNeverReplaced_data()
    {
        QTest::addColumn<QString>("script");
        for (const char* script :
             {"gmst solve p.csv --trace p.csv", "gmst solve p.csv --trace ./p.csv",
              "gmst solve p.csv --solution p.csv",
              "ln -s p.csv l.csv; gmst solve p.csv --trace l.csv",
              "ln -s p.csv l.csv; gmst solve l.csv --trace p.csv",
              "ln p.csv l.csv; gmst solve p.csv --trace l.csv",
              "ln -s . here; gmst solve p.csv --trace here/p.csv",
              "gmst solve p.csv --trace - >> p.csv", "gmst solve - --trace p.csv < p.csv",
              "gmst convert p.csv p.csv", "gmst experiment q.csv p.csv -o p.csv",
              "gmst experiment . -o p.csv",
              "ln -s p.csv out.progress; gmst experiment p.csv -o out"}) {
            QTest::newRow(script) << script;
        }
    }

    void anInputIsNeverReplaced()
    {
        QFETCH(const QString, script);
        const Finished run = shell(script);
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.errors, "would be lost");
        QCOMPARE(contentOf("p.csv"), points);
    }

    void aLogIsAddedTo()
    {
        for (const char* way : {"/dev/stdout >> log", "- >> log", "log >> log", "/dev/fd/5 5>> log",
                                "/dev/stderr 2>> log", "/dev/stdout | cat >> log"}) {
            QCOMPARE(shell(QString("echo earlier > log; gmst solve p.csv --trace ") + way).exitCode,
                     0);
            QVERIFY2(contentOf("log").startsWith("earlier\n"), way);
            VERIFY_CONTAINS(contentOf("log"), "open_branches,phase\n1,");
        }
        VERIFY_CONTAINS(contentOf("log"), "optimal");
        QVERIFY(!QFile::exists(folder_->filePath("-")));
    }

    void devicesAndPipesTakeEveryOutput()
    {
        for (const char* script :
             {"gmst solve p.csv --trace /dev/null", "gmst convert p.csv /dev/null",
              "gmst experiment p.csv -o /dev/null && test ! -e /dev/null.progress",
              "gmst experiment p.csv -o - --format csv && test ! -e -.progress",
              "gmst convert p.csv - | gmst solve - | grep 'best tree  *5$'",
              "gmst convert p.csv - --format lp | grep Minimize",
              ("gmst generate structured --clusters 3 --nodes-per-cluster 2 -o - --format gtsp | "
               "grep GTSP_SETS"),
              "mkfifo f; gmst solve p.csv --trace f & grep ^iteration, f && wait && test -p f"}) {
            const Finished run = shell(script);
            QVERIFY2(run.exitCode == 0, qPrintable(script + run.errors));
        }
        VERIFY_CONTAINS(shell("gmst experiment p.csv -o - --format csv").output, "\n,1,p.csv,");
    }

    void aRelativeLinkInALinkedFolderLeadsWhereTheSystemSays()
    {
        QCOMPARE(
            shell("mkdir -p deep/real; ln -s deep/real linked; ln -s ../t.csv deep/real/out.csv\n"
                  "gmst solve p.csv --trace linked/out.csv && test -L deep/real/out.csv")
                .exitCode,
            0);
        QVERIFY(contentOf("deep/t.csv").startsWith("iteration,"));
        QVERIFY(!QFile::exists(folder_->filePath("t.csv")));
        VERIFY_CONTAINS(shell("ln -s a b; ln -s b a; gmst solve p.csv --trace a").errors, "circle");
    }

    void oneFailedOutputLeavesTheOthers_data()
    {
        QTest::addColumn<QString>("failing");
        for (const char* name : {"r.json", "s.csv", "t.csv", "p.proof"}) {
            QTest::newRow(name) << name;
        }
    }

    void oneFailedOutputLeavesTheOthers()
    {
        QFETCH(const QString, failing);
        const Finished run = shell("ln -s /dev/full " + failing
                                   + "; gmst solve p.csv --json --solution s.csv --trace t.csv "
                                     "--proof p.proof > r.json");
        QCOMPARE(run.exitCode, 1);
        QCOMPARE(run.errors.count("cannot be written: No space left"), 1);
        for (const QString name : {"r.json", "s.csv", "t.csv", "p.proof"}) {
            QVERIFY2(name == failing || !contentOf(name).isEmpty(), qPrintable(name));
        }
    }

    void aDiskThatFillsDuringTheRunCostsOnlyTheProof()
    {
        const Finished run =
            shell("gmst generate unstructured --clusters 30 --nodes-per-cluster 6 -o v.gtsp\n"
                  "echo older > v.proof; ulimit -f 40\n"
                  "gmst solve v.gtsp --json --proof v.proof --solution s.csv");
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.errors, "the proof cannot be kept in");
        VERIFY_CONTAINS(run.errors, "File too large");
        QCOMPARE(run.json()["status"], "optimal");
        QCOMPARE(contentOf("s.csv").count(",yes,"), 30);
        QCOMPARE(contentOf("v.proof"), "older\n");
    }

    void aFullDiskLeavesTheOlderFileWhole()
    {
        const Finished run = shell("ulimit -f 1; gmst generate unstructured --clusters 30 "
                                   "--nodes-per-cluster 6 -o q.csv");
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.errors, "q.csv: cannot be written: File too large");
        QCOMPARE(contentOf("q.csv"), points);
        QCOMPARE(filesIn(folder_->path()).size(), 2);
    }

    void aClosedPipeLosesNoFileAndIsNoFault()
    {
        // Descriptor 4 writes to a pipe whose only reader, 3, is closed.
        const QString closed = "rm -f f s.csv; mkfifo f; exec 3<>f 4>f 3<&-\n";
        for (const char* script :
             {"gmst solve p.csv --solution s.csv >&4",
              "gmst solve p.csv --solution s.csv --trace - --json >&4",
              "gmst solve p.csv --trace s.csv --solution - >&4 2>&4",
              "gmst convert p.csv s.csv --clusters kmeans:2 2>&4",
              "gmst convert p.csv - >&4 && gmst experiment p.csv >&4 && cp p.csv s.csv"}) {
            const Finished run = shell(closed + script);
            QVERIFY2(run.exitCode == 0 && !run.errors.contains("error"), script);
            QVERIFY2(!contentOf("s.csv").isEmpty(), script);
        }
    }

    void aHugeIntegerProgramIsRefusedWithAdviceForConvert()
    {
        for (const char* size :
             {"--clusters 1000 --nodes-per-cluster 200", "--clusters 2 --nodes-per-cluster 2500",
              "--clusters 4000 --nodes-per-cluster 5", "--clusters 200 --nodes-per-cluster 5"}) {
            const Finished run =
                shell(QString("gmst generate unstructured -o big.csv ") + size
                      + "; timeout 30 gmst convert big.csv big.lp --no-reductions");
            QCOMPARE(run.exitCode, 1);
            VERIFY_CONTAINS(run.errors, "convert a smaller instance");
            QVERIFY(!QFile::exists(folder_->filePath("big.lp")));
        }
    }

    void aSecondSignalEndsAProgramThatWaitsOnItsInput()
    {
        QCOMPARE(shell("mkfifo pipe").exitCode, 0);
        for (const QString signal : {"INT", "TERM"}) {
            QProcess process;
            process.start(ourProgram("gmst"), {"solve", folder_->filePath("pipe")});
            // Opening waits for the program, which is then ready for the signal.
            QFile writer(folder_->filePath("pipe"));
            QVERIFY(writer.open(QIODevice::WriteOnly));
            const QString kill = QString("kill -%1 %2").arg(signal).arg(process.processId());
            shell(kill);
            QVERIFY(!process.waitForFinished(300));
            shell(kill);
            QVERIFY(process.waitForFinished(60'000));
            QCOMPARE(process.exitStatus(), QProcess::CrashExit);
        }
    }

    void timeoutStillGetsTheBestTreeThoughItSignalsTwice()
    {
        REQUIRE_PROGRAM("timeout");
        const Finished run =
            shell("gmst generate unstructured --clusters 80 --nodes-per-cluster 10 -o hard.gtsp\n"
                  "timeout 2 gmst solve hard.gtsp --json");
        QCOMPARE(run.json()["status"], "interrupted");
    }
};

QTEST_GUILESS_MAIN(OutputTest)
#include "output_test.moc"
