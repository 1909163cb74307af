#include "tests/support/window_fixture.h"
#include "ui/panels/timeline.h"
#include "ui/words/words.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

/// A run that would go on for hours.
Draft endlessDraft()
{
    return generate({Family::Unstructured, 70, 12});
}

} // namespace

class PlayingTest : public WindowFixture {
    Q_OBJECT

private slots:
    void theFirstScreenIsReadyToPlayAndSpacePlaysItToTheEnd()
    {
        QCOMPARE(playback().index(), 0);
        VERIFY_CONTAINS(textOf("What happened"), "at one node and leaves from another");
        choose("1,000 a second");
        key(Qt::Key_Space);
        QVERIFY(playback().isPlaying());
        QVERIFY(waitFor([&] { return !playback().isPlaying(); }));
        QVERIFY(playback().isAtEnd());
        VERIFY_CONTAINS(textOf("Why the run stopped"), "Optimal");
        QCOMPARE(textOf("Gap"), "0 %");
        QCOMPARE(textOf("Lower bound"), textOf("Best tree"));
    }

    void keysTheSliderAndTheChartMoveOneCursor()
    {
        const auto& figures = run().history().figures();
        key(Qt::Key_Right);
        key(Qt::Key_Right);
        key(Qt::Key_Left);
        QCOMPARE(playback().index(), 1);
        key(Qt::Key_Right, Qt::ControlModifier);
        QVERIFY(isEvent(figures[playback().index()]));
        key(Qt::Key_End);
        QCOMPARE(playback().index(), sizeOf(figures) - 1);

        auto* timeline = window().findChild<Timeline*>();
        QTest::mouseClick(timeline, Qt::LeftButton, {}, QPoint(qRound(timeline->xOf(40)), 10));
        QCOMPARE(playback().index(), 40);
        window().chart().repaint();
        QTest::mouseClick(&window().chart(), Qt::LeftButton, {},
                          window().chart().pixelOfIteration(21).toPoint());
        QCOMPARE(playback().index(), 20);
        QCOMPARE(timeline->value(), 20);
        QCOMPARE(textOf("Lower bound"), numberText(figures[20].lowerBound));
        const Marks expected(*run().outcome().instance, run().history().record(20), true);
        QVERIFY(waitFor([&] { return canvas().scene().marks.tree == expected.tree; }));
    }

    void pausingHoldsTheCursorWhileTheSolverWorks()
    {
        show(endlessDraft());
        choose("100 a second");
        key(Qt::Key_Space);
        QVERIFY(waitFor([&] { return playback().index() > 3; }));
        key(Qt::Key_Space);
        const int paused = playback().index();
        QTest::qWait(100);
        QCOMPARE(playback().index(), paused);
    }

    void noRecordOfAnOldRunShowsOnANewInstance()
    {
        const Draft small = generate({Family::Structured, 4, 2});
        const QObject guard;
        bool stale = false;
        connect(&workspace(), &Workspace::changed, &guard, [&] {
            const auto record = workspace().record();
            stale = stale || (record && record->states->size() != draft().nodes.size());
        });
        for (int round = 0; round < 6; ++round) {
            show(endlessDraft());
            QVERIFY(round % 2 == 0 || waitFor([&] { return run().history().size() > 0; }));
            key(Qt::Key_End);
            show(small);
            QVERIFY(settle());
            QCOMPARE(run().outcome().result.tree.value, bruteForce(small));
        }
        QVERIFY(!stale);
    }

    void aSearchCanBeStoppedAndTheWindowClosedInTheMiddleOfOne()
    {
        for (const bool closes : {false, true}) {
            show(generate({Family::Unstructured, 40, 8}));
            QVERIFY(settle());
            key(Qt::Key_Return, Qt::ControlModifier);
            QVERIFY(waitFor([&] { return run().history().figures().back().searching; }));
            if (closes) {
                QVERIFY(run().isWorking() && window().close());
                destroyWindow();
            } else {
                key(Qt::Key_Period, Qt::ControlModifier);
                QVERIFY(settle());
                VERIFY_CONTAINS(textOf("Why the run stopped"), "your request");
            }
        }
    }

    void provingGoesOnInTheSameHistory()
    {
        openSample("duality-gap");
        key(Qt::Key_End);
        const int stalledAt = run().history().size();
        key(Qt::Key_Right);
        QVERIFY(settle());
        QCOMPARE(playback().index(), stalledAt);
        clickButton(&window(), "Prove optimal");
        QVERIFY(settle());
        QVERIFY(workspace().record().value().figures.proven);
        QCOMPARE(workspace().record().value().figures.upperBound, bruteForce(draft()));
        playback().seek(stalledAt + 2);
        VERIFY_CONTAINS(textOf("What happened"), "open");
        QVERIFY(waitFor([&] {
            return canvas().scene().marks.fixed.size() + canvas().scene().marks.excluded.size()
                   == 1;
        }));
    }

    void anIterationReachedByGoingBackIsTheOneFirstShown()
    {
        for (const Method method : {Method::Tree, Method::Paper}) {
            Settings settings;
            settings.method = method;
            const Draft shown = generate({Family::Unstructured, 36, 3});
            show(shown, settings);
            QVERIFY(settle());
            Solver solver(makeInstance(shown), settings);
            std::vector<Inspection> first(230);
            for (int index = 0; index < sizeOf(first); ++index) {
                const Record record = solver.step({}, &first[index]).value();
                QVERIFY(run().history().record(index).figures == record.figures);
                QCOMPARE(run().history().record(index).edges, record.edges);
            }
            for (const int index : {229, 201, 199, 64, 63, 17, 0}) {
                playback().seek(index);
                QVERIFY(waitFor([&] { return workspace().inspection() != nullptr; }));
                QVERIFY(workspace().inspection()->prices == first[index].prices);
                QVERIFY(workspace().inspection()->subgradients == first[index].subgradients);
                QCOMPARE(workspace().inspection()->solution.edges,
                         run().history().record(index).edges);
            }
        }
    }

    void theFinerStepWalksTheStepsOfEachMethodAndRule()
    {
        for (int variant = 0; variant < 6; ++variant) {
            Settings settings;
            settings.method = static_cast<Method>(variant % 3);
            settings.stepRule = static_cast<StepRuleKind>(variant / 3);
            show(generate({Family::Structured, 6, 3}), settings);
            QVERIFY(settle());
            key(Qt::Key_Right);
            const Figures figures = run().history().figures()[1];
            const std::map<int, double> shownAt{
                {3, figures.value}, {4, figures.upperBound}, {6, figures.stepSize}};
            for (int step = firstStep; step <= lastStep; ++step) {
                key(Qt::Key_Right, Qt::ShiftModifier);
                QCOMPARE(playback().step(), step);
                QCOMPARE(window().sidePanel().current(), Panel::Steps);
                const auto* formula = window().findChild<QWidget*>("formula");
                QVERIFY(waitFor([&] {
                    return !formula->accessibleName().isEmpty() && canvas().scene().inspection;
                }));
                VERIFY_CONTAINS(formula->accessibleName(),
                                shownAt.contains(step) ? numberText(shownAt.at(step)) : "=");
            }
            key(Qt::Key_Right, Qt::ShiftModifier);
            QCOMPARE(std::pair(playback().index(), playback().step()), std::pair(2, firstStep));
        }
    }

    void aClickOnAClusterListsItsPrices()
    {
        playback().seek(30);
        clickAt(canvas().map().pixelOf(draft().members()[7].front()));
        QCOMPARE(workspace().view().commodity, 7);
        auto* table = named<QTableView>(&window(), "Multipliers");
        QVERIFY(waitFor([&] { return table->isVisible() && table->model()->rowCount() > 0; }));
        double highest = 0;
        for (int node = 0; node < sizeOf(draft().nodes); ++node) {
            highest = std::max(highest, workspace().inspection()->price(node, 7));
        }
        QVERIFY(highest > 0);
        QCOMPARE(table->model()->index(0, 2).data().toString(), numberText(highest));
        QTest::mouseClick(table->horizontalHeader()->viewport(), Qt::LeftButton, {},
                          {table->columnViewportPosition(2) + 15, 8});
        QCOMPARE(table->model()->index(0, 2).data().toString(), "0");
    }

    void pointingAtAnEdgeExplainsItsReducedCost()
    {
        playback().seek(10);
        QVERIFY(waitFor([&] { return workspace().inspection() != nullptr; }));
        const Edge edge = workspace().record().value().edges.front();
        moveTo((canvas().map().pixelOf(edge.from) + canvas().map().pixelOf(edge.to)) / 2);
        QCOMPARE(canvas().scene().hoveredEdge, edge);
        VERIFY_CONTAINS(QToolTip::text(),
                        "= " + numberText(workspace().inspection()->terms(edge).reduced()));
    }

    void aBetterTreeOfTheStudentsBecomesTheUpperBound()
    {
        const Tree optimal = run().outcome().result.tree;
        QVERIFY(workspace().record().value().figures.upperBound > optimal.value);
        key(Qt::Key_Y);
        for (const int node : optimal.nodes) {
            clickAt(canvas().map().pixelOf(node));
        }
        QVERIFY(settle());
        QCOMPARE(textOf("Your tree's cost"), "Your tree: " + numberText(optimal.value));
        QCOMPARE(textOf("Best tree"), numberText(optimal.value));
        VERIFY_CONTAINS(textOf("How your tree compares"), "You beat the solver");
        QCOMPARE(playback().index(), 1);
    }

    void upToFourPinnedRunsDifferByLineStyle()
    {
        for (int round = 0; round < 5; ++round) {
            key(Qt::Key_P);
            choose(round % 2 == 0 ? "Paper" : "Directed");
            QVERIFY(settle());
        }
        window().chart().repaint();
        std::set<Qt::PenStyle> styles;
        for (const Series& series : window().chart().plots()[1].series) {
            styles.insert(series.stroke.style);
        }
        QCOMPARE(sizeOf(workspace().pins()), 4);
        QCOMPARE(sizeOf(styles), 5);
        openSample("prizes");
        QVERIFY(workspace().pins().empty());
    }

    void theChartsRangeIgnoresDeepSwingsAndAClosedGapStaysOnTheLogAxis()
    {
        choose("Gap (%), log scale");
        key(Qt::Key_End);
        window().chart().repaint();
        QVERIFY(window().chart().plots()[1].y.zeroAtBottom);
        choose("Paper");
        QVERIFY(settle());
        key(Qt::Key_End);
        window().chart().repaint();
        const Plot& bounds = window().chart().plots()[0];
        QVERIFY(extentOf(bounds.series).low < 0 && bounds.y.range.low > 0);
    }

    void boundsThatMeetWithinTheToleranceAreDrawnTogether()
    {
        show(readText("x,y,cluster\n0,0,A\n1,1,B\n", "t.csv"));
        QVERIFY(settle());
        const Figures& last = run().history().figures().back();
        QVERIFY(last.proven && last.lowerBound < last.upperBound);
        const auto plots = runPlots(workspace().chartData(), Theme::light(), 100);
        QVERIFY(last.upperBound - last.lowerBound < 0.01 * plots[0].y.range.span());
    }

    void aParameterTypedInTheSettingsRestartsTheRun()
    {
        choose("Paper");
        key(Qt::Key_6, Qt::ControlModifier);
        auto* alpha = named<QLineEdit>(&window(), "First step factor (α)");
        for (const char* typed : {"0,5\r", "7\r"}) {
            alpha->selectAll();
            QTest::keyClicks(alpha, typed);
            QVERIFY(settle());
            QCOMPARE(run().history().figures().front().stepFactor, 0.5);
        }
    }

    void aSmallerInstanceMayReplaceAMirroredOneWithItsPricesShown()
    {
        choose("Mirror East and West");
        clickAt(canvas().map().pixelOf(draft().members().back().front()));
        QVERIFY(waitFor([&] { return canvas().scene().showsPrices(); }));
        openSample("three-clusters");
        QVERIFY(!canvas().scene().showsPrices());
        QVERIFY(canvas().map().pixelOf(0).x() < canvas().map().pixelOf(5).x());
    }

    void theLectureHallIsDrivenByAClicker()
    {
        key(Qt::Key_F11);
        QVERIFY(window().isFullScreen() && !window().menuBar()->isVisible()
                && workspace().theme().scale > 1.2);
        key(Qt::Key_PageDown);
        key(Qt::Key_PageDown);
        key(Qt::Key_PageUp);
        QCOMPARE(playback().index(), 1);
        key(Qt::Key_Escape);
        QVERIFY(!window().isFullScreen() && window().menuBar()->isVisible());
    }

    void aClickerWalksTheProofBranchByBranch()
    {
        openSample("duality-gap");
        key(Qt::Key_End);
        QStringList told;
        while (!workspace().record().value().figures.proven) {
            key(Qt::Key_PageDown);
            QVERIFY(settle());
            told.append(textOf("What happened"));
        }
        QCOMPARE(told.size(), run().outcome().result.branches);
        VERIFY_CONTAINS(told.join(' '), "This branch fixes node ");
        VERIFY_CONTAINS(told.join(' '), "This branch excludes node ");
        VERIFY_CONTAINS(told.back(), "no branch is open");
        const auto showsOptimum = [this] { return !canvas().scene().marks.proven.empty(); };
        QVERIFY(waitFor([&] { return canvas().scene().marks.excluded.size() == 1; })
                && !showsOptimum());
        key(Qt::Key_PageDown);
        QVERIFY(waitFor(showsOptimum));
        VERIFY_CONTAINS(textOf("Why the run stopped"), "Optimal");
        key(Qt::Key_PageUp);
        QVERIFY(waitFor([&] { return !showsOptimum(); }));
        QCOMPARE(textOf("What happened"), told.back());
    }

    void keysVisitEveryCommodityAndTheHallNamesAToolThatEdits()
    {
        key(Qt::Key_F11);
        QVERIFY(waitFor([&] { return workspace().inspection() != nullptr; }));
        std::set<int> visited;
        for (int press = 1; press < sizeOf(draft().clusterNames); ++press) {
            key(Qt::Key_Down, Qt::ControlModifier);
            visited.insert(workspace().view().commodity);
        }
        QCOMPARE(visited.size(), draft().clusterNames.size() - 1);
        QVERIFY(!visited.contains(workspace().inspection()->problem->root()));
        key(Qt::Key_E);
        QVERIFY(window().statusBar()->isVisible());
        key(Qt::Key_H);
        QVERIFY(!window().statusBar()->isVisible());
    }

    void theLayoutFitsASmallScreenAndIsRemembered()
    {
        QVERIFY(window().minimumSizeHint().width() <= 1366
                && window().minimumSizeHint().height() <= 700);
        QVERIFY(named<QToolButton>(&window(), "Export")->isVisible());
        key(Qt::Key_D, Qt::ControlModifier);
        key(Qt::Key_5, Qt::ControlModifier);
        QVERIFY(window().close());
        openWindow();
        QVERIFY(workspace().theme().isDark());
        QCOMPARE(window().sidePanel().current(), Panel::Table);
    }

    void everyControlHasANameAndNoKeyHasTwoMeanings()
    {
        for (QWidget* widget : window().findChildren<QWidget*>()) {
            const bool internal =
                widget->objectName().startsWith("qt_") || widget->window() != &window();
            if (!internal
                && (widget->inherits("QComboBox") || widget->inherits("QLineEdit")
                    || widget->inherits("QTableView") || widget->inherits("QToolButton"))) {
                QVERIFY2(!QAccessible::queryAccessibleInterface(widget)
                              ->text(QAccessible::Name)
                              .isEmpty(),
                         widget->metaObject()->className());
            }
        }
        QSet<QKeySequence> keys;
        for (const QAction* action : window().actions()) {
            for (const QKeySequence& shortcut : action->shortcuts()) {
                QVERIFY2(!keys.contains(shortcut), qPrintable(shortcut.toString()));
                keys.insert(shortcut);
            }
        }
    }
};

QTEST_MAIN(PlayingTest)
#include "playing_test.moc"
