// The window as it is used in class, on a screen of 1366x768.

#include "core/io/text/disk.h"
#include "tests/support/programs.h"
#include "tests/support/window_fixture.h"
#include "ui/window/panels/timeline.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

class ClassroomTest : public WindowFixture {
    Q_OBJECT

public:
    static void initMain()
    {
        // Qt would split a whole path at the colon of a drive.
        QDir::setCurrent(sourcePath("tests/support"));
        qputenv("QT_QPA_PLATFORM", "offscreen:configfile=laptop_screen.json");
    }

private:
    const View& view() { return workspace().view.get(); }
    QLineEdit* nameField() { return named<QLineEdit>(&window(), "New name"); }

    static bool isWhollyInView(const QWidget* widget)
    {
        return widget->isVisible() && widget->visibleRegion().boundingRect() == widget->rect();
    }

    static void type(const QString& text)
    {
        for (const QChar letter : text) {
            QWidget* popup = QApplication::activePopupWidget();
            const QWidget* top = popup != nullptr ? popup : QApplication::activeWindow();
            QTest::keyClick(top->windowHandle(), letter.toLatin1());
        }
    }

    void clickTwice(QPointF pixel)
    {
        QTest::mouseDClick(window().windowHandle(), Qt::LeftButton, {},
                           canvas().mapTo(&window(), pixel).toPoint());
    }

    /// The middle of each text.
    static std::map<QString, QPointF> textsIn(const Drawing& drawing)
    {
        std::map<QString, QPointF> texts;
        for (const Drawing::Shape& shape : drawing.shapes()) {
            if (const auto* text = std::get_if<Drawing::Text>(&shape)) {
                texts[text->text] =
                    text->start
                    + QPointF(textSize(text->text, text->pixels).width() / 2, -0.36 * text->pixels);
            }
        }
        return texts;
    }

    std::map<QString, QPointF> textsOnCanvas()
    {
        canvas().repaint();
        Drawing drawing(canvas().rect());
        drawScene(canvas().scene(), canvas().map().viewport(), workspace().appearance.theme(),
                  drawing);
        return textsIn(drawing);
    }

    void enterHall()
    {
        key(Qt::Key_F5);
        QTRY_COMPARE(window().size(), QSize(1366, 768));
    }

    void saveAndReopen()
    {
        QVERIFY(window().files().saveTo(pathOf("lecture.gmst")));
        openWindow();
        QVERIFY(window().open(pathOf("lecture.gmst")));
        QVERIFY(settle());
    }

private slots:
    void everyPanelAndStepSaysParcel()
    {
        const QRegularExpression otherWord("commodit|\\bflow",
                                           QRegularExpression::CaseInsensitiveOption);
        openSample("two-breaks");
        for (const MethodInfo& method : allMethods) {
            document().setMethod(method.kind);
            QVERIFY(settle());
            key(Qt::Key_Down, Qt::ControlModifier);
            QString said;
            for (int step = firstStepNumber; step <= lastStepNumber; ++step) {
                key(Qt::Key_Right, Qt::ShiftModifier);
                QVERIFY(inspection() != nullptr);
                key(Qt::Key_3, Qt::ControlModifier);
                for (const QLabel* label : window().findChildren<QLabel*>()) {
                    said += label->text() + '\n';
                }
            }
            VERIFY_CONTAINS(said, "For this parcel");
            QCOMPARE(otherWord.match(said).captured(), QString());
        }
    }

    void theTimelinesKeyNamesTheMarksThatTheRunHas()
    {
        openSample("breaks-and-prices");
        const auto* timeline = window().findChild<Timeline*>();
        for (const char* mark : {"better tree", "step cut", "nodes eliminated"}) {
            QVERIFY2(textsIn(timeline->drawing()).contains(mark), mark);
        }
        QVERIFY(!textsIn(timeline->drawing()).contains("you took over"));
    }

    void theSettingsNameTheOwnRuleAndSetTheTechnicalOnesApart()
    {
        key(Qt::Key_6, Qt::ControlModifier);
        const auto* rule = named<QComboBox>(&window(), "Step rule");
        QCOMPARE(rule->currentText(), "The method's own: Volume");
        choose("Directed");
        QCOMPARE(rule->currentText(), "The method's own: Paper");
        const QWidget* panel = named<QWidget>(&window(), "Settings");
        const int pin = panel->findChild<QPushButton*>()->y();
        QStringList below;
        for (const SettingInfo& setting : allSettings()) {
            below +=
                QStringList(named<QWidget>(panel, setting.title)->y() > pin ? 1 : 0, setting.key);
        }
        QCOMPARE(below, (QStringList{"tolerance", "threads", "seed"}));
    }

    void theHallShowsEachStepsTableWithoutScrolling()
    {
        enterHall();
        const auto* table = named<QLabel>(&window(), "Terms of the step");
        for (const char* sample : {"breaks-and-prices", "prizes"}) {
            openSample(sample);
            playback().seek(3);
            for (const int step : {2, 3, 4, 5, 6, 7}) {
                key(Qt::Key_Right, Qt::ShiftModifier);
                QVERIFY(inspection() != nullptr);
                if (step != 3 && step != 4) {
                    QTRY_VERIFY2(isWhollyInView(table)
                                     && table->height() >= table->heightForWidth(table->width()),
                                 qPrintable(QString::number(step)));
                }
                if (step == 2) {
                    QTRY_VERIFY(isWhollyInView(table->parentWidget()));
                }
            }
        }
    }

    void theBlackboardsCostsAreNotCutShortInTheHall()
    {
        openSample("three-clusters");
        choose("Set Up for the Blackboard");
        QVERIFY(settle());
        enterHall();
        const auto* costs = named<QTableView>(&window(), "Costs");
        const QAbstractItemView* cells = costs;
        for (int column = 0; column < sizeOf(draft().nodes); ++column) {
            QTRY_VERIFY(costs->columnWidth(column)
                        >= std::max(cells->sizeHintForColumn(column),
                                    costs->horizontalHeader()->sectionSizeHint(column)));
        }
    }

    void withNoPanelAndNoChartsTheCanvasGetsTheRoom()
    {
        const QSize atDesk = canvas().size();
        const auto verifyStatus = [this] {
            for (const char* name : {"Lower bound", "Best tree", "Gap", "What happened"}) {
                QTRY_VERIFY2(isWhollyInView(named<QLabel>(&window(), name)), name);
            }
        };
        enterHall();
        key(Qt::Key_3, Qt::ControlModifier);
        QTRY_VERIFY(canvas().height() < 500);
        key(Qt::Key_1, Qt::ControlModifier);
        QTRY_VERIFY(canvas().height() > 660 && isWhollyInView(&window().chart()));
        verifyStatus();
        key(Qt::Key_7, Qt::ControlModifier);
        QTRY_VERIFY(canvas().width() == 1366 && canvas().height() > 520);
        QVERIFY(!window().chart().isVisible());
        verifyStatus();
        key(Qt::Key_7, Qt::ControlModifier);
        QTRY_VERIFY(isWhollyInView(&window().chart()));
        key(Qt::Key_Escape);
        QTRY_COMPARE(canvas().size(), atDesk);
        verifyStatus();
    }

    void aDoubleClickRenamesANodeInOneStep()
    {
        openSample("three-clusters");
        key(Qt::Key_Right);
        const View before = view();
        clickTwice(canvas().map().pixelOf(2));
        QTRY_VERIFY(nameField()->hasFocus());
        QCOMPARE(nameField()->selectedText(), "b1");
        QVERIFY(view() == before && !before.layers.contains(Layer::NodeNames));
        type("<b>Genf 1\r");
        QCOMPARE(draft().nodes[2].name, "<b>Genf 1");
        QVERIFY(canvas().hasFocus() && textsOnCanvas().contains("<b>Genf 1"));
        QVERIFY(settle() && playback().index() == 1 && canvas().toolKind() == ToolKind::Explore);
        key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(draft().nodes[2].name == "b1" && !document().isModified());
    }

    void aDoubleClickOnAClustersNameRenamesItUnlessTheNameIsTaken()
    {
        openSample("three-clusters");
        const QPointF name = textsOnCanvas().at("B");
        clickTwice(name);
        QTRY_VERIFY(nameField()->hasFocus());
        QCOMPARE(nameField()->selectedText(), "B");
        type("C\r");
        QVERIFY(nameField()->hasFocus() && !document().isModified());
        const auto* refusal = named<QLabel>(&window(), "Why the name is refused");
        QVERIFY(refusal->isVisible() && canvas().rect().contains(refusal->geometry()));
        VERIFY_CONTAINS(refusal->text(), "already a cluster named C");
        type("ity");
        QVERIFY(!refusal->isVisible());
        clickAt({5, 5});
        QVERIFY(!nameField()->isVisible() && textsOnCanvas().contains("City"));
        QCOMPARE(document().undoStack().count(), 1);
    }

    void theRightButtonAndF2RenameAndEscapeDropsTheName()
    {
        openSample("three-clusters");
        enterHall();
        QTest::mouseClick(window().windowHandle(), Qt::RightButton, {},
                          canvas().mapTo(&window(), canvas().map().pixelOf(4)).toPoint());
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu != nullptr);
        const QList<QAction*> entries = menu->actions();
        const auto rename = std::ranges::find(entries, "Rename", &QAction::iconText);
        QVERIFY(rename != entries.end());
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*rename).center());
        QVERIFY(nameField()->isVisible());
        QTest::keyClicks(nameField(), "Oslo\r");
        QCOMPARE(draft().nodes[4].name, "Oslo");

        key(Qt::Key_F2);
        type("Bergen");
        QCOMPARE(nameField()->text(), "Bergen");
        key(Qt::Key_Escape);
        QVERIFY(!nameField()->isVisible() && window().isPresenting());
        QCOMPARE(draft().nodes[4].name, "Oslo");

        key(Qt::Key_F2);
        type("Bergen");
        show({});
        QVERIFY(!nameField()->isVisible() && !document().isModified());
    }

    void withNoSelectionF2RenamesWhatTheMousePointsAt()
    {
        openSample("three-clusters");
        moveTo(canvas().map().pixelOf(3));
        key(Qt::Key_F2);
        type("Bern\r");
        QCOMPARE(draft().nodes[3].name, "Bern");
    }

    void findBringsOneOfAHundredThousandNodesIntoView()
    {
        Draft towns;
        towns.clusterNames = {"West", "East"};
        for (int id = 0; id < 100'000; ++id) {
            const int row = id / 400;
            towns.nodes.push_back({.id = id + 1,
                                   .name = "Town " + std::to_string(id),
                                   .position = {1.0 * (id % 400), 1.0 * row},
                                   .cluster = id % 400 / 200});
        }
        towns.nodes[5].name = "Neukölln";
        towns.nodes[7].name = "Köln-Porz";
        towns.nodes[77'777].name = "Köln";
        show(towns);
        run().interrupt();
        key(Qt::Key_F, Qt::ControlModifier);
        type("kolx\r");
        QVERIFY(document().selection().empty());
        key(Qt::Key_Backspace);
        type("n\r");
        QCOMPARE(document().selection(), std::vector{77'777});
        QVERIFY(QLineF(canvas().map().pixelOf(77'777), canvas().rect().center()).length() < 3);
        QVERIFY(textsOnCanvas().contains("Köln"));
        QVERIFY(canvas().hasFocus() && !document().isModified());
    }

    void typingInTheNodesTableRenamesOnlyAfterF2()
    {
        openSample("three-clusters");
        key(Qt::Key_5, Qt::ControlModifier);
        named<QTabBar>(&window(), "Which table")->setCurrentIndex(1);
        auto* nodes = named<QTableView>(&window(), "Nodes");
        QTRY_VERIFY(nodes->isVisible());
        QTest::mouseClick(nodes->viewport(), Qt::LeftButton, {},
                          nodes->visualRect(nodes->model()->index(0, 0)).center());
        type("c\r");
        QVERIFY(!document().isModified());
        QCOMPARE(document().selection(), std::vector{4});
        key(Qt::Key_F2);
        type("Oslo\r");
        QTRY_COMPARE(draft().nodes[4].name, "Oslo");
    }

    void aSavedLectureReopensAsItWasLeft_data()
    {
        QTest::addColumn<QString>("sample");
        QTest::addColumn<int>("fromEnd"); // Of the subgradient run.
        QTest::newRow("an iteration") << "breaks-and-prices" << -50;
        QTest::newRow("the stall") << "duality-gap" << 0;
        QTest::newRow("past the stall") << "duality-gap" << 3;
        QTest::newRow("a round") << "four-hundred-nodes" << 2;
    }

    void aSavedLectureReopensAsItWasLeft()
    {
        QFETCH(const QString, sample);
        QFETCH(const int, fromEnd);
        openSample(sample);
        playback().seek(run().history().iterationCount() - 1);
        for (int press = 0; press < std::abs(fromEnd); ++press) {
            key(fromEnd < 0 ? Qt::Key_Left : Qt::Key_Right);
            QVERIFY(settle());
        }
        key(Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(playback().record().value().figures.round > 0, sample == "four-hundred-nodes");
        key(Qt::Key_7);
        key(Qt::Key_Down, Qt::ControlModifier);
        key(Qt::Key_8, Qt::AltModifier);
        key(Qt::Key_7, Qt::ControlModifier);
        const auto place = [this] {
            return std::tuple(playback().index(), playback().step(),
                              playback().record().value().figures, view());
        };
        const auto left = place();
        saveAndReopen();
        QVERIFY(place() == left);
        QCOMPARE(playback().revealed(), playback().index());
        key(Qt::Key_Left);
        key(Qt::Key_7);
        QVERIFY(!document().isModified());
    }

    void aSavedBranchReopensWithoutGivingAwayTheOptimum()
    {
        openSample("duality-gap");
        key(Qt::Key_End);
        for (int press = 0; press < 2; ++press) {
            key(Qt::Key_PageDown);
            QVERIFY(settle());
        }
        const Figures branch = playback().record().value().figures;
        QVERIFY(branch.searching && !branch.proven);
        saveAndReopen();
        QVERIFY(playback().record().value().figures == branch);
        QCOMPARE(playback().revealed(), playback().index());
        key(Qt::Key_End);
        saveAndReopen();
        QVERIFY(playback().isAtEnd() && playback().record().value().figures.proven);
    }

    void theSavedExampleOpensOnItsViewAndAnOlderFileOnItsAnswer()
    {
        QVERIFY(window().open(sourcePath("tests/data/version-2-view.gmst")) && settle());
        QCOMPARE(playback().index(), 1);
        QVERIFY(view().charts == Charts::None && !view().layers.contains(Layer::Best));
        QVERIFY(window().open(sourcePath("samples/duality-gap.gmst")) && settle());
        QVERIFY(playback().record().value().figures.proven);
    }

    void aBadViewIsRefusedWithItsLine()
    {
        const QByteArray sound = readBytes(sourcePath("tests/data/version-2-view.gmst"));
        const QString title = document().title();
        for (const auto& [bad, cause] :
             {std::pair(R"("charts":"pie")", R"(in "view.charts", "pie" is not one of both)"),
              {R"("charts":[])", R"("view.charts" must be a text)"}}) {
            expectDialog([expected = cause](QDialog* dialog) {
                const auto* box = qobject_cast<QMessageBox*>(dialog);
                VERIFY_CONTAINS(box->text() + box->informativeText(),
                                QString("bad.gmst, line 7: ") + expected);
                dialog->reject();
            });
            QVERIFY(!window().open(
                fileWith("bad.gmst", QByteArray(sound).replace(R"("charts":"none")", bad))));
            QCOMPARE(document().title(), title);
        }
    }

    void convertKeepsTheViewAndSolveAndExportIgnoreIt()
    {
        const QString with = sourcePath("tests/data/version-2-view.gmst");
        QCOMPARE(runGmst({"convert", with, pathOf("copy.gmst")}).exitCode, 0);
        QCOMPARE(readBytes(pathOf("copy.gmst")), readBytes(with));
        Project project = loadProject(with).project;
        project.view.clear();
        writeAtomically(pathOf("copy.gmst"), formatProject(project, "copy.gmst").text);
        const auto outputsOf = [this](const QString& file) {
            const Finished solved = runGmst({"solve", file, "--json"});
            QJsonObject result = solved.json();
            result.remove("seconds");
            const Finished exported =
                runProgram(ourProgram("gmst-explorer"), {file, "--export", pathOf("figure.svg")});
            return std::tuple(result, solved.errors, exported.exitCode,
                              readBytes(pathOf("figure.svg")));
        };
        QVERIFY(outputsOf(with) == outputsOf(pathOf("copy.gmst")));
    }

    void aWindowFromALargerScreenOpensWhollyOnThisOne()
    {
        for (const QRect closed : {QRect(200, 120, 1600, 900), QRect(700, 300, 1000, 640)}) {
            window().setGeometry(closed);
            QVERIFY(window().close());
            MainWindow again;
            again.show();
            QVERIFY(QTest::qWaitForWindowExposed(&again));
            QVERIFY(QRect(0, 0, 1366, 768).contains(again.frameGeometry()));
            QVERIFY(again.width() >= 1000);
        }
    }
};

QTEST_MAIN(ClassroomTest)
#include "classroom_test.moc"
