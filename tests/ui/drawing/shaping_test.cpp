#include "tests/support/programs.h"
#include "tests/support/window_fixture.h"
#include "ui/drawing/painting.h"
#include "ui/drawing/pictures.h"
#include "ui/drawing/svg.h"
#include "ui/drawing/theme.h"
#include "ui/widgets/widgets.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

// Unicode also has each joined form as a letter of its own, which is right without shaping.
constexpr auto arabic = "\u0628\u064A\u062A";
constexpr auto joinedForms = "\uFE91\uFEF4\uFE96";
constexpr auto isolatedForms = "\uFE8F\uFEF1\uFE95";

Drawing drawingWith(const QString& text)
{
    Drawing drawing({0, 0, 400, 100});
    drawing.text(drawing.frame(), Qt::AlignLeft, text, 40, Qt::black);
    return drawing;
}

Paintable paintableWith(const QString& text)
{
    const Drawing drawing = drawingWith(text);
    return {{400, 100}, {4, 1}, [drawing](QPainter& painter) { paintDrawing(painter, drawing); }};
}

QImage pictureOf(const QString& text)
{
    return imageOf(paintableWith(text), {400, 100}, Qt::white);
}

/// Makes a widget that shows the text.
using Maker = std::function<QWidget*(const QString&)>;

QImage lookOf(const Maker& make, const QString& text)
{
    const std::unique_ptr<QWidget> widget(make(text));
    widget->setFixedSize(200, 80);
    return widget->grab().toImage();
}

QWidget* tableWith(const QString& heading, const QString& cell)
{
    auto* model = new QStandardItemModel;
    model->setHorizontalHeaderLabels({heading});
    model->appendRow(new QStandardItem(cell));
    QTableView* table = tableView(model, "Table");
    model->setParent(table);
    return table;
}

} // namespace

class ShapingTest : public WindowFixture {
    Q_OBJECT

private slots:
    void everyScriptThatNeedsItIsShaped()
    {
        // Not every system has fonts for all of them. Qt shapes them all unless it is told not to.
        QVERIFY((drawingFont(13).styleStrategy() & QFont::PreferNoShaping) == 0);
        QVERIFY((QApplication::font().styleStrategy() & QFont::PreferNoShaping) == 0);
    }

    void noLetterOrSignIsReplacedByAnother()
    {
        const QString text = "8x3 =1+1 (A-B) a->b 1:2 office Süd → Αθήνα, Київ";
        for (const bool bold : {false, true}) {
            QTextLayout layout(text, drawingFont(13, bold));
            layout.beginLayout();
            layout.createLine();
            layout.endLayout();
            QCOMPARE(layout.glyphRuns().size(), 1);
            const QGlyphRun run = layout.glyphRuns().front();
            QCOMPARE(run.rawFont().familyName(), "Inter Plain");
            QCOMPARE(run.glyphIndexes(), run.rawFont().glyphIndexesForString(text));
        }
    }

    void aSentenceThatStartsWithArabicGoesOnToTheRight()
    {
        const QRect part(0, 0, qFloor(textSize(arabic, 40).width()) - 4, 100);
        QCOMPARE(pictureOf(arabic + QString(" is chosen")).copy(part),
                 pictureOf(arabic).copy(part));
    }

    void aPictureJoinsArabicAndPlacesAccents()
    {
        QCOMPARE(pictureOf(arabic), pictureOf(joinedForms));
        QVERIFY(pictureOf(arabic) != pictureOf(isolatedForms));
        QCOMPARE(textSize(arabic, 40), textSize(joinedForms, 40));
        QCOMPARE(pictureOf("E\u0301"), pictureOf("É"));
    }

    void latinBesideArabicStaysAsItIs()
    {
        const QString latin = "8x3 =1+1 ";
        const QRect part(0, 0, qFloor(textSize(latin, 40).width()) - 4, 100);
        QCOMPARE(pictureOf(latin + arabic).copy(part), pictureOf(latin).copy(part));
    }

    void anSvgKeepsTheWordWholeForItsViewerToJoin()
    {
        const QByteArray svg = svgBytes(drawingWith(QString("8x3 ") + arabic), {4, 1}, Qt::white);
        VERIFY_CONTAINS(QString::fromUtf8(svg), arabic);
    }

    void aPdfJoinsArabicAndKeepsLatinAsText()
    {
        REQUIRE_PROGRAM("pdftoppm");
        const auto printed = [&](const char* word) {
            const QString pdf =
                fileWith("a.pdf", pdfBytes({paintableWith(QString("8x3 =1+1 ") + word)}));
            runProgram("pdftoppm", {"-png", "-singlefile", pdf, pathOf("a")});
            return QImage(pathOf("a.png"));
        };
        QCOMPARE(printed(arabic), printed(joinedForms));
        QVERIFY(printed(isolatedForms) != printed(arabic));
        const QString text = runProgram("pdftotext", {pathOf("a.pdf"), "-"}).output;
        VERIFY_CONTAINS(text, "8x3");
        VERIFY_CONTAINS(text, "=1+1");
    }

    void everyKindOfWidgetJoinsArabic()
    {
        const std::map<std::string, Maker> makers{
            {"label", [](const QString& text) { return plainLabel(text, "heading"); }},
            {"button", [](const QString& text) { return pushButton(text); }},
            {"field", [](const QString& text) { return new QLineEdit(text); }},
            {"editor", [](const QString& text) { return new QPlainTextEdit(text); }},
            {"choice", [](const QString& text) { return choiceBox({text}); }},
            {"cell", [](const QString& text) { return tableWith("Name", text); }},
            {"heading", [](const QString& text) { return tableWith(text, "1"); }},
            {"list",
             [](const QString& text) {
                 auto* list = new QListWidget;
                 list->addItem(text);
                 return list;
             }},
            {"menu",
             [](const QString& text) {
                 auto* menu = new QMenu;
                 menu->addAction(text);
                 return menu;
             }},
            {"status", [](const QString& text) {
                 auto* bar = new QStatusBar;
                 bar->showMessage(text);
                 return bar;
             }}};
        for (const auto& [kind, make] : makers) {
            QVERIFY2(lookOf(make, arabic) == lookOf(make, joinedForms), kind.c_str());
            QVERIFY2(lookOf(make, arabic) != lookOf(make, isolatedForms), kind.c_str());
        }
    }

    void aLabelThatShowedArabicShowsLatinAsBefore()
    {
        const std::unique_ptr<QLabel> label(plainLabel("8x3", "heading"));
        label->setFixedSize(200, 80);
        const QImage before = label->grab().toImage();
        label->setText(arabic);
        QVERIFY(label->grab().toImage() != before);
        label->setText("8x3");
        QCOMPARE(label->grab().toImage(), before);
    }

    void aShapedLabelKeepsItsRoleAndFollowsTheTheme()
    {
        const std::unique_ptr<QLabel> label(plainLabel(arabic, "figure"));
        for (const double scale : {1.0, 2.0, 1.0}) {
            Theme theme = Theme::light();
            theme.scale = scale;
            applyToApplication(theme);
            label->grab();
            QCOMPARE(label->font().pixelSize(), qRound(22 * scale));
            QVERIFY(label->font().bold());
        }
    }
};

QTEST_MAIN(ShapingTest)
#include "shaping_test.moc"
