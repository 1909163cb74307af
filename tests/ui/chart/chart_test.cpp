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

    /// Pins the sample's run, and makes another with these settings.
    void compareWith(const Settings& settings)
    {
        key(Qt::Key_P);
        document().setSettings(settings);
        QVERIFY(settle());
        key(Qt::Key_End);
    }

    /// The runs' entries in the legend of the bounds.
    QStringList legend()
    {
        chart().catchUp();
        QStringList names;
        for (const Series& series : bounds().plot().series) {
            names.append(series.name);
        }
        return names.mid(2);
    }

    void rename(const QString& field, const QString& name)
    {
        expectDialog([=](QDialog* dialog) {
            auto* edit = named<QLineEdit>(dialog, field);
            QTest::keyClick(edit, Qt::Key_A, Qt::ControlModifier);
            QTest::keyClick(edit, Qt::Key_Delete);
            QTest::keyClicks(edit, name + '\r');
        });
        choose("Rename Runs");
    }

    QStringList textsOfExport(Charts charts)
    {
        Snapshot snapshot = window().snapshot();
        snapshot.view.charts = charts;
        IllustrationStyle style = styleOf(Preset::Journal);
        style.content = ui::Content::Chart;
        const Illustration figure(snapshot, style, snapshot.index);
        return figure.drawing().texts();
    }

    QStringList trace()
    {
        const ExportFormat* format = exportFormatNamed("trace");
        return qs(format->content(window().snapshot(), {format, {}, {}, {}}, {}))
            .trimmed()
            .split('\n');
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

    void runsAreNamedByWhatDiffers()
    {
        const auto names = [](const Settings& present, const Settings& pinned) {
            return runNames({{}, present}, {{{pinned, {}}, {}}}).join(" | ");
        };
        constexpr StepRuleKind paper = StepRuleKind::Paper;
        QCOMPARE(names({}, {.stepRule = paper, .alpha = 1}), "Volume rule | Paper rule");
        QCOMPARE(names({.stepRule = paper}, {.stepRule = paper, .alpha = 0.5}),
                 "alpha 2 | alpha 0.5");
        QCOMPARE(names({.stepRule = paper}, {.method = Method::Paper}),
                 "Tree method | Paper method");
        QCOMPARE(names({}, {.upperBound = 90}), "no upper bound | upper bound 90");
        QCOMPARE(names({}, {.reductions = false}), "reductions on | reductions off");
        QCOMPARE(names({.threads = 1}, {.stepRule = StepRuleKind::Volume}),
                 "This run | Pinned run");
        QCOMPARE(runNames({}, {{}, {}}).join(" | "), "This run | Pinned run | Pinned run (3)");
    }

    void aRunsNameIsUndoneAndSavedAndGoesWithItsPin()
    {
        showWholeRun();
        QCOMPARE(legend(), QStringList{"Lower bound"});
        rename("This run", "Ours");
        QCOMPARE(legend(), QStringList{"Ours"});
        compareWith({.stepRule = StepRuleKind::Paper});
        QCOMPARE(legend(), (QStringList{"Paper rule", "Ours"}));
        rename("Pinned run 1", "");
        QVERIFY(!workspace().pins.isRestoring());
        QCOMPARE(legend(), (QStringList{"Paper rule", "Volume rule"}));
        key(Qt::Key_Z, Qt::ControlModifier);
        rename("This run", "<b>Theirs");
        const QStringList both{"<b>Theirs", "Ours"};
        QCOMPARE(legend(), both);
        key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(legend(), (QStringList{"Paper rule", "Ours"}));
        key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        expectFileDialog(pathOf("named.gmst"));
        key(Qt::Key_S, Qt::ControlModifier);
        openSample("prizes");
        QVERIFY(window().open(pathOf("named.gmst")));
        QVERIFY(settle() && !document().isModified());
        QCOMPARE(legend(), both);
    }

    void anExportShowsTheChartsOfItsViewAndNamesEachRunOnce()
    {
        showWholeRun();
        compareWith({.stepRule = StepRuleKind::Paper});
        for (const Charts charts : {Charts::Both, Charts::Bounds, Charts::Second, Charts::None}) {
            const QStringList texts = textsOfExport(charts);
            QCOMPARE(texts.contains("Lower bound"), charts != Charts::Second);
            QCOMPARE(texts.contains("Gap (%)"), charts != Charts::Bounds);
            QCOMPARE(texts.count("Paper rule"), 1);
            QCOMPARE(texts.count("Volume rule"), 1);
        }
    }

    void stackedChartsHaveTheSameEdgesAndTicks()
    {
        showWholeRun();
        choose("Beside the Canvas");
        QVERIFY(waitFor([&] { return chart().x() > canvas().geometry().right(); }));
        for (const MeasureInfo& measure : allMeasures) {
            workspace().view.setMeasure(measure.kind);
            chart().catchUp();
            const PlotView& second = chart().plotView(1);
            QCOMPARE(second.x(), bounds().x());
            QVERIFY(std::abs(second.area().left() - bounds().area().left()) < 0.1);
            QVERIFY(std::abs(second.area().right() - bounds().area().right()) < 0.1);
            for (int height = 80; height < 1500; height += 37) {
                const auto above =
                    layOutPlot(bounds().plot(), QRectF(0, 0, 400, height), 0, Theme::light());
                const auto below =
                    layOutPlot(second.plot(), QRectF(0, 0, 400, 0.7 * height), 0, Theme::light());
                QCOMPARE(above.area.left(), below.area.left());
                QVERIFY(above.across == below.across);
            }
        }
    }

    void theBestTreesLineRunsOnBesideALongerRun()
    {
        showWholeRun();
        compareWith({.maxIterations = 10});
        chart().catchUp();
        const QPointF end(lengthOf(chart().chartData()),
                          run().history().figures().back().upperBound);
        QVERIFY(end.x() > 40);
        QCOMPARE(bounds().plot().series[1].points.back(), end);
        chart().zoomBy(4, end.x());
        chart().catchUp();
        QCOMPARE(bounds().plot().series[1].points,
                 (QList<QPointF>{{chart().zoom()->low, end.y()}, end}));
    }

    void aTraceNamesItsRunsOnlyWhereThereArePins()
    {
        showWholeRun();
        rename("This run", "a, b");
        const QStringList alone = trace();
        QVERIFY(alone.front().endsWith(",phase"));
        compareWith({.stepRule = StepRuleKind::Paper});
        const QStringList both = trace();
        QCOMPARE(both.front(), alone.front() + ",run");
        QCOMPARE(both.size(), alone.size() + run().history().size());
        QVERIFY(both[1].endsWith(R"(,bound,"Paper rule")"));
        QCOMPARE(both.back(), alone.back() + ",\"a, b\"");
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
