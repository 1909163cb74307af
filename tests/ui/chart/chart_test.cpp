#include "tests/support/window_fixture.h"
#include "ui/chart/run_plots.h"
#include "ui/experiments/experiments_window.h"

#include <QtWidgets>

#ifndef GMST_WITHOUT_QT_CHARTS
#include <QCategoryAxis>
#include <QChartView>
#include <QXYSeries>
#endif

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

class ChartTest : public WindowFixture {
    Q_OBJECT

    ChartView& chart() { return window().chart(); }
    PlotView& bounds() { return chart().plotView(0); }

    void showWholeRun(const QString& sample = "breaks-and-prices")
    {
        openSample(sample);
        key(Qt::Key_End);
        QCoreApplication::processEvents();
        chart().catchUp();
    }

    /// Of the chart, in the window's pixels.
    QPoint inWindow(QPointF pixel) { return chart().mapTo(&window(), pixel).toPoint(); }

    void click(QPointF pixel)
    {
        QTest::mouseClick(window().windowHandle(), Qt::LeftButton, {}, inWindow(pixel));
        chart().catchUp();
    }

    void dragInChart(QPointF from, QPointF to)
    {
        QTest::mousePress(window().windowHandle(), Qt::LeftButton, {}, inWindow(from));
        QTest::mouseMove(window().windowHandle(), inWindow(to));
        QTest::mouseRelease(window().windowHandle(), Qt::LeftButton, {}, inWindow(to));
        chart().catchUp();
    }

#ifndef GMST_WITHOUT_QT_CHARTS
    static QStringList labelsOf(const QChart& chart, Qt::Orientation way)
    {
        QStringList labels =
            qobject_cast<QCategoryAxis*>(chart.axes(way).front())->categoriesLabels();
        return labels.replaceInStrings(QRegularExpression("<[^>]*>"), "");
    }

    /// Holds Qt's chart to what the exports' painter draws of the same plot.
    void compareWithPainter(const PlotView& view)
    {
        const auto* chartView = view.findChild<QChartView*>();
        QVERIFY(chartView != nullptr && chartView->isVisible());
        QChart& chart = *chartView->chart();
        const Plot& plot = view.plot();
        Drawing drawing(view.rect());
        const QRectF area =
            drawPlot(drawing, plot, view.rect(), workspace().appearance.theme()).area;
        QList<QPolygonF> lines;
        std::map<Qt::Orientation, QStringList> numbers;
        for (const Drawing::Shape& shape : drawing.shapes()) {
            const auto* text = std::get_if<Drawing::Text>(&shape);
            if (const auto* line = std::get_if<Drawing::Polyline>(&shape)) {
                lines.append(line->points);
            } else if (text != nullptr && !text->text.contains(QRegularExpression("[a-zA-Z]"))) {
                const bool isBelow = text->start.y() > area.bottom() + text->pixels;
                numbers[isBelow ? Qt::Horizontal : Qt::Vertical].append(text->text);
            }
        }
        for (const Qt::Orientation way : {Qt::Horizontal, Qt::Vertical}) {
            QVERIFY(numbers[way].size() >= 2);
            QCOMPARE(labelsOf(chart, way), numbers[way]);
        }
        QCOMPARE(chart.series().size(), lines.size());
        for (int index = 0; index < lines.size(); ++index) {
            auto* series = qobject_cast<QXYSeries*>(chart.series()[index]);
            QCOMPARE(series->count(), lines[index].size());
            for (int point = 0; point < series->count(); ++point) {
                const QPointF shown =
                    chart.mapToPosition(series->at(point), series) - view.area().topLeft();
                const QPointF drawn = lines[index][point] - area.topLeft();
                QVERIFY(std::abs(shown.x() / view.area().width() - drawn.x() / area.width())
                        < 1e-6);
                QVERIFY(std::abs(shown.y() / view.area().height() - drawn.y() / area.height())
                        < 1e-6);
            }
        }
    }
#endif

private slots:
    void theChartsAreQtChartsWithThePaintersPointsAndTicks()
    {
#ifdef GMST_WITHOUT_QT_CHARTS
        QSKIP("this build is without Qt Charts");
#else
        for (const char* sample : {"breaks-and-prices", "overlapping-clusters"}) {
            showWholeRun(sample);
            playback().prove();
            QVERIFY(settle());
            for (const Measure measure : {Measure::Gap, Measure::LogGap, Measure::Norm}) {
                workspace().view.setMeasure(measure);
                chart().catchUp();
                compareWithPainter(chart().plotView(0));
                compareWithPainter(chart().plotView(1));
            }
        }
        const ExperimentsWindow experiments(nullptr, workspace().appearance.theme());
        QCOMPARE(experiments.findChildren<QChartView*>().size(), 2);
#endif
    }

    void aClickOnTheLegendHidesItsSeriesAndDoesNotSeek()
    {
        showWholeRun();
        const int index = playback().index();
        const Series best = bounds().plot().series[1];
        QCOMPARE(best.name, "Best tree");
        click(bounds().pos() + bounds().legendEntry(1).center());
        QVERIFY(bounds().plot().series[1].points.isEmpty());
        QVERIFY(!bounds().plot().series[2].points.isEmpty());
        QCOMPARE(window().snapshot().hiddenSeries, QStringList{"Best tree"});
        click(bounds().pos() + bounds().legendEntry(1).center());
        QCOMPARE(bounds().plot().series[1].points, best.points);
        click(bounds().pos() + bounds().legendEntry(2).center());
        QVERIFY(bounds().plot().y.range.low < extentOf(bounds().plot().series).low);
        QCOMPARE(playback().index(), index);
    }

    void aZoomedChartPansAndAClickInItStillSeeks()
    {
        showWholeRun();
        const int index = playback().index();
        chart().zoomBy(lengthOf(chart().chartData()) / 20.0, 0);
        chart().catchUp();
        dragInChart(chart().pixelOfIteration(15), chart().pixelOfIteration(5));
        QVERIFY(std::abs(chart().zoom()->low - 10) < 0.1
                && std::abs(chart().zoom()->high - 30) < 0.1);
        QCOMPARE(playback().index(), index);
        click(chart().pixelOfIteration(25));
        QCOMPARE(playback().index(), 24);
        // A drag that starts on the cursor moves the cursor.
        dragInChart(chart().pixelOfIteration(25), chart().pixelOfIteration(18));
        QCOMPARE(playback().index(), 17);
        dragInChart(chart().pixelOfIteration(11), chart().pixelOfIteration(29));
        QCOMPARE(chart().zoom()->low, 0);
    }

    void theReadoutCoversNoChartAndTheStatusBarExplainsTheChart()
    {
        showWholeRun();
        for (const bool beside : {false, true}) {
            if (beside) {
                choose("Beside the Canvas");
                QVERIFY(waitFor([&] { return chart().x() > canvas().geometry().right(); }));
                chart().catchUp();
            }
            QVERIFY(bounds().area().height() >= 140);
            QTest::mouseMove(window().windowHandle(), inWindow(chart().pixelOfIteration(40)));
            const auto* readout = named<QLabel>(&window(), "Readout");
            QVERIFY(readout->isVisible() && readout->parent() == &canvas());
            QVERIFY(canvas().rect().contains(readout->geometry()));
            VERIFY_CONTAINS(readout->text(), "Lower bound");
            VERIFY_CONTAINS(window().statusBar()->currentMessage(), "drag to pan");
            moveTo({5, 5});
            QVERIFY(!readout->isVisible());
        }
    }

    void anAxisNeverHasASingleTick()
    {
        Random random(1);
        for (int trial = 0; trial < 2000; ++trial) {
            const double low = 1000 * random.unit();
            const double first = std::floor(low);
            const Plot plot{{},
                            {},
                            {{first, first + 4 + random.below(500)}, false, false, true},
                            {{low, low + std::pow(10, 6 * random.unit() - 3)}},
                            {}};
            const QRectF box(0, 0, 200 + random.below(400), 70 + random.below(200));
            const PlotLayout layout = layOutPlot(plot, box, 0, Theme::light());
            QVERIFY(layout.across.size() >= 2 && layout.up.size() >= 2);
        }
    }

    void theMainDiagramsHaveButtonsOverTheChart()
    {
        showWholeRun();
        for (const auto& [text, kind] : {std::pair("Dual function", DiagramKind::Dual),
                                         {"Ledger", DiagramKind::Ledger},
                                         {"Branch tree", DiagramKind::Branches}}) {
            clickButton(&chart(), text);
            QVERIFY(workspace().view.get().diagram == kind && chart().diagramView().isVisible());
        }
        clickButton(&chart(), "Branch tree");
        QVERIFY(chart().plotView(1).isVisible());
    }

    void playingALargeInstanceGoesThroughTheSmoothedClimbToTheProof()
    {
        openSample("four-hundred-nodes");
        QCOMPARE(run().history().iterationCount(), 30);
        playback().setSpeed(1000);
        key(Qt::Key_Space);
        QVERIFY(waitFor([&] { return !playback().isPlaying(); }));
        const History& history = run().history();
        QVERIFY(history.figures().back().proven && history.climbCount() > 35);
        chart().catchUp();
        QCOMPARE(bounds().plot().sections.at(1).title, "Smoothed climb");
        click(chart().pixelOfIteration(34));
        QCOMPARE(playback().record()->figures.round, 4);
        QCOMPARE(textOf("Lower bound"), numberText(history.figures()[33].lowerBound));
        clickButton(&chart(), "Dual function");
        QCOMPARE(playback().index(), 29);
    }

    void aLessonsBranchIsCountedAfterTheRounds()
    {
        window().open(fileWith("a.lesson",
                               "## A\n@instance sample:four-hundred-nodes\n@iteration branch 1\n"));
        QVERIFY(waitFor([&] { return window().lessons().hasArrived(); }));
        QCOMPARE(playback().record()->figures.branch.id, 1);
    }
};

QTEST_MAIN(ChartTest)
#include "chart_test.moc"
