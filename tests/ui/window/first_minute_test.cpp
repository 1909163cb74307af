// What a new user meets first: the welcome, a map of their own, the dark theme and an export.

#include "tests/support/window_fixture.h"
#include "ui/diagrams/dual/price_tags.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

constexpr auto citiesCsv = "name,latitude,longitude,cluster\n"
                           "Zürich,47.4,8.5,Switzerland\nGenève,46.2,6.1,Switzerland\n"
                           "Lyon,45.8,4.8,France\nMarseille,43.3,5.4,France\n"
                           "Milano,45.5,9.2,Italy\nRoma,41.9,12.5,Italy\n"
                           "Lisboa,38.7,-9.1,Portugal\nStockholm,59.3,18.1,Sweden\n";

/// Where the letters of each text are.
std::map<QString, QRectF> textBoxesIn(const Drawing& drawing)
{
    std::map<QString, QRectF> boxes;
    for (const Drawing::Shape& shape : drawing.shapes()) {
        if (const auto* text = std::get_if<Drawing::Text>(&shape)) {
            const double height = 0.72 * text->pixels;
            boxes[text->text] = {text->start.x(), text->start.y() - height,
                                 textSize(text->text, text->pixels, text->bold).width(), height};
        }
    }
    return boxes;
}

} // namespace

class FirstMinuteTest : public WindowFixture {
    Q_OBJECT

    bool welcomes() { return named<QWidget>(&window(), "Welcome")->isVisible(); }

    /// Through the window, so that it fails if something covers the button.
    void clickWay(const QString& text)
    {
        const auto buttons = named<QWidget>(&window(), "Welcome")->findChildren<QPushButton*>();
        const auto button = std::ranges::find(buttons, text, &QPushButton::text);
        QVERIFY(button != buttons.end());
        QTest::mouseClick(window().windowHandle(), Qt::LeftButton, {},
                          (*button)->mapTo(&window(), (*button)->rect().center()));
    }

    void openToTheEnd(const QString& path)
    {
        QVERIFY(window().open(path));
        QVERIFY(waitFor([this] { return !canvas().scene().marks.proven.empty(); }));
        // Until the nodes of the last round have faded out.
        const Marks last(*run().outcome().instance, playback().record().value(), true);
        QVERIFY(waitFor([&] { return canvas().scene().marks.chosen == last.chosen; }));
        canvas().repaint();
    }

    /// As on the canvas, whose drawing reaches beyond what shows.
    Drawing drawn(const Scene& scene, const Viewport& viewport)
    {
        Drawing drawing(shrunk(canvas().rect(), -30));
        drawScene(scene, viewport, Theme::light(), drawing);
        return drawing;
    }

    /// In a crowd, where every place is on some node, it means those of the tree.
    void verifyNoNameOnANode(double zoom)
    {
        Scene scene = canvas().scene();
        scene.layers.erase(Layer::Graticule);
        Viewport viewport = canvas().map().viewport();
        viewport.zoom *= zoom;
        const auto names = textBoxesIn(drawn(scene, viewport));
        QVERIFY(!names.empty());
        const QPolygonF nodes = viewport.toScreen(scene.mapLayout->places);
        for (const auto& [name, box] : names) {
            for (int node = 0; node < nodes.size(); ++node) {
                const bool mayBeCovered =
                    nodes.size() > lectureSize && !scene.marks.sites.contains(node);
                QVERIFY2(mayBeCovered || !shrunk(box, -1).contains(nodes[node]), qPrintable(name));
            }
        }
    }

private slots:
    void theWindowOpensOnTheProblemAndSpacePlays()
    {
        QVERIFY(welcomes());
        QVERIFY(textOf("The problem").startsWith("Pick one node from each cluster"));
        const auto* welcome = named<QWidget>(&window(), "Welcome");
        QCOMPARE(welcome->size(), window().sidePanel().size());
        key(Qt::Key_D, Qt::ControlModifier);
        QVERIFY(welcomes());
        key(Qt::Key_Space);
        QVERIFY(playback().isPlaying() && !welcomes());
        const auto* bound = named<QLabel>(&window(), "Lower bound");
        QVERIFY(bound->isVisible() && bound->isEnabled());
    }

    void eachWayOnLeadsThere()
    {
        clickWay("Watch this run");
        QVERIFY(playback().isPlaying() && !welcomes());

        openWindow();
        clickWay("Start the course");
        QVERIFY(window().lessons().isOpen());
        window().lessons().close();
        QVERIFY(!welcomes());

        openWindow();
        clickWay("Draw your own");
        QVERIFY(draft().nodes.empty() && canvas().toolKind() == ToolKind::Cluster && !welcomes());

        openWindow();
        expectDialog([](QDialog* dialog) { dialog->reject(); });
        clickWay("Open your own…");
        QVERIFY(welcomes());
        expectFileDialog(fileWith("cities.csv", citiesCsv));
        clickWay("Open your own…");
        QVERIFY(draft().nodes.size() == 8 && !welcomes());
    }

    void theWelcomeGivesWayToWork()
    {
        for (const QKeyCombination keys :
             {QKeyCombination(Qt::Key_Right), Qt::SHIFT | Qt::Key_Right, Qt::CTRL | Qt::Key_1,
              Qt::CTRL | Qt::Key_Down, Qt::ALT | Qt::Key_5, QKeyCombination(Qt::Key_V),
              QKeyCombination(Qt::Key_F11)}) {
            openWindow();
            QVERIFY(welcomes());
            key(keys.key(), keys.keyboardModifiers());
            QVERIFY2(!welcomes(), qPrintable(QKeySequence(keys).toString()));
        }
    }

    void noNameSitsOnANodeHoweverSmallTheMap()
    {
        openToTheEnd(fileWith("cities.csv", citiesCsv));
        for (int tenths = 1; tenths <= 10; ++tenths) {
            verifyNoNameOnANode(tenths / 10.0);
        }
    }

    void whereTwoNamesWantOnePlaceTheBestTreesNodeGetsIt()
    {
        openToTheEnd(fileWith("pair.csv", "name,x,y,cluster\nOut1,0,0,A\nOut2,0,0,A\nOut3,0,0,A\n"
                                          "Out4,0,0,A\nOut5,0,0,A\nOut6,0,0,A\nOut7,0,0,A\n"
                                          "Near,1,0,A\nFar,900,0,B\n"));
        QVERIFY(textBoxesIn(drawn(canvas().scene(), canvas().map().viewport())).contains("Near"));
    }

    void theTreeComesFirstAmongThousandsOfAirports()
    {
        REQUIRE_SHARED();
        openToTheEnd(sharedPath("places/us-airports-by-state.csv.gz"));
        verifyNoNameOnANode(1);
        verifyNoNameOnANode(4);
        const Drawing drawing = drawn(canvas().scene(), canvas().map().viewport());
        int nodesOverTheTree = 0;
        bool isTreeDrawn = false;
        for (std::size_t shape = 0; shape < drawing.shapes().size(); ++shape) {
            isTreeDrawn = isTreeDrawn || drawing.groupOf(shape) == static_cast<int>(Layer::Best);
            if (isTreeDrawn && std::holds_alternative<Drawing::Disc>(drawing.shapes()[shape])) {
                ++nodesOverTheTree;
            }
        }
        QVERIFY(isTreeDrawn && nodesOverTheTree <= sizeOf(draft().clusterNames));
    }

    void noTagIsCutByTheFrameOrTheLegend()
    {
        key(Qt::Key_4);
        key(Qt::Key_5, Qt::AltModifier);
        QVERIFY(inspection() != nullptr);
        QVERIFY(waitFor([this] { return !canvas().scene().marks.tree.empty(); }));
        canvas().repaint();
        const Scene& scene = canvas().scene();
        const QRectF room = scene.labelRoom.value();
        int priceTags = 0;
        for (const QPointF way : {QPointF(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
            for (int pixels = 0; pixels < canvas().width(); pixels += 12) {
                Viewport viewport = canvas().map().viewport();
                viewport.centre += way * pixels / viewport.zoom;
                Drawing drawing = drawn(scene, viewport);
                drawPriceTags(workspace().view.get().diagram.value(), workspace().cursor.shown(),
                              scene, viewport, Theme::light(), drawing);
                for (const auto& [text, box] : textBoxesIn(drawing)) {
                    QVERIFY2(room.contains(box), qPrintable(text));
                    priceTags += text.contains("parcel") ? 1 : 0;
                }
            }
        }
        QVERIFY(priceTags > 0);
    }

    void onASmallScreenAtOneAndAHalfNothingFallsOffTheToolbar()
    {
        auto* bar = window().findChild<QToolBar*>();
        for (const int width : {910, 1366}) {
            window().resize(width, 600);
            QVERIFY(waitFor([&] { return bar->width() == width; }));
            QCoreApplication::processEvents();
            for (QAction* action : bar->actions()) {
                QVERIFY(bar->widgetForAction(action)->isVisible());
            }
        }
        QCOMPARE(named<QToolButton>(bar, "Erase")->toolButtonStyle(), Qt::ToolButtonTextBesideIcon);
    }

    void theTableShortensNoName()
    {
        openToTheEnd(fileWith("cities.csv", citiesCsv));
        key(Qt::Key_5, Qt::ControlModifier);
        const auto* table = named<QTableView>(&window(), "Answer");
        for (int row = 0; row < table->model()->rowCount(); ++row) {
            for (int column = 0; column < table->model()->columnCount(); ++column) {
                QTRY_VERIFY(table->columnWidth(column)
                            >= table->sizeHintForIndex(table->model()->index(row, column)).width());
            }
        }
        openSample("three-clusters");
        QTRY_COMPARE(table->horizontalHeader()->length(), table->viewport()->width());
    }

    void inTheDarkTheBestTreeIsGoldAndAPriceHasItsBorder()
    {
        key(Qt::Key_D, Qt::ControlModifier);
        const Theme& theme = workspace().appearance.theme();
        // Brown is a yellow or an orange that is dark.
        QVERIFY(theme.isDark() && theme.bestWash.valueF() > 0.75);
        key(Qt::Key_5, Qt::AltModifier);
        key(Qt::Key_0, Qt::AltModifier);
        const auto fields = window().findChildren<QDoubleSpinBox*>();
        const auto price = std::ranges::find_if(fields, &QWidget::isVisible);
        QVERIFY(price != fields.end());
        const QImage image = (*price)->grab().toImage();
        QVERIFY(image.pixelColor(image.width() / 2, 0).lightness() > theme.panel.lightness() + 30);
    }

    void aChartsExportOffersNoOptionOfTheTree()
    {
        expectDialog([](QDialog* dialog) {
            const auto enabledOptions = [dialog] {
                QStringList texts;
                for (const auto* box : dialog->findChildren<QCheckBox*>()) {
                    if (box->isEnabled()) {
                        texts.append(box->text());
                    }
                }
                return texts;
            };
            auto* content = named<QComboBox>(dialog, "Show");
            QTest::keyClick(content, Qt::Key_Down);
            QCOMPARE(content->currentText(), "Chart");
            QTRY_COMPARE(enabledOptions(), QStringList({"Line of figures", "Transparent"}));
            QTest::keyClick(content, Qt::Key_Down);
            QTRY_VERIFY(enabledOptions().contains("Best tree"));
            dialog->reject();
        });
        key(Qt::Key_E, Qt::ControlModifier);
    }
};

QTEST_MAIN(FirstMinuteTest)
#include "first_minute_test.moc"
