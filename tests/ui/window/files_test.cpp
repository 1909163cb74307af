#include "core/experiment/report.h"
#include "core/io/text/disk.h"
#include "tests/support/window_fixture.h"
#include "ui/experiments/experiments_window.h"
#include "ui/widgets/progress.h"
#include "ui/window/dialogs/preview.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

class FilesTest : public WindowFixture {
    Q_OBJECT

    void makeAnEdit()
    {
        key(Qt::Key_C);
        drag({{20, 20}, {90, 90}});
        QVERIFY(window().isWindowModified());
    }

    ExperimentsWindow* openExperiments()
    {
        choose("Experiments");
        const auto windows = QApplication::topLevelWidgets();
        return qobject_cast<ExperimentsWindow*>(
            *std::ranges::find(windows, "Experiments", &QWidget::windowTitle));
    }

    static QDir recoveryFolder()
    {
        return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
    }

    /// A kill leaves the safety copy behind, and no living owner of its lock.
    void killAndStartAgain()
    {
        QVERIFY(waitFor([] { return !recoveryFolder().entryList({"*.gmst"}).isEmpty(); }));
        QVERIFY(SafetyCopy::orphans("gmst").isEmpty());
        std::map<QString, QByteArray> left;
        for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.gmst", "*.origin"})) {
            left[file.filePath()] = readBytes(file.filePath());
        }
        openWindow();
        QVERIFY(recoveryFolder().isEmpty());
        for (const auto& [path, content] : left) {
            writeAtomically(path, content.toStdString());
        }
    }

private slots:
    void aFileThatCannotBeReadLeavesTheInstanceAsItWas()
    {
        const Draft before = draft();
        expectFileDialog(fileWith("bad.csv", "x,y,cluster\n1,2,A\n3,<b>,B\n"));
        expectQuestion("bad.csv, line 3: found \"<b>\"", "OK");
        key(Qt::Key_O, Qt::ControlModifier);
        QVERIFY(draft() == before);
        QVERIFY(workspace().playback.record().has_value());
    }

    void aSavedLectureReplaysIdentically()
    {
        makeAnEdit();
        choose("Directed");
        QVERIFY(settle());
        const Project saved = document().project();
        const std::vector<Figures> figures = run().history().figures();
        expectFileDialog(pathOf("lecture"));
        key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!window().isWindowModified());
        QCOMPARE(FileCommands::recentFiles().value(0), pathOf("lecture.gmst"));

        openWindow();
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(pathOf("lecture.gmst"))});
        QDragEnterEvent enter({50, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({50, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window(), &enter);
        QApplication::sendEvent(&window(), &drop);
        QVERIFY(waitFor([&] { return document().project() == saved; }) && settle());
        QVERIFY(run().history().figures() == figures);
    }

    void aFileFromTheFinderOpens()
    {
        QFileOpenEvent event(sourcePath("samples/two-breaks.gmst"));
        QCoreApplication::sendEvent(qApp, &event);
        QVERIFY(waitFor([&] { return draft().name == "Two breaks"; }));
    }

    void closingWithChangesAsks()
    {
        makeAnEdit();
        expectQuestion("Save your changes?", "Cancel");
        QVERIFY(!window().close());
        expectQuestion("Save your changes?", "Save");
        expectDialog([](QDialog* dialog) { dialog->reject(); });
        QVERIFY(!window().close());
        expectQuestion("Save your changes?", "Discard");
        QVERIFY(window().close());
    }

    void aFailedOrPartialSaveLeavesTheWorkUnsaved()
    {
        makeAnEdit();
        expectQuestion("cannot be written", "OK");
        QVERIFY(!window().files().saveTo(pathOf("absent/work.gmst")));
        expectQuestion("drops the names", "Save a Copy Anyway");
        window().files().saveTo(pathOf("work.gtsp"));
        QVERIFY(QFile::exists(pathOf("work.gtsp")) && document().isModified());
    }

    void unsavedWorkIsOfferedBackAfterAKillWithItsFile()
    {
        key(Qt::Key_N, Qt::ControlModifier);
        makeAnEdit();
        QVERIFY(window().files().saveTo(pathOf("mine.gmst")));
        drag({{220, 20}, {290, 90}});
        const Project unsaved = document().project();
        killAndStartAgain();

        expectQuestion(pathOf("mine.gmst"), "Restore");
        QVERIFY(window().files().offerRecovery());
        QVERIFY(document().project() == unsaved && document().isModified());
        QVERIFY(window().windowTitle().startsWith("mine.gmst"));
        QVERIFY(SafetyCopy::orphans("gmst").isEmpty());
        QCOMPARE(recoveryFolder().entryList({"*.gmst"}).size(), 1);
        key(Qt::Key_S, Qt::ControlModifier);
        Project saved = loadProject(pathOf("mine.gmst")).project;
        saved.view.clear();
        QVERIFY(saved == unsaved);
    }

    void whatFollowsDiscardedWorkIsNotMarkedAsChanged()
    {
        for (const QString& next : {QString(":/samples/prizes.gmst"), QString(firstLessonPath)}) {
            makeAnEdit();
            killAndStartAgain();
            expectQuestion("before this work was saved", "Restore");
            QVERIFY(window().files().offerRecovery());
            expectQuestion("Save your changes?", "Discard");
            window().open(next);
            QVERIFY(!window().isWindowModified());
            openWindow();
        }
    }

    void ambiguousColumnsAreAskedAbout()
    {
        expectDialog([](QDialog* dialog) {
            QCOMPARE(
                named<QTableView>(dialog, "The first rows")->model()->index(2, 1).data().toString(),
                "7");
            named<QComboBox>(dialog, "Column 1")->setCurrentText("Prize");
            clickButton(dialog, "Read");
        });
        QVERIFY(window().open(fileWith("four.csv", "1,5,6,A\n2,7,8,A\n3,9,1,B\n")));
        QVERIFY((draft().nodes[2] == Node{3, {}, {9, 1}, 1, 3}));
    }

    void eachReadingHasAMapAndCanBeClicked()
    {
        expectDialog([](QDialog* dialog) {
            auto* readings = named<QListWidget>(dialog, "Ways to read it");
            QCOMPARE(readings->count(), 3);
            QTest::mouseClick(readings->viewport(), Qt::LeftButton, {},
                              readings->visualItemRect(readings->item(1)).center());
            QVERIFY(!named<QLabel>(dialog, "Map of this reading")->pixmap().isNull());
            clickButton(dialog, "Read");
        });
        QVERIFY(window().open(
            fileWith("bare.csv", "A,9.21,48.11\nA,9.35,48.22\nB,9.57,48.51\nB,9.63,48.62\n")));
        QCOMPARE(draft().costKind, CostKind::Globe);
        QVERIFY((draft().nodes[0].position == Point{9.21, 48.11}));
    }

    void oneQuestionSettlesAListAndReturnOpensIt()
    {
        const QString path =
            fileWith("list.csv", "stop,open,lat,lon,town\n\xA3\xF3"
                                 "d\x9F,0,51.76,19.46,West\nB,1,51.77,19.41,West\n"
                                 "C,0,0,0,East\nD,1,52.23,21.01,East\nE,0,52.25,21.05,East\n");
        expectDialog([](QDialog* dialog) {
            VERIFY_CONTAINS(named<QLabel>(dialog, "What is in doubt")->text(),
                            "Line 4: \"C\" is at 0, 0");
            const auto* rows = named<QTableView>(dialog, "The first rows")->model();
            QCOMPARE(rows->headerData(4, Qt::Vertical).toString(), "? 4");
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        QVERIFY(window().open(path));
        QCOMPARE(draft().clusterNames, (std::vector<std::string>{"West", "East"}));
        QVERIFY(draft().nodes.size() == 4 && draft().nodes[0].name == "£ódŸ");

        expectDialog([](QDialog* dialog) {
            QTest::keyClick(named<QComboBox>(dialog, "Encoding"), Qt::Key_Down);
            QTest::qWait(1); // The lists of roles are made anew.
            QTest::keyClick(named<QComboBox>(dialog, "Column 2"), Qt::Key_Down);
            QCOMPARE(named<QComboBox>(dialog, "Column 5")->currentText(), "(skip)");
            clickButton(dialog, "Read");
        });
        QVERIFY(window().open(path));
        QCOMPARE(draft().clusterNames, (std::vector<std::string>{"0", "1"}));
        expectDialog([](QDialog* dialog) { QTest::keyClick(dialog, Qt::Key_Return); });
        QVERIFY(window().open(path));
        QCOMPARE(draft().nodes[0].name, "Łódź"); // The encoding is remembered.
    }

    void pointsInTheUnitSquareAreOfferedExactCostsAndClusters()
    {
        expectDialog([](QDialog* dialog) { QTest::keyClick(dialog, Qt::Key_Return); });
        expectDialog([](QDialog* dialog) {
            named<QSpinBox>(dialog, "Clusters")->setValue(2);
            clickButton(dialog, "Cluster");
        });
        QVERIFY(window().open(fileWith(
                    "unit.tsp",
                    "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0.1 0\n3 0.4 0\n"))
                && settle());
        QCOMPARE(textOf("Best tree"), "0.3");
    }

    void aSlowPreviewLeavesTheDialogFreeAndGivesWayToTheNext()
    {
        DraftPreview preview(Theme::light());
        preview.showResultOf([](const Stop& stop) -> Draft {
            for (;; QThread::msleep(1)) {
                stop.check();
            }
        });
        QVERIFY(!preview.hasDraft());
        preview.showResultOf(
            [](const Stop& /*stop*/) { return generate({Family::Structured, 3, 2}); });
        QVERIFY(waitFor([&] { return preview.hasDraft(); }));
        QCOMPARE(sizeOf(preview.draft().nodes), 6);
    }

    void aMirroredFileOpensMirroredAgain()
    {
        const QString map =
            fileWith("map.gtsp", "EDGE_WEIGHT_TYPE: GEOM\nNODE_COORD_SECTION\n1 40 74\n2 34 "
                                 "118\nGTSP_SET_SECTION\n1 1 -1\n2 2 -1\n");
        const auto firstLiesEast = [this] {
            return canvas().map().pixelOf(0).x() > canvas().map().pixelOf(1).x();
        };
        QVERIFY(window().open(map) && !firstLiesEast());
        clickButton(&window(), "Mirror east and west");
        QVERIFY(firstLiesEast());
        openSample("three-clusters");
        QVERIFY(!workspace().view.get().mirrored);
        QVERIFY(window().open(map) && firstLiesEast());
        clickButton(&window(), "Mirror east and west");
        QVERIFY(window().open(map) && !firstLiesEast());
    }

    void longWorkShowsProgressAndCanBeCancelled()
    {
        QTimer canceller;
        connect(&canceller, &QTimer::timeout, this, [] {
            if (QWidget* dialog = QApplication::activeModalWidget();
                dialog != nullptr && dialog->findChild<QProgressBar*>()->value() > 0) {
                clickButton(dialog, "Cancel");
            }
        });
        canceller.start(20);
        QVERIFY(!runWithProgress(&window(), "Reading", [](const Monitor& monitor) {
            for (;; QThread::msleep(1)) {
                monitor.report(0.5);
            }
        }));
    }

    void aRowOfAnExperimentOpensReadyToPlay()
    {
        ExperimentsWindow* experiments = openExperiments();
        experiments->setFiles(
            {sourcePath("samples/three-clusters.gmst"), sourcePath("samples/prizes.gmst")});
        clickButton(experiments, "Run");
        QVERIFY(waitFor([&] { return !experiments->isRunning(); }));
        auto* table = named<QTableView>(experiments, "Results");
        QCOMPARE(table->model()->rowCount(), 6);
        table->sortByColumn(4, Qt::DescendingOrder);
        const QPoint firstRow = table->visualRect(table->model()->index(0, 2)).center();
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, firstRow);
        QTest::mouseDClick(table->viewport(), Qt::LeftButton, {}, firstRow);
        QVERIFY(settle());
        QCOMPARE(draft().name, "Prizes on the nodes");
        QCOMPARE(playback().index(), 0);
        QCOMPARE(run().outcome().result.dualValue, experiments->results().at(1).front().lowerBound);

        expectFileDialog(pathOf("plot.svg"));
        clickButton(experiments, "Export plot…");
        VERIFY_CONTAINS(readBytes(pathOf("plot.svg")), ">CPU time (s)</text>");
    }

    void anExactExperimentIsComparedWithTheBestKnownValues()
    {
        ExperimentsWindow* experiments = openExperiments();
        experiments->setFiles({sourcePath("samples/three-clusters.gmst")});
        clickButton(experiments, "Solve exactly");
        expectFileDialog(fileWith("known.csv", "instance,best_known\nthree-clusters,120\n"));
        clickButton(experiments, "Best known…");
        clickButton(experiments, "Run");
        QVERIFY(waitFor([&] { return !experiments->isRunning(); }));
        const auto* table = named<QTableView>(experiments, "Results");
        QCOMPARE(table->model()->index(0, column::Verdict).data(), "better");
        QVERIFY(table->isColumnHidden(column::MethodName)
                && !table->isColumnHidden(column::Status));
        expectFileDialog(pathOf("table.csv"));
        clickButton(experiments, "Export table…");
        VERIFY_CONTAINS(readBytes(pathOf("table.csv")),
                        "three-clusters.gmst,1,6,3,optimal,116,116,");
    }

    void anExperimentNamesItsGapAndWhatItSkipsAndKeepsItsFiles()
    {
        ExperimentsWindow* experiments = openExperiments();
        const auto runIt = [&] {
            clickButton(experiments, "Run");
            QVERIFY(waitFor([&] { return !experiments->isRunning(); }));
        };
        named<QComboBox>(experiments, "What to run")->setCurrentText("Remark 1: upper bounds");
        named<QSpinBox>(experiments, "Iterations")->setValue(5);
        runIt();
        VERIFY_CONTAINS(named<QLabel>(experiments, "What the gap means")->text(),
                        "The paper's gap");

        const QByteArray points = "x,y,cluster\n0,0,A\n3,4,B\n";
        const QString path = fileWith("p.csv", points);
        fileWith("notes.doc", "text");
        experiments->setFiles({pathOf({})});
        runIt();
        VERIFY_CONTAINS(named<QLabel>(experiments, "Skipped files")->text(),
                        "notes.doc is skipped");
        expectFileDialog(path);
        expectQuestion("already exists", "Yes");
        expectQuestion("would be lost", "OK");
        clickButton(experiments, "Export table…");
        QCOMPARE(readBytes(path), points);
    }
};

QTEST_MAIN(FilesTest)
#include "files_test.moc"
