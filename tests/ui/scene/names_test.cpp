// Where names stand, and what the figure of an answer says.

#include "core/io/formats.h"
#include "core/io/text/disk.h"
#include "core/model/random.h"
#include "tests/support/window_fixture.h"
#include "ui/export/exporter.h"
#include "ui/scene/label_spots.h"

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

/// Regions that tile a part of Europe, each full of towns.
Draft townsIn(int columns, int rows, int townsEach, std::uint64_t seed)
{
    Random random(seed);
    Draft draft;
    draft.costKind = CostKind::Globe;
    for (int region = 0; region < columns * rows; ++region) {
        const int cluster = draft.clusterNamed(std::to_string(region) + "R");
        const int row = region / columns;
        for (int town = 0; town < townsEach; ++town) {
            const int id = sizeOf(draft.nodes) + 1;
            draft.nodes.push_back(
                {id,
                 std::string("Town ").append(std::to_string(id)),
                 {4.0 * (region % columns + random.unit()), 40 + 2.5 * (row + random.unit())},
                 cluster});
        }
    }
    return draft;
}

} // namespace

class NamesTest : public WindowFixture {
    Q_OBJECT

    void solve(const Draft& shown)
    {
        show(shown);
        workspace().showBestTree();
        QVERIFY(waitFor([this] { return canvas().scene().showsProvenTree(); }));
        canvas().repaint();
    }

    Illustration figure(const IllustrationStyle& style = {})
    {
        snapshot_ = window().snapshot();
        return {snapshot_, style, snapshot_.index};
    }

    Naming naming()
    {
        Drawing drawing(shrunk(canvas().rect(), -30));
        return drawScene(canvas().scene(), canvas().map().viewport(),
                         workspace().appearance.theme(), drawing);
    }

    QRectF boxOf(int node, int cluster)
    {
        for (const PlacedName& name : naming().names) {
            if (name.node == node && name.cluster == cluster) {
                return name.box;
            }
        }
        return {};
    }

    Snapshot snapshot_;

private slots:
    void theAnswerNamesEverySiteAndStatesItsFinding()
    {
        solve(townsIn(8, 5, 12, 3));
        const QStringList texts = figure().drawing().texts();
        QVERIFY2(texts[0].startsWith("The optimal tree through 40 clusters costs "),
                 qPrintable(texts[0]));
        for (const int site : run().outcome().result.tree.nodes) {
            QVERIFY(texts.contains(QString::fromStdString(draft().nodes[site].name)));
        }
        QCOMPARE(texts.filter("Town").size(), 40);
        QVERIFY(texts.contains("Optimal tree") && !texts.contains("Break"));
    }

    void noNameTouchesAnotherOrLiesOnAnotherCluster()
    {
        for (std::uint64_t seed = 1; seed <= 4; ++seed) {
            solve(townsIn(5, 3, 6, seed));
            const std::vector<PlacedName> names = naming().names;
            const MapView& map = canvas().map();
            QVERIFY(names.size() > 20);
            for (const PlacedName& name : names) {
                const QRectF letters = shrunk(name.box, 2);
                for (const PlacedName& other : names) {
                    QVERIFY(&name == &other || !letters.intersects(shrunk(other.box, 2)));
                }
                for (int cluster = 0; name.node == none && cluster < 15; ++cluster) {
                    QVERIFY(cluster == name.cluster
                            || !touches(map.viewport().toScreen(map.mapLayout().hulls[cluster]),
                                        letters));
                }
            }
        }
    }

    void theFigureOfFirstStepsNamesEveryCityAndCountry()
    {
        const QByteArray cities = readBytes(sourcePath("docs/cities.csv"));
        QVERIFY(window().open(
            fileWith("cities.csv", QByteArray(cities).replace("country", "cluster"))));
        QVERIFY(waitFor([this] { return canvas().scene().showsProvenTree(); }));
        for (const Preset preset : {Preset::Slide, Preset::Journal}) {
            IllustrationStyle style = styleOf(preset);
            style.layers = workspace().view.get().layers;
            const Illustration shown = figure(style);
            QVERIFY(shown.drawing().texts().contains("Lisbon"));
            QCOMPARE(shown.omissions(), "");
        }
    }

    void theNodesThatTheWordsNameAreNamed()
    {
        openSample("three-clusters");
        key(Qt::Key_Home);
        QVERIFY(boxOf(3, none).isEmpty());
        key(Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY(!boxOf(3, none).isEmpty() && boxOf(5, none).isEmpty());

        openSample("duality-gap");
        workspace().showBestTree();
        QVERIFY(waitFor([this] { return canvas().scene().showsProvenTree(); }));
        playback().seek(run().history().iterationCount());
        const int split = playback().record().value().figures.branch.splitNode;
        QVERIFY(split != none);
        QVERIFY(!boxOf(split, none).isEmpty());
    }

    void besideADiagramOfItsPricesTheLastIterationKeepsItsOwnTree()
    {
        openSample("three-clusters");
        key(Qt::Key_End);
        QVERIFY(canvas().scene().showsProvenTree());
        key(Qt::Key_8, Qt::AltModifier);
        QVERIFY(waitFor([this] { return canvas().scene().marks.breaks.size() == 1; }));
        VERIFY_CONTAINS(textOf("The tree's value"), "= 97.68");
    }

    void labelsGiveWayToOneThatHasNoOtherPlace()
    {
        const QRectF contested(0, 0, 40, 10);
        std::vector<std::vector<LabelSpot>> labels{
            {{contested, 0}, {contested.translated(0, 50), 60}}, {{contested, 0}}};
        QCOMPARE(arrange(labels).size(), 2U);
        QCOMPARE(labels[0][0].box.top(), 50);
        QCOMPARE(labels[1][0].box, contested);
    }

    void aLongNameIsWrappedAndNeverCut()
    {
        Draft towns = townsIn(2, 1, 1, 1);
        towns.nodes[0].name = "The Very Long Name of a Depot for the Repair of Rolling Stock";
        solve(towns);
        const Illustration shown = figure();
        QVERIFY(shown.drawing().texts().join(' ').contains(towns.nodes[0].name.c_str()));
        QCOMPARE(shown.omissions(), "");
    }

    void aDraggedNameStaysThereAndIsSaved()
    {
        solve(townsIn(3, 1, 3, 2));
        const int site = run().outcome().result.tree.nodes[1];
        const auto job = run().job();
        const QPointF centre = canvas().map().viewport().centre;
        for (const auto& [node, cluster] : {std::pair(site, none), {none, 2}}) {
            const QPointF from = boxOf(node, cluster).center();
            const QPointF to = from + QPointF(-30, 70);
            drag({from, (from + to) / 2, to});
            canvas().repaint();
            QVERIFY(QLineF(boxOf(node, cluster).center(), to).length() < 2);
        }
        QCOMPARE(canvas().map().viewport().centre, centre);
        QCOMPARE(run().job(), job);
        QCOMPARE(draft().movedNames.size(), 2U);
        expectFileDialog(pathOf("moved.gmst"));
        key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(loadProject(pathOf("moved.gmst")).project.draft == draft());
        key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(draft().movedNames.size(), 1U);
        choose("Put Names Back");
        QVERIFY(draft().movedNames.empty());
    }

    void aCrowdIsLightEnoughForTexAndItsLostNamesAreReported()
    {
        solve(townsIn(4, 2, 300, 1));
        const ExportFormat& tex = *exportFormatNamed("tikz");
        ExportRequest request{&tex, pathOf("crowd.tex"), {}, {}};
        const Snapshot snapshot = window().snapshot();
        runExport(snapshot, request, {});
        const QString picture = readBytes(request.path);
        QVERIFY(picture.count("\\path") > 2400 && picture.count("circle") < 20);
        QVERIFY(exportWarnings(snapshot, request).empty());
        request.style.layers.insert(Layer::NodeNames);
        QCOMPARE(exportWarnings(snapshot, request),
                 std::vector<std::string>{"there is no room to name 2,392 nodes"});
    }

    void overlappingClustersDifferWithoutColour()
    {
        openSample("overlapping-clusters");
        QVERIFY(settle());
        const Scene& scene = canvas().scene();
        std::vector<std::vector<Drawing::Shape>> symbols;
        for (const LegendEntry& entry : clustersLegend(scene, Theme::greyscale())) {
            Drawing symbol({-50, -50, 100, 100});
            entry.symbol(symbol, {});
            QCOMPARE(std::ranges::count(symbols, symbol.shapes()), 0);
            symbols.push_back(symbol.shapes());
        }
        QCOMPARE(symbols.size(), 10U);
    }
};

QTEST_MAIN(NamesTest)
#include "names_test.moc"
