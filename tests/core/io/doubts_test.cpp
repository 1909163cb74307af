// What a reader notices is read right, asked about, or mentioned. It never ends in a wrong answer.

#include "core/io/results/solution.h"
#include "core/io/text/disk.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"
#include "core/model/random.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QDirIterator>
#include <QJsonDocument>
#include <QProcess>
#include <QRegularExpression>

using namespace gmst;
using namespace gmst::test;

namespace {

/// Eight places near each other, in two clusters. They stand on lines 2 to 9. Each row ends in
/// `extra`, where %n is its number and %z one of two values.
QByteArray towns(const QByteArray& header = "name,cluster,lat,lon", const QByteArray& extra = {})
{
    const QByteArrayList rows{"Ash,North,48.11,9.21", "Box,North,48.22,9.35",
                              "Elm,North,48.35,9.12", "Fir,North,48.48,9.44",
                              "Oak,South,48.51,9.57", "Yew,South,48.62,9.63",
                              "Asp,South,48.73,9.26", "Bay,South,48.86,9.74"};
    QByteArray text = header + '\n';
    for (int row = 0; row < rows.size(); ++row) {
        text += rows[row]
                + QByteArray(extra)
                      .replace("%n", QByteArray::number(row + 1))
                      .replace("%z", row % 2 == 0 ? "E" : "W")
                + '\n';
    }
    return text;
}

/// The same in metres of a map.
QByteArray poles(const QByteArray& header = "name,cluster,x,y", const QByteArray& extra = {})
{
    return header
           + towns({}, extra)
                 .replace(",48.", ",480")
                 .replace(",9.", ",5400")
                 .replace(",480", ",4800")
                 .replace(",5400", ",54000");
}

/// The options on the first line of advice.
QStringList firstSuggestionIn(const QString& message)
{
    static const QRegularExpression line(R"(\n  (--.*?)  )");
    return QProcess::splitCommand(line.match(message).captured(1));
}

} // namespace

class DoubtsTest : public QObject {
    Q_OBJECT

private slots:
    void theExampleInputsGiveWhatIsExpected_data()
    {
        QTest::addColumn<QString>("folder");
        for (const char* folder : {"field", "field-2", "field-3", "field-4", "doubts"}) {
            QTest::newRow(folder) << QString("inputs/%1/").arg(folder);
        }
    }

    void theExampleInputsGiveWhatIsExpected()
    {
        REQUIRE_SHARED();
        QFETCH(const QString, folder);
        for (const TsvRow& row : readTsv(sharedPath(folder + "expected.tsv"))) {
            const QString path = sharedPath(folder + row.at("file"));
            const QStringList command = QStringList{"solve", path, "--json"}
                                        + row.at("options").split(' ', Qt::SkipEmptyParts);
            Finished run = runGmst(command);
            QString said = QString(run.errors).remove(path);
            if (run.exitCode == 0 && row.at("says") != R"(\A\Z)") {
                said += QJsonDocument(run.json()["read"].toObject()).toJson();
            }
            QVERIFY2(QRegularExpression(row.at("says"), QRegularExpression::CaseInsensitiveOption)
                         .match(said)
                         .hasMatch(),
                     qPrintable(path + said));
            const QString optimum = row.at("optimum");
            const QStringList advice = firstSuggestionIn(run.errors);
            if (run.exitCode == 1 && row.at("may_ask") == "yes" && !optimum.isEmpty()
                && !advice.isEmpty()) {
                run = runGmst(command + advice);
            }
            QVERIFY2(optimum == "any" || run.exitCode == (optimum.isEmpty() ? 1 : 0),
                     qPrintable(path + run.errors));
            if (const double expected = optimum.section(' ', 0, 0).toDouble();
                expected != 0 && advice != QStringList{"--as-written"}) {
                const double allowed = optimum.endsWith("km") ? 0.005 : 1e-6 * std::abs(expected);
                QVERIFY2(std::abs(run.json()["upper_bound"].toDouble() - expected) <= allowed,
                         qPrintable(path));
            }
        }
    }

    void aPublishedListOpensAfterOneQuestion()
    {
        REQUIRE_SHARED();
        for (const TsvRow& row : readTsv(sharedPath("lists/lists.tsv"))) {
            const QString path = sharedPath("lists/" + row.at("file"));
            ReadOptions options;
            options.encoding = row.contains("encoding") ? row.at("encoding").toStdString() : "";
            const std::vector<Answer> answers = questionOf(readBytes(path), path, options).answers;
            QVERIFY2(!answers.empty(), qPrintable(path));
            const QString columns = QString::fromStdString(
                loadProject(path, answers.front().options).description.columns);
            QVERIFY2(columns.contains(
                         QRegularExpression("cluster from \"(" + row.at("clusters") + ")\"")),
                     qPrintable(columns));
            VERIFY_CONTAINS(columns, "name from \"" + row.at("name") + '"');
        }
    }

    void noCleanListIsStoppedOrLosesANode()
    {
        REQUIRE_SHARED();
        for (QDirIterator files(sharedPath("places"), {"*.gz"}); files.hasNext();) {
            const QString path = files.next();
            const Loaded loaded = loadProject(path);
            QCOMPARE(loaded.nodeLines.back(), sizeOf(loaded.nodeLines) + 1);
            QVERIFY2(loaded.description.leftOut.empty() && loaded.description.notes.empty(),
                     qPrintable(path));
        }
    }

    void whatIsPlainIsReadSo_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("summary");
        QTest::newRow("case") << towns().replace("Box,North", "Box,NORTH")
                              << R"("NORTH" as "North")";
        QTest::newRow("width") << towns().replace("Box,North", "Box,Ｎｏｒｔｈ") << R"(as "North")";
        QTest::newRow("ditto") << towns().replace("Box,North", "Box,ditto") << "the cluster above";
        QTest::newRow("mean") << towns().replace("Oak", "North Average,North,48.29,9.28\nOak")
                              << "averages (line 6)";
        QTest::newRow("sum above")
            << towns().replace("Ash", ",North Total,193.16,37.12\nAsh") << "averages (line 2)";
        QTest::newRow("mean of all") << towns() + "Mean,All regions,48.5,9.4\n"
                                     << "averages (line 10)";
        QTest::newRow("note") << towns() + "Source: our survey, 2026\n"
                              << "notes under the table (line 10)";
        QTest::newRow("heights") << towns("name,cluster,lat,lon,z", ",%n")
                                 << R"(the values in "z")";
        QTest::newRow("projection")
            << towns("name,cluster,lat,lon,x,y", ",%n00,7%n") << R"(the values in "x", "y")";
        QTest::newRow("stray quote") << towns("name,cluster,lat,lon,note", ",%n")
                                            .replace(",2\n", ",\"a\n")
                                            .replace(",6\n", ",6\"\n")
                                            .replace(',', '\t')
                                     << "stray quote is read as a part of its text (line 3)";
    }

    void whatIsPlainIsReadSo()
    {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, summary);
        QCOMPARE(errorOf([&] { readText(text, "t"); }), "");
        const Loaded loaded = readProject(text, "t");
        QVERIFY(loaded.project.draft == readText(towns(), "t") && loaded.warnings.empty());
        VERIFY_CONTAINS(summaryOf(loaded), summary);
    }

    void whatDependsOnTheAuthorIsAsked_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("cause");
        QTest::addColumn<QString>("option");
        int number = 0;
        const auto add = [&](const QByteArray& text, const char* cause,
                             const char* option = "--as-written") {
            QTest::addRow("%d", ++number) << text << cause << option;
        };
        for (const QByteArray place :
             {"0,0", "-1,-1", "0,9.3", "90,180", "-9999,9.3", ",", "NA,NA", "#N/A,9.3"}) {
            add(towns() + "Gum,South," + place, R"(line 10: "Gum")", "--skip-incomplete");
        }
        for (const QByteArray cluster : {"", "NA", "Unknown", "(blank)", "n.d.", "Not Available",
                                         "-1", "9999", "No data", "#DIV/0!"}) {
            add(towns() + "Gum," + cluster + ",48.3,9.3", R"(line 10: "Gum" has)",
                "--skip-incomplete");
        }
        for (const QByteArray cluster : {"South.", "South*", "South[1]", "South (2)", "South¹",
                                         "Söuth", "South (continued)"}) {
            add(towns() + "Gum," + cluster + ",48.3,9.3", R"(and "South" may be one)");
        }
        for (const QByteArray place : {"-48.3,9.3", "9.3,48.3", "48.3,93"}) {
            add(towns() + "Gum,South," + place, R"(line 10: "Gum" lies far from the others)");
        }
        add(towns() + "Gum", R"(line 10: "Gum" has no position)", "--skip-incomplete");
        add(poles() + "Gum,South,0,0", "missing position", "--skip-incomplete");
        add(towns().replace("North", "1.1").replace("South", "1.10"),
            R"("1.10" and "1.1" may be one)");
        add(towns().replace("North", "a").replace("South", "A"), R"("A" and "a" may be one)");
        add(towns().replace("South", "1.23457E+15"), "several long codes");
        add(towns() + ",South Total,48.13,9.63", "line 10: \"South Total\" may be a row of totals");
        add(towns().replace("North", "01").replace("South", "1"), "may be one");
        add("x,y,cluster\n0,0,A\n1,0,\n5,0,B\n6,0,\n", "named in just one row");
        add(",a,b,c,cluster\na,0,329,\"1,463\",P\nb,329,0,900,P\nc,\"1,463\",900,0,Q\n",
            "decimals or thousands", "--decimal point");
        add(",a,b,c,cluster\na,0,329,1.463,P\nb,329,0,900,P\nc,1.463,900,0,Q\n",
            "decimals or thousands", "--decimal comma");
        add(towns().replace("Box", "#Box"), "line 3: this row starts with #");
        add("Gum,South,48.3,9.3\n" + towns(), "line 1: this row stands above");
        add(towns("name,cluster,y,x"), "look like degrees", "--costs globe");
        add(towns("name,cluster,lat_rad,lon_rad"), "another unit");
        add(towns("name,cluster,lat,lon,side", ",%z"), "may hold hemispheres");
        add(towns("name,cluster,lat,lon,lat.1,lon.1", ",5%n,%n"), "side by side");
        add(towns("name,cluster,lat,lon,Profit", ",%n"), "may or may not hold prizes",
            "--columns skip=Profit");
        add(towns("name,cluster,lat,lon,prize €", ",%n"), "may or may not hold prizes",
            "--columns \"prize=prize €\"");
        add(towns("name,cluster,lat,lon", ",0.%n"), "column 5 has no heading", "--columns prize=5");
        add(towns("name,set,lat,lon,group", ",%z1"), "could hold the clusters",
            "--columns cluster=set");
        add(towns("name,area,lat,lon,group_id", ",%n"), "nearly every row",
            "--columns cluster=area");
        add(poles("name,cluster,x (km),y (m)"), "two units");
        add(poles("name,cluster,x,y,unit", ",%z").replace(",E\n", ",m\n").replace(",W\n", ",ft\n"),
            "several units");
        add(poles("name,cluster,x,y,z", ",%n"), "third coordinate");
        add(poles("name,cluster,x,y,zone", ",3%z"), "a different map");
        add(poles().replace(",4800", ",-4800"), "Mercator");
        add("cluster,geom\nA,SRID=3857;POINT(900 8399738)\nB,SRID=3857;POINT(9 8399738)\n",
            "up to 100% too long");
        add("cluster,geom\nA,SRID=32633;POINT(35.5 51)\nB,SRID=32633;POINT(45.5 51)\n",
            "EPSG:32633", "--costs plane");
        add("from,from_group,to,to_group,cost\na,P,b,Q,4\na,P,c,Q,0\n", "line 3: a cost of 0");
        add(R"({"nodes": [{"x": 0, "y": 0, "set": 1}, {"x": 3, "y": 4, "set": 2}], "links": [{"source": "a"}]})",
            R"(of its own in "links")");
        add(R"([{"x": 0, "y": 0, "set": 1, "distances": [0, 9, 1]}, {"x": 3, "y": 4, "set": 2}])",
            R"(in "distances")");
        add(towns().replace("Elm", "\x8C\xFCm"), "line 4: this line is not UTF-8",
            "--encoding windows-1252");
        add(towns("Ort,Land,a,b").replace("Elm", "\x81m") + "Gum,,48.3,9.3", "Also, line 10",
            "--encoding windows-1252 --columns latitude=a,longitude=b,cluster=Land,name=Ort "
            "--skip-incomplete");
    }

    void whatDependsOnTheAuthorIsAsked()
    {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, cause);
        QFETCH(const QString, option);
        const QString message = errorOf([&] { readText(text, "t"); });
        VERIFY_CONTAINS(message, cause);
        VERIFY_CONTAINS(message, "lines:\n  " + option + "  ");
        for (const Answer& answer : questionOf(text).answers) {
            QVERIFY(readText(text, "t", answer.options) == answer.draft);
        }
    }

    void realNamesAreNotMistaken()
    {
        for (const QByteArray& text :
             {towns().replace("Box", "Total Garage"), towns().replace("Box", "#12"),
              towns().replace("North", "NA").replace("South", "ZA"),
              towns().replace("North", "Zone (1)").replace("South", "Zone (2)"),
              towns().replace("Box", "\"Box,\n1,2\""), towns().replace("South", "All Saints")}) {
            QCOMPARE(errorOf([&] { readText(text, "t"); }), "");
            QCOMPARE(readText(text, "t").members(),
                     (std::vector<std::vector<int>>{{0, 1, 2, 3}, {4, 5, 6, 7}}));
        }
        ReadOptions asWritten;
        asWritten.asWritten = true;
        const Draft codes = readText(
            R"([{"x": 0, "y": 0, "set": 9007199254740992, "id": "01"}, {"x": 1, "y": 0, "set": 9007199254740993, "id": "02"}])",
            "t", asWritten);
        QCOMPARE(joined(codes.clusterNames, " "), "9007199254740992 9007199254740993");
        QCOMPARE(codes.nodes[0].label(), "01");
    }

    void madeUpPointsInASquareAreNeverStopped()
    {
        Random random(1);
        for (const auto& [low, high] : {std::pair(0, 1),
                                        {0, 10},
                                        {0, 50},
                                        {0, 90},
                                        {20, 50},
                                        {1, 2},
                                        {0, 100},
                                        {-10, 10},
                                        {-50, 50},
                                        {0, 1000},
                                        {0, 10'000'000}}) {
            for (const int count : {10, 20, 60, 500}) {
                std::string text = "x,y,cluster\n";
                for (int row = 0; row < count; ++row) {
                    const double x = low + (high - low) * random.unit();
                    text += toFixed(x, 4) + ',' + toFixed(low + (high - low) * random.unit(), 4)
                            + ",c" + std::to_string(row % 4) + '\n';
                }
                QCOMPARE(errorOf([&] { readText(QByteArray::fromStdString(text), "t"); }), "");
            }
        }
    }

    void skippingSaysWhatWent()
    {
        ReadOptions options;
        options.skipIncomplete = true;
        const Loaded loaded = readProject(towns() + "Gum,East,0,0\nFig,,48.3,9.3\n", "t", options);
        QVERIFY(loaded.project.draft == readText(towns(), "t"));
        QCOMPARE(joined(loaded.warnings, ""),
                 R"(left out: 2 incomplete rows of 10 (line 10, 11), and the cluster "East")");
        QCOMPARE(
            readText(",a,b,c,cluster\na,0,1,7,P\nb,1,0,2,\nc,7,2,0,Q\n", "t", options).cost(0, 1),
            7.0);
    }

    void ourSolutionReadsBackAsItsInstance()
    {
        for (const QByteArray& text :
             {towns(), poles(), QByteArray("x,y,cluster\n5,60,A\n6,61,B\n"),
              QByteArray("cluster,at\nA,SRID=32630;POINT(500 900)\nB,SRID=32630;POINT(7 9)\n")}) {
            const Draft draft = readText(text, "t");
            const Written file = solutionGeoJson(draft, solve(makeInstance(draft)));
            const Draft back = readText(QByteArray::fromStdString(file.text), "t");
            QVERIFY(back.costKind == draft.costKind && back.projection == draft.projection);
            QCOMPARE(bruteForce(back), bruteForce(draft));
        }
    }
};

QTEST_GUILESS_MAIN(DoubtsTest)
#include "doubts_test.moc"
