// Lists of places as users hold them: the ways to write them, and to name their columns.

#include "core/io/tables/cell_formats.h"
#include "core/io/tables/column_choices.h"
#include "core/io/text/angles.h"
#include "core/io/text/text.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

using namespace gmst;
using namespace gmst::test;

namespace {

/// Eight places near each other, in two clusters. They stand on lines 2 to 9.
QByteArray townsWith(const QByteArray& header, const QByteArray& more = {})
{
    return header + "\nAsh,A,48.11,9.21\nBox,A,48.22,9.35\nElm,A,48.35,9.12\nFir,A,48.47,9.44\n"
           + "Oak,B,48.51,9.57\nYew,B,48.62,9.63\nAsp,B,48.73,9.26\nBay,B,48.85,9.71\n" + more;
}

ReadOptions withColumns(const char* list)
{
    ReadOptions options;
    parseColumns(list, options.table);
    return options;
}

} // namespace

class PlacesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// What `gmst solve` would print as its error or its warnings.
    QString saidOf(const QByteArray& text, const ReadOptions& options = {})
    {
        QFile file(folder_.filePath("t.txt"));
        if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size()) {
            return "not written";
        }
        file.close();
        std::vector<std::string> warnings;
        const QString error = errorOf(
            [&] { warnings = loadInstance(file.fileName().toStdString(), options).warnings; });
        return error + QString::fromStdString(joined(warnings, "\n"));
    }

private slots:
    void anglesAreReadInEveryUsualSpelling()
    {
        for (const char* text : {"-33.5", "33.5 S", "33,5°S", "S33.5", "33.5s", "33°30'S",
                                 "33° 30′ 00″ S", "-33:30:00", "S 33 30.0", "33d30m00sS",
                                 "33-30-00S", "−33°30'", "-33.5° S", "33 deg 29' 60\" W"}) {
            QVERIFY2(parseAngle(text).value_or(Angle{}).degrees == -33.5, text);
        }
        for (const char* text : {"", "N", "-33 N", "N 33 S", "33 61", "33.5 30", "5952N", "11.1 O",
                                 "12-05-26", "3rd"}) {
            QVERIFY2(!parseAngle(text), text);
        }
    }

    void everyWayToWriteThePlacesGivesTheSameOnes_data()
    {
        QTest::addColumn<QByteArray>("text");
        const QByteArrayList texts{
            "cluster,lat,lon\nA,10.5° S,0.25° W\nB,20.75° N,100.5° E\n",
            "cluster;Lat;Lon\nA;10,5 S;0,25 W\nB;20,75 N;100,5 E\n",
            "cluster,lat,lon\nA,-10:30:00,-0:15:00\nB,20:45:00,100:30:00\n",
            "cluster,lat,lon\nA,10 30 00 S,0 15 00 W\nB,20 45 00 N,100 30 00 E\n",
            "cluster,lat,lon\nA,10°30'00\"S,0°15'00\"W\nB,20°45'00\"N,100°30'00\"E\n",
            "lat,NS,lon,EW,cluster\n10.5,S,0.25,W,A\n20.75,N,100.5,E,B\n",
            "lat_dir,lat,lon_dir,lon,cluster\nSouth,10.5,West,0.25,A\nNorth,20.75,East,100.5,B\n",
            "LatD,LatM,LatS,NS,lon,cluster\n10,29,60,S,-0.25,A\n20,45,0,N,100.5,B\n",
            "EW,LatM,LonD,cluster,LonM,NS,LatD\nW,30,0,A,15,S,10\nE,45,100,B,30,N,20\n",
            "cluster,Lat,,,Lon,,\n,d,m,s,d,m,s\nA,-10,29,60,-0,15,0\nB,20,45,0,100,30,0\n",
            "lat deg,lat min,lon deg,lon min,cluster\n-10,30,-0,15,A\n20,45,100,30,B\n",
            "lat,lat_min,lon,cluster\n-10.5,7,-0.25,A\n20.75,9,100.5,B\n",
            "cluster,lat_lon,year\nA,\"[-10.5, -0.25]\",1990\nB,\"[20.75, 100.5]\",1995\n",
            "LngLat\tcluster\n-0.25,-10.5\tA\n100.5,20.75\tB\n",
            "cluster;where\nA;10°30'S 0°15'W\nB;20°45'N 100°30'E\n",
            "cluster,geom\nA,SRID=4326;POINT(-0.25 -10.5)\nB,SRID=4326;POINT(100.5 20.75)\n",
            "cluster\tALAND\tINTPTLAT20\tINTPTLONG20\nA\t77\t-10.5\t-0.25\nB\t78\t20.75\t100.5\n",
            "cluster,lat,lon\nA,-10.5,-0.25\nB,20.75,100.5\n\nSource: us, 2026\nNot for sale\n",
            "cluster,Latitude (S),Longitude (W)\nA,10.5,0.25\nB,-20.75,-100.5\n",
            "cluster~x~y~lat~lon\nA~7~8~-10.5~-0.25\nB~9~3~20.75~100.5\n",
            "lat¬lon¬cluster¬E/W\n-10.5¬0.25¬A¬W\n20.75¬100.5¬B¬E\n",
            "lat,lon,cluster,lat_minutes,lon_minutes\n-10,-0,A,30,15\n20,100,B,45,30\n",
            ("cluster,at\n"
             R"(A,"{""type"":""Point"",""coordinates"":[-0.25,-10.5]}")"
             "\n"
             R"(B,"{""coordinates"":[100.5,20.75],""type"":""Point""}")"),
            ("\x1E"
             R"({"type": "Feature", "properties": {"set": "A"}, "geometry": {"type": "Point", "coordinates": [-0.25, -10.5, 9]}})"
             "\n\x1E"
             R"({"type": "Feature", "properties": {"set": "B"}, "geometry": {"type": "GeometryCollection", "geometries": [{"type": "MultiPoint", "coordinates": [[100.5, 20.75]]}]}})"),
            R"([{"cluster": "A", "lat": -10.5, "lon": "-0.25"}, {"cluster": "B", "lat": 20.75, "lon": 100.5}])",
            R"({"count": 2, "data": [{"cluster": "A", "geo": {"lat": -10.5, "lng": -0.25}}, {"cluster": "B", "geo": {"lat": 20.75, "lng": 100.5}}]})",
            R"({"cluster": "A", "latlng": [-10.5, -0.25]}
               {"cluster": "B", "latlng": [20.75, 100.5]})",
            R"({"type": "FeatureCollection", "crs": {"properties": {"name": "EPSG:6706"}}, "features": [
               {"properties": {"tags": {"group": "A"}}, "geometry": {"type": "Point", "coordinates": ["-0.25", "-10.5"]}},
               {"properties": {"tags": {"group": "B"}}, "geometry": {"type": "Point", "coordinates": [100.5, 20.75]}}]})"};
        for (int index = 0; index < texts.size(); ++index) {
            QTest::addRow("%d", index) << texts[index];
        }
    }

    void everyWayToWriteThePlacesGivesTheSameOnes()
    {
        QFETCH(const QByteArray, text);
        QCOMPARE(errorOf([&] { readText(text, "t"); }), "");
        QVERIFY(readText(text, "t")
                == readText("cluster,lat,lon\nA,-10.5,-0.25\nB,20.75,100.5\n", "t"));
    }

    void columnsCanBeNamedByTheirHeadings()
    {
        const Draft usual = readText(townsWith("name,cluster,lat,lon"), "t");
        QVERIFY(readText(townsWith("name,\"Land, kurz\",lat,lon"), "t",
                         withColumns("cluster=land, kurz"))
                == usual);
        QVERIFY(readText("A title\n" + townsWith("Ort,cluster,lon,lat"), "t",
                         withColumns("latitude=lon,longitude=lat,name=Ort"))
                == usual);
        QVERIFY(readText(townsWith({}), "t", withColumns("name,cluster,latitude,longitude"))
                == usual);
        VERIFY_CONTAINS(saidOf(townsWith("name,land,lat,lon"), withColumns("cluster=state")),
                        R"(line 1: no column is headed "state"; the headings are "name", "land")");
        for (const char* list :
             {"x,latitude", "x=a,latitude=b", "cluster=a,cluster=b", "size=a", "x,y=b"}) {
            QVERIFY2(!errorOf([&] { withColumns(list); }).isEmpty(), list);
        }
    }

    void costsMayComeByPairsOrWithTheirNamesLast()
    {
        for (const char* text :
             {"from;from_region;to;to_region;road_km\na;P;c;Q;4\nb;P;c;Q;3\nc;Q;a;P;4\na;P;a;P;"
              "0\nb;P;d;Q;5\n",
              "a,b,c,d,name,cluster\n7,5,8,,d,Q\n9,,3,5,b,P\n,9,4,7,a,P\n4,3,,8,c,Q\n"}) {
            const Draft draft = readText(text, "t");
            QCOMPARE(bruteForce(draft), 3.0);
            const auto indexOf = [&](const char* name) {
                return static_cast<int>(std::ranges::find(draft.nodes, name, &Node::name)
                                        - draft.nodes.begin());
            };
            QCOMPARE(draft.cost(indexOf("b"), indexOf("d")), 5.0);
        }
    }

    void nothingIsAdvisedThatOnlyParses_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("said");
        QTest::newRow("areas") << QByteArray("cluster,land,water\nA,77,3\nA,78,4\nB,79,5\nB,80,6\n")
                               << R"("water": "3", "4", "5")";
        QTest::newRow("many numbers")
            << QByteArray("A,1.5,7.5,9.25\nA,2.5,8.5,3.25\nB,3.5,9.5,4.25\nB,4.5,1.5,2.25\n")
            << R"(column 4: "9.25")";
        QTest::newRow("one-way roads")
            << QByteArray(",a,b,c,d,cluster\na,0,9,4,7,P\nb,8,0,3,5,P\nc,4,3,0,8,Q\nd,7,5,8,0,Q\n")
            << "asymmetric";
        QTest::newRow("a fault") << townsWith("name,state,lat,lon", "Gum,B,48.1,oops\n")
                                 << R"(line 10: found "oops")";
        QTest::newRow("two groups")
            << QByteArray("from,from_group,to,to_group,cost\na,P,b,Q,1\na,Q,c,Q,2\n")
            << R"(line 3: "a" is in another group here than on line 2)";
        QTest::newRow("two units")
            << QByteArray("from,from_group,to,to_group,cost,unit\na,P,b,Q,1,km\na,P,c,Q,2,mi\n")
            << R"(line 3: the unit "mi" differs)";
        QTest::newRow("a lost point") << townsWith("name,cluster,lat,lon", "Gum,B,4831,9.3\n")
                                      << "line 10: the latitude 4831";
    }

    void nothingIsAdvisedThatOnlyParses()
    {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, said);
        VERIFY_CONTAINS(saidOf(text), said);
        QVERIFY2(!saidOf(text).contains("\n  --"), qPrintable(saidOf(text)));
    }

    void anAnswerNeverLeadsBackToItsQuestion()
    {
        VERIFY_CONTAINS(saidOf("name,land,lat,lon,,\na,A,48,2,3,4\nb,B,45,4,4,5\n",
                               withColumns("cluster=land")),
                        "a cell more than the header");
    }

    void aLabelIsWhatItsFormatShows()
    {
        QCOMPARE(CellFormat("0.00").shown(1.1), "1.10");
        QCOMPARE(CellFormat().shown(0.1 + 0.2), "0.3");
        QCOMPARE(CellFormat(R"("N-"0)").shown(1), "N-1");
        QCOMPARE(CellFormat("00000").shown(1053), "01053");
        QCOMPARE(CellFormat("#,##0.0").shown(-1234.56), "-1234.56");
    }

    void aClusterMayComeFromTwoColumns()
    {
        const QByteArray text =
            "x,y,state,county\n1,1,N,Ash\n2,1,N,Elm\n3,1,N,Fir\n4,1,S,Ash\n5,1,S,Ash\n";
        for (const char* list : {"cluster=state+county", "cluster=3+4", "x,y,cluster,cluster"}) {
            const Loaded loaded = readProject(text, "t", withColumns(list));
            QCOMPARE(joined(loaded.project.draft.clusterNames, ","),
                     "N / Ash,N / Elm,N / Fir,S / Ash");
            VERIFY_CONTAINS(summaryOf(loaded), R"(cluster from "state" and "county")");
        }
        VERIFY_CONTAINS(
            summaryOf(readProject(text, "t", withColumns("cluster=county"))),
            R"("Ash" is one cluster, though it stands under several values of "state")");
    }

    void latitudesMayComeFirst()
    {
        ReadOptions options;
        options.costs = Surface::GlobeLatitudeFirst;
        for (const char* header : {"name,cluster,x,y", "name,cluster,lat,lon"}) {
            QVERIFY(readText(townsWith(header), "t", options)
                    == readText(townsWith("name,cluster,lat,lon"), "t"));
        }
        const Draft draft =
            readText("EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 -33.1 146.5\n", "t", options);
        QVERIFY((draft.nodes[0].position == Point{146.5, -33.1}));
    }
};

QTEST_GUILESS_MAIN(PlacesTest)
#include "places_test.moc"
