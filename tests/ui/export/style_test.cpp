#include "core/io/text/disk.h"
#include "tests/support/programs.h"
#include "tests/support/window_fixture.h"
#include "ui/drawing/painting.h"
#include "ui/export/animation.h"
#include "ui/export/exporter.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

/// The first group of each match.
QStringList captures(const QString& pattern, const QString& text)
{
    QStringList found;
    for (const auto& match : QRegularExpression(pattern).globalMatch(text)) {
        found << match.captured(1);
    }
    return found;
}

/// What the arrow keys reach in a box, from its first entry on. It stays on the last.
QStringList entriesOffered(QComboBox* box)
{
    QTest::keyClick(box, Qt::Key_Home);
    QStringList entries;
    while (!entries.contains(box->currentText())) {
        entries << box->currentText();
        QTest::keyClick(box, Qt::Key_Down);
    }
    return entries;
}

} // namespace

/// The look and the size of figures, and sequences for slides.
class StyleTest : public WindowFixture {
    Q_OBJECT

    Finished exportTo(const QString& name, const QStringList& options = {},
                      const QString& file = sourcePath("samples/breaks-and-prices.gmst"))
    {
        return runProgram(ourProgram("gmst-explorer"),
                          QStringList{file, "--export", pathOf(name)} + options);
    }

    QString textOfFile(const QString& name) { return readBytes(pathOf(name)); }

    /// What one of poppler's programs says of a PDF. It must find no fault in it.
    QString poppler(const QString& program, const QString& name, const QStringList& more = {})
    {
        const Finished done = runProgram(program, QStringList{pathOf(name)} + more);
        return done.errors.isEmpty() ? done.output.simplified() : done.errors;
    }

    int pdflatex(const QString& name)
    {
        return runProgram("pdflatex", {"-halt-on-error", name}, pathOf({})).exitCode;
    }

private slots:
    void aTitleHeadsTheFigureAndNamesTheFile()
    {
        REQUIRE_PROGRAM("pdfinfo");
        const QString title = "Süd & <Nord> (50%1)";
        exportTo("t.pdf", {"--title", title, "--iteration", "2"});
        VERIFY_CONTAINS(poppler("pdfinfo", "t.pdf"), "Title: " + title);
        QVERIFY(poppler("pdftotext", "t.pdf", {"-"}).startsWith(title));
        QVERIFY(!poppler("pdftotext", "t.pdf", {"-"}).contains("Iteration 2"));
        exportTo("t.svg", {"--title", title, "--preset", "journal"});
        QCOMPARE(textOfFile("t.svg").count('>' + title.toHtmlEscaped() + '<'), 2);
    }

    void everyPdfHasATitleAndTheSameBytesEachTime()
    {
        REQUIRE_PROGRAM("pdfinfo");
        const QString sample = sourcePath("samples/breaks-and-prices.gmst");
        const QList<std::pair<QString, QStringList>> commands{{sample, {"--caption", "נמל"}},
                                                              {sample, {"--frames", "3"}},
                                                              {sample, {"--handout", "1,2"}},
                                                              {"lesson:3-prices", {}}};
        for (const auto& [file, options] : commands) {
            exportTo("a.pdf", options, file);
            qputenv("TZ", "XXX-9");
            exportTo("b.pdf", options, file);
            qunsetenv("TZ");
            QVERIFY(readBytes(pathOf("a.pdf")) == readBytes(pathOf("b.pdf")));
            const QString info = poppler("pdfinfo", "a.pdf");
            QVERIFY2(info.startsWith("Title: ") && !info.startsWith("Title: Creator"),
                     qPrintable(info));
            QVERIFY(!info.contains("Date"));
        }
    }

    void theOffsetsOfAPdfPointAtItsObjects()
    {
        exportTo("t.pdf", {"--size", "35.2x60mm", "--frames", "2"});
        const QString pdf = QString::fromLatin1(readBytes(pathOf("t.pdf")));
        const QStringList offsets = captures(R"((\d{10}) 00000 n)", pdf);
        QVERIFY(offsets.size() > 10);
        for (int object = 1; object <= offsets.size(); ++object) {
            QVERIFY(
                pdf.mid(offsets[object - 1].toInt()).startsWith(QString("%1 0 obj").arg(object)));
        }
        QVERIFY(pdf.mid(captures(R"(startxref\n(\d+))", pdf).value(0).toInt()).startsWith("xref"));
    }

    void textIsMeasuredAndDrawnInTheChosenFont()
    {
        REQUIRE_PROGRAM("pdffonts");
        const QString mono = "DejaVu Sans Mono";
        exportTo("t.svg", {"--font", mono, "--title", "iiiiii", "--caption", "WWWWWW"});
        const QStringList lengths =
            captures("textLength='([0-9.]+)'[^>]*>(?:iiiiii|WWWWWW)<", textOfFile("t.svg"));
        QVERIFY(lengths.size() == 2 && lengths[0] == lengths[1]);
        VERIFY_CONTAINS(textOfFile("t.svg"), mono);
        for (const QStringList& options : {QStringList{"--view", "both"}, {"--handout", "1"}}) {
            exportTo("t.pdf", QStringList{"--font", mono} + options);
            VERIFY_CONTAINS(poppler("pdffonts", "t.pdf"), "DejaVuSansMono");
            QVERIFY(!poppler("pdffonts", "t.pdf").contains("Inter"));
        }
    }

    void aColourIsSetByItsName()
    {
        exportTo("t.svg",
                 {"--colour", "best=#A01030", "--colour", "bound=#123456", "--view", "both"});
        const QString svg = textOfFile("t.svg");
        QVERIFY(svg.contains("#a01030") && svg.contains("#123456"));
        QVERIFY(!svg.contains(Theme::light().bestWash.name()));
        QVERIFY(!svg.contains(Theme::light().bestLine.name()));
    }

    void aLedgerBesideTheTreeKeepsItsPaymentsWholeInPrint()
    {
        for (const char* size : {"85x60mm", "160x70mm"}) {
            exportTo("t.svg", {"--view", "tree+ledger", "--iteration", "8", "--size", size},
                     sourcePath("samples/breaks-and-fines.gmst"));
            VERIFY_CONTAINS(textOfFile("t.svg"), ">9.592 at b1<");
        }
    }

    void wrongUsageIsRefusedWithItsCause()
    {
        const QList<QStringList> cases{{"t.svg", "--colour", "worst=#a01030", "best, bound"},
                                       {"t.svg", "--colour", "best=red", "NAME=#a01030"},
                                       {"t.svg", "--font", "No Such Font", "is not installed"},
                                       {"t.svg", "--layers", "+lava", "cluster-names"},
                                       {"t.svg", "--charts", "none", "bounds"},
                                       {"t.svg", "--view", "tree+chart", "ledger"},
                                       {"t.svg", "--size", "85xmm", "85x60mm"},
                                       {"t.svg", "--size", "0x60mm", "out of range"},
                                       {"t.gif", "--size", "85x60mm", "whole numbers"},
                                       {"t.gif", "--transparent", "cannot obey"},
                                       {"t.gif", "--dpi", "300", "cannot obey"},
                                       {"t.svg", "--frames", "3", "cannot obey"},
                                       {"t.png", "--from", "3", "cannot obey"},
                                       {"t.png", "--handout", "3", "cannot obey"},
                                       {"t.pdf", "--handout", "1", "--frames", "3", "cannot obey"},
                                       {"t.tex", "--font", "DejaVu Sans", "cannot obey"},
                                       {"t.html", "--caption", "A", "cannot obey"},
                                       {"t.json", "--mirror", "cannot obey"}};
        for (const QStringList& words : cases) {
            const Finished done = exportTo(words.front(), words.mid(1, words.size() - 2));
            VERIFY_CONTAINS(done.errors, words.back());
            QCOMPARE(done.exitCode, 2);
            QVERIFY(!QFile::exists(pathOf(words.front())));
        }
    }

    void signsChangeTheDefaultLayers()
    {
        Layers wanted = defaultLayers();
        wanted.insert(Layer::Costs);
        wanted.erase(Layer::Best);
        QVERIFY(parseLayers("+costs,-best") == wanted);
        QVERIFY(parseLayers("costs, best") == Layers({Layer::Costs, Layer::Best}));
        QCOMPARE(exportTo("t.svg", {"--layers", "-best,+costs"}).exitCode, 0);
        QVERIFY(!textOfFile("t.svg").contains("id='best'"));
    }

    void aSizeInMillimetresIsExactAndItsTypeReadsInPrint()
    {
        REQUIRE_PROGRAM("pdflatex");
        for (const char* name : {"t.pdf", "tikz.tex"}) {
            exportTo(name, {"--size", "85x60mm"});
        }
        QCOMPARE(pdflatex("tikz.tex"), 0);
        for (const char* name : {"t.pdf", "tikz.pdf"}) {
            VERIFY_CONTAINS(poppler("pdfinfo", name), "Pages: 1 ");
            VERIFY_CONTAINS(poppler("pdfinfo", name), "240.945 x 170.079 pts");
        }
        for (const double width : {85.0, 177.8, 400.0}) {
            exportTo("t.svg", {"--view", "both", "--size", QString("%1x120mm").arg(width)});
            const QString svg = textOfFile("t.svg");
            VERIFY_CONTAINS(svg, QString("width='%1mm' height='120mm'").arg(width));
            const double units = captures("viewBox='0 0 ([0-9.]+)", svg).value(0).toDouble();
            for (const QString& size : captures("font-size:([0-9.]+)", svg)) {
                const double points = size.toDouble() * width / units * 72 / 25.4;
                QVERIFY2(points > 6.9 && points < 9.1, qPrintable(size));
            }
        }
    }

    void framesAreThePagesOfAPdf()
    {
        REQUIRE_PROGRAM("pdfinfo");
        exportTo("t.pdf", {"--frames", "5", "--iteration", "5"});
        VERIFY_CONTAINS(poppler("pdfinfo", "t.pdf"), "Pages: 5 ");
        QVERIFY(
            poppler("pdftotext", "t.pdf", {"-f", "4", "-l", "4", "-"}).startsWith("Iteration 4"));
    }

    void aPageShowsItsOwnTreeAndNoBlend()
    {
        REQUIRE_PROGRAM("pdftotext");
        exportTo("t.pdf", {"--frames", "2", "--iteration", "50"});
        VERIFY_CONTAINS(poppler("pdftotext", "t.pdf", {"-f", "2", "-"}), "Lagrangian tree");
        QVERIFY(!poppler("pdftotext", "t.pdf", {"-"}).contains("blended"));
    }

    void thePictureKeepsStillFromPageToPage()
    {
        const Snapshot snapshot = window().snapshot();
        const ExportFormat* format = exportFormatNamed("overlays");
        const auto pages = layOutPages(snapshot,
                                       {format,
                                        {},
                                        format->printedStyleFor(Preset::Slide),
                                        spreadIndices(0, snapshot.history.size() - 1, 12)},
                                       {});
        const auto hullsOn = [](const Illustration& page) {
            Drawing hulls({});
            hulls.addGroupOf(page.drawing(), static_cast<int>(Layer::Clusters));
            return hulls.shapes();
        };
        QVERIFY(pages.size() == 12 && hullsOn(pages.front()).size() >= 14);
        for (const Illustration& page : pages) {
            QVERIFY(page.size() == pages.front().size() && hullsOn(page) == hullsOn(pages.front()));
        }
    }

    void overlaysAndASlideFitABeamerFrameWithNoType3Font()
    {
        REQUIRE_PROGRAM("pdflatex");
        exportTo("steps.tex", {"--frames", "5", "--iteration", "5", "--caption", "#1 at 50%"});
        exportTo("one.tex", {"--view", "both", "--caption", "5 °C × 3 € ± £2 → 1 µm"});
        fileWith("talk.tex", R"(\documentclass[aspectratio=169]{beamer}\usepackage{tikz}
\begin{document}
\begin{frame}{Steps}\input{steps.tex}\end{frame}
\begin{frame}{Answer}\input{one.tex}\end{frame}
\end{document})");
        QCOMPARE(pdflatex("talk.tex"), 0);
        QVERIFY(!textOfFile("talk.log").contains("Overfull"));
        VERIFY_CONTAINS(poppler("pdfinfo", "talk.pdf"), "Pages: 6 ");
        const QString third = poppler("pdftotext", "talk.pdf", {"-f", "3", "-l", "3", "-"});
        QCOMPARE(captures(R"(Iteration (\d))", third), QStringList{"3"});
        QVERIFY(!poppler("pdffonts", "talk.pdf").contains("Type 3"));
        QCOMPARE(pdflatex("steps.tex"), 0);
        VERIFY_CONTAINS(poppler("pdfinfo", "steps.pdf"), "Pages: 5 ");
        VERIFY_CONTAINS(exportTo("t.tex", {"--caption", "Elbląg"}).errors, "Type 3");
    }

    void anSvgHasAGroupForEachLayer()
    {
        exportTo("t.svg", {"--iteration", "30", "--layers", "+costs"});
        QStringList ids = captures("<g id='([^']*)'", textOfFile("t.svg"));
        for (const char* layer : {"clusters", "cluster-names", "tree", "best", "costs", "legend"}) {
            QVERIFY2(ids.contains(layer), layer);
        }
        QCOMPARE(ids.removeDuplicates(), 0);
        QCOMPARE(textOfFile("t.svg").count("</g>"), ids.size());
    }

    void aNameThatIsReadFromTheRightHasItsLastSignOnTheLeft()
    {
        const auto pictureOf = [](const QString& text) {
            Drawing drawing({0, 0, 400, 100});
            drawing.text(drawing.frame(), Qt::AlignLeft, text, 40, Qt::black);
            const auto paint = [&](QPainter& painter) { paintDrawing(painter, drawing); };
            return imageOf({{400, 100}, {4, 1}, paint}, {400, 100}, Qt::white);
        };
        const QString rightToLeftMark(QChar(0x200F));
        for (const QString name : {"נמל!", "נמל (2)", "נמל (צ…"}) {
            QCOMPARE(pictureOf(name), pictureOf(name + rightToLeftMark));
        }
    }

    void aLetterThatNoFontHasIsReported()
    {
        const QString cuneiform = QString::fromStdU32String(U"\U00012000");
        if (QFontMetrics(drawingFont(12)).inFontUcs4(0x12000)) {
            QSKIP("this computer has a font for cuneiform");
        }
        for (const char* name : {"t.png", "t.pdf", "t.svg"}) {
            VERIFY_CONTAINS(exportTo(name, {"--caption", "Ur " + cuneiform}).errors,
                            "no font on this computer has \"" + cuneiform + '"');
            QCOMPARE(exportTo(name, {"--caption", "Łódź, Юг, נמל"}).errors, "");
        }
    }

    void theDialogOffersOnlyWhatApplies()
    {
        expectDialog([](QDialog* dialog) {
            const auto closing = qScopeGuard([dialog] { dialog->reject(); });
            auto* format = named<QComboBox>(dialog, "Format");
            QCOMPARE(entriesOffered(format),
                     QStringList({"PNG picture", "SVG drawing", "PDF drawing", "TikZ for LaTeX"}));
            QTRY_VERIFY(!named<QWidget>(dialog, "Font")->isVisible());
            QVERIFY(named<QWidget>(dialog, "Width in mm")->isVisible());
            QVERIFY(!named<QWidget>(dialog, "Width in pixels")->isVisible());
            for (const QCheckBox* box : dialog->findChildren<QCheckBox*>()) {
                QVERIFY(box->text() != "Prizes");
            }
            QTest::keyClick(named<QComboBox>(dialog, "Make"), Qt::Key_Down);
            QCOMPARE(format->currentText(), "Animated GIF");
            QCOMPARE(entriesOffered(format).size(), 5);
            QTest::keyClick(named<QComboBox>(dialog, "Make"), Qt::Key_End);
            QCOMPARE(format->currentText(), "Trace as CSV");
            QTRY_VERIFY(!named<QWidget>(dialog, "Title")->isVisible());
        });
        key(Qt::Key_E, Qt::ControlModifier);
    }

    void theDialogRemembersTheLookAndTheSize()
    {
        expectDialog([](QDialog* dialog) {
            QTest::keyClick(named<QComboBox>(dialog, "Format"), Qt::Key_Down);
            QTest::keyClick(named<QComboBox>(dialog, "Preset"), Qt::Key_Down);
            QTest::keyClicks(named<QLineEdit>(dialog, "Title"), "Our sites");
            QTest::keyClicks(named<QLineEdit>(dialog, "Colours"), "best=#a01030");
            named<QComboBox>(dialog, "Font")->setCurrentText("DejaVu Sans Mono");
            auto* height = named<QDoubleSpinBox>(dialog, "Height in mm");
            QVERIFY(waitFor([height] { return height->isVisible(); }));
            height->selectAll();
            QTest::keyClicks(height, "100\t");
            clickButton(dialog, "Export…");
        });
        expectFileDialog(pathOf("first.svg"));
        key(Qt::Key_E, Qt::ControlModifier);
        expectDialog([](QDialog* dialog) { clickButton(dialog, "Export…"); });
        expectFileDialog(pathOf("second.svg"));
        key(Qt::Key_E, Qt::ControlModifier);
        for (const char* part :
             {">Our sites</text>", "#a01030", "DejaVu Sans Mono", "width='85mm' height='100mm'"}) {
            VERIFY_CONTAINS(textOfFile("first.svg"), part);
        }
        QCOMPARE(textOfFile("second.svg"), textOfFile("first.svg"));
    }

    void theDialogAsksBeforeFramesReplaceFiles()
    {
        fileWith("run-0002.png", "old");
        for (const QString answer : {"Cancel", "Replace"}) {
            expectDialog([](QDialog* dialog) {
                named<QComboBox>(dialog, "Format")->setCurrentText("Numbered PNG frames");
                named<QSpinBox>(dialog, "Frames, at most")->setValue(2);
                clickButton(dialog, "Export…");
                dialog->reject();
            });
            expectFileDialog(pathOf("run.png"));
            expectQuestion("run-0002.png already exists", answer);
            key(Qt::Key_E, Qt::ControlModifier);
            QCOMPARE(textOfFile("run-0002.png") == "old", answer == "Cancel");
            QCOMPARE(QFile::exists(pathOf("run-0001.png")), answer == "Replace");
        }
    }
};

QTEST_MAIN(StyleTest)
#include "style_test.moc"
