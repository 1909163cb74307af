#include "core/io/formats.h"
#include "core/model/random.h"
#include "tests/support/window_fixture.h"
#include "ui/scene/route.h"

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

/// Each place is a cluster, unless `perCluster` says more.
Draft draftOn(const std::vector<Place>& places, CostKind kind = CostKind::Globe, int perCluster = 1)
{
    Draft draft;
    draft.costKind = kind;
    for (const Place place : places) {
        const int node = sizeOf(draft.nodes);
        draft.nodes.push_back({node + 1,
                               {},
                               positionOf(kind, place),
                               draft.clusterNamed(std::to_string(node / perCluster))});
    }
    return draft;
}

const std::vector<Place> worldPlaces{{-17, 178}, {-14, -172}, {51, 0},  {40, -74},
                                     {35, 139},  {-34, 18},   {19, 73}, {34, -118},
                                     {-23, -43}, {1, 104},    {56, 38}, {21, -158}};

} // namespace

/// Places on the Earth, prizes and demands, as the canvas shows them.
class MapTest : public WindowFixture {
    Q_OBJECT

    Drawing picture()
    {
        const Snapshot snapshot = window().snapshot();
        IllustrationStyle style;
        style.layers = snapshot.view.layers;
        return Illustration(snapshot, style, snapshot.index).drawing();
    }

    QString pictureTexts()
    {
        const QStringList texts = picture().texts();
        return '|' + texts.join('|') + '|';
    }

private slots:
    void aRegionKeepsItsDistancesWhereverItLies()
    {
        Random random(7);
        for (const Place middle : {Place{60, 10}, {0, 180}, {-88, 40}, {85, -179}}) {
            std::vector<Place> places;
            while (places.size() < 12) {
                places.push_back({middle.latitude + 4 * random.unit() - 2,
                                  std::remainder(middle.longitude + 8 * random.unit() - 4, 360)});
            }
            const Projection projection(places);
            QVERIFY(!projection.showsWorld());
            for (const Place place : places) {
                const double drawn =
                    QLineF(projection.toMap(place), projection.toMap(places[0])).length();
                const double real = kilometresBetween(place, places[0]);
                QVERIFY(std::abs(111.195 * drawn - real) <= 0.005 * real);
                QVERIFY(kilometresBetween(projection.placeAt(projection.toMap(place)), place)
                        < 1e-6);
            }
        }
    }

    void anEdgeOverTheDateLineLeavesByOneRimAndReturnsByTheOther()
    {
        const Draft world = draftOn(worldPlaces, CostKind::Geo, 2);
        const MapLayout mapLayout(world, false);
        QVERIFY(mapLayout.projection->showsWorld());
        const Route route({0, 1}, world, mapLayout, {});
        QCOMPARE(route.pieces().size(), 2);
        QVERIFY(route.length() < 12);
        QVERIFY(mapLayout.farHulls.contains(0) && mapLayout.hulls[0].boundingRect().width() < 1);
    }

    void anEdgeFollowsItsGreatCircle()
    {
        const Projection projection(worldPlaces);
        const Place london = worldPlaces[2];
        const Place losAngeles = worldPlaces[7];
        const QPolygonF line = projection.greatCircle(london, losAngeles).at(0);
        QVERIFY(line.boundingRect().top() < -60); // Over Greenland.
        for (const QPointF point : line) {
            const Place place = projection.placeAt(point);
            QVERIFY(kilometresBetween(london, place) + kilometresBetween(place, losAngeles)
                    < kilometresBetween(london, losAngeles) + 1e-3);
        }
    }

    void noEdgeOfTheWorldFileCrossesTheMap()
    {
        REQUIRE_SHARED();
        const Draft world =
            loadProject(sharedPath("instances/gtsplib/134gr666.gtsp")).project.draft;
        const MapLayout mapLayout(world, false);
        for (int from = 0; from < sizeOf(world.nodes); ++from) {
            for (int to = 0; to < from; ++to) {
                const bool isPolar = std::max(std::abs(mapLayout.places[from].y()),
                                              std::abs(mapLayout.places[to].y()))
                                     > 70;
                if (world.cost(from, to) < 2000 && !isPolar) {
                    QVERIFY(Route({from, to}, world, mapLayout, {}).length() < 60);
                }
            }
        }
    }

    void aMapHasDegreesAScaleAndUnits()
    {
        show(draftOn({{60, 10}, {60, 11}, {60.4, 10.5}}));
        QVERIFY(settle());
        key(Qt::Key_End);
        QVERIFY(waitFor([&] { return textOf("Best tree").endsWith(" km"); }));
        for (const char* part : {"|60°N|", "°E|", " km|", "costs 104.72 km|"}) {
            VERIFY_CONTAINS(pictureTexts(), part);
        }
        choose("Graticule and scale");
        QVERIFY(!pictureTexts().contains("°"));
    }

    void landLiesWhereItShouldOnEveryProjection()
    {
        const std::vector<Place> land{{48, 2},    {25, 10},   {67, 175}, {67, -177},
                                      {-80, 100}, {-25, 135}, {40, -100}};
        const std::vector<Place> sea{{45, -20},  {35, 18},  {55, 175},
                                     {-55, 100}, {0, -150}, {88, 0}};
        for (const std::vector<Place>& places : {worldPlaces,
                                                 {{30, -25}, {55, 30}},
                                                 {{50, 160}, {72, -160}},
                                                 {{-50, 90}, {-85, -90}},
                                                 {{-40, 60}, {60, 140}, {0, -170}, {45, -70}}}) {
            const Draft sites = draftOn(places);
            const MapLayout layout(sites, false);
            Drawing drawing({0, 0, 1600, 1000});
            const Viewport view =
                Viewport::fitting(layout.bounds, drawing.frame(), QMarginsF() + 200);
            drawScene(sceneOf(sites, layout, {Layer::Land}), view, Theme::light(), drawing);
            int checked = 0;
            for (const auto& [spots, isLand] : {std::pair(land, true), {sea, false}}) {
                for (const Place spot : spots) {
                    const QPointF pixel =
                        view.toScreen(layout.flip.map(layout.projection->toMap(spot)));
                    const auto covers = [&](const Drawing::Shape& shape) {
                        const auto* area = std::get_if<Drawing::Polygon>(&shape);
                        return area != nullptr
                               && area->points.containsPoint(pixel, Qt::OddEvenFill);
                    };
                    if (drawing.frame().contains(pixel)) {
                        QCOMPARE(std::ranges::any_of(drawing.shapes(), covers), isLand);
                        ++checked;
                    }
                }
            }
            QVERIFY(checked >= 2);
        }
    }

    void aCityHasNoLandThatWouldPutItsHarbourInTheWrongPlace()
    {
        const Draft stations = draftOn({{40.70, -74.02}, {40.85, -73.85}});
        const MapLayout layout(stations, false);
        Drawing drawing({0, 0, 800, 600});
        drawScene(sceneOf(stations, layout, {Layer::Land}),
                  Viewport::fitting(layout.bounds, drawing.frame(), QMarginsF() + 20),
                  Theme::light(), drawing);
        QCOMPARE(drawing.shapes().size(), 2U);
    }

    void aNodeLandsUnderTheMouseAndTheMapKeepsStill()
    {
        for (const CostKind kind : {CostKind::Globe, CostKind::Geo}) {
            show(draftOn({{60, 179}, {60, -178}, {61, -179.5}}, kind));
            key(Qt::Key_N);
            const QPointF before = canvas().map().pixelOf(0);
            const QPointF pixel(60, 50);
            clickAt(pixel);
            QCOMPARE(draft().nodes.size(), 4);
            QVERIFY(QLineF(canvas().map().pixelOf(3), pixel).length() < 1.5);
            QCOMPARE(canvas().map().pixelOf(0), before);
        }
    }

    void prizesAndDemandsShowWithTheirKeys()
    {
        openSample("three-clusters");
        const std::size_t plainShapes = picture().shapes().size();
        document().edit("Prize", [](Draft& edited) {
            edited.nodes[0].prize = 12;
            edited.nodes[2].demand = Demand::Required;
            edited.nodes[5].demand = Demand::Forbidden;
        });
        QVERIFY(settle());
        QVERIFY(picture().shapes().size() > plainShapes);
        for (const char* part : {"|a1 +12|", "|Prize, up to 12|", "|Required|", "|Forbidden|"}) {
            VERIFY_CONTAINS(pictureTexts(), part);
        }
        choose("Prizes");
        QVERIFY(!pictureTexts().contains("12|"));
    }

    void theLagrangianTreeGrowsFromAMarkedRoot()
    {
        openSample("three-clusters");
        QVERIFY(settle());
        VERIFY_CONTAINS(pictureTexts(), "|A (root)|");
        const auto arrowheads = [&] {
            return std::ranges::count_if(picture().shapes(), [](const Drawing::Shape& shape) {
                const auto* polygon = std::get_if<Drawing::Polygon>(&shape);
                return polygon != nullptr && polygon->points.size() == 3;
            });
        };
        QCOMPARE(arrowheads(), 2);
        choose("Root and directions");
        QCOMPARE(arrowheads(), 0);
        VERIFY_CONTAINS(pictureTexts(), "|A|");
    }
};

QTEST_MAIN(MapTest)
#include "map_test.moc"
