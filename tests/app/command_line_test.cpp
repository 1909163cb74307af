#include "core/io/text/disk.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

using namespace gmst;
using namespace gmst::test;

class CommandLineTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QString sample_ = sourcePath("samples/three-clusters.gmst");

    QString fileWith(const QString& name, const QByteArray& content)
    {
        writeAtomically(folder_.filePath(name), content.toStdString());
        return folder_.filePath(name);
    }

    QString generated(const QString& kind, int clusters, int nodes)
    {
        const QString path = folder_.filePath(QString("%1-%2.gtsp").arg(kind).arg(clusters));
        runGmst({"generate", kind, "--clusters", QString::number(clusters), "--nodes-per-cluster",
                 QString::number(nodes), "--seed", "3", "-o", path});
        return path;
    }

private slots:
    void theJsonHasTheContractsFields()
    {
        const Finished run = runGmst({"solve", sample_, "--json"});
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(run.errors, "");
        const QJsonObject json = run.json();
        const QJsonObject expected{{"name", "Three clusters by hand"},
                                   {"nodes", 6},
                                   {"clusters", 3},
                                   {"method", "tree"},
                                   {"status", "optimal"},
                                   {"lower_bound", 116},
                                   {"upper_bound", 116},
                                   {"gap_percent", 0}};
        for (const QString& key : expected.keys()) {
            QCOMPARE(json[key], expected[key]);
        }
        QVERIFY(json["iterations"].toInt() > 0 && json["seconds"].isDouble());
        QCOMPARE(json["tree"]["nodes"].toArray(), (QJsonArray{1, 4, 5}));
        QCOMPARE(json["tree"]["edges"].toArray().size(), 2);
    }

    void anInstanceWithNoTreeIsAResult()
    {
        const Finished run =
            runGmst({"solve", fileWith("apart.clu", "1\n2\n2\n3\n\n0 1 1\n2 3 1\n"), "--json"});
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(run.json()["status"], "infeasible");
        QVERIFY(run.json()["upper_bound"].isNull());
    }

    void verifyAcceptsTheTruthAndNothingElse()
    {
        const QJsonObject truth = runGmst({"solve", sample_, "--json"}).json();
        const auto verify = [&](const QString& key, const QJsonValue& value) {
            QJsonObject json = truth;
            json[key] = value;
            return runGmst(
                       {"verify", sample_, fileWith("result.json", QJsonDocument(json).toJson())})
                .exitCode;
        };
        QCOMPARE(verify("seconds", 5), 0);
        QCOMPARE(verify("upper_bound", 115), 1);
        QCOMPARE(verify("lower_bound", 117), 1);
        QCOMPARE(verify("lower_bound", 100), 1);
        QCOMPARE(verify("status", "infeasible"), 1);
        QCOMPARE(verify("tolerance", 1), 1);
        QCOMPARE(verify("lower_bound", QJsonValue()), 1);
        for (const auto& [list, lie] :
             {std::pair("names", QJsonValue("Oslo")), {"clusters", "Z"}, {"costs", 1}}) {
            QJsonObject tree = truth["tree"].toObject();
            QJsonArray items = tree[list].toArray();
            items[0] = lie;
            tree[list] = items;
            QCOMPARE(verify("tree", tree), 1);
        }
        QCOMPARE(
            verify("tree", QJsonObject{{"nodes", QJsonArray{1, 4, 5}},
                                       {"edges", QJsonArray{QJsonArray{1, 3}, QJsonArray{4, 5}}}}),
            1);
    }

    void theVerdictFollowsFromTheTreeAndTheProofAlone()
    {
        const QString proof = folder_.filePath("verdict.proof");
        const auto verdict = [&](const QString& instance, const QJsonObject& result,
                                 bool withProof = true) {
            const QStringList command{"verify", instance,
                                      fileWith("verdict.json", QJsonDocument(result).toJson())};
            return QString(runGmst(withProof ? command + QStringList{"--proof", proof} : command)
                               .output)
                .trimmed()
                .section('\n', -1);
        };
        const QString whole =
            fileWith("whole.csv", ",a,b,c,cluster\na,0,1000,1010,P\nb,1000,0,7,Q\nc,1010,7,0,Q\n");
        QJsonObject result = runGmst({"solve", whole, "--json", "--proof", proof}).json();
        QCOMPARE(verdict(whole, result), "verdict: optimal");
        QCOMPARE(verdict(whole, result, false), "verdict: bound not checked");
        result["tree"] = QJsonObject{{"nodes", QJsonArray{1, 3}},
                                     {"edges", QJsonArray{QJsonValue(QJsonArray{1, 3})}}};
        result["upper_bound"] = 1010;
        result["tolerance"] = 0.01;
        result.remove("gap_percent");
        QCOMPARE(verdict(whole, result), "verdict: gap 10");
        result = runGmst({"solve", whole, "--json", "--proof", proof, "--forbid", "b"}).json();
        QCOMPARE(verdict(whole, result), "verdict: bound not checked");

        const QString exact = fileWith("exact.csv", "x,y,cluster\n0,0,P\n1,1,Q\n5,5,Q\n");
        result = runGmst({"solve", exact, "--json", "--proof", proof}).json();
        VERIFY_CONTAINS(verdict(exact, result), "verdict: optimal within ");
    }

    void newClustersEndTheRunsOfTheOldOnes()
    {
        Project project = loadProject(sample_).project;
        project.steering.trees[1] = {0, 2, 4};
        const QString forked = fileWith(
            "forked.gmst", QByteArray::fromStdString(formatProject(project, "forked.gmst").text));
        const QString anew = folder_.filePath("anew.gmst");
        VERIFY_CONTAINS(runGmst({"convert", forked, anew, "--clusters", "kmeans:2"}).errors,
                        "left out: the fork");
        QCOMPARE(runGmst({"solve", anew}).exitCode, 0);
    }

    void anotherProblemIsWrittenOnlyOnRequest_data()
    {
        QTest::addColumn<QStringList>("command");
        QTest::addColumn<QString>("extension");
        QTest::addColumn<QStringList>("causes");
        const QString apart = fileWith("apart.clu", "1\n2\n2\n3\n\n0 1 1\n2 3 1\n");
        const QString prizes = fileWith("prizes.csv", "x,y,cluster,prize\n0,0,A,1\n3,4,B,0\n");
        QTest::newRow("costs") << QStringList{"convert", apart} << "csv"
                               << QStringList{"given costs", "missing edges"};
        QTest::newRow("edges") << QStringList{"convert", apart} << "gtsp"
                               << QStringList{"missing edges"};
        QTest::newRow("prizes") << QStringList{"convert", prizes, "--require", "1"} << "gtsp"
                                << QStringList{"prizes", "required or forbidden"};
        QTest::newRow("generated") << QStringList{"generate", "non-euclidean",       "--clusters",
                                                  "3",        "--nodes-per-cluster", "2",
                                                  "-o"}
                                   << "tsv" << QStringList{"given costs"};
    }

    void anotherProblemIsWrittenOnlyOnRequest()
    {
        QFETCH(QStringList, command);
        QFETCH(const QString, extension);
        QFETCH(const QStringList, causes);
        const QString path = folder_.filePath(QTest::currentDataTag() + ("-lossy." + extension));
        command.insert(command.front() == "convert" ? 2 : command.size(), path);
        const Finished refused = runGmst(command);
        QCOMPARE(refused.exitCode, 1);
        VERIFY_CONTAINS(refused.errors, "--lossy");
        QVERIFY(!QFile::exists(path));
        const Finished written = runGmst(command << "--lossy");
        QCOMPARE(written.exitCode, 0);
        QVERIFY(QFile::exists(path));
        for (const QString& cause : causes) {
            VERIFY_CONTAINS(refused.errors, cause);
            VERIFY_CONTAINS(written.errors, cause);
        }
    }

    void roundingCostsNeedsNoRequest()
    {
        const QString points = fileWith("round.csv", "x,y,cluster\n0,0,A\n3,5,B\n");
        const Finished run = runGmst({"convert", points, folder_.filePath("round.gtsp")});
        QCOMPARE(run.exitCode, 0);
        VERIFY_CONTAINS(run.errors, "(EUC_2D)");
    }

    void aResultThatIsNotUtf8IsNamedWithItsLine()
    {
        const Finished run = runGmst({"verify", sample_, fileWith("old.json", "{\n\"\xE9\": 1}")});
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.errors, "old.json, line 2: this line is not UTF-8");
    }

    void exitCodesTellUsageFromFiles()
    {
        for (const QStringList& arguments : {QStringList{},
                                             {"solve"},
                                             {"solve", sample_, "--method", "best"},
                                             {"solve", sample_, "--alpha", "3"},
                                             {"solve", sample_, "--time-limit", "nan"},
                                             {"solve", sample_, "--seed", "-1"},
                                             {"solve", sample_, "--clusters", "grid:0"},
                                             {"convert", sample_, "out.doc"},
                                             {"generate", "structured", "--clusters", "0",
                                              "--nodes-per-cluster", "2", "-o", "out.gtsp"}}) {
            QVERIFY2(runGmst(arguments).exitCode == 2, qPrintable(arguments.join(' ')));
        }
        for (const QStringList& arguments :
             {QStringList{"solve", "absent.gtsp"},
              {"convert", sample_, folder_.filePath("absent/out.csv")},
              {"solve", sample_, "--trace", folder_.filePath("absent/out.csv")}}) {
            const Finished run = runGmst(arguments);
            QCOMPARE(run.exitCode, 1);
            QCOMPARE(run.output, "");
            VERIFY_CONTAINS(run.errors, "absent");
        }
        QCOMPARE(runGmst({"--help"}).exitCode, 0);
    }

    void theTraceHasARowForEachIteration()
    {
        const QString trace = folder_.filePath("trace.csv");
        const QJsonObject json =
            runGmst({"solve", generated("structured", 8, 3), "--method", "paper",
                     "--max-iterations", "25", "--trace", trace, "--json"})
                .json();
        const QByteArrayList lines = readBytes(trace).trimmed().split('\n');
        QCOMPARE(json["status"], "iteration-limit");
        QCOMPARE(lines.size(), 26);
        QCOMPARE(lines.back().split(',')[2].toDouble(), json["lower_bound"].toDouble());
    }

    void optionsOverrideTheSettingsInAFile()
    {
        const QString path =
            fileWith("set.gmst", readBytes(sample_).replace("\"tree\"", "\"paper\""));
        QCOMPARE(runGmst({"solve", path, "--json"}).json()["method"], "paper");
        QCOMPARE(runGmst({"solve", path, "--json", "--method", "directed"}).json()["method"],
                 "directed");
    }

    void whatAFileLeavesOpenIsSettledByOptions()
    {
        const QString points = fileWith(
            "unit.tsp", "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0.1 0\n3 0.4 0\n");
        VERIFY_CONTAINS(runGmst({"solve", points}).errors, "--clusters");
        VERIFY_CONTAINS(runGmst({"solve", points, "--clusters", "centre:2"}).errors, "wipes out");
        QCOMPARE(runGmst({"solve", points, "--clusters", "centre:2", "--exact-costs", "--json"})
                     .json()["upper_bound"]
                     .toDouble(),
                 0.3);
        const QString table = fileWith("four.csv", "1,0,0,A\n2,3,4,B\n3,9,9,B\n");
        VERIFY_CONTAINS(runGmst({"solve", table}).errors, "--columns id=1,x=2,y=3,cluster=4");
        QCOMPARE(runGmst({"solve", table, "--columns", "id,x,y,cluster", "--json"})
                     .json()["upper_bound"],
                 5);
        VERIFY_CONTAINS(runGmst({"convert", sample_, folder_.filePath("out.csv")}).errors,
                        "warning");
    }

#ifdef Q_OS_UNIX
    void aFullDiskKeepsTheOldFileAndSaysWhy()
    {
        const QString path = fileWith("kept.gmst", "old");
        const Finished run =
            runProgram("sh", {"-c", R"(trap '' XFSZ; ulimit -f 1; exec "$0" "$@")",
                              ourProgram("gmst"), "convert", generated("structured", 20, 5), path});
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.errors, "kept.gmst: cannot be written: File too large");
        QCOMPARE(readBytes(path), "old");
    }

    void anInterruptPrintsTheBestSoFar()
    {
        const QString path = generated("unstructured", 60, 10);
        // The program opens the pipe only once it is ready for the signal, and cp waits for that.
        const QString pipe = folder_.filePath("pipe.gtsp");
        QCOMPARE(runProgram("mkfifo", {pipe}).exitCode, 0);
        QProcess process;
        process.start(ourProgram("gmst"), {"solve", pipe, "--json"});
        QCOMPARE(runProgram("cp", {path, pipe}).exitCode, 0);
        QTest::qWait(200);
        runProgram("sh", {"-c", "kill -INT " + QString::number(process.processId())});
        QVERIFY(process.waitForFinished(60'000));
        QCOMPARE(process.exitCode(), 0);
        const QByteArray output = process.readAllStandardOutput();
        QCOMPARE(QJsonDocument::fromJson(output)["status"], "interrupted");
        QCOMPARE(runGmst({"verify", path, fileWith("partial.json", output)}).exitCode, 0);
    }
#endif
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "command_line_test.moc"
