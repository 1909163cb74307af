// The picture shows why the tree moves, and all that it shows is true.

#include "core/model/layout.h"
#include "core/model/random.h"
#include "tests/support/window_fixture.h"
#include "ui/export/exporter.h"
#include "ui/export/frame_painter.h"
#include "ui/words/words.h"

#include <QtWidgets>

#include <numeric>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

/// A scene as it is painted on a large frame.
struct Painted {
    explicit Painted(Scene scene)
        : viewport(Viewport::fitting(scene.mapLayout->bounds, drawing.frame(), QMarginsF() + 200))
    {
        scene.labelRoom.reset();
        drawScene(scene, viewport, Theme::light(), drawing);
    }

    template <class Shape> std::vector<Shape> shapesOn(std::optional<Layer> layer) const
    {
        std::vector<Shape> shapes;
        for (std::size_t place = 0; place < drawing.shapes().size(); ++place) {
            const auto* shape = std::get_if<Shape>(&drawing.shapes()[place]);
            if (shape != nullptr
                && drawing.groupOf(place) == (layer ? static_cast<int>(*layer) : none)) {
                shapes.push_back(*shape);
            }
        }
        return shapes;
    }

    QStringList textsOn(std::optional<Layer> layer) const
    {
        QStringList texts;
        std::ranges::transform(shapesOn<Drawing::Text>(layer), std::back_inserter(texts),
                               &Drawing::Text::text);
        return texts;
    }

    /// The numbers beside the fines, added up.
    double writtenFines() const
    {
        double sum = 0;
        for (const QString& text : textsOn(Layer::Fines)) {
            const double amount = QLocale(QLocale::English).toDouble(text.section(' ', -1));
            sum += text.contains("earn") ? -amount : amount;
        }
        return sum;
    }

    /// The length of the solid ink less that of the hollow, in the map's units.
    double inkedFines() const
    {
        double sum = 0;
        for (const auto& band : shapesOn<Drawing::Polygon>(Layer::Fines)) {
            double length = 0;
            for (qsizetype point = 1; point < band.points.size() / 2; ++point) {
                length += QLineF(band.points[point - 1], band.points[point]).length();
            }
            const bool isSolid = band.fill == Theme::light().warning;
            const bool isHollow = band.stroke.colour == Theme::light().accent;
            sum += (isSolid ? length : 0) - (isHollow ? length : 0);
        }
        return sum / viewport.zoom;
    }

    Drawing drawing{{0, 0, 2400, 2000}};
    Viewport viewport;
};

Project seededProject(std::uint64_t seed)
{
    Random random(seed);
    Project project{generate({Family::Structured, 6, 3, 20, seed}), {}};
    project.draft.costKind = CostKind::Exact;
    for (Node& node : project.draft.nodes) {
        node.prize = seed % 2 == 0 ? random.below(30) - 5 : 0;
    }
    project.settings.method = allMethods.at(seed % 3).kind;
    project.settings.stepRule = allStepRules.at(seed / 3 % 3).kind;
    return project;
}

/// Whether the lines that lie on their places join two clusters twice.
bool holdsCycle(const Draft& draft, const Motion& motion)
{
    std::vector<int> part(draft.clusterNames.size());
    std::iota(part.begin(), part.end(), 0);
    for (const Slide& slide : motion.tree) {
        const double share = motion.slidShare();
        const Edge edge = share == 0 ? slide.from : slide.to;
        if ((slide.moves() && share > 0 && share < 1) || edge.from == edge.to) {
            continue;
        }
        const int a = part[draft.nodes[edge.from].cluster];
        const int b = part[draft.nodes[edge.to].cluster];
        if (a == b) {
            return true;
        }
        std::ranges::replace(part, a, b);
    }
    return false;
}

} // namespace

class CauseTest : public WindowFixture {
    Q_OBJECT

    void seekFirstSwap()
    {
        openWindow({});
        QVERIFY(inspection() != nullptr);
        while (!workspace().cursor.shown().cause().value().swap) {
            key(Qt::Key_Right);
            QVERIFY(inspection() != nullptr);
        }
    }

private slots:
    void theDrawnAmountsAddUpToTheValue()
    {
        int afterElimination = 0;
        int earnings = 0;
        for (std::uint64_t seed = 0; seed < 54; ++seed) {
            Random random(seed);
            Snapshot snapshot = snapshotOf(seededProject(seed), {.mostRecords = 60}, {});
            const Draft& draft = snapshot.project.draft;
            const MapLayout mapLayout(draft, false);
            for (int index = 0; index < snapshot.history.iterationCount(); index += 5) {
                snapshot.index = index;
                snapshot.manualPrices = {};
                for (int count = index % 2 * 6; count > 0; --count) {
                    snapshot.manualPrices.prices[{random.below(18), random.below(6)}] =
                        random.below(60);
                }
                const ShownRecord shown = shownRecordOf(snapshot, index);
                const Record record = shown.record();
                const Scene scene = shown.sceneOn(draft, mapLayout, {Layer::Tree, Layer::Fines});
                const Bill& bill = scene.marks.bill;
                const Painted painted(scene);
                const QString where = QString("seed %1, index %2").arg(seed).arg(index);
                QVERIFY2(std::abs(bill.value() - record.figures.value) < 0.01, qPrintable(where));
                const double rounding =
                    (bill.edges < 1000 ? 0.051 : 0.51) * sizeOf(bill.fines) + 0.01;
                QVERIFY2(std::abs(bill.edges + painted.writtenFines() - bill.prizes
                                  - record.figures.value)
                             <= rounding,
                         qPrintable(where));
                double inked = 0;
                for (const Fine& fine : bill.fines) {
                    const bool fits =
                        fine.isOnBreak()
                        && std::abs(fine.amount) <= 3 * draft.cost(fine.at.from, fine.at.to);
                    inked += fits ? fine.amount : 0;
                    earnings += fine.amount < 0 ? 1 : 0;
                }
                QVERIFY2(std::abs(painted.inkedFines() - inked) < 0.01, qPrintable(where));
                afterElimination += sizeOf(shown.inspection->graph->liveNodes) < 18 ? 1 : 0;
            }
        }
        QVERIFY(afterElimination > 10 && earnings > 100);
    }

    void theOldTreeIsNeverCheaperAtTheNewPrices()
    {
        int swaps = 0;
        for (std::uint64_t seed = 0; seed < 54; ++seed) {
            const Snapshot snapshot = snapshotOf(seededProject(seed), {.mostRecords = 40}, {});
            for (int index = 1; index < snapshot.history.iterationCount(); ++index) {
                const ShownRecord shown = shownRecordOf(snapshot, index);
                const Cause cause = shown.cause().value();
                if (cause.swap && !cause.swap->isEliminated) {
                    QVERIFY(cause.swap->old.value() > cause.bill.value() - 0.01);
                    ++swaps;
                }
            }
        }
        QVERIFY2(swaps > 500, qPrintable(QString::number(swaps)));
    }

    void aTableOfCostsGetsNumbersAndNoInk()
    {
        Project project = loadProject(samplePath("costs-without-a-map")).project;
        project.draft = withPositions(project.draft);
        const Snapshot snapshot = snapshotOf(project, {.mostRecords = 6}, {});
        const MapLayout mapLayout(project.draft, false);
        const Scene scene = shownRecordOf(snapshot, 5)
                                .sceneOn(project.draft, mapLayout, {Layer::Tree, Layer::Fines});
        const Painted painted(scene);
        QVERIFY(!painted.textsOn(Layer::Fines).isEmpty());
        QCOMPARE(painted.inkedFines(), 0.0);
    }

    void theRootIsNeverSaidToBeEntered()
    {
        const Draft draft = readText("x,y,cluster\n0,0,A\n9,0,A\n20,0,B\n40,0,B\n", "t.csv");
        const Snapshot snapshot = snapshotOf({draft, {}}, {.mostRecords = 1}, {});
        const QString text =
            describeSolution(*snapshot.outcome.instance, {}, snapshot.history.record(0)).text;
        VERIFY_CONTAINS(text, "leaves the root");
        QVERIFY(!text.contains("enters"));
    }

    void noMomentOfAMotionShowsACycleAndWhatStaysKeepsStill()
    {
        const Project project = loadProject(samplePath("breaks-and-prices")).project;
        const Snapshot snapshot = snapshotOf(project, {}, {});
        const Instance& instance = *snapshot.outcome.instance;
        for (int index = 1; index < snapshot.history.size(); ++index) {
            const Marks from(instance, snapshot.history.record(index - 1), true);
            const Marks to(instance, snapshot.history.record(index), true);
            Motion motion(from, to, project.draft);
            for (const double time : {0.0, 0.3, 0.7, 1.0}) {
                motion.time = time;
                QVERIFY(!holdsCycle(project.draft, motion));
            }
            const auto hasLength = [](Edge edge) { return edge.from != edge.to; };
            QCOMPARE(std::ranges::count_if(motion.tree, hasLength, &Slide::from), 13);
            QCOMPARE(std::ranges::count_if(motion.tree, hasLength, &Slide::to), 13);
            for (const Slide& slide : motion.tree) {
                const bool stays = from.tree.contains(slide.to)
                                   || from.tree.contains({slide.to.to, slide.to.from});
                QCOMPARE(slide.moves(), !stays);
            }
        }
    }

    void theOpeningRunIsCalmAndItsFinesFillBreaks()
    {
        openWindow({});
        const History& history = run().history();
        QVERIFY(document().settings() == Settings{} && history.figures().back().proven);
        QVERIFY(history.size() >= 20 && history.size() <= 30);
        QVERIFY(std::abs(history.size() / playback().pace() - 20) < 4);
        const Snapshot snapshot = workspace().snapshot();
        double onBreaks = 0;
        double all = 0;
        for (int index = 0; index < history.size(); ++index) {
            QVERIFY(history.turnoverAt(index) < 1.5);
            const Cause cause = shownRecordOf(snapshot, index).cause().value();
            for (const Fine& fine : cause.bill.fines) {
                onBreaks += fine.isOnBreak() ? std::max(0.0, fine.amount) : 0;
                all += std::abs(fine.amount);
            }
        }
        QVERIFY(onBreaks > 0.95 * all);
    }

    void aSwapFirstGrowsTheFinesAndThenLeavesGhostsAndAReason()
    {
        seekFirstSwap();
        const Cause cause = workspace().cursor.shown().cause().value();
        const auto text = [&](double amount) {
            return numberText(roundedLike(amount, cause.bill.edges));
        };
        VERIFY_CONTAINS(textOf("What happened"), text(playback().record()->figures.value)
                                                     + " against " + text(cause.swap->old.value()));
        VERIFY_CONTAINS(textOf("The tree's value"),
                        "= " + text(playback().record()->figures.value));
        QVERIFY(waitFor([&] { return !canvas().scene().motion; }));
        QCOMPARE(canvas().scene().marks.ghostEdges, cause.swap->dropped);
        VERIFY_CONTAINS(Painted(canvas().scene()).textsOn(Layer::Ghosts).join(' '), "would pay");

        const Marks after = canvas().scene().marks;
        key(Qt::Key_Left);
        QVERIFY(inspection() != nullptr);
        Motion motion(canvas().scene().marks, after, draft());
        motion.time = motion.growthEnd;
        QVERIFY(motion.growthEnd > 0 && motion.slidShare() == 0);
        const Fine givenUp = after.decisiveBreaks.at(0);
        const auto gap =
            std::ranges::find(motion.breaks, undirected(givenUp.at),
                              [](const Slide& slide) { return undirected(slide.from); });
        QCOMPARE(motion.fineOn(*gap), givenUp.amount);
    }

    void pointingAtASentenceLightsUpWhatItNames()
    {
        seekFirstSwap();
        auto* story = named<QLabel>(&window(), "What happened");
        QTest::qWait(50); // Until the panel is laid out.
        for (const int x : {30, 40}) {
            QTest::mouseMove(window().windowHandle(), story->mapTo(&window(), QPoint(x, 8)));
        }
        const Edge givenUp = canvas().scene().marks.decisiveBreaks.at(0).at;
        QVERIFY(waitFor([&] { return std::ranges::count(canvas().scene().lit, givenUp) == 1; }));
        QTest::mouseMove(window().windowHandle(), QPoint(300, 300));
        QVERIFY(waitFor([&] { return canvas().scene().lit.empty(); }));
    }

    void whereManyTreesTieTheBlendLeadsUntilAPause()
    {
        playback().seek(40);
        playback().setSpeed(1);
        key(Qt::Key_Space);
        const Blend haze = canvas().scene().haze;
        double edges = 0;
        for (const auto& [edge, share] : haze) {
            edges += share;
        }
        QVERIFY(sizeOf(haze) > 30 && std::abs(edges - 13) < 1e-9);
        key(Qt::Key_Space);
        QVERIFY(canvas().scene().haze.empty());

        openWindow({});
        key(Qt::Key_Space);
        QVERIFY(canvas().scene().haze.empty());
        playback().setSpeed(10);
        QVERIFY(waitFor([&] { return !canvas().scene().haze.empty(); }));
    }

    void stepsTwoAndSevenShowThePricesAtTheirNodes()
    {
        openSample("three-clusters");
        choose("Set Up for the Blackboard");
        QVERIFY(settle());
        const auto textsAt = [&](int index, PaperStep step) {
            playback().seek(index, step);
            return inspection() ? Painted(canvas().scene()).textsOn({}) : QStringList();
        };
        QVERIFY(textsAt(0, PaperStep::Prices).contains("C: 0 → 23"));
        QVERIFY(textsAt(1, PaperStep::Subproblem).contains("C: 23"));
    }

    void everyExportTellsWhatTheWindowTells()
    {
        seekFirstSwap();
        const QString told = textOf("The tree's value") + ". " + textOf("What happened");
        const Snapshot snapshot = window().snapshot();
        QCOMPARE(FramePainter(snapshot, snapshot.index, {}).frame().sentence, told);
        const Illustration figure(snapshot, {}, snapshot.index);
        const QStringList texts = figure.drawing().texts();
        VERIFY_CONTAINS(texts.join(' ').simplified(), told.simplified());
        VERIFY_CONTAINS(texts.join(' '), "would pay");
    }
};

QTEST_MAIN(CauseTest)
#include "cause_test.moc"
