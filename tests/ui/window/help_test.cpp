#include "core/model/edits.h"
#include "core/model/naming.h"
#include "tests/support/window_fixture.h"
#include "ui/experiments/summary.h"
#include "ui/help/help_window.h"
#include "ui/words/glossary.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

/// The window's own words: the manual, the terms, and the names that it gives.
class HelpTest : public WindowFixture {
    Q_OBJECT

    QTextBrowser& manual() { return *named<QTextBrowser>(&window(), "Page of the manual"); }

    std::vector<QTextCharFormat> formatsOnPage()
    {
        std::vector<QTextCharFormat> formats;
        for (auto block = manual().document()->begin(); block.isValid(); block = block.next()) {
            for (const QTextLayout::FormatRange& range : block.textFormats()) {
                formats.push_back(range.format);
            }
        }
        return formats;
    }

    static QString tipOn(QWidget* widget)
    {
        QToolTip::showText(widget->mapToGlobal(QPoint()), "none");
        const QPoint middle = widget->rect().center();
        QHelpEvent request(QEvent::ToolTip, middle, widget->mapToGlobal(middle));
        QApplication::sendEvent(widget, &request);
        return QToolTip::text();
    }

    /// Such as "A:a1 B:b1".
    QString names()
    {
        QStringList all;
        for (const Node& node : draft().nodes) {
            all.append(qs(draft().clusterNames[node.cluster] + ':' + node.label()));
        }
        return all.join(' ');
    }

private slots:
    void everyPageOfTheManualIsListedAndItsLinksLeadSomewhere()
    {
        key(Qt::Key_F1);
        auto* pages = named<QListWidget>(&window(), "Pages");
        QCOMPARE(pages->count(), QDir(sourcePath("docs")).entryList({"*.md"}).size() + 1);
        QSet<QString> links;
        QSet<QString> targets;
        for (int row = 0; row < pages->count(); ++row) {
            QTest::mouseClick(pages->viewport(), Qt::LeftButton, {},
                              pages->visualItemRect(pages->item(row)).center());
            const QUrl page = manual().source();
            targets.insert(page.toString());
            for (const QTextCharFormat& format : formatsOnPage()) {
                for (const QString& name : format.anchorNames()) {
                    targets.insert(page.toString() + '#' + name);
                }
                if (const QUrl link = page.resolved(QUrl(format.anchorHref()));
                    !format.anchorHref().isEmpty() && link.scheme() == "qrc") {
                    links.insert(link.toString());
                }
            }
        }
        QVERIFY(links.contains("qrc:/docs/teaching.md#the-lesson-file"));
        QCOMPARE((links - targets).values().join(' '), "");
    }

    void aLinkIsFollowedByKeyboardAndBackReturns()
    {
        choose("Manual");
        QTest::keyClick(&manual(), Qt::Key_Tab);
        QTest::keyClick(&manual(), Qt::Key_Return);
        QVERIFY(manual().source() != QUrl("qrc:/docs/explorer.md"));
        clickButton(window().findChild<HelpWindow*>(), "Back");
        QVERIFY(manual().toPlainText().startsWith("Using the explorer"));
    }

    void theKeysPageHasEveryActionsKeys()
    {
        choose("Keys");
        const QString page = manual().toPlainText();
        for (const QAction* action : window().actions()) {
            for (const QKeySequence& keys : action->shortcuts()) {
                VERIFY_CONTAINS(page, keys.toString(QKeySequence::NativeText));
                VERIFY_CONTAINS(page, action->iconText());
            }
        }
    }

    void figuresAndSettingsExplainThemselvesFromTheGlossary()
    {
        key(Qt::Key_Right); // The welcome gives way to the figures.
        VERIFY_CONTAINS(tipOn(named<QLabel>(&window(), "Lower bound")), "no tree can go under");
        choose("Settings");
        const auto labels = window().findChildren<QLabel*>();
        VERIFY_CONTAINS(tipOn(*std::ranges::find(labels, "Step rule", &QLabel::text)),
                        termIn("step rule")->meaning);
        QCOMPARE(termIn("A duality gap")->words.front(), "duality gap");
        QCOMPARE(termIn("Branches")->words.front(), "branch");
        QVERIFY(termIn("Agape word") == nullptr);
    }

    void drawnNodesAreNamedAfterTheirClustersWhereverTheyGo()
    {
        show({});
        key(Qt::Key_N);
        clickAt({100, 100});
        clickAt({140, 100});
        clickAt({300, 200}, Qt::ShiftModifier);
        clickAt({340, 200});
        QCOMPARE(names(), "A:a1 A:a2 B:b1 B:b2");
        document().edit("Name", [](Draft& edited) { edited.nodes[3].name = "gw1"; });
        key(Qt::Key_A, Qt::ControlModifier);
        key(Qt::Key_M, Qt::ControlModifier);
        QCOMPARE(names(), "A:a1 A:a2 A:a3 A:gw1");
        key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(names(), "A:a1 A:a2 B:b1 B:gw1");
        document().select({0, 1});
        key(Qt::Key_C, Qt::ControlModifier);
        key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(names(), "A:a1 A:a2 B:b1 B:gw1 C:c1 C:c2");
        document().edit("Rename", [](Draft& edited) { renameCluster(edited, 0, "Paris"); });
        QCOMPARE(names(), "Paris:a1 Paris:a2 B:b1 B:gw1 C:c1 C:c2");
        QCOMPARE(nextClusterName(draft()), "D");
    }

    void namesGoOnPastZAndNumberedClustersStayNumbered()
    {
        Draft drawn;
        for (int cluster = 0; cluster < 28; ++cluster) {
            addNamedNodes(drawn, {{1.0 * cluster, 0}}, nextClusterName(drawn));
        }
        QCOMPARE(drawn.nodes[25].name + drawn.nodes[26].name + drawn.nodes[27].name, "z1aa1ab1");
        Draft numbered;
        addNamedNodes(numbered, {{0, 0}}, "1");
        QCOMPARE(nextClusterName(numbered) + numbered.nodes[0].name, "2");
    }

    void anExperimentsSummaryHasARowForEachMethod()
    {
        const auto row = [](Method method, double gap) {
            return Measurement{
                .method = method, .nodes = 4, .gap = gap, .seconds = 1, .iterations = 10};
        };
        Plan paper;
        planPaperTables(paper, {"1"}, 1);
        QStandardItemModel model;
        summarize({{0, {row(Method::Tree, 0), row(Method::Paper, infinity)}},
                   {1, {row(Method::Tree, 3)}},
                   {2, {Measurement{}}}},
                  paper, model);
        QCOMPARE(model.horizontalHeaderItem(3)->text(), "Median paper's gap %");
        QStringList cells;
        for (int cell = 0; cell < model.rowCount() * model.columnCount(); ++cell) {
            cells.append(
                model.item(cell / model.columnCount(), cell % model.columnCount())->text());
        }
        QCOMPARE(cells.join(' '), "Tree 2 1 1.50 3.00 10 2.000 Paper 1 0 – – 10 1.000");
    }
};

QTEST_MAIN(HelpTest)
#include "help_test.moc"
