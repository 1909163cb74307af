#include "core/io/text/disk.h"
#include "core/model/limits.h"
#include "core/solver/solve.h"
#include "tests/support/fixtures.h"

#include <QDirIterator>
#include <QStringEncoder>

using namespace gmst;
using namespace gmst::test;

namespace {

QByteArray cleanTable()
{
    return "x,y,cluster\n0,1.5,Süd\n1234.25,3,Süd\n-4,5,West\n";
}

QByteArray cleanGtsp()
{
    return "NAME : t\nTYPE : GTSP\nDIMENSION : 3\nGTSP_SETS : 2\nEDGE_WEIGHT_TYPE : "
           "EUC_2D\nNODE_COORD_SECTION\n"
           "1 0 1.5\n2 7.25 3\n3 -4 5\nGTSP_SET_SECTION\n1 1 2 -1\n2 3 -1\nEOF\n";
}

QByteArray matrixFile(const QByteArray& layout, const QByteArray& costs)
{
    return "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout
           + "\nEDGE_WEIGHT_SECTION\n" + costs + '\n';
}

} // namespace

class ReadingTest : public QObject {
    Q_OBJECT

private slots:
    void theExampleInputsGiveWhatIsExpected()
    {
        REQUIRE_SHARED();
        for (const TsvRow& row : readTsv(sharedPath("inputs/expected.tsv"))) {
            const QString path = sharedPath("inputs/" + row.at("file"));
            const QString& expected = row.at("expected");
            if (expected.startsWith("optimum")) {
                QVERIFY2(std::abs(solve(loadInstance(path.toStdString()).instance).tree.value
                                  - expected.section(' ', 1).toDouble())
                             < 1e-5,
                         qPrintable(path));
            } else {
                const QString message = errorOf([&] { loadInstance(path.toStdString()); });
                QVERIFY(message.startsWith(path));
                VERIFY_CONTAINS(message.mid(path.size()), expected.section('"', 1, 1));
            }
        }
    }

    void everyBenchmarkFileLoadsOrIsRefusedForItsReason()
    {
        REQUIRE_SHARED();
        int loaded = 0;
        for (QDirIterator files(sharedPath("instances"), readablePatterns(), QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            const QString message = errorOf([&] { loadProject(path); }).mid(path.size());
            if (path.contains("/asymmetric/")) {
                VERIFY_CONTAINS(message, "asymmetric");
            } else if (!path.endsWith("reference.tsv")) {
                QCOMPARE(message, "");
                ++loaded;
            }
        }
        QVERIFY(loaded > 330);
    }

    void everyFormatReadsTheSameHoweverItWasSaved()
    {
        const std::map<QString, QByteArray> files{
            {"t.csv", cleanTable()},
            {"t.gtsp", cleanGtsp()},
            {"t.clu", "1\n1\n2\n\n0 2 4.5\n1 2 7\n"},
            {"t.GTP", "2\n0 0\n3 4\n2\n1 1\n1 2\n1 2\n-999\n5 6\n-999\n"},
            {"t.gmst", readBytes(sourcePath("samples/three-clusters.gmst"))}};
        for (const auto& [name, clean] : files) {
            const QString text = QString::fromUtf8(clean);
            std::vector<QByteArray> variants{"\xEF\xBB\xBF" + clean, clean.trimmed(),
                                             "\n\n" + clean + "\n \n", clean + "\x1A"};
            for (const char* lineEnd : {"\r\n", "\r", " \t\n", "\n\n"}) {
                variants.push_back(QByteArray(clean).replace('\n', lineEnd));
            }
            for (const auto encoding : {QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
                variants.push_back(QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text));
            }
            for (const QByteArray& variant : variants) {
                QVERIFY2(readText(variant, name) == readText(clean, name),
                         qPrintable(name + ' ' + variant.toPercentEncoding().left(80)));
            }
        }
    }

    void tablesReadTheSameInEveryDialect_data()
    {
        QTest::addColumn<QString>("text");
        QTest::newRow("semicolons") << "x;y;cluster\n0;1,5;Süd\n1234,25;3;Süd\n-4;5;West\n";
        QTest::newRow("grouped") << "x;y;cluster\n0;1,5;Süd\n1.234,25;3;Süd\n−4;5;West\n";
        QTest::newRow("quoted commas")
            << "x,y,cluster\n\"0\",\"1,5\",\"Süd\"\n\"1234,25\",3,Süd\n-4,5,West\n";
        QTest::newRow("tabs, reordered") << "Cluster\tY (km)\tnote\tX (km)\nSüd\t1.5\ta, "
                                            "b\t0\nSüd\t3\t\t1234.25\nWest\t5\t7\t-4\n";
        QTest::newRow("titles")
            << "Sites, 2026,\n,,\nX,Y,Group\n0,1.5,Süd\n\n1234.25,3,Süd\n,,\n-4,5,West\n";
        QTest::newRow("sep line") << "sep=|\nx|y|cluster\n0|1.5|Süd\n1234.25|3|Süd\n-4|5|West\n";
        QTest::newRow("no header") << "# sites\n  0  1.5 Süd\n1234.25   3 Süd\n-4 5 West\n";
        QTest::newRow("blanks and commas") << "0 1,5 Süd\n1234,25 3 Süd\n-4 5 West\n";
        QTest::newRow("margin") << ",x,y,cluster\n,0,1.5, Süd\n,1234.25,3,Su\u0308d \n,-4,5,West\n";
        QTest::newRow("units and totals") << "note,x,y,cluster\n,km,km,\n,0,1.5,Süd\n,1234.25,3,"
                                             "Süd\n,-4,5,West\nTotal,1230.25,9.5,\n";
        QTest::newRow("repeated header")
            << "x,y,cluster\n0,1.5,Süd\nx,y,cluster\n1234.25,3,Süd\n-4,5,West\n";
    }

    void tablesReadTheSameInEveryDialect()
    {
        QFETCH(const QString, text);
        QVERIFY(readText(text.toUtf8(), "t.csv") == readText(cleanTable(), "t.csv"));
    }

    void aLaterNumberSettlesWhatAnEarlierCommaMeans()
    {
        QCOMPARE(readText(matrixFile("UPPER_ROW", "1 1,234 3 4 5 6,5"), "t.tsp").cost(0, 2), 1.234);
        QCOMPARE(readText(matrixFile("UPPER_ROW", "1 1,234 3 4 5 6.5"), "t.tsp").cost(0, 2),
                 1234.0);
        QCOMPARE(readText(matrixFile("UPPER_ROW", "1 1.234 3 4 5 6,5"), "t.tsp").cost(0, 2),
                 1234.0);
    }

    void everyReaderOfALargeFileReportsProgressAndCanBeCancelled()
    {
        const Project costs{generate({Family::NonEuclidean, 100, 5}), {}};
        const Project points{generate({Family::Unstructured, 1000, 20}), {}};
        QByteArray gtp = "20000\n" + QByteArray("1 1\n").repeated(20'000) + "20000\n";
        for (int node = 1; node <= 20'000; ++node) {
            gtp += "1 " + QByteArray::number(node) + '\n';
        }
        const auto saved = [](const Project& project, const char* name) {
            return QByteArray::fromStdString(formatProject(project, name).text);
        };
        const std::map<QString, QByteArray> files{
            {"t.gmst", saved(costs, "t.gmst")},
            {"t.gtsp", saved(costs, "t.gtsp")},
            {"t.csv", saved(points, "t.csv")},
            {"t.clu", "1\n2\n" + QByteArray("0 1 3\n").repeated(70'000)},
            {"t.gtp", gtp + QByteArray("1\n").repeated(20'000) + "-999\n"
                          + QByteArray("0\n").repeated(20'000) + "-999\n"}};
        for (const auto& file : files) {
            double reached = 0;
            ReadOptions options;
            options.monitor.progress = [&](double share) { reached = share; };
            readText(file.second, file.first, options);
            QVERIFY2(reached > 0 && reached <= 1, qPrintable(file.first));
            options.monitor.stop = Stop().after(0);
            QVERIFY_THROWS_EXCEPTION(Stopped, readText(file.second, file.first, options));
        }
    }

    void ambiguousTablesAreNotGuessed()
    {
        for (const char* text :
             {"1,5,6,A\n2,7,8,A\n3,9,1,B\n", "1 50 60\n2 70 80\n3 90 10\n", "a,b,c\n1,2,A\n",
              "x,y,x,cluster\n1,2,3,A\n", "x,y,area\n1,2,A\n3,4,A\n5,6,B\n",
              "x;y;cluster\n1,234;5,678;A\n"}) {
            QVERIFY2(!questionOf(text, "t.csv").doubts.empty(), text);
        }
        ReadOptions options;
        options.table = {{Role::Id, Role::X, Role::Y, Role::Cluster}, DecimalMark::Comma};
        const Node node = readText("7;1,234;5,678;A\n", "t.csv", options).nodes.front();
        QVERIFY((node == Node{7, {}, {1.234, 5.678}, 0, 0}));
    }

    void everyMatrixLayoutGivesTheSameCosts()
    {
        const std::vector<std::pair<QByteArray, QByteArray>> layouts{
            {"FULL_MATRIX", "0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0"},
            {"UPPER_ROW", "1 2 3 4 5 6"},
            {"LOWER_COL", "1 2 3 4 5 6"},
            {"LOWER_ROW", "1 2 4 3 5 6"},
            {"UPPER_COL", "1 2 4 3 5 6"},
            {"UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"},
            {"LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"},
            {"LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0"},
            {"UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"}};
        for (const auto& [layout, costs] : layouts) {
            QCOMPARE(readText(matrixFile(layout, costs), "t.tsp").table->pairs(),
                     (std::vector<double>{1, 2, 4, 3, 5, 6}));
        }
    }

    void prizesAndMissingEdgesAreRead()
    {
        QCOMPARE(bruteForce(readText("2\n0 0\n3 4\n2\n1 1\n1 2\n1 2\n-999\n5 6\n-999\n", "t.gtp")),
                 5.0 - 5 - 6);
        const Draft listed = readText("1\n1\n2\n\n1 2 7\n", "t.gr3");
        QCOMPARE(listed.cost(0, 2), infinity);
        QCOMPARE(listed.cost(2, 1), 7.0);
        QCOMPARE(listed.nodes.front().id, 0);
    }

    void tooManyRowsOfCostsAreRefusedAtTheirLine()
    {
        constexpr int count = limits::nodesWithCostTable + 1;
        QByteArrayList nodes;
        for (int id = 1; id <= count; ++id) {
            nodes.append(R"({"id": )" + QByteArray::number(id) + '}');
        }
        const QByteArray text =
            R"({"format": "gmst", "version": 1, "cost_type": "EXPLICIT", "has_positions": false, "clusters": [], "nodes": [)"
            + nodes.join(',') + "],\n\"costs\": [" + QByteArrayList(count, "[]").join(',') + "]}";
        VERIFY_CONTAINS(errorOf([&] { readText(text, "t.gmst"); }),
                        "t.gmst, line 2: 5001 nodes are beyond the limit of 5000");
    }

    void faultsNameTheFileTheLineAndTheCause_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        int number = 0;
        const auto add = [&](const QString& name, const QByteArray& text, const QString& message) {
            QTest::addRow("%d", ++number) << name << text << name + message;
        };
        add("t.gtsp", cleanGtsp().replace("7.25", "inf"), ", line 8: found \"inf\"");
        add("t.gtsp", cleanGtsp().replace("7.25", "1e30"),
            ", line 8: found \"1e30\" where a coordinate should be, which is beyond");
        add("t.gtsp", cleanGtsp().replace("7.25 3", "7.25"),
            ", line 8: node 2 needs two coordinates");
        add("t.gtsp", cleanGtsp().replace("3 -4", "2 -4"), ", line 9: node 2 is listed twice");
        add("t.gtsp", cleanGtsp().replace("2 3 -1", "2 3 1 -1"),
            ", line 12: node 1 is listed in cluster 1 and again");
        add("t.gtsp", cleanGtsp().replace("2 3 -1", "2 9 -1"), ", line 12: cluster 2 lists node 9");
        add("t.gtsp", cleanGtsp().replace("SETS : 2", "SETS : 3"), ", line 4: GTSP_SETS is 3");
        add("t.gtsp", cleanGtsp().replace("N : 3", "N : 2000000000"),
            ", line 3: 2000000000 nodes are beyond the limit");
        add("t.gtsp", cleanGtsp().replace(": GTSP", ": AGTSP"),
            ", line 2: the instance is asymmetric");
        add("t.tsp", matrixFile("FULL_MATRIX", "0 1 2 3\n9 0 4 5 2 4 0 6 3 5 6 0"),
            ", line 6: the matrix is asymmetric");
        add("t.tsp", matrixFile("UPPER_ROW", "1 2 3 4 5"), ", line 5: the data ends");
        add("t.tsp", matrixFile("UPPER_ROW", "1 2 3 4 5 6\n7"), ", line 6: there are more costs");
        add("t.tsp", matrixFile("UPPER_ROW", "1 2 -3 4 5 6"), ", line 5: the cost -3 is negative");
        add("t.csv", cleanTable().replace("-4", "four"),
            ", line 4: found \"four\" where x should be");
        add("t.csv", "oops,2,A\n3,4,A\n5,6,B\n", ", line 1: found \"oops\"");
        add("t.csv", cleanTable().replace("West", "\"West"), ", line 4: a quote opens here");
        add("t.csv", cleanTable().replace("1234.25", "1234,25"),
            ", line 3: this row has more cells");
        add("t.csv", QByteArray("PK\3\4\0\0\0\0abcdefgh", 16), ": this is a workbook");
        add("t.csv", cleanTable() + ",,\n \n\n1,oops,A\n", ", line 8: found \"oops\"");
        add("t.csv", cleanTable() + QByteArray(limits::rowBytes + 2, 'a'),
            ", line 5: this row is beyond the limit of 1 MB");
        add("t.csv", cleanTable() + "1,2,\"" + QByteArray("A\n").repeated(limits::rowBytes),
            ", line 1000001: the table is beyond the limit");
        add("t.clu", "1\n2\n\n0 5 3\n", ", line 4: node 5 does not exist");
        add("t.clu", "1\n2\n\n0 1 3\n1 0 4\n", ", line 5: the edge 1-0 costs 4 here and 3 before");
        add("t.gtp", "2000000000\n", ", line 1: 2000000000 nodes are beyond");
        add("t.gmst", QByteArray(100, '['), ", line 1: the JSON is nested beyond");
        const QByteArray sample = readBytes(sourcePath("samples/three-clusters.gmst"));
        add("t.gmst", QByteArray(sample).replace("\"version\": 1", "\"version\": 3"),
            ", line 3: \"version\" says that this is format version 3");
        add("t.gmst", QByteArray(sample).replace("\"x\": 70", "\"x\": true"),
            ", line 13: \"nodes[3].x\" must be a number");
        add("t.gmst", QByteArray(sample).replace("\"x\": 70,", "\"x\": 70"),
            ", line 13: the JSON is broken");
    }

    void faultsNameTheFileTheLineAndTheCause()
    {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, text);
        QFETCH(const QString, message);
        VERIFY_CONTAINS(errorOf([&] { readText(text, name); }), message);
    }
};

QTEST_GUILESS_MAIN(ReadingTest)
#include "reading_test.moc"
