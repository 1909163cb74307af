#include "core/model/random.h"
#include "tests/support/window_fixture.h"
#include "ui/export/exporter.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

class RandomActionsTest : public WindowFixture {
    Q_OBJECT

    Random random_{1};

    QPointF somewhere()
    {
        if (!draft().nodes.empty() && random_.below(2) == 0) {
            if (const QPointF node = canvas().map().pixelOf(random_.below(sizeOf(draft().nodes)));
                shrunk(canvas().rect(), 2).contains(node)) {
                return node;
            }
        }
        return {2 + random_.unit() * (canvas().width() - 4),
                2 + random_.unit() * (canvas().height() - 4)};
    }

    /// Any command that opens no dialog.
    void command()
    {
        const QList<QAction*> actions = window().actions();
        QAction* action = actions[random_.below(sizeOf(actions))];
        const QStringList excluded{"Save", "Quit", "About GMST Explorer", "Dark Theme",
                                   "Lecture Hall"};
        if (action->isEnabled() && !action->text().endsWith(u'…')
            && !excluded.contains(action->iconText())) {
            // Nothing here is worth a question about saving.
            document().markSaved({});
            window().lessonCommands().editor().markSaved({});
            action->trigger();
        }
    }

    void act()
    {
        const int dice = random_.below(100);
        if (dice < 40) {
            command();
        } else if (dice < 45) {
            if (const PriceId price = workspace().manualPrices.pricesOnShow()[0];
                price.node != none) {
                workspace().manualPrices.setPrices({{price, 50 * random_.unit()}});
            }
        } else if (dice < 52) {
            canvas().setTool(static_cast<ToolKind>(random_.below(sizeOf(allTools()))));
        } else if (dice < 72) {
            drag({somewhere(), somewhere(), somewhere()});
        } else if (dice < 80) {
            clickAt(somewhere());
        } else if (dice < 84) {
            press(somewhere());
            moveTo(somewhere());
            command();
            release(somewhere());
        } else if (dice < 90) {
            key(random_.below(3) == 0 ? Qt::Key_Y : Qt::Key_Z, Qt::ControlModifier);
        } else if (dice < 96) {
            playback().seek(random_.below(run().history().size() + 1),
                            random_.below(2) == 0 ? PaperStep::Whole
                                                  : allPaperSteps.at(random_.below(6)));
        } else if (dice < 98) {
            QTest::qWait(random_.below(25));
        } else if (!draft().nodes.empty()) {
            ExportRequest request{
                &allExportFormats().at(random_.below(3)), pathOf("figure"), {}, {}};
            request.style.size = {300, 200};
            request.style.content = ui::Content::Both;
            runExport(window().snapshot(), request);
        }
    }

private slots:
    void thousandsOfActionsLeaveNoCrashHangOrStalePicture()
    {
        QApplication::clipboard()->clear();
        for (int count = 1; count <= 3000; ++count) {
            act();
            QCoreApplication::processEvents();
            const auto record = workspace().playback.record();
            if (record) {
                const Draft& solved = run().outcome().instance->draft();
                QVERIFY(std::ranges::equal(solved.nodes, draft().nodes, {}, &Node::cluster,
                                           &Node::cluster));
            }
            if (count % 150 != 0) {
                continue;
            }
            // At rest, the picture is that of the document as it now stands.
            window().lessons().close();
            workspace().manualPrices.reset(); // The editor may show a page that sets prices.
            canvas().setTool(ToolKind::Explore);
            playback().pause();
            QVERIFY(waitFor([&] { return run().isCurrent(); }));
            run().interrupt();
            QVERIFY(settle());
            QVERIFY(run().project().settings == document().settings());
            if (const auto shown = workspace().playback.record(); shown && shown->best->exists()) {
                const double value =
                    checkedValue(Instance(draft()), shown->best->nodes, shown->best->edges);
                QVERIFY(std::abs(value - shown->figures.upperBound)
                        <= 1e-9 * (1 + std::abs(value)));
                const Marks expected(
                    Instance(draft()), *shown,
                    workspace().cursor.shown().showsAnswer(canvas().scene().layers));
                QVERIFY(waitFor([&] {
                    return canvas().scene().marks.tree == expected.tree
                           && canvas().scene().marks.best == expected.best;
                }));
            }
        }
    }
};

QTEST_MAIN(RandomActionsTest)
#include "random_actions_test.moc"
