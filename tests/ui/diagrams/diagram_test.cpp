#include "core/io/text/disk.h"
#include "core/model/random.h"
#include "tests/support/programs.h"
#include "tests/support/window_fixture.h"
#include "ui/diagrams/axes.h"
#include "ui/export/exporter.h"
#include "ui/words/words.h"

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

// In the sample of three clusters.
constexpr int b1 = 2;
constexpr int b2 = 3;
constexpr PriceId parcelAtB2{b2, 2};

} // namespace

class DiagramTest : public WindowFixture {
    Q_OBJECT

    DiagramView& picture() { return window().diagramView(); }
    const ManualPriceState& manualPrices() { return workspace().manualPrices.get(); }
    QString sentence() { return picture().accessibleDescription(); }

    void finishDrawing()
    {
        QVERIFY(inspection());
        QVERIFY(waitFor([&] { return !picture().isBusy() && !workspace().manualPrices.isBusy(); }));
        // A chart asks for its height once it has been painted, and each layout above it then
        // takes a round of events to follow.
        for (int round = 0; round < 12; ++round) {
            QCoreApplication::processEvents();
            window().chart().catchUp();
        }
        picture().repaint();
    }

    void showLarge(DiagramKind kind, const QString& sample = "three-clusters")
    {
        openSample(sample);
        choose(describe(kind).title);
        if (!workspace().view.get().enlarged) {
            clickButton(&window().chart(), "Enlarge");
        }
        picture().setFocus();
        finishDrawing();
    }

    void strike(Qt::Key code, Qt::KeyboardModifiers modifiers = {})
    {
        key(code, modifiers);
        finishDrawing();
    }

    /// In the canvas's pixels, which the fixture's mouse takes.
    QPointF onCanvas(QPointF pixel) { return canvas().mapFromGlobal(picture().mapToGlobal(pixel)); }

    /// The centres of the discs of this colour, or with a rim of it.
    QList<QPointF> discs(const QColor& colour)
    {
        QList<QPointF> centres;
        for (const Drawing::Shape& shape : picture().drawing().shapes()) {
            const auto* disc = std::get_if<Drawing::Disc>(&shape);
            if (disc != nullptr && (disc->fill == colour || disc->stroke.colour == colour)) {
                centres.append(onCanvas(disc->centre));
            }
        }
        return centres;
    }

    QPointF ring() { return discs(Theme::light().yours).back(); }

    /// Halfway between the curve's first two kinks.
    QPointF flatPiece()
    {
        const QList<QPointF> kinks = discs(Theme::light().accent);
        return (kinks.at(0) + kinks.at(1)) / 2;
    }

    QString drawnText() { return picture().drawing().texts().join('|'); }

    bool canvasShowsBreak()
    {
        QTest::qWait(1);
        return std::ranges::any_of(canvas().scene().keptClear, [&](Edge line) {
            return draft().nodes[line.from].cluster == draft().nodes[line.to].cluster;
        });
    }

private slots:
    void aDiagramTakesTheSecondChartsPlaceOrTheSidePanels()
    {
        openSample("three-clusters");
        auto* list = named<QComboBox>(&window(), "Second chart");
        list->setFocus();
        for (std::size_t measure = 0; measure < allMeasures.size(); ++measure) {
            QTest::keyClick(list, Qt::Key_Down);
        }
        QVERIFY(window().chart().diagramView().isVisible() && window().sidePanel().isVisible());
        clickButton(&window().chart(), "Enlarge");
        finishDrawing();
        QVERIFY(!window().chart().diagramView().isVisible() && !window().sidePanel().isVisible());
        QVERIFY(picture().isVisible() && picture().width() > window().width() / 3);
        workspace().view.setCharts(Charts::Second);
        QVERIFY(picture().isVisible() && !window().chart().isVisible());
        workspace().view.setCharts(Charts::None);
        QVERIFY(!picture().isVisible() && window().sidePanel().isVisible());
        workspace().view.setCharts(Charts::Bounds);
        QVERIFY(window().chart().isVisible() && !list->isVisible());
        workspace().view.setCharts(Charts::Both);
        clickButton(&window(), "Shrink");
        QVERIFY(window().chart().diagramView().isVisible() && window().sidePanel().isVisible());
    }

    void aDiagramsAxisNeverHasASingleTick()
    {
        Random random(1);
        for (int trial = 0; trial < 300; ++trial) {
            const double low = 1000 * random.unit();
            Drawing drawing(QRectF(0, 0, 280 + random.below(300), 120 + random.below(200)));
            const Axes axes(drawing.frame(), {0, 1 + 500 * random.unit()},
                            {low, low + std::pow(10, 5 * random.unit() - 2)}, Theme::light());
            axes.draw(drawing, {}, {}, Theme::light());
            int below = 0;
            int beside = 0;
            for (const Drawing::Shape& shape : drawing.shapes()) {
                if (const auto* text = std::get_if<Drawing::Text>(&shape)) {
                    const bool isBelow = text->start.y() > axes.area().bottom() + text->pixels;
                    below += isBelow ? 1 : 0;
                    beside += isBelow ? 0 : 1;
                }
            }
            QVERIFY(below >= 2 && beside >= 2);
        }
    }

    void draggingThePriceFlipsTheTreeAndTheBoundFollows()
    {
        showLarge(DiagramKind::Dual);
        VERIFY_CONTAINS(drawnText(), "price of C’s parcel at b2");
        VERIFY_CONTAINS(drawnText(), "bound 70, slope +1");
        QVERIFY(canvasShowsBreak());
        const QPointF kink = discs(Theme::light().accent).front();
        drag({ring(), (ring() + kink) / 2});
        finishDrawing();
        QVERIFY(std::abs(manualPrices().prices.at(parcelAtB2) - 23) <= 1);
        QVERIFY(canvasShowsBreak());
        drag({ring(), kink + QPointF(2, 0)});
        finishDrawing();
        VERIFY_CONTAINS(sentence(), "priced at 46, the bound is 116. That proves");
        drag({ring(), flatPiece()});
        finishDrawing();
        QVERIFY(!canvasShowsBreak());
        QCOMPARE(manualPrices().moves, 1);
        clickButton(&window(), "Reset");
        QVERIFY(manualPrices().prices.empty() && canvasShowsBreak());
    }

    void pointingAtAPieceShowsItsTreeAndSetsNothing()
    {
        showLarge(DiagramKind::Dual);
        moveTo({5, 5}); // A move to where the mouse already is sends no event.
        moveTo(flatPiece());
        finishDrawing();
        QVERIFY(!canvasShowsBreak() && manualPrices().prices.empty());
        moveTo({5, 5});
        QVERIFY(canvasShowsBreak());
    }

    void theKeysMoveThePriceAndTheStatusFollowsUntilTheCursorMoves()
    {
        openSample("three-clusters");
        strike(Qt::Key_5, Qt::AltModifier);
        strike(Qt::Key_Left);
        QCOMPARE(manualPrices().prices.at(parcelAtB2), 0.0);
        strike(Qt::Key_Right);
        strike(Qt::Key_Right);
        QCOMPARE(playback().index(), 0);
        QCOMPARE(textOf("Lower bound"), "72");
        strike(Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(textOf("Lower bound"), "116");
        VERIFY_CONTAINS(textOf("What happened"),
                        "Your best bound in 1 move is 116; the solver needs");
        strike(Qt::Key_Down);
        QVERIFY(workspace().manualPrices.pricesOnShow()[0] != parcelAtB2);
        QCOMPARE(textOf("Lower bound"), "116");
        choose("Next Iteration");
        QVERIFY(manualPrices().prices.empty() && !workspace().inspector.trial());
    }

    void aPriceIsChosenByItsNodeOrFromTheLists()
    {
        showLarge(DiagramKind::Dual);
        clickAt(canvas().map().pixelOf(b1));
        finishDrawing();
        VERIFY_CONTAINS(drawnText(), "parcel at b1");
        QTest::keyClick(named<QComboBox>(&window(), "Node"), Qt::Key_Down);
        auto* value = named<QDoubleSpinBox>(&window(), "Price");
        value->selectAll();
        QTest::keyClicks(value, "23\r");
        finishDrawing();
        VERIFY_CONTAINS(sentence(), "at b2 priced at 23, the bound is 93");
    }

    void theRunGoesOnFromThePricesSetByHand()
    {
        showLarge(DiagramKind::Dual);
        workspace().manualPrices.setPrices({{parcelAtB2, 23}});
        clickButton(&window(), "Go on from here");
        QVERIFY(settle());
        QCOMPARE(numberText(run().history().figures().front().value), "93");
        QCOMPARE(workspace().pins.runs().size(), 1U);
        QVERIFY(manualPrices().prices.empty());
    }

    void aLessonsPricesWaitForTheirIteration()
    {
        window().open(fileWith(
            "a.lesson",
            "## A\n@instance sample:breaks-and-prices\n@iteration 6\n@price D at #1 = 40\n"));
        QVERIFY(waitFor([&] { return manualPrices().trial != nullptr; }));
        QCOMPARE(playback().index(), 5);
        QCOMPARE(manualPrices().moves, 0);
        openSample("three-clusters");
        QVERIFY(manualPrices().prices.empty());
    }

    void alphaMovesWhereTheStepLands()
    {
        showLarge(DiagramKind::Step, "breaks-and-prices");
        auto* slider = named<QSlider>(&window(), "Alpha on show");
        QTest::keyClick(slider, Qt::Key_Down);
        finishDrawing();
        QCOMPARE(manualPrices().alpha, 1.95);
        VERIFY_CONTAINS(sentence(), "overshoots");
        for (int stroke = 0; stroke < 25; ++stroke) {
            strike(Qt::Key_Left, Qt::ShiftModifier);
        }
        VERIFY_CONTAINS(sentence(), "stops short of the peak. The bound rises");
        const double least = manualPrices().alpha.value();
        drag({ring(), ring() + QPointF(100, 0)});
        QVERIFY(manualPrices().alpha.value() > least);
        QCOMPARE(slider->value(), qRound(100 * manualPrices().alpha.value()));
    }

    void theWalksStartWhereTheRingIsDragged()
    {
        showLarge(DiagramKind::Contours);
        const QPointF start = ring() + QPointF(60, -90);
        const QString before = sentence();
        drag({ring(), start});
        finishDrawing();
        QVERIFY(QLineF(ring(), start).length() < 4);
        QCOMPARE(manualPrices().prices.size(), 2U);
        QVERIFY(sentence() != before);
        strike(Qt::Key_Up);
        QVERIFY(ring().y() < start.y() && std::abs(ring().x() - start.x()) < 4);
    }

    void theLedgerCancelsOnlyOnTheRealTree()
    {
        showLarge(DiagramKind::Ledger);
        workspace().manualPrices.setPrices({{parcelAtB2, 23}});
        finishDrawing();
        VERIFY_CONTAINS(drawnText(), "b2 → c1|23 at b2|paid less earned|+23|");
        VERIFY_CONTAINS(drawnText(), "paid less earned|0");
        strike(Qt::Key_Down);
        VERIFY_CONTAINS(drawnText(), "B’s parcel");
    }

    void everyDiagramCopesWithEveryMethodAndWithTheSearch()
    {
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            Settings settings;
            settings.method = allMethods.at(seed % allMethods.size()).kind;
            settings.maxIterations = 20;
            show(smallDraft(seed), settings);
            QVERIFY(settle());
            playback().seek(Playback::end);
            for (const DiagramInfo& diagram : allDiagrams) {
                choose(diagram.title);
                QVERIFY(waitFor([&] {
                    picture().repaint();
                    return !drawnText().contains("Working it out");
                }));
                for (const Qt::Key code : picture().diagram()->keys()) {
                    key(code);
                    picture().repaint();
                }
                QVERIFY2(!drawnText().isEmpty() && !drawnText().contains("nan"), diagram.word);
            }
        }
        openSample("duality-gap");
        playback().prove();
        QVERIFY(settle());
        choose(describe(DiagramKind::Dual).title);
        picture().repaint();
        VERIFY_CONTAINS(drawnText(), "Go back to an iteration");
    }

    void everyDiagramExportsToEveryFormat()
    {
        showLarge(DiagramKind::Dual);
        workspace().manualPrices.setPrices({{parcelAtB2, 23}});
        for (const ui::Content content : {ui::Content::Chart, ui::Content::Both}) {
            for (const DiagramInfo& diagram : allDiagrams) {
                for (const char* word : {"png", "svg", "pdf", "tikz"}) {
                    if (!diagram.showsPrices) {
                        continue;
                    }
                    ExportRequest request{exportFormatNamed(word), pathOf(word), {}, {}};
                    request.style.size = {640, 360};
                    request.style.content = content;
                    request.style.diagram = diagram.kind;
                    runExport(window().snapshot(), request, {});
                    QVERIFY(readBytes(request.path).size() > 1000);
                }
                if (content == ui::Content::Both && diagram.kind == DiagramKind::Dual) {
                    VERIFY_CONTAINS(readBytes(pathOf("svg")), "bound 93, slope +1");
                    VERIFY_CONTAINS(readBytes(pathOf("svg")), "parcel at b2: 23");
                    VERIFY_CONTAINS(readBytes(pathOf("tikz")), "best tree 116");
                }
            }
        }
    }

    void theCommandLineDrawsADiagramAndRefusesAPriceThatIsNotThere()
    {
        const auto exportWith = [&](const QString& price) {
            return runProgram(ourProgram("gmst-explorer"),
                              {sourcePath("samples/three-clusters.gmst"), "--export", "d.svg",
                               "--view", "dual", "--price", price},
                              pathOf({}));
        };
        QCOMPARE(exportWith("C@b2=23").exitCode, 0);
        VERIFY_CONTAINS(readBytes(pathOf("d.svg")), "bound 93, slope +1");
        VERIFY_CONTAINS(exportWith("C@c1").errors, "has no price for");
        VERIFY_CONTAINS(exportWith("C@b2=-1").errors, "needs a number from 0");
        VERIFY_CONTAINS(exportWith("C@z").errors, "no node has the id or the name");
    }
};

QTEST_MAIN(DiagramTest)
#include "diagram_test.moc"
