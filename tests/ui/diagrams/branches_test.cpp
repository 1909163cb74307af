#include "core/io/project/gmst_format.h"
#include "core/io/text/disk.h"
#include "tests/support/programs.h"
#include "tests/support/window_fixture.h"
#include "ui/chart/run_plots.h"
#include "ui/diagrams/branches/branch_picture.h"
#include "ui/diagrams/branches/branch_words.h"
#include "ui/window/panels/timeline.h"
#include "ui/words/words.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

/// The records of a search in which every branch splits, down to a depth.
History fullSearch(int depth)
{
    History history;
    Record record{{}, {}, {}, std::make_shared<Tree>(), std::make_shared<std::vector<NodeState>>()};
    record.figures.upperBound = depth;
    record.figures.searching = true;
    for (int id = 1; id < 2 << depth; ++id) {
        const double level = std::floor(std::log2(id));
        record.figures.branch = {id,
                                 id / 2,
                                 {0, id % 2 == 0},
                                 level,
                                 depth - 0.5,
                                 0,
                                 level < depth ? BranchEnd::Split : BranchEnd::Bound};
        history.append(record);
    }
    return history;
}

QString textIn(const Drawing& drawing)
{
    return drawing.texts().join('|');
}

} // namespace

class BranchesTest : public WindowFixture {
    Q_OBJECT

    DiagramView& picture() { return window().diagramView(); }
    const History& history() { return run().history(); }
    const BranchFacts& branch() { return history().figures()[playback().index()].branch; }
    QString nameOfNode(int node) { return qs(draft().nodes[node].label()); }

    QString drawnText()
    {
        QCoreApplication::processEvents();
        picture().repaint();
        return textIn(picture().drawing());
    }

    QString sentence()
    {
        drawnText();
        return picture().accessibleDescription();
    }

    /// The centre of the ring round the cursor's branch.
    QPointF ring()
    {
        drawnText();
        QPointF centre;
        for (const Drawing::Shape& shape : picture().drawing().shapes()) {
            const auto* disc = std::get_if<Drawing::Disc>(&shape);
            if (disc != nullptr && disc->stroke.colour == Theme::light().ink) {
                centre = disc->centre;
            }
        }
        return centre;
    }

    void clickPicture(QPointF pixel)
    {
        clickAt(canvas().mapFromGlobal(picture().mapToGlobal(pixel)));
    }

    void showTree()
    {
        openSample("duality-gap");
        choose("Branch tree");
        key(Qt::Key_0, Qt::AltModifier);
        drawnText();
    }

    void prove()
    {
        key(Qt::Key_Return, Qt::ControlModifier);
        QVERIFY(settle());
        QVERIFY(history().size() >= history().iterationCount() + 3);
    }

    void goOnWithThePaperRule(int iteration, const char* alpha)
    {
        playback().seek(iteration - 1);
        expectDialog([alpha](QDialog* dialog) {
            QTest::keyClick(named<QComboBox>(dialog, "Step rule"), Qt::Key_Down);
            auto* field = named<QDoubleSpinBox>(dialog, "Step factor (α)");
            field->selectAll();
            QTest::keyClicks(field, alpha);
            clickButton(dialog, "Go On");
        });
        key(Qt::Key_T, Qt::ControlModifier);
        QVERIFY(playback().isPlaying());
        QVERIFY(settle());
        playback().pause();
    }

private slots:
    void theTreeGrowsWithTheCursorAndIsWalkedByKeysAndClicks()
    {
        showTree();
        VERIFY_CONTAINS(sentence(), "one branch, which holds all trees");
        prove();
        VERIFY_CONTAINS(sentence(), "Every branch is now closed");
        key(Qt::Key_Home);
        QVERIFY(!drawnText().contains("without"));
        key(Qt::Key_Up);
        QCOMPARE(branch().id, 1);
        const QString node = nameOfNode(branch().splitNode);
        VERIFY_CONTAINS(sentence(), "split: with " + node + ", and without " + node);
        VERIFY_CONTAINS(drawnText(), "without " + node);
        VERIFY_CONTAINS(drawnText(), "waiting");
        const QPointF root = ring();

        key(Qt::Key_Up, Qt::ShiftModifier);
        const int without = playback().index();
        const QPointF above = ring();
        VERIFY_CONTAINS(sentence(), "holds the trees without " + node);
        QVERIFY(above.x() > root.x() && above.y() < root.y());
        QCOMPARE(playback().record()->states->at(branch().decision.node), NodeState::Excluded);
        QVERIFY(canvas().scene().marks.proven.empty());
        key(Qt::Key_Down);
        QCOMPARE(branch().id, 1);
        drawnText();
        clickPicture(above);
        QCOMPARE(playback().index(), without);
        drawnText();
        clickPicture(root);
        QCOMPARE(branch().id, 1);
    }

    void theUserPicksTheNodeAtTheStallAndAgainInTheSearch()
    {
        showTree();
        prove();
        const double optimum = run().outcome().result.tree.value;
        showTree();
        key(Qt::Key_B, Qt::ControlModifier);
        auto* nodes = named<QComboBox>(&window(), "Node to split on");
        QVERIFY(nodes->hasFocus());
        QTest::keyClick(nodes, Qt::Key_End);
        const int first = nodes->currentData().toInt();
        clickButton(&window(), "Split on it");
        QVERIFY(settle());
        playback().seek(history().iterationCount());
        QCOMPARE(branch().splitNode, first);
        VERIFY_CONTAINS(sentence(), "split as you chose");
        QVERIFY(workspace().pins.runs().empty());

        do {
            playback().next();
        } while (branch().end != BranchEnd::Split && playback().index() < history().size() - 1);
        const BranchFacts before = branch();
        QCOMPARE(before.end, BranchEnd::Split);
        const int second = nodes->itemData(nodes->currentIndex() == 0 ? 1 : 0).toInt();
        clickAt(canvas().map().pixelOf(second));
        QCOMPARE(nodes->currentData().toInt(), second);
        clickButton(&window(), "Split on it");
        QVERIFY(settle());
        const BranchFacts after = history().figures()[history().indexOfBranch(before.id)].branch;
        QVERIFY(after.decision == before.decision && after.splitByHand);
        QCOMPARE(after.splitNode, second);
        QCOMPARE(run().outcome().result.status, Status::Optimal);
        QCOMPARE(run().outcome().result.tree.value, optimum);
        QCOMPARE(workspace().pins.names().at(1).section(", ", -1), "split on " + nameOfNode(first));
    }

    void aHugeSearchIsDrawnWithFewShapesAndZoomsToItsLabels()
    {
        const History records = fullSearch(13);
        const BranchTree tree(records);
        QCOMPARE(tree.size(), records.size());
        const Draft named = draftWithEdges({1}, {});
        const auto drawn = [&](Range columns) {
            Drawing drawing({0, 0, 600, 400});
            const int last = records.size() - 1;
            drawBranches({named, records, tree, last, last, columns}, drawing, drawing.frame(),
                         Theme::light());
            return drawing;
        };
        QVERIFY(drawn({0, 1.0 * tree.size()}).shapes().size() < 1500);
        QVERIFY(textIn(drawn({4000, 4015})).count("with") > 5);
    }

    void aSearchThatWasNotKeptWholeSaysSo()
    {
        const History whole = fullSearch(3);
        History thinned;
        for (const int index : {0, 1, 2, 12}) {
            thinned.append(whole.record(index));
        }
        const BranchTree tree(thinned);
        QCOMPARE(tree.size(), 7);
        QVERIFY(!thinned.pathTo(3));
        VERIFY_CONTAINS(describeSearch({}, {}, thinned, tree, 3), "ends at branch 3");
    }

    void theSearchHasItsShareOfTheTimelineAndTheChart()
    {
        openSample("duality-gap");
        prove();
        const int first = history().iterationCount();
        auto* timeline = window().findChild<Timeline*>();
        QVERIFY(timeline->xOf(first - 1) < 0.75 * timeline->width());
        QTest::mouseClick(timeline, Qt::LeftButton, {},
                          QPoint(qRound(timeline->xOf(first + 1)), 10));
        QCOMPARE(playback().index(), first + 1);
        ChartView& chart = window().chart();
        chart.catchUp();
        QVERIFY(chart.plotView(0).plot().x.shareOf(first) < 0.75);
        QTest::mouseClick(&chart, Qt::LeftButton, {}, chart.pixelOfIteration(first + 1).toPoint());
        QCOMPARE(playback().index(), first);
    }

    void aShortRunBesideALongOneStaysReadable()
    {
        const std::vector<Figures> brief(10);
        const std::vector<Figures> endless(5000);
        const ChartData data{
            brief, 10, {{{}, std::make_shared<std::vector<Figures>>(endless)}}, {}, {}};
        const Axis axis = runPlots(data, Theme::light(), 100)[0].x;
        QVERIFY(axis.shareOf(10) > 0.25);
        QCOMPARE(qRound(axis.numberAt(axis.shareOf(10))), 10);
    }

    void aForkKeepsTheOldRunAndBothAreSavedAndReplayed()
    {
        openSample("duality-gap");
        prove();
        const std::vector<Figures> old = history().figures();
        goOnWithThePaperRule(12, "0.5");
        workspace().forks.fork({15, {{4, 3, 20.25}}});
        QVERIFY(settle());
        const std::vector<Figures> forked = history().figures();
        QVERIFY(std::equal(old.begin(), old.begin() + 11, forked.begin()));
        QCOMPARE(forked[11].stepFactor, 0.5);
        QVERIFY(*workspace().pins.runs().at(0).figures == old);
        const auto once = workspace().pins.runs().at(1).figures;
        key(Qt::Key_End);
        window().chart().catchUp();
        const Series& marks = window().chart().plotView(0).plot().series.back();
        QCOMPARE(marks.points.size(), 2);
        QCOMPARE(marks.points.front().x(), 12.0);

        expectFileDialog(pathOf("forked"));
        key(Qt::Key_S, Qt::ControlModifier);
        const QString path = pathOf("forked.gmst");
        VERIFY_CONTAINS(readBytes(path), "\"fork\"");
        openWindow();
        QVERIFY(window().open(path) && settle());
        QVERIFY(waitFor([&] { return !workspace().pins.isRestoring(); }));
        // It was saved at the stall, so it waits there for the search.
        QVERIFY(history().figures() == forked && playback().isAtEnd());
        prove();
        QCOMPARE(run().outcome().result.status, Status::Optimal);
        QVERIFY(*workspace().pins.runs().at(0).figures == old);
        QVERIFY(*workspace().pins.runs().at(1).figures == *once);
        QVERIFY(!document().isModified());

        key(Qt::Key_R, Qt::ControlModifier);
        key(Qt::Key_P, Qt::ShiftModifier);
        QVERIFY(settle() && document().isModified());
        QCOMPARE(history().figures()[11], old[11]);
        key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!readBytes(path).contains("\"fork\"") && !readBytes(path).contains("\"pins\""));
    }

    void anEditOrAnotherSettingEndsTheForkAndANewNameDoesNot()
    {
        const auto isForked = [&] {
            return settle() && std::ranges::any_of(history().figures(), &Figures::takenOver);
        };
        openSample("duality-gap");
        goOnWithThePaperRule(5, "1");
        document().edit("Rename", [](Draft& edited) { edited.nodes[0].name = "first"; });
        QVERIFY(isForked());
        document().edit("Move", [](Draft& edited) { edited.nodes[0].position.x += 3; });
        QVERIFY(!isForked());
        QVERIFY(document().project().steering.empty() && document().project().pins.empty());
        goOnWithThePaperRule(5, "1");
        choose("Directed");
        QVERIFY(!isForked() && document().project().steering.empty());
    }

    void anEditThatIsAbortedOrUndoneGivesTheForkAndThePinsBack()
    {
        openSample("duality-gap");
        goOnWithThePaperRule(5, "1");
        const Project forked = document().project();
        const auto isBack = [&] {
            return settle() && document().project() == forked && workspace().pins.runs().size() == 1
                   && history().figures().at(4).takenOver;
        };
        canvas().setTool(ToolKind::Move);
        const QPointF node = canvas().map().pixelOf(0);
        press(node);
        moveTo(node + QPointF(40, 40));
        QVERIFY(workspace().pins.runs().empty());
        key(Qt::Key_Escape);
        release(node);
        QVERIFY(isBack());
        drag({node, node + QPointF(40, 40)});
        QVERIFY(settle() && document().project().pins.empty());
        key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(isBack());
    }

    void aNewNameKeepsTheProofAndAnotherCostKeepsItOutOfExports()
    {
        openSample("duality-gap");
        prove();
        const std::vector<Figures> proven = history().figures();
        document().edit("Rename", [](Draft& edited) { edited.nodes[0].name = "first"; });
        QVERIFY(settle() && run().outcome().searched && history().figures() == proven);
        QCOMPARE(run().project().draft.nodes[0].name, "first");

        const Draft before = draft();
        document().edit("Move", [](Draft& edited) { edited.nodes[0].position.x += 30; });
        QVERIFY(!run().isCurrent() && !workspace().pins.canPin());
        QVERIFY(workspace().snapshot().project.draft == before);
    }

    void aBadForkIsRefusedWithItsLineAndAGoodOneIsRead()
    {
        const auto file = [&](const QByteArray& key, const QByteArray& item) {
            return fileWith(
                "f.gmst",
                R"({"format": "gmst", "version": 2, "cost_type": "EUC_2D", )"
                R"("clusters": ["A", "B"], "nodes": [{"id": 7, "x": 0, "y": 0, "cluster": 0},)"
                "\n"
                R"({"id": 9, "x": 3, "y": 4, "cluster": 1}],)"
                "\n\""
                    + key + "\": [\n" + item + "]}");
        };
        const QByteArray takeOver = R"({"do": "take-over", "iteration": 1, )";
        const std::vector<std::pair<QByteArray, QString>> faults{
            {R"({"do": "jump"})", "must be take-over"},
            {R"({"do": "take-over", "iteration": 0})", "must be from 1"},
            {takeOver + R"("alpha": 3})", "at most 2"},
            {takeOver + R"("step_rule": "x"})", "unknown value"},
            {takeOver + R"("prices": [{"node": 8, "commodity": 1, "price": 1}]})", "no node's id"},
            {takeOver + R"("prices": [{"node": 7, "commodity": 2, "price": 1}]})", "no place"},
            {takeOver + R"("prices": [{"node": 7, "commodity": 1, "price": -1}]})", "from 0"},
            {R"({"do": "offer", "after": 1, "nodes": [9, 7]})", "one node of each cluster"},
            {R"({"do": "split", "node": 7, "path": [{}]})", "either"}};
        for (const auto& [item, cause] : faults) {
            const QString path = file("fork", item);
            const QString error = errorOf([&] { loadProject(path); });
            VERIFY_CONTAINS(error, "f.gmst, line 4: ");
            VERIFY_CONTAINS(error, cause);
        }
        VERIFY_CONTAINS(errorOf([&] { loadProject(file("pins", R"({"iterations": -1})")); }),
                        "line 4: ");

        const QString path = file("fork", R"({"do": "offer", "after": 1, "nodes": [7, 9]},
            {"do": "split", "node": 7, "path": [{"without": 9}]})");
        const Project project = loadProject(path).project;
        QVERIFY(project.steering.splits.at(0) == (ChosenSplit{{{1, false}}, 0}));
        QVERIFY(project.steering.trees.at(1) == (std::vector{0, 1}));
        QVERIFY(readGmst(writeGmst(project), {}).project == project);
        const auto solved = runGmst({"solve", path});
        VERIFY_CONTAINS(solved.output, "optimal");
        VERIFY_CONTAINS(solved.errors, "only the explorer replays");
    }
};

QTEST_MAIN(BranchesTest)
#include "branches_test.moc"
