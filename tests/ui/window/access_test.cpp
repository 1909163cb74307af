#include "tests/support/window_fixture.h"
#include "ui/scene/scene.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

/// The window without a mouse, without a screen, and with weak eyes.
class AccessTest : public WindowFixture {
    Q_OBJECT

    QString heardOf(const QString& name, QAccessible::Text kind = QAccessible::Name)
    {
        return QAccessible::queryAccessibleInterface(named<QWidget>(&window(), name))->text(kind);
    }

    void tabTo(const QWidget* widget)
    {
        for (int presses = 0; presses < 100 && !widget->hasFocus(); ++presses) {
            key(Qt::Key_Tab);
        }
        QVERIFY(widget->hasFocus());
    }

    /// As WCAG defines it.
    static double contrastOf(const QColor& a, const QColor& b)
    {
        const auto light = [](const QColor& colour) {
            const auto linear = [](double part) {
                return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
            };
            return 0.05 + 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF())
                   + 0.0722 * linear(colour.blueF());
        };
        return std::max(light(a), light(b)) / std::min(light(a), light(b));
    }

private slots:
    void spaceSetsEverySwitchThatTabReachesAndOtherwisePlays()
    {
        key(Qt::Key_6, Qt::ControlModifier);
        int switches = 0;
        for (const QCheckBox* box :
             named<QWidget>(&window(), "Settings")->findChildren<QCheckBox*>()) {
            if (box->isVisible() && box->isEnabled()) {
                const Settings before = document().settings();
                tabTo(box);
                key(Qt::Key_Space);
                QVERIFY2(document().settings() != before && !playback().isPlaying(),
                         qPrintable(box->text()));
                key(Qt::Key_Space);
                ++switches;
            }
        }
        QVERIFY(switches >= 4);
        tabTo(named<QTabBar>(&window(), "Panels"));
        key(Qt::Key_Left);
        QVERIFY(workspace().view.get().panel == Panel::Table);
        tabTo(&canvas());
        QVERIFY(settle());
        key(Qt::Key_Space);
        QVERIFY(playback().isPlaying());
    }

    void aFileIsOpenedSteppedAndExportedByKeysAlone()
    {
        expectFileDialog(sourcePath("samples/three-clusters.gmst"));
        key(Qt::Key_O, Qt::ControlModifier);
        QVERIFY(settle());
        key(Qt::Key_Home);
        tabTo(named<QToolButton>(&window(), "Next Iteration"));
        key(Qt::Key_Space);
        key(Qt::Key_Right);
        QCOMPARE(playback().index(), 2);
        expectDialog([this](QDialog* dialog) {
            expectFileDialog(pathOf("figure.png"));
            QTimer::singleShot(
                0, dialog, [dialog] { QTest::keyClick(dialog->windowHandle(), Qt::Key_Return); });
        });
        key(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(waitFor([&] { return QFile::exists(pathOf("figure.png")); }));
    }

    void aReaderHearsTheFiguresEachSentenceAndTheVerdict()
    {
        openSample("three-clusters");
        key(Qt::Key_Home);
        QCOMPARE(heardOf("Lower bound") + ", " + heardOf("Best tree"),
                 "Lower bound: 70, Best tree: 116");
        VERIFY_CONTAINS(heardOf("Gap"), "39.66");
        VERIFY_CONTAINS(heardOf("What happened"), "The Lagrangian tree cheats");
        QVERIFY(!heardOf("What happened").contains('<'));
        VERIFY_CONTAINS(heardOf("Canvas", QAccessible::Description), "Breaks: b1 to b2");
        key(Qt::Key_End);
        VERIFY_CONTAINS(heardOf("Why the run stopped"), "Optimal");
        VERIFY_CONTAINS(heardOf("Canvas", QAccessible::Description), "Optimal");
        QVERIFY(waitFor([&] {
            return heardOf("Chart", QAccessible::Description)
                .contains("Lower bound goes from 70 to 116");
        }));
    }

    void eachStepIsAnnounced()
    {
        openWindow({});
        VERIFY_CONTAINS(heardOf("The problem"), "Pick one node");
        for (int iteration = 2; iteration < 5; ++iteration) {
            key(Qt::Key_Right);
            VERIFY_CONTAINS(canvas().accessibleDescription(),
                            QString("Iteration %1. Lower bound").arg(iteration));
            QVERIFY(waitFor([&] {
                return canvas().accessibleDescription().endsWith(textOf("What happened"));
            }));
        }
    }

    void anotherFileOpensWhilePricesAreSetByHand()
    {
        openSample("three-clusters");
        key(Qt::Key_5, Qt::AltModifier);
        workspace().manualPrices.setPrices({{{3, 2}, 20}});
        QVERIFY(waitFor([this] { return canvas().accessibleDescription().contains("by hand"); }));
        openSample("two-breaks");
        VERIFY_CONTAINS(canvas().accessibleDescription(), "Iteration 1. Lower bound");
    }

    void f6GoesIntoThePanelAndTheFocusIsRingedUntilAClick()
    {
        key(Qt::Key_6, Qt::ControlModifier);
        key(Qt::Key_F6);
        for (int presses = 0; presses < 2; ++presses, key(Qt::Key_Tab)) {
            const QWidget* focus = QApplication::focusWidget();
            QVERIFY(named<QWidget>(&window(), "Settings")->isAncestorOf(focus));
            const auto rings = window().findChildren<QWidget*>("Focus ring");
            QVERIFY(rings.size() == 1 && rings[0]->parent() == focus && rings[0]->isVisible());
        }
        QTest::mouseClick(window().windowHandle(), Qt::LeftButton, {},
                          canvas().mapTo(&window(), QPoint(5, 5)));
        QVERIFY(window().findChildren<QWidget*>("Focus ring").empty());
    }

    void everyControlHasAName()
    {
        for (const Qt::Key panel : {Qt::Key_2, Qt::Key_3, Qt::Key_4, Qt::Key_5, Qt::Key_6}) {
            key(panel, Qt::ControlModifier);
            for (int presses = 0; presses < 60; ++presses) {
                key(Qt::Key_Tab);
                QWidget* focus = QApplication::focusWidget();
                QVERIFY2(!QAccessible::queryAccessibleInterface(focus)
                              ->text(QAccessible::Name)
                              .isEmpty(),
                         focus->metaObject()->className());
            }
        }
    }

    void bothThemesMeetTheContrastsOfWcag()
    {
        for (int turn = 0; turn < 2; ++turn, key(Qt::Key_D, Qt::ControlModifier)) {
            const Theme& theme = workspace().appearance.theme();
            for (const QColor& ground : {theme.background, theme.panel}) {
                for (const QColor& ink : {theme.ink, theme.muted, theme.accent, theme.warning,
                                          theme.bestLine, theme.yours}) {
                    QVERIFY2(contrastOf(ink, ground) >= 4.5, qPrintable(ink.name()));
                }
                QVERIFY(contrastOf(QApplication::palette().color(QPalette::Mid), ground) >= 3);
            }
            for (const QColor& cluster : theme.clusters) {
                QVERIFY2(contrastOf(cluster, theme.background) >= 3, qPrintable(cluster.name()));
            }
            Drawing drawing(canvas().rect());
            drawScene(canvas().scene(), canvas().map().viewport(), theme, drawing);
            QVERIFY(drawing.texts().size() > 10);
            for (const Drawing::Shape& shape : drawing.shapes()) {
                const auto* text = std::get_if<Drawing::Text>(&shape);
                QVERIFY2(text == nullptr || contrastOf(text->colour, theme.background) >= 4.5,
                         qPrintable(text != nullptr ? text->text : ""));
            }
        }
    }
};

QTEST_MAIN(AccessTest)
#include "access_test.moc"
