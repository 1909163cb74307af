#include "core/io/text/disk.h"
#include "tests/support/window_fixture.h"
#include "ui/export/exporter.h"
#include "ui/window/panels/answer_table.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

// The free optimum is Mill - Øst - =Quay, at 300 + 400.
constexpr auto sites = "name,x,y,cluster\nMill,0,0,west\n<b>Barn,-900,0,west\nØst,300,0,mid\n"
                       "Pond,300,-1200,mid\n=Quay,300,400,north\n";

} // namespace

/// A user's own file: what it is read as, its answer, and what if.
class AnswerTest : public WindowFixture {
    Q_OBJECT

    bool reachesBestTree()
    {
        return waitFor([this] {
            return playback().isAtEnd() && !run().canProve() && !workspace().whatIf.isWorking();
        });
    }

    void openSites()
    {
        QVERIFY(window().open(fileWith("sites.csv", sites)));
        QVERIFY(reachesBestTree());
    }

    double bestValue() { return playback().record()->best->value; }

    QTableView* answerTable()
    {
        key(Qt::Key_5, Qt::ControlModifier);
        return named<QTableView>(&window(), "Answer");
    }

    static QString rowText(const QTableView* table, int row)
    {
        QStringList cells;
        for (int column = 0; column < AnswerTable::ColumnCount; ++column) {
            cells.append(table->model()->index(row, column).data().toString());
        }
        return cells.join('|');
    }

    void chooseOnNode(int node, const QString& entry)
    {
        QTest::mouseClick(&canvas(), Qt::RightButton, {}, canvas().map().pixelOf(node).toPoint());
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu != nullptr);
        const QList<QAction*> actions = menu->actions();
        const auto action = std::ranges::find(actions, entry, &QAction::iconText);
        QVERIFY(action != actions.end());
        // By key, because under Qt 6.8 a made-up click on an entry does nothing.
        for (qsizetype press = 0; press < actions.size() && menu->activeAction() != *action;
             ++press) {
            QTest::keyClick(menu, Qt::Key_Down);
        }
        QCOMPARE(menu->activeAction(), *action);
        QTest::keyClick(menu, Qt::Key_Return);
    }

private slots:
    void anOwnFileOpensOnItsProvenTreeAndPlaysFromTheStart()
    {
        const QString path =
            fileWith("gap.gmst", readBytes(sourcePath("samples/duality-gap.gmst")));
        QVERIFY(window().open(path));
        QVERIFY(reachesBestTree());
        QVERIFY(run().outcome().searched);
        QVERIFY(playback().record()->figures.proven);
        QCOMPARE(window().snapshot().index, run().history().size() - 1);
        key(Qt::Key_Space);
        QVERIFY(playback().isPlaying());
        QCOMPARE(playback().index(), 0);

        openSample("duality-gap");
        QVERIFY(settle());
        QCOMPARE(playback().index(), 0);
        QVERIFY(!run().outcome().searched);
    }

    void theTableShowsTheLinksAndCopiesThem()
    {
        openSites();
        QVERIFY(workspace().view.get().layers.contains(Layer::NodeNames));
        QTableView* table = answerTable();
        QCOMPARE(rowText(table, 0), "Mill|west|yes|||free");
        QCOMPARE(rowText(table, 1), "<b>Barn|west||||free");
        QCOMPARE(rowText(table, 4), "=Quay|north|yes|Øst|400|free");
        clickButton(&window(), "Chosen only");
        QVERIFY(table->isColumnHidden(2)); // It would say "yes" in every row.
        table->setFocus();
        key(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(),
                 "id\tname\tcluster\tchosen\tlink\tlink_id\tlink_cost\tx\ty\r\n"
                 "1\tMill\twest\tyes\t\t\t\t0\t0\r\n3\tØst\tmid\tyes\tMill\t1\t300\t300\t0\r\n"
                 "5\t'=Quay\tnorth\tyes\tØst\t3\t400\t300\t400\r\n");
        clickButton(&window(), "Chosen only");
        clickButton(&window(), "Copy");
        VERIFY_CONTAINS(QApplication::clipboard()->mimeData()->html(), "&lt;b&gt;Barn");
    }

    void aRequiredNodeMovesTheTreeAndIsUndoneAndSaved()
    {
        openSites();
        chooseOnNode(1, "Require in the Tree");
        QVERIFY(reachesBestTree());
        QCOMPARE(bestValue(), 1600.0);
        QCOMPARE(textOf("What the choices cost"),
                 "Requiring <b>Barn costs 900 more: 1,600 against the free optimum of 700.");
        QVERIFY(window().files().saveTo(pathOf("saved.gmst")));
        QCOMPARE(loadProject(pathOf("saved.gmst")).project.draft.nodes[1].demand, Demand::Required);

        chooseOnNode(0, "Require in the Tree");
        QVERIFY(reachesBestTree());
        QCOMPARE(draft().nodes[1].demand, Demand::Free);
        VERIFY_CONTAINS(textOf("What the choices cost"), "Requiring Mill costs nothing");
        key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(reachesBestTree());
        QCOMPARE(bestValue(), 1600.0);
        clickButton(&window(), "Free All");
        QVERIFY(reachesBestTree());
        QCOMPARE(bestValue(), 700.0);
        QVERIFY(!named<QLabel>(&window(), "What the choices cost")->isVisible());
    }

    void forbiddingInTheTableSaysWhoLeavesNoTree()
    {
        openSites();
        QTableView* table = answerTable();
        table->setCurrentIndex(table->model()->index(4, AnswerTable::Wanted));
        QTest::keyClick(table, Qt::Key_F2);
        auto* editor = qobject_cast<QComboBox*>(table->indexWidget(table->currentIndex()));
        QVERIFY(editor != nullptr);
        QTest::keyClick(editor, Qt::Key_End);
        QVERIFY(reachesBestTree());
        QCOMPARE(run().outcome().result.status, Status::Infeasible);
        QCOMPARE(textOf("What the choices cost"),
                 "Forbidding =Quay leaves no tree: cluster north has no other node.");
        QCOMPARE(rowText(table, 4), "=Quay|north||||forbidden");
    }

    void eachChoiceOfAClusterShowsItsCost()
    {
        openSites();
        expectDialog([](QDialog* dialog) {
            auto* table = named<QTableView>(dialog, "Cost of each choice");
            QCOMPARE(table->model()->index(0, 2).data().toString(), "nothing");
            QCOMPARE(table->model()->index(1, 2).data().toString(), "900");
            QTest::keyClick(table, Qt::Key_Down);
            clickButton(dialog, "Require This Node");
        });
        chooseOnNode(0, "Cost of Each Choice in This Cluster");
        QCOMPARE(draft().nodes[1].demand, Demand::Required);
    }

    void aForbiddenNodeCannotBePickedByHand()
    {
        openSites();
        chooseOnNode(0, "Forbid in the Tree");
        QVERIFY(reachesBestTree());
        choose("Your Turn");
        clickAt(canvas().map().pixelOf(0));
        QVERIFY(workspace().picks.nodes().empty());
        VERIFY_CONTAINS(window().statusBar()->currentMessage(), "ruled out");
    }

    void theSolutionIsExported()
    {
        openSites();
        runExport(window().snapshot(), {exportFormatNamed("sites"), pathOf("out.csv"), {}, {}});
        VERIFY_CONTAINS(QString::fromUtf8(readBytes(pathOf("out.csv"))),
                        "3,Øst,mid,yes,Mill,1,300,300,0\r\n");
        runExport(window().snapshot(),
                  {exportFormatNamed("geojson"), pathOf("out.geojson"), {}, {}});
        QCOMPARE(
            QJsonDocument::fromJson(readBytes(pathOf("out.geojson")))["features"].toArray().size(),
            5 + 2);
        QCOMPARE(exportFormatFor("csv", ExportFormat::Shows::OneRecord),
                 exportFormatNamed("trace"));
    }

    void theAboutPanelSaysWhatWasReadAndLeftOut()
    {
        QVERIFY(window().open(
            fileWith("hills.csv", "x,y,age,group\n0,0,7,A\n300,400,90,B\n900,0,2,B\n")));
        VERIFY_CONTAINS(textOf("What was read"), "a table of points");
        VERIFY_CONTAINS(textOf("What was read"), "\"group\"");
        VERIFY_CONTAINS(textOf("What to know of the file"), "\"age\"");
        openSample("three-clusters");
        QCOMPARE(textOf("What was read"), "");
    }

    void theGlobeIsOfferedForWhatLooksLikeDegrees()
    {
        const QString path =
            fileWith("towns.csv", "X,Y,cluster\n5.3221,60.3913,A\n5.7331,58.9701,A\n"
                                  "10.7522,59.9139,B\n10.3951,63.4305,B\n");
        expectDialog([](QDialog* dialog) {
            QTest::keyClick(named<QWidget>(dialog, "Ways to read it"), Qt::Key_End);
            clickButton(dialog, "Read");
        });
        QVERIFY(window().open(path));
        QCOMPARE(draft().costKind, CostKind::Exact);
        expectDialog([](QDialog* dialog) { clickButton(dialog, "Read"); });
        QVERIFY(window().open(path));
        QVERIFY(reachesBestTree());
        QVERIFY(std::abs(bestValue() - 303) < 3); // Stavanger to Oslo.
        VERIFY_CONTAINS(textOf("Size and costs"), "kilometres");
    }

    void aMatrixCanBePasted()
    {
        key(Qt::Key_N, Qt::ControlModifier);
        QApplication::clipboard()->setText(
            "\tcluster\tp\tq\tr\np\tA\t0\t4\t9\nq\tB\t4\t0\t2\nr\tB\t9\t2\t0\n");
        key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(reachesBestTree());
        QCOMPARE(bestValue(), 4.0);
        VERIFY_CONTAINS(textOf("What was read"), "matrix");
    }
};

QTEST_MAIN(AnswerTest)
#include "answer_test.moc"
