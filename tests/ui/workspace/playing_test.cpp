#include "tests/support/window_fixture.h"
#include "ui/chart/run_plots.h"
#include "ui/window/panels/timeline.h"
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

    /// Each step's formula is the method's or the rule's own, and ends in the second iteration's
    /// number.
    void checkFormulas(const Settings& settings, std::map<PaperStep, QStringList> formulas)
    {
        using enum PaperStep;
        const std::map<Method, QString> reducedCosts{
            {Method::Tree, "t sub i,K(j)"},
            {Method::Directed, "C sub ij super k ), "},
            {Method::Paper, "C sub ij super k , C sub ji super k"}};
        const std::map<StepRuleKind, std::pair<QString, QString>> steps{
            {StepRuleKind::Volume, {"wv super 2", "T w sub ik v sub ik"}},
            {StepRuleKind::Paper, {"H super 2", "T H sub ik"}},
            {StepRuleKind::Smoothed, {"μ = ", "T w sub ik g sub ik"}}};
        VERIFY_CONTAINS(formulas[Subproblem].front(), reducedCosts.at(settings.method));
        VERIFY_CONTAINS(formulas[StepSize].front(), steps.at(settings.effectiveStepRule()).first);
        VERIFY_CONTAINS(formulas[Prices].front(), steps.at(settings.effectiveStepRule()).second);

        const auto result = [&](PaperStep step) {
            return formulas[step].back().section(' ', -1).remove(',').replace(u'−', '-').toDouble();
        };
        const auto isShown = [&](PaperStep step, double value) {
            return std::abs(result(step) - value) <= 0.006 * std::abs(value) + 1e-3;
        };
        const Figures now = run().history().figures()[1];
        QVERIFY(isShown(Subproblem, now.value));
        QVERIFY(isShown(Bounds, now.lowerBound));
        QVERIFY(isShown(StopTest, now.upperBound - now.lowerBound));
        QVERIFY(isShown(StepSize, now.stepSize));
        // The example of the last two is a price whose subgradient is the largest.
        double largest = 0;
        bool hasExample = false;
        const auto inside = inspection();
        for (int node = 0; node < sizeOf(draft().nodes); ++node) {
            for (int commodity = 0; commodity < sizeOf(draft().clusterNames); ++commodity) {
                largest = std::max(largest, std::abs(inside->subgradient(node, commodity)));
                hasExample = hasExample
                             || (isShown(Subgradient, inside->subgradient(node, commodity))
                                 && isShown(Prices, inside->nextPrice(node, commodity)));
            }
        }
        QVERIFY(hasExample);
        QCOMPARE(std::abs(result(Subgradient)), largest);
    }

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
        window().chart().catchUp();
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
        const auto look = [&] {
            const auto record = workspace().playback.record();
            stale = stale || (record && record->states->size() != draft().nodes.size());
        };
        connect(&playback(), &Playback::moved, &guard, look);
        connect(&run(), &Run::progressed, &guard, look);
        connect(&document(), &Document::changed, &guard, look);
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
            key(Qt::Key_End);
            QVERIFY(
                waitFor([&] { return run().history().size() > run().history().iterationCount(); }));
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
        QVERIFY(workspace().playback.record().value().figures.proven);
        QCOMPARE(workspace().playback.record().value().figures.upperBound, bruteForce(draft()));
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
                QVERIFY(inspection() != nullptr);
                QVERIFY(inspection()->prices == first[index].prices);
                QVERIFY(inspection()->subgradients == first[index].subgradients);
                QCOMPARE(inspection()->solution.edges, run().history().record(index).edges);
            }
        }
    }

    void theFinerStepWalksTheStepsOfEachMethodAndRule()
    {
        for (const MethodInfo& method : allMethods) {
            for (const StepRuleInfo& rule : allStepRules) {
                Settings settings;
                settings.method = method.kind;
                settings.stepRule = rule.kind;
                show(generate({Family::Structured, 6, 3}), settings);
                QVERIFY(settle());
                key(Qt::Key_Right);
                std::map<PaperStep, QStringList> formulas;
                for (const PaperStep step : allPaperSteps) {
                    key(Qt::Key_Right, Qt::ShiftModifier);
                    QCOMPARE(playback().step(), step);
                    QCOMPARE(window().sidePanel().current(), Panel::Steps);
                    QVERIFY(waitFor([&] { return canvas().scene().inspection != nullptr; }));
                    QCOMPARE(canvas().scene().step, step);
                    formulas[step] =
                        window().findChild<QWidget*>("formula")->accessibleName().split("; ");
                }
                checkFormulas(settings, formulas);
                key(Qt::Key_Right, Qt::ShiftModifier);
                QCOMPARE(std::pair(playback().index(), playback().step()),
                         std::pair(2, PaperStep::Subproblem));
            }
        }
    }

    void aClickOnAClusterListsItsPrices()
    {
        playback().seek(30);
        clickAt(canvas().map().pixelOf(draft().members()[7].front()));
        QCOMPARE(workspace().view.get().commodity, 7);
        auto* table = named<QTableView>(&window(), "Multipliers");
        QVERIFY(waitFor([&] { return table->isVisible() && table->model()->rowCount() > 0; }));
        double highest = 0;
        for (int node = 0; node < sizeOf(draft().nodes); ++node) {
            highest = std::max(highest, inspection()->price(node, 7));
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
        QVERIFY(inspection() != nullptr);
        const Edge edge = workspace().playback.record().value().edges.front();
        moveTo((canvas().map().pixelOf(edge.from) + canvas().map().pixelOf(edge.to)) / 2);
        QCOMPARE(canvas().scene().hoveredEdge, edge);
        VERIFY_CONTAINS(QToolTip::text(), "= " + numberText(inspection()->terms(edge).reduced()));
    }

    void aBetterTreeOfTheStudentsBecomesTheUpperBound()
    {
        const Tree optimal = run().outcome().result.tree;
        QVERIFY(workspace().playback.record().value().figures.upperBound > optimal.value);
        key(Qt::Key_Y);
        for (const int node : optimal.nodes) {
            clickAt(canvas().map().pixelOf(node));
        }
        QVERIFY(settle());
        QCOMPARE(textOf("Your tree's cost"), "Your tree: " + numberText(optimal.value));
        QCOMPARE(textOf("Best tree"), numberText(optimal.value));
        VERIFY_CONTAINS(textOf("How your tree compares"), "You beat the solver");
        QCOMPARE(playback().index(), 1);

        expectFileDialog(pathOf("yours"));
        key(Qt::Key_S, Qt::ControlModifier);
        openWindow();
        QVERIFY(window().open(pathOf("yours.gmst")) && settle());
        playback().seek(1);
        QCOMPARE(textOf("Best tree"), numberText(optimal.value));
        QVERIFY(workspace().picks.isBestTreeYours());
    }

    void upToFourPinnedRunsDifferByLineStyle()
    {
        for (int round = 0; round < 5; ++round) {
            key(Qt::Key_P);
            choose(round % 2 == 0 ? "Paper" : "Directed");
            QVERIFY(settle());
        }
        window().chart().catchUp();
        std::set<Qt::PenStyle> styles;
        for (const Series& series : window().chart().plotView(1).plot().series) {
            styles.insert(series.stroke.style);
        }
        QCOMPARE(sizeOf(workspace().pins.runs()), 4);
        QCOMPARE(sizeOf(styles), 5);
        expectQuestion("pinned runs", "Discard");
        openSample("prizes");
        QVERIFY(workspace().pins.runs().empty());
    }

    void aPinOnAListOfSitesIsNotDroppedWithoutAQuestion()
    {
        QVERIFY(window().open(fileWith("sites.csv", "x,y,cluster\n0,0,A\n1,5,A\n3,4,B\n")));
        choose("Paper");
        QVERIFY(settle() && !document().isModified());
        key(Qt::Key_P);
        expectQuestion("pinned runs", "Cancel");
        QVERIFY(!window().open(":/samples/prizes.gmst"));
        QCOMPARE(sizeOf(workspace().pins.runs()), 1);
        key(Qt::Key_P, Qt::ShiftModifier);
        QVERIFY(!document().isModified());
    }

    void theChartsRangeIgnoresDeepSwingsAndAClosedGapStaysOnTheLogAxis()
    {
        choose("Gap (%), log scale");
        key(Qt::Key_End);
        window().chart().catchUp();
        QVERIFY(window().chart().plotView(1).plot().y.zeroAtBottom);
        choose("Paper");
        QVERIFY(settle());
        key(Qt::Key_End);
        window().chart().catchUp();
        const Plot& bounds = window().chart().plotView(0).plot();
        QVERIFY(extentOf(bounds.series).low < 0 && bounds.y.range.low > 0);
    }

    void boundsThatMeetWithinTheToleranceAreDrawnTogether()
    {
        show(readText("x,y,cluster\n0,0,A\n1,1,B\n", "t.csv"));
        QVERIFY(settle());
        const Figures& last = run().history().figures().back();
        QVERIFY(last.proven && last.lowerBound < last.upperBound);
        const auto plots = runPlots(window().chart().chartData(), Theme::light(), 100);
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

    void everySettingHasAFieldThatChangesIt()
    {
        key(Qt::Key_6, Qt::ControlModifier);
        for (const SettingInfo& setting : allSettings()) {
            Settings expected;
            expected.stepRule =
                setting.word() == "step-rule" ? StepRuleKind::Volume : StepRuleKind::Paper;
            show(generate({Family::Structured, 3, 2}), expected);
            setting.set(expected, otherValueOf(setting));
            auto* field = named<QWidget>(&window().sidePanel(), setting.title);
            if (auto* text = qobject_cast<QLineEdit*>(field)) {
                text->selectAll();
                QTest::keyClicks(text, qs(otherValueOf(setting)) + '\r');
            } else if (field->inherits("QComboBox")) {
                for (std::size_t press = 0; press < setting.field.choices.size(); ++press) {
                    QTest::keyClick(field, Qt::Key_Down);
                }
            } else {
                QTest::mouseClick(field, Qt::LeftButton, {}, {8, field->height() / 2});
            }
            QVERIFY2(document().settings() == expected, setting.key);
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
                && workspace().appearance.theme().scale > 1.2);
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
        while (!workspace().playback.record().value().figures.proven) {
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
        QVERIFY(inspection() != nullptr);
        std::set<int> visited;
        for (int press = 1; press < sizeOf(draft().clusterNames); ++press) {
            key(Qt::Key_Down, Qt::ControlModifier);
            visited.insert(workspace().view.get().commodity);
        }
        QCOMPARE(visited.size(), draft().clusterNames.size() - 1);
        QVERIFY(!visited.contains(inspection()->problem->root()));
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
        QVERIFY(workspace().appearance.theme().isDark());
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
