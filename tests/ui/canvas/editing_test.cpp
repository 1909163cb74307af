#include "tests/support/window_fixture.h"
#include "ui/window/dialogs/preview.h"
#include "ui/workspace/document/tables.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

class EditingTest : public WindowFixture {
    Q_OBJECT

    void drawTwoClusters()
    {
        key(Qt::Key_N, Qt::ControlModifier);
        key(Qt::Key_N);
        clickAt({100, 100});
        clickAt({140, 160});
        clickAt({400, 100}, Qt::ShiftModifier);
        clickAt({440, 160});
    }

    static void typeInto(QTableView* table, int row, int column, const QString& text)
    {
        table->setCurrentIndex(table->model()->index(row, column));
        QTest::keyClick(table, Qt::Key_F2);
        auto* editor = qobject_cast<QLineEdit*>(table->indexWidget(table->currentIndex()));
        QVERIFY(editor != nullptr);
        QTest::keyClick(editor, Qt::Key_Backspace);
        QTest::keyClicks(editor, text + '\r');
        QCoreApplication::processEvents();
    }

    void showNodeTable()
    {
        key(Qt::Key_5, Qt::ControlModifier);
        auto* tabs = named<QTabBar>(&window(), "Which table");
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
    }

private slots:
    void aPressWithoutItsReleaseDragsNothing()
    {
        const QPointF before = canvas().map().pixelOf(0);
        QMouseEvent stray(QEvent::MouseButtonPress, QPointF(50, 50), QPointF(), Qt::LeftButton,
                          Qt::LeftButton, {});
        QCoreApplication::sendEvent(&canvas(), &stray);
        moveTo({200, 150});
        QCOMPARE(canvas().map().pixelOf(0), before);
    }

    void fiveDragsOnAnEmptyCanvasMakeASolvedInstance()
    {
        key(Qt::Key_N, Qt::ControlModifier);
        VERIFY_CONTAINS(textOf("What the tool does"), "Drag out a box");
        for (int cluster = 0; cluster < 5; ++cluster) {
            const QPointF corner(40 + 170 * cluster, cluster % 2 == 0 ? 40 : 190);
            drag({corner, corner + QPointF(50, 50), corner + QPointF(110, 100)});
        }
        QVERIFY(settle());
        QCOMPARE(sizeOf(draft().clusterNames), 5);
        QCOMPARE(workspace().playback.record().value().figures.upperBound, bruteForce(draft()));
        VERIFY_CONTAINS(textOf("Why the run stopped"), "Optimal");
    }

    void everyEditIsOneStepThatUndoesAndRedoes()
    {
        drawTwoClusters();
        QCOMPARE(draft().members(), (std::vector<std::vector<int>>{{0, 1}, {2, 3}}));
        std::vector<Draft> states{draft()};
        const auto expectChange = [&] {
            QVERIFY(draft() != states.back());
            states.push_back(draft());
        };
        key(Qt::Key_V);
        drag({{100, 100}, {110, 120}, {90, 200}, {60, 220}});
        expectChange();
        QVERIFY(QLineF(canvas().map().pixelOf(0), {60, 220}).length() < 1.5);
        drag({{350, 50}, {400, 120}, {500, 200}});
        QCOMPARE(document().selection(), (std::vector{2, 3}));
        key(Qt::Key_C, Qt::ControlModifier);
        key(Qt::Key_V, Qt::ControlModifier);
        expectChange();
        QCOMPARE(sizeOf(draft().clusterNames), 3);
        key(Qt::Key_M, Qt::ControlModifier | Qt::ShiftModifier);
        expectChange();
        key(Qt::Key_M, Qt::ControlModifier);
        expectChange();
        choose("Rename Cluster");
        QTest::keyClicks(window().focusWidget(), "<b>North\r");
        expectChange();
        QCOMPARE(draft().clusterNames.back(), "<b>North");
        key(Qt::Key_Delete);
        expectChange();
        key(Qt::Key_L);
        drag({{120, 140}, {460, 140}, {460, 180}, {120, 180}});
        expectChange();
        QCOMPARE(draft().members().back(), (std::vector{1, 3}));
        key(Qt::Key_E);
        drag({{380, 100}, {420, 100}});
        expectChange();
        QCOMPARE(sizeOf(draft().nodes), 3);

        for (auto state = states.rbegin() + 1; state != states.rend(); ++state) {
            key(Qt::Key_Z, Qt::ControlModifier);
            QVERIFY(draft() == *state);
        }
        for (auto state = states.begin() + 1; state != states.end(); ++state) {
            key(Qt::Key_Y, Qt::ControlModifier);
            QVERIFY(draft() == *state);
        }
    }

    void escapeAbortsEachGesture()
    {
        const Draft before = draft();
        for (const Qt::Key tool : {Qt::Key_V, Qt::Key_C, Qt::Key_N, Qt::Key_L, Qt::Key_E}) {
            key(tool);
            press(tool == Qt::Key_V ? canvas().map().pixelOf(0) : QPointF(10, 10));
            moveTo({600, 20});
            moveTo(canvas().map().pixelOf(30));
            key(Qt::Key_Escape);
            release({300, 300});
            QVERIFY(draft() == before);
            QVERIFY(!document().isModified());
        }
    }

    void theTreeAndTheBoundFollowADraggedNode()
    {
        openSample("nearest-nodes-mislead");
        const int node = run().outcome().result.tree.nodes.front();
        const double before = run().outcome().result.tree.value;
        key(Qt::Key_V);
        press(canvas().map().pixelOf(node));
        moveTo(canvas().map().pixelOf(node) + QPointF(35, 10));
        QVERIFY(workspace().playback.record().has_value());
        QVERIFY(settle());
        QVERIFY(bruteForce(draft()) != before);
        QCOMPARE(workspace().playback.record().value().figures.lowerBound, bruteForce(draft()));
        release(canvas().map().pixelOf(node));
        QCOMPARE(document().undoStack().count(), 1);
    }

    void snappingPutsNodesOnTheGrid()
    {
        key(Qt::Key_G);
        drawTwoClusters();
        for (const Node& node : draft().nodes) {
            QCOMPARE(std::fmod(node.position.x, 5), 0.0);
            QCOMPARE(std::fmod(node.position.y, 5), 0.0);
        }
    }

    void theTableAndTheCanvasKeepInStep()
    {
        drawTwoClusters();
        showNodeTable();
        auto* table = named<QTableView>(&window(), "Nodes");
        typeInto(table, 1, NodeTable::X, "12,25");
        typeInto(table, 1, NodeTable::Prize, "3");
        typeInto(table, 1, NodeTable::Name, "mill");
        typeInto(table, 1, NodeTable::Cluster, "B");
        typeInto(table, 1, NodeTable::X, "far");
        VERIFY_CONTAINS(window().statusBar()->currentMessage(), "\"far\"");
        QVERIFY((draft().nodes[1] == Node{2, "mill", {12.25, draft().nodes[1].position.y}, 1, 3}));
        QCOMPARE(document().selection(), std::vector{1});
        choose("Move");
        clickAt(canvas().map().pixelOf(3));
        QVERIFY(table->selectionModel()->isRowSelected(3));
    }

    void digitsTypedInTheTableEditItsCell()
    {
        showNodeTable();
        auto* table = named<QTableView>(&window(), "Nodes");
        table->setFocus();
        table->setCurrentIndex(table->model()->index(0, NodeTable::X));
        for (const Qt::Key code : {Qt::Key_Right, Qt::Key_4, Qt::Key_2, Qt::Key_Return}) {
            key(code);
        }
        QVERIFY(waitFor([&] { return document().isModified(); }));
        QCOMPARE(draft().nodes[0].position.y, 42.0);
        QVERIFY(workspace().view.get().layers == defaultLayers());
    }

    void theNarrationUsesANewName()
    {
        openSample("three-clusters");
        document().edit("Rename", [](Draft& edited) { edited.clusterNames[1] = "Süd"; });
        QVERIFY(settle());
        VERIFY_CONTAINS(textOf("What happened"), "enters cluster Süd");
    }

    void givenCostsAreEditedAndAMoveLeavesThemAlone()
    {
        show(draftWithEdges({1, 2}, {{{0, 1}, 4}, {{0, 2}, 9}}));
        QVERIFY(settle());
        key(Qt::Key_V);
        drag({canvas().map().pixelOf(1), {50, 50}});
        QVERIFY(document().isModified() && !run().isWorking());
        QCOMPARE(draft().cost(0, 1), 4.0);
        key(Qt::Key_5, Qt::ControlModifier);
        named<QTabBar>(&window(), "Which table")->setCurrentIndex(1);
        typeInto(named<QTableView>(&window(), "Costs"), 1, 0, "");
        QVERIFY(settle());
        QCOMPARE(textOf("Best tree"), "9");
    }

    void cellsFromASpreadsheetArePasted()
    {
        QApplication::clipboard()->setText("Cluster\tX\tY\nSüd\t0\t0\nNord\t3\t4,5\n");
        expectQuestion("2 nodes", "New Instance");
        key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(draft().clusterNames, (std::vector<std::string>{"Süd", "Nord"}));
        QCOMPARE(draft().nodes[1].position.y, 4.5);
        QVERIFY(document().isModified());
        QVERIFY(canvas().rect().contains(canvas().map().pixelOf(1).toPoint()));
    }

    void generateGivesWhatItsPreviewShows()
    {
        for (const Family family : {Family::Structured, Family::Unstructured}) {
            Draft previewed;
            expectDialog([&](QDialog* dialog) {
                auto* preview = dialog->findChild<DraftPreview*>();
                QVERIFY(waitFor([&] { return preview->hasDraft(); }));
                const QImage before = preview->grab().toImage();
                named<QSpinBox>(dialog, "Clusters (m)")->setValue(7);
                if (family == Family::Unstructured) {
                    QTest::keyClick(named<QComboBox>(dialog, "Kind"), Qt::Key_Up);
                }
                QVERIFY(waitFor([&] { return preview->hasDraft(); }));
                QVERIFY(preview->grab().toImage() != before);
                previewed = preview->draft();
                clickButton(dialog, "Generate");
            });
            key(Qt::Key_G, Qt::ControlModifier);
            QVERIFY(draft() == previewed);
            QVERIFY(draft() == generate({family, 7, 4}));
        }
    }
};

QTEST_MAIN(EditingTest)
#include "editing_test.moc"
