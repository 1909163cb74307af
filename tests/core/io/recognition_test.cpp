#include "core/io/text/disk.h"
#include "core/io/text/text.h"
#include "core/solver/solve.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace gmst;
using namespace gmst::test;

namespace {

/// Six points in three clusters, with each row as `pattern` says: %n is its number from 1, %i from
/// 0, %s its site, %x and %y its position, %c its cluster's number and %w its cluster's word.
QByteArray sites(const QByteArray& header, const QByteArray& pattern)
{
    const std::array<QByteArray, 6> xs{"14", "30", "33", "71", "37", "90"};
    const std::array<QByteArray, 6> ys{"52", "20", "24", "18", "27", "66"};
    const std::array<QByteArray, 6> names{"Ash", "Box", "Elm", "Fir", "Oak", "Yew"};
    const std::array<QByteArray, 3> words{"west", "mid", "east"};
    QByteArray text = header;
    for (int row = 0; row < 6; ++row) {
        text += QByteArray(pattern)
                    .replace("%n", QByteArray::number(row + 1))
                    .replace("%i", QByteArray::number(row))
                    .replace("%s", names.at(row))
                    .replace("%x", xs.at(row))
                    .replace("%y", ys.at(row))
                    .replace("%c", QByteArray::number(row / 2 + 1))
                    .replace("%w", words.at(row / 2))
                + '\n';
    }
    return text;
}

/// The best tree of `sites` has two edges of length 5.
constexpr double sitesOptimum = 10;

/// Four nodes in two clusters, whose best tree costs 3.
QByteArray square(const QByteArray& separator)
{
    return QByteArray("0 9 4 7\n9 0 3 5\n4 3 0 8\n7 5 8 0\n").replace(' ', separator);
}

QByteArray points(const QByteArray& keys, const QByteArray& sections)
{
    return keys + sites("NODE_COORD_SECTION\n", "%n %x %y") + sections;
}

QByteArray feature(const QByteArray& properties, const QByteArray& geometry)
{
    return R"({"type": "Feature", "properties": {)" + properties + R"(}, "geometry": )" + geometry
           + "},";
}

QByteArray features(const QByteArray& list, const QByteArray& members = {})
{
    return R"({"type": "FeatureCollection", )" + members + "\"features\": [\n"
           + list.trimmed().chopped(1) + "]}";
}

QByteArray pointFeatures()
{
    return sites({}, feature(R"("Name": "%s", "cluster": %c, "x": 0)",
                             R"({"type": "Point", "coordinates": [%x, %y]})"));
}

} // namespace

class RecognitionTest : public QObject {
    Q_OBJECT

private slots:
    void filesAreReadByTheirContent_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("format");
        QTest::addColumn<double>("optimum");
        QTest::addColumn<QString>("said");
        const auto table = [](const char* tag, const QByteArray& text, const char* said = "") {
            QTest::newRow(tag) << text << "table" << sitesOptimum << said;
        };
        table("R write.table", sites("\"x\" \"y\" \"cluster\"\n", "\"%n\" %x %y %c"));
        table("R subset", sites("cluster x y\n", "1%n0 %c %x %y"));
        table("R row names", sites("x\ty\tgroup\n", "%s\t%x\t%y\t%w"));
        table("R write.csv2", sites("\"\";\"x\";\"y\";\"cluster\"\n", R"("%n";%x,0;%y;"%w")"));
        table("R tibble",
              sites("# A tibble: 6 x 3\n x y cluster\n <dbl> <dbl> <chr>\n", "%n %x %y %w"),
              "units");
        table("pandas printed", sites("  name   x   y cluster\n", "%i  %s  %x  %y  %w"));
        table("pandas markdown",
              sites("|    | x | y | cluster |\n|---:|--:|--:|:--|\n", "| %i | %x | %y | %w |"),
              "units");
        table("a last column unheaded", sites("x,y,cluster\n", "%x,%y,%w,%s"), "column 4");
        table("NumPy", sites("# cluster x y\n", "%c.000e+00 %x.000e+00 %y.000e+00"));
        table("NumPy with commas", sites("# made today\n# columns: y cluster x\n", "%y,%c,%x"));
        table("NumPy with a label", sites("# x y label\n", "%x %y %c"));
        table("a count above", sites("6\n", "%x %y %c"), "line 1");
        table("ArcGIS", sites("OID_;Cluster_ID;POINT_Y;POINT_X;POINT_Z\n", "%n;%c;%y;%x;%n"),
              "?POINT_Z");
        table("QGIS", sites("wkt_geom\tfid\theight_m\tcluster\n", "Point (%x %y)\t%n\t%y\t%c"),
              "height_m");
        table("GeoPandas", sites(",cluster,geometry\n", "%i,%w,POINT Z (%x %y 3)"),
              "position from");
        table("one-point MULTIPOINT", sites("WKT;group\n", "\"MULTIPOINT ((%x %y))\";%w"));
        table("NA", sites("x,y,cluster\n", "%x,%y,%w").replace("mid", "NA"), "?\"NA\"");
        table("case", sites("x,y,cluster\n", "%x,%y,%w").replace("20,west", "20,WEST"),
              R"("WEST" as "west")");
        table("a row put aside", sites("x,y,cluster\n#1,2,far\n", "%x,%y,%w"), "?line 2");
        table("R's row numbers", sites("X,easting,northing,cluster\n", "%n,%x,%y,%w"));
        table("R's row numbers, and xcoord", sites("X,xcoord,ycoord,cluster\n", "%n,%x,%y,%w"));
        table("a lone y", sites("POINT_X,POINT_Y,y,cluster\n", "%x,%y,%c,%w"));
        table("a row put aside, id first", sites("id,x,y,cluster\n# 9,30,24,west\n", "%n,%x,%y,%w"),
              "?line 2: this row starts with #");
        table("ids after #", sites("id,x,y,cluster\n", "#%n,%x,%y,%w"));
        table("one id after #", sites("id,x,y,cluster\n#9,0,0,west\n", "%n,%x,%y,%w"),
              "?line 2: this row starts with #");
        table("blanks and decimal commas", "100,5 200,5 a\n106,5 208,5 b\n300,7 400,5 b\n");
        table("a grand total", sites("name,x,y,cluster\n", "%s,%x,%y,%w") + "Grand Total,275,207\n",
              "totals");
        table("a repeated id", sites("id,x,y,cluster\n", "%c,%x,%y,%w"), "is repeated");
        table("prizes with a unit", sites("x,y,cluster,prize_eur\n", "%x,%y,%w,%n"), "?prize_eur");

        const auto matrix = [](const char* tag, const QByteArray& text, const char* said = "") {
            QTest::newRow(tag) << text << "matrix" << 3.0 << said;
        };
        matrix("labelled",
               ",a,b,c,d,cluster\na,0,9,4,7,P\nb,9,0,3,5,P\nc,4,3,0,8,Q\nd,7,5,8,0,Q\n");
        matrix("pasted", "Road "
                         "km\n\nGroup\tSite\ta\tb\tc\td\nP\ta\t\t9\t4\t7\nP\tb\t9\t\t3\t5\nQ\tc\t4"
                         "\t3\t\t8\nQ\td\t7\t5\t8\t\n");
        matrix("rows in another order",
               "to;cluster;a;b;c;d\nd;Q;7;5;8;-\nb;P;9;-;3,0;5\na;P;-;9;4;7\nc;Q;4;3;-;8\n");
        matrix("R without a corner",
               "X1 X2 X3 X4 cluster\n1 0 9 4 Inf 1\n2 9 0 3 NA 1\n3 4 3 0 8 2\n4 Inf NA 8 0 2\n");
        matrix("pandas numbers",
               ",0,1,2,3,cluster\n0,0,9,4,7,0\n1,9,0,3,5,0\n2,4,3,0,8,1\n3,7,5,8,0,1\n");
        matrix("pandas without index",
               "a,b,c,d,cluster\n0,9,4,7,P\n9,0,3,5,P\n4,3,0,8,Q\n7,5,8,0,Q\n");
        matrix("other headings",
               "site,V1,V2,V3,V4,set\na,0,9,4,7,P\nb,9,0,3,5,P\nc,4,3,0,8,Q\nd,7,5,8,0,Q\n");
        matrix("a lower triangle", ",cluster,a,b,c,d\na,P\nb,P,9\nc,Q,4,3\nd,Q,7,5,8\n");
        matrix("totals", ",a,b,cluster,Sum\na,0,3,P,3\nb,3,0,Q,3\nTotal,3,3,,6\n", "totals");
        matrix("rounded",
               ",a,b,c,d,cluster\na,0,9,4.12,7,P\nb,9,0,3,5,P\nc,4.13,3,0,8,Q\nd,7,5,8,0,Q\n",
               "rounding");
        matrix("prizes", ",a,b,cluster,prize\na,0,9,P,2\nb,9,0,Q,4\n");

        QTest::newRow("GLNS") << "# made\nN: 4\nM: 2\n1 1 2\n2 3 4\n" + square(" ") << "gtsp-text"
                              << 3.0 << "";
        QTest::newRow("GTSP library")
            << "n = 4\nm = 2\nSymmetric: true\n2 1 2\n2 4 3\n" + square("\t") << "gtsp-text" << 3.0
            << "";
        QTest::newRow("edges") << QByteArray("1\n1\n2\n2\n0 2 4\n1 2 3\n1 3 inf\n") << "edges"
                               << 3.0 << "";
        QTest::newRow("GTP") << QByteArray("2\n0 0\n3 4\n2\n1 1\n1 2\n1 2\n-999\n1 1\n-999\n7\n")
                             << "gtp" << 3.0 << "line 11";
        QTest::newRow("GeoJSON") << features(pointFeatures()
                                                 + feature({}, R"({"type": "Polygon"})"),
                                             R"("crs": {"properties": {"name": "EPSG:25832"}},)")
                                 << "geojson" << sitesOptimum << "?1 feature with a shape";

        const auto tsplib = [](const char* tag, const QByteArray& text, double optimum,
                               const char* said = "") {
            QTest::newRow(tag) << text << "tsplib" << optimum << said;
        };
        const QByteArray plane = "EDGE_WEIGHT_TYPE: EUC_2D\n";
        const QByteArray sets = "GTSP_SET_SECTION\n1 1 2 -1\n2 3 4 -1\n3 5 6 -1\n";
        tsplib("GVRP", points(plane, "gvrp_set_section\n1 2 -1\n2 3 4 -1\n3 5 6 -1\n"), 10,
               "depot");
        tsplib("no cost type", points({}, sets), 10, "EUC_2D");
        tsplib(
            "PyVRP",
            points(plane, "MUTUALLY_EXCLUSIVE_GROUP_SECTION\n1 3 4\n2 5 6\nDEPOT_SECTION\n1\n-1\n"),
            10, "its own (node 2)");
        tsplib("clustered tree",
               points("NUMBER_OF_CLUSTERS: 3\n" + plane,
                      "CLUSTER_SECTION:\nSOURCE_VERTEX: 2\n1 0 1 -1\n2 2 3 -1\n3 4 5 -1\n"),
               10, "node 0");
        tsplib("membership", points(plane, sites("CLUSTER_MEMBERSHIP_SECTION\n", "%c")), 10);
        tsplib("node and cluster", points(plane, sites("CLUSTER_SECTION\n", "%n %c")), 10);
        tsplib("an unread section", points(plane, sets + "PRIZE_SECTION\n1 5\n"), 10,
               "?PRIZE_SECTION");
        tsplib("after EOF", points(plane, sets + "EOF\nFIXED_EDGES_SECTION\n"), 10, "after EOF");
        tsplib("edge list",
               points(plane + "EDGE_DATA_FORMAT: EDGE_LIST\n",
                      "EDGE_DATA_SECTION\n2 3\n2 5\n-1\n" + sets),
               5 + 10);
        tsplib("neighbours",
               points(plane + "EDGE_DATA_FORMAT: ADJ_LIST\n",
                      "EDGE_DATA_SECTION\n2 3 5 -1\n-1\n" + sets),
               5 + 10);
        tsplib("edges with costs",
               "DIMENSION: 6\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_DATA_FORMAT: "
               "EDGE_LIST\nEDGE_DATA_SECTION\n1 3 2.5\n3 6 4\n"
                   + sets,
               6.5);
        tsplib("AGTSP",
               "TYPE: AGTSP\nDIMENSION: 4\nEDGE_WEIGHT_SECTION\n" + square(" ").replace("7", "INF")
                   + "GTSP_SET_SECTION\n1 1 2 -1\n2 3 4 -1\n",
               3);
        const std::map<QByteArray, double> metrics{
            {"MAN_2D", 7},    {"MAX_2D", 4},  {"FLOOR_2D", 5}, {"EUC_3D", 13},  {"CEIL_3D", 14},
            {"FLOOR_3D", 13}, {"MAN_3D", 19}, {"MAX_3D", 12},  {"XRAY1", 1210}, {"XRAY2", 1052}};
        for (const auto& [type, cost] : metrics) {
            tsplib(type,
                   "EDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n"
                       + (type.endsWith("2D") ? "1 0 0\n2 3 -4.2" : "1 0 0 0\n2 3 -4.2 12.1")
                       + "\nGTSP_SET_SECTION\n1 1 -1\n2 2 -1\n",
                   cost);
        }
    }

    void filesAreReadByTheirContent()
    {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, format);
        QFETCH(const double, optimum);
        QFETCH(const QString, said);
        // A leading ? says that the file is asked about, and gives the optimum as it is written.
        ReadOptions plain;
        plain.asWritten = said.startsWith('?');
        const QString asked = errorOf([&] { readProject(text, "t"); });
        QVERIFY2(asked.isEmpty() != plain.asWritten, qPrintable(asked));
        ReadOptions named = plain;
        named.format = format.toStdString();
        for (const Loaded& loaded :
             {readProject(text, "t.txt", plain), readProject(text, "t.csv", plain),
              readProject(text, "t.gmst", named)}) {
            QCOMPARE(loaded.description.format, named.format);
            QCOMPARE(bruteForce(loaded.project.draft), optimum);
            QVERIFY(loaded.warnings.empty() || !said.isEmpty());
            VERIFY_CONTAINS(asked + summaryOf(loaded), said.mid(plain.asWritten ? 1 : 0));
        }
    }

    void theFirstAnswerToAQuestionIsTheLikeliest_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("option");
        QTest::addColumn<double>("optimum");
        const auto add = [](const char* tag, const QByteArray& text, const char* option,
                            double optimum = sitesOptimum, const char* name = "t.txt") {
            QTest::newRow(tag) << text << name << option << optimum;
        };
        add("cluster first", sites({}, "%c %x %y"), "--columns x=2,y=3,cluster=1");
        add("cluster first, y repeats",
            sites({}, "%c0 %x %y").replace("52", "18").replace("66", "18"),
            "--columns x=2,y=3,cluster=1");
        add("row names or a last column", "x y cluster\n14 0 0 10\n9 3 1 10\n31 6 1 20\n5 9 0 20\n",
            "--columns skip,x,y,cluster", 3);
        add("word first", sites({}, "%w,%x,%y"), "--columns x=2,y=3,cluster=1");
        add("id first", sites({}, "10%n %c %x %y"), "--columns id=1,x=3,y=4,cluster=2");
        add("label", sites("x,y,label\n", "%x,%y,%c"), "--columns cluster=label");
        add("a town and its state", sites("town,x,y,home state\n", "%s,%x,%y,%w"),
            "--columns \"cluster=home state,name=town\"");
        add("thousands", sites("x;y;cluster\n", "%x.000;%y.000;%w") + "900;900;west\n",
            "--decimal comma", 1000 * sitesOptimum);
        add("thousands in prizes", "x;y;cluster;prize\n0;0;a;900\n10;0;a;1.500\n50;0;b;800\n",
            "--decimal comma", -2260);
        add("thousands in a matrix's prizes", ";A;B;cluster;prize\nA;0;1;w;900\nB;1;0;e;1.500\n",
            "--decimal comma", -2399);
        add("our table after a spreadsheet",
            "id;name;x;y;cluster;prize\n1;p;900;0;a;0\n2;q;1.100;0;b;0\n", "--decimal comma", 200);
        add("two questions", sites({}, "%w;%x,000;%y,000"),
            "--columns x=2,y=3,cluster=1 --decimal comma");
        add("metres headed as degrees", sites("lon,lat,cluster\n", "%x000,%y000,%w"),
            "--costs plane", 1000 * sitesOptimum);
        add("a region beside a matrix",
            ",a,b,c,d,region\na,0,9,4,7,P\nb,9,0,3,5,P\nc,4,3,0,8,Q\nd,7,5,8,0,Q\n",
            "--columns cluster=region", 3);
        add("a wrong extension", sites({}, "%x %y %c"), "--input-format table", sitesOptimum,
            "t.gtp");
        add("no evidence", sites("6\n3\n100\n", "%x,%y,%c"), "--input-format table");
        add("evidence for two", ",a,b,x,y,cluster\na,0,9,0,0,P\nb,9,0,3,4,Q\n",
            "--input-format matrix", 9);
    }

    void theFirstAnswerToAQuestionIsTheLikeliest()
    {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, name);
        QFETCH(const QString, option);
        QFETCH(const double, optimum);
        const std::vector<Answer> answers = questionOf(text, name).answers;
        QVERIFY(!answers.empty());
        QCOMPARE(optionsText(answers.front().options), option.toStdString());
        QCOMPARE(bruteForce(readText(text, name, answers.front().options)), optimum);
        for (const Answer& answer : answers) {
            QCOMPARE(readText(text, name, answer.options).unclusteredCount(), 0);
        }
    }

    void noAnswerIsAdvisedThatFails()
    {
        const Question faulty = questionOf(sites({}, "%n,%x,%y,%w") + "7,1,1e30,east\n");
        QVERIFY(faulty.answers.empty());
        VERIFY_CONTAINS(QString::fromStdString(faulty.fault), "line 7: found \"1e30\"");
        VERIFY_CONTAINS(errorOf([] { readText(sites({}, "10%n %x %y"), "t"); }),
                        "\n  --columns id=1,x=2,y=3 --clusters centre    no clusters");
    }

    void idsAreNotTakenForXWhenYIsSmallAndWhole()
    {
        const Question question = questionOf("1 6 1\n2 8 0\n3 4 2\n4 9 1\n5 3 0\n6 9 2\n");
        QVERIFY(!question.answers.empty());
        VERIFY_CONTAINS(QString::fromStdString(optionsText(question.answers.front().options)),
                        "--columns id=1,x=2,y=3");
    }

    void neighboursAreRefusedByName_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        int number = 0;
        const auto add = [&](const QByteArray& text, const QString& message) {
            QTest::addRow("%d", ++number) << text << message;
        };
        add("section graph\nNodes 2\nE 1 2 5\nEND\n", "line 1: this is a SteinLib file");
        add("c roads\np edge 3 2\ne 1 2\ne 2 3\n", "line 2: this is a DIMACS graph");
        add("<?xml version=\"1.0\"?>\n<kml><coordinates>\n1,2,0\n3,4,0\n",
            "KML, which is not read; export");
        add("<graphml>\n</graphml>", "GraphML");
        add("%%MatrixMarket matrix coordinate real\n3 3 1\n1 2 5\n", "Matrix Market");
        add("0 1 {'weight': 4}\n1 2 {'weight': 3}\n", "NetworkX list of edges");
        add("0 1 4.5\n0 2 3.5\n1 2 7\n2 3 1\n", "list of edges");
        add("0 1 1\n0 2 2\n1 2 1\n1 3 2\n2 3 2\n3 4 1\n", "list of edges");
        add("1 2\n1 3\n2 3\n2 4\n3 4\n4 5\n", "list of edges");
        add("Ash Box 4\nAsh Elm 3\nBox Elm 7\nElm Fir 1\n", "list of edges");
        add("From;To;km\nAsh;Box;4\n", "list of edges");
        add("u,v,cost\n0,1,4\n0,2,3\n1,2,7\n2,3,1\n", "list of edges");
        add(points("TMAX: 9\n", "GTSP_SET_SECTION\n0 0 1 2 3\n1 7 4 5 6\n"), "set orienteering");
        add("TYPE: TOUR\nTOUR_SECTION\n1\n2\n-1\n", "TSPLIB tour");
        add(features(feature({}, R"({"type": "Polygon"})")),
            R"(no points, and 1 feature with a shape like "Polygon")");
        add("WKT,cluster\n\"LINESTRING (0 0,1 1)\",A\n", "line 2: found \"LINESTRING");
        add("\xD0\xCF\x11\xE0 and so on", ".xls");
        add("lat,lon,cluster\n10,20,A\n-101.5,31,B\n",
            "line 3: the latitude -101.5 is not between -90 and 90; latitude and longitude may be "
            "swapped");
        add("EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 95.10 20\n", "line 3: the latitude 95.1");
        add(features(pointFeatures().replace("[71, 18]", "[71, 118]")), "line 5: the latitude 118");
        add(sites("x,y,cluster\n", "%x,%y,%w").replace("mid", "\""),
            "line 4 (also line 5): a quote opens here");
        add("x,y,cluster\n1,2,A\n#N/A,#N/A,B\n", "line 3: the site has no position");
        add(",a,b,cluster\na,0,20,P\nb,21,0,Q\n", "line 3: the matrix is asymmetric");
        add(",a,b,c,cluster\na,0,2,4,P\nb,2,0,5,Q\n", "no row for \"c\"");
        add("N: 4\nM: 2\n1 1 2\n2 3\n" + square(" "), "node 4 is in no cluster");
        add(points({}, "GVRP_SET_SECTION\n1 3 4 -1\n2 5 6 -1\n"), "node 2 is in no cluster");
    }

    void neighboursAreRefusedByName()
    {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, message);
        VERIFY_CONTAINS(errorOf([&] { readProject(text, "t.txt"); }), message);
    }

    void aMatrixWithoutClustersIsNoTableOfPoints()
    {
        const Draft draft = readText(square(" "), "t.txt");
        QCOMPARE(draft.table->pairs(), (std::vector<double>{9, 4, 3, 7, 5, 8}));
        QVERIFY(draft.clusterNames.empty());
        VERIFY_CONTAINS(errorOf([] { readText(square(",").replace('9', '0'), "t.csv"); }),
                        "write inf");
    }

    void latitudesAndLongitudesGiveKilometres()
    {
        // A degree of a great circle, across the date line.
        constexpr double degree = 111.195080;
        for (const QByteArray& text :
             QByteArrayList{"Lat;Long;cluster\n0;179,5;A\n0;-179,5;B\n",
                            "stop_lon,stop_lat,group\n179.5,0,A\n180.5,0,B\n",
                            "set,decimalLatitude,decimalLongitude\nA,60,5\nB,61,5\n",
                            "X,lon,lat,cluster\n1,5,60,A\n2,5,61,B\n",
                            "X,Y,lat,lon,cluster\n5,60,60,5,A\n5,61,61,5,B\n",
                            "geom,cluster\nSRID=4326;POINT(5 60),A\nSRID=4326;POINT(5 61),B\n",
                            features(feature(
                                R"("set": "A")",
                                R"({"type": "MultiPoint", "coordinates": [[5, 60], [5, 61]]})"))}) {
            const Draft draft = readText(text, "t");
            QVERIFY2(std::abs(draft.cost(0, 1) - degree) < 1e-6, text);
            QVERIFY(draft.cost(0, 1) == draft.cost(1, 0));
        }
        const QByteArray named = "lat,lon,cluster\n60,5,A\n61,5,B\n";
        ReadOptions options;
        options.exactCosts = true;
        options.table.roles = {Role::X, Role::Y, Role::Cluster};
        QVERIFY(readText(named, "t", options) == readText(named, "t"));
        QVERIFY(!makeInstance(readText(named, "t"))->isIntegral());
        options.costs = Surface::Plane;
        QCOMPARE(readText(named, "t", options).cost(0, 1), 1.0);
    }

    void theSurfaceCanBeChosen()
    {
        const QByteArray text = "x,y,cluster\n5.25,60.5,A\n5.25,61.5,B\n";
        ReadOptions options;
        options.costs = Surface::Plane;
        QCOMPARE(readText(text, "t", options).cost(0, 1), 1.0);
        options.costs = Surface::Globe;
        QCOMPARE(std::round(readText(text, "t", options).cost(0, 1)), 111.0);
        const Draft minutes =
            readText("EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 -10.30 20.15\n", "t", options);
        QCOMPARE(minutes.nodes[0].position.x, 20.25);
        QCOMPARE(minutes.nodes[0].position.y, -10.5);
    }

    void theDateLinePartsNoCluster()
    {
        ReadOptions options;
        options.clustering = Clustering{ClusterRule::KMeans, 2};
        const Draft draft =
            readText("lon,lat\n179.9,0\n-179.9,0\n179.9,9\n-179.9,9\n", "t", options);
        QCOMPARE(draft.nodes[0].cluster, draft.nodes[1].cluster);
    }

    void theDescriptionSaysWhatWasRead()
    {
        ReadOptions options;
        options.clustering = Clustering{};
        const Loaded loaded =
            readProject(sites("Survey\nEast,North,note,Group\n", "%x,%y,%s,%w"), "t", options);
        QCOMPARE(
            joined(loaded.description.sentences(), " "),
            R"(Read as a table of points. Columns: x from "East", y from "North", cluster from "Group". )"
            "Costs are exact distances in a plane. Left out: what stands above the table (line 1). "
            R"(Left out: the values in "note". )"
            "Left out: the file's 3 clusters, because the nodes are clustered anew.");
        QCOMPARE(loaded.warnings.size(), 1U);
        VERIFY_CONTAINS(summaryOf(readProject(sites("x,y,cluster\n", "%x,%y,%s"), "t")),
                        "just one node");
    }

    void theCommandLineSaysWhatWasRead()
    {
        const QString path = sourcePath("tests/data/sites.geojson");
        const QString text = runGmst({"solve", path}).output;
        VERIFY_CONTAINS(text, "read as      GeoJSON points\n");
        VERIFY_CONTAINS(text, "costs        kilometres on the globe, taken as a sphere");
        QCOMPARE(runGmst({"solve", path, "--json"}).json()["unit"], "km");
        QCOMPARE(runGmst({"solve", path, "--json", "--costs", "plane"}).json()["cost_type"],
                 "EXACT_2D");
        QCOMPARE(runGmst({"solve", path, "--json"}).json()["read"].toObject()["format"], "geojson");
        QCOMPARE(runGmst({"solve", path, "--input-format", "edges"}).exitCode, 1);
        QCOMPARE(runGmst({"solve", path, "--input-format", "kml"}).exitCode, 2);
    }
};

QTEST_GUILESS_MAIN(RecognitionTest)
#include "recognition_test.moc"
