#include "core/io/text/disk.h"
#include "core/io/text/tex_text.h"
#include "core/model/edits.h"
#include "core/model/layout.h"
#include "core/model/random.h"
#include "tests/support/programs.h"
#include "tests/support/window_fixture.h"
#include "ui/drawing/svg.h"
#include "ui/export/exporter.h"
#include "ui/words/narration.h"

#include <QtWidgets>

#include <filesystem>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

QStringList awkwardNames()
{
    return {"a<b & \"c\"", "50%_$x", "=1+1", "Süd"};
}

QStringList textsInSvg(const QByteArray& svg)
{
    QStringList texts;
    QXmlStreamReader xml(svg);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text") {
            texts.append(xml.readElementText());
        }
    }
    return xml.hasError() ? QStringList() : texts;
}

int pixelsOf(const QImage& image, const QColor& colour)
{
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            count += image.pixel(x, y) == colour.rgba() ? 1 : 0;
        }
    }
    return count;
}

} // namespace

class ExportTest : public WindowFixture {
    Q_OBJECT

    QString awkwardFile()
    {
        Draft named = generate({Family::Structured, 4, 3});
        for (int cluster = 0; cluster < 4; ++cluster) {
            renameCluster(named, cluster, awkwardNames()[cluster].toStdString());
        }
        return fileWith("names.gmst",
                        QByteArray::fromStdString(formatProject({named, {}}, "names.gmst").text));
    }

    Finished exportTo(const QString& name, const QStringList& options = {},
                      const QString& file = sourcePath("samples/breaks-and-prices.gmst"))
    {
        return runProgram(ourProgram("gmst-explorer"),
                          QStringList{file, "--export", pathOf(name)} + options);
    }

    QString textOfPdf(const QString& name)
    {
        return runProgram("pdftotext", {"-raw", pathOf(name), "-"}).output;
    }

private slots:
    void aPngHasTheSizeTheResolutionAndTheTreeAskedFor()
    {
        QCOMPARE(exportTo("first.png", {"--size", "900x600", "--dpi", "300", "--iteration", "1",
                                        "--layers", "tree,breaks"})
                     .exitCode,
                 0);
        const QImage first(pathOf("first.png"));
        QCOMPARE(first.size(), QSize(900, 600));
        QCOMPARE(first.dotsPerMeterX(), 11811);
        QCOMPARE(first.pixel(0, 0), qRgb(255, 255, 255));
        QVERIFY(pixelsOf(first, Theme::light().warning) > 100
                && pixelsOf(first, Theme::light().bestWash) == 0);
        exportTo("last.png", {"--transparent"});
        const QImage last(pathOf("last.png"));
        QCOMPARE(qAlpha(last.pixel(0, 0)), 0);
        QVERIFY(pixelsOf(last, Theme::light().warning) == 0
                && pixelsOf(last, Theme::light().bestWash) > 1000);
        exportTo("grey.png", {"--preset", "greyscale", "--view", "both", "--size", "600x400"});
        QVERIFY(QImage(pathOf("grey.png")).allGray());
    }

    void namesStayTextInSvg()
    {
        exportTo("t.svg", {"--view", "both", "--caption", "<i>&amp;"}, awkwardFile());
        const QByteArray svg = readBytes(pathOf("t.svg"));
        for (const QString& text : awkwardNames() + QStringList{"<i>&amp;", "Lower bound"}) {
            QVERIFY2(textsInSvg(svg).contains(text), qPrintable(text));
        }
        QVERIFY(!svg.contains("<image"));
    }

    void namesStayTextInPdfAndTikz()
    {
        if (!isInstalled("pdftotext") || !isInstalled("pdflatex")) {
            QSKIP("pdftotext or pdflatex is not installed");
        }
        exportTo("direct.pdf", {"--size", "1440x720"}, awkwardFile());
        VERIFY_CONTAINS(runProgram("pdfinfo", {pathOf("direct.pdf")}).output, "720 x 360 pts");
        QVERIFY(!readBytes(pathOf("direct.pdf")).contains("/Subtype /Image"));
        exportTo("tikz.tex", {"--caption", "\\end{x} ~^#東"}, awkwardFile());
        fileWith(
            "paper.tex",
            R"(\documentclass{article}\usepackage{tikz}\begin{document}\input{tikz.tex}\par After\end{document})");
        for (const char* name : {"tikz.tex", "paper.tex"}) {
            QCOMPARE(runProgram("pdflatex", {"-halt-on-error", name}, pathOf({})).exitCode, 0);
        }
        VERIFY_CONTAINS(runProgram("pdfinfo", {pathOf("tikz.pdf")}).output.simplified(),
                        "Pages: 1 ");
        VERIFY_CONTAINS(textOfPdf("paper.pdf"), "After");
        for (const QString& name : awkwardNames()) {
            VERIFY_CONTAINS(textOfPdf("direct.pdf"), name);
            // TeX sets an accent as a glyph of its own.
            VERIFY_CONTAINS(textOfPdf("tikz.pdf")
                                .remove(u'¨')
                                .remove(u'\u0308')
                                .replace(u'ü', 'u')
                                .simplified()
                                .remove(' '),
                            QString(name).replace(u'ü', 'u').remove(' '));
        }
    }

    void pdflatexSetsEveryLetterThatNoWarningNames()
    {
        REQUIRE_PROGRAM("pdflatex");
        std::string body;
        for (char16_t code = 1; code < 0x3100; ++code) {
            if (const std::string letter = QString(QChar(code)).toStdString();
                texWarnings(letter).empty()) {
                body += texText(letter) + " \n";
            }
        }
        QVERIFY(texWarnings("ș°€ąþΩλ").empty() && body.find("[U+") == std::string::npos);
        fileWith("all.tex", ("\\documentclass{article}\\begin{document}\\sffamily\n" + body
                             + "\\end{document}")
                                .c_str());
        QCOMPARE(runProgram("pdflatex", {"-halt-on-error", "-draftmode", "all.tex"}, pathOf({}))
                     .exitCode,
                 0);
        QVERIFY(!readBytes(pathOf("all.log")).contains("Missing character"));
    }

    void tikzHoldsTheCharts()
    {
        REQUIRE_PROGRAM("pdflatex");
        QCOMPARE(exportTo("chart.tex", {"--view", "chart"}).exitCode, 0);
        QCOMPARE(runProgram("pdflatex", {"-halt-on-error", "chart.tex"}, pathOf({})).exitCode, 0);
        VERIFY_CONTAINS(textOfPdf("chart.pdf"), "Lower bound");
    }

    void tikzWarnsOfWhatPdflatexCannotDo()
    {
        QCOMPARE(exportTo("t.tex", {"--caption", "Iași, 5 °C, 3 €"}).errors, "");
        QVERIFY(!readBytes(pathOf("t.tex")).contains("[U+"));
        VERIFY_CONTAINS(exportTo("t.tex", {"--caption", "東京"}).errors,
                        "pdflatex cannot set \"東京\"");
        const Project large{generate({Family::Structured, 2000, 5}), {}};
        const QString file =
            fileWith("large.gtsp", formatProject(large, "large.gtsp").text.c_str());
        VERIFY_CONTAINS(exportTo("t.tex", {"--iteration", "1"}, file).errors, "memory");
    }

    void noExportReplacesTheInstancesFile()
    {
        const QByteArray points = "x,y,cluster\n0,0,A\n3,4,B\n";
        const QString path = fileWith("p.csv", points);
        QCOMPARE(exportTo("p.csv", {}, path).exitCode, 2);
        std::filesystem::create_hard_link(QFileInfo(path).filesystemFilePath(),
                                          QFileInfo(pathOf("frame-0001.png")).filesystemFilePath());
        VERIFY_CONTAINS(exportTo("frame.png", {"--frames", "1"}, path).errors, "would be lost");

        QVERIFY(window().open(path) && settle());
        expectDialog([](QDialog* dialog) {
            named<QComboBox>(dialog, "Format")->setCurrentText("Trace as CSV");
            clickButton(dialog, "Export…");
            dialog->reject();
        });
        expectFileDialog(path);
        expectQuestion("already exists", "Yes");
        expectQuestion("would be lost", "OK");
        key(Qt::Key_E, Qt::ControlModifier);
        expectQuestion("would be lost", "OK");
        QVERIFY(!window().files().saveTo(path));
        QCOMPARE(readBytes(path), points);
    }

    void anExportCanGoToTheStandardOutput()
    {
        const Finished run =
            runProgram(ourProgram("gmst-explorer"), {sourcePath("samples/three-clusters.gmst"),
                                                     "--export", "-", "--format", "svg"});
        QVERIFY(textsInSvg(run.output.toUtf8()).contains("Optimal tree"));
    }

    void nothingSpillsOutOfAZoomedView()
    {
        key(Qt::Key_End);
        canvas().zoomBy(4);
        const Snapshot snapshot = window().snapshot();
        IllustrationStyle style;
        style.currentView = true;
        const Illustration figure(snapshot, style, snapshot.index);
        const QRectF page({}, figure.size());
        int lines = 0;
        for (const Drawing::Shape& shape : figure.drawing().shapes()) {
            if (const auto* line = std::get_if<Drawing::Line>(&shape)) {
                QVERIFY(page.contains(line->line.p1()) && page.contains(line->line.p2()));
                ++lines;
            } else if (const auto* polygon = std::get_if<Drawing::Polygon>(&shape)) {
                QVERIFY(page.contains(polygon->points.boundingRect()));
            }
        }
        QVERIFY(lines > 4);
    }

    void anExportOwesNothingToTheWindow()
    {
        key(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        const QImage before = QApplication::clipboard()->image();
        QVERIFY(before.width() > 1000);
        QApplication::clipboard()->clear();
        window().resize(1000, 600);
        key(Qt::Key_D, Qt::ControlModifier);
        key(Qt::Key_F11);
        key(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(QApplication::clipboard()->image(), before);

        exportTo("plain.png", {"--view", "both"});
        qputenv("QT_SCALE_FACTOR", "2");
        exportTo("scaled.png", {"--view", "both"});
        qunsetenv("QT_SCALE_FACTOR");
        QCOMPARE(readBytes(pathOf("scaled.png")), readBytes(pathOf("plain.png")));
    }

    void aGifsFramesAreTheNumberedFrames()
    {
        const QStringList options{"--view", "both",        "--size", "640x360",  "--from",
                                  "3",      "--iteration", "40",     "--frames", "5"};
        exportTo("run.gif", options);
        exportTo("run.png", options);
        QImageReader gif(pathOf("run.gif"));
        QCOMPARE(gif.imageCount(), 5);
        QImage previous;
        for (int number = 1; number <= 5; ++number) {
            const QImage frame = gif.read();
            const QImage exact(pathOf(QString("run-000%1.png").arg(number)));
            QCOMPARE(frame.size(), QSize(640, 360));
            QVERIFY(frame != previous);
            int wrong = 0;
            for (int pixel = 0; pixel < 640 * 360; ++pixel) {
                wrong += std::abs(qGray(frame.pixel(pixel % 640, pixel / 640))
                                  - qGray(exact.pixel(pixel % 640, pixel / 640)))
                                 > 32
                             ? 1
                             : 0;
            }
            QCOMPARE(wrong, 0);
            previous = frame;
        }
    }

    void theHandoutHasEachIterationItsSentenceAndTheChart()
    {
        REQUIRE_PROGRAM("pdftotext");
        exportTo("handout.pdf", {"--handout", "1,2,3,5,8,13,21"});
        const QString text = textOfPdf("handout.pdf").simplified();
        for (const char* part : {"Iteration 13", "Iteration 21", "so none costs less than 1,281",
                                 "Current value", "2 of 2"}) {
            VERIFY_CONTAINS(text, part);
        }
    }

    void aHandoutsSentenceIsAboutTheTreeThatItDraws()
    {
        REQUIRE_PROGRAM("pdftotext");
        const QString last = QString::number(run().history().size());
        exportTo("best.pdf", {"--handout", last});
        VERIFY_CONTAINS(textOfPdf("best.pdf"), "Optimal:");
        QVERIFY(!textOfPdf("best.pdf").contains("This tree"));
        exportTo("relaxed.pdf", {"--handout", last, "--layers", "tree,breaks"});
        VERIFY_CONTAINS(textOfPdf("relaxed.pdf"), "This tree");
        QVERIFY(!textOfPdf("relaxed.pdf").contains("Optimal:"));
        exportTo("hand.pdf",
                 {"--no-reductions", "--iteration", "1", "--price", "C@b2=100", "--handout", "1"},
                 sourcePath("samples/three-clusters.gmst"));
        VERIFY_CONTAINS(textOfPdf("hand.pdf").simplified(), "set by hand Lower bound 66");
    }

    void theDialogWritesASolutionThatVerifyAcceptsAndTheTrace()
    {
        for (const auto& [format, name] : {std::pair("Solution as JSON", "t.json"),
                                           {"Proof of the bound", "t.proof"},
                                           {"Trace as CSV", "t.csv"},
                                           {"Animated GIF", "t.gif"}}) {
            expectDialog([title = format](QDialog* dialog) {
                named<QComboBox>(dialog, "Format")->setCurrentText(title);
                named<QSpinBox>(dialog, "Frames, at most")->setValue(3);
                clickButton(dialog, "Export…");
            });
            expectFileDialog(pathOf(name));
            key(Qt::Key_E, Qt::ControlModifier);
        }
        QCOMPARE(runGmst({"verify", sourcePath("samples/breaks-and-prices.gmst"), pathOf("t.json"),
                          "--proof", pathOf("t.proof")})
                     .exitCode,
                 0);
        QCOMPARE(readBytes(pathOf("t.csv")).count('\n'), run().history().size() + 1);
        QCOMPARE(QImageReader(pathOf("t.gif")).imageCount(), 3);
    }

    void theDialogSaysWhatItWroteAndStartsWithTheSameChoicesNextTime()
    {
        expectDialog([](QDialog* dialog) {
            named<QComboBox>(dialog, "Format")->setCurrentText("SVG drawing");
            named<QComboBox>(dialog, "Preset")->setCurrentText("Journal column");
            named<QSpinBox>(dialog, "Type and lines")->setValue(150);
            clickButton(dialog, "Export…");
        });
        expectFileDialog(pathOf("first"));
        key(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(window().statusBar()->currentMessage(), "Exported " + pathOf("first.svg"));
        expectDialog([](QDialog* dialog) { clickButton(dialog, "Export…"); });
        expectFileDialog(pathOf("second"));
        key(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(readBytes(pathOf("second.svg")), readBytes(pathOf("first.svg")));
    }

    void noNameLiesOnALagrangianEdge()
    {
        const Snapshot snapshot = window().snapshot();
        IllustrationStyle style;
        style.layers = {Layer::Tree, Layer::Breaks, Layer::ClusterNames};
        const Illustration figure(snapshot, style, 0);
        QCOMPARE(figure.omissions(), "");
        for (const auto& shape : figure.drawing().shapes()) {
            if (const auto* text = std::get_if<Drawing::Text>(&shape)) {
                const QPointF middle =
                    text->start
                    + QPointF(textSize(text->text, text->pixels, true).width() / 2,
                              -0.36 * text->pixels);
                for (const auto& other : figure.drawing().shapes()) {
                    const auto* edge = std::get_if<Drawing::Line>(&other);
                    QVERIFY2(edge == nullptr
                                 || distanceToSegment(middle, edge->line.p1(), edge->line.p2())
                                        > 0.3 * text->pixels,
                             qPrintable(text->text));
                }
            }
        }
    }

    void namesKeepStillInAnAnimation()
    {
        const Snapshot snapshot = window().snapshot();
        IllustrationStyle style;
        style.animated = true;
        style.showsFigures = false;
        const auto textsAt = [&](int index) {
            Drawing names({});
            names.addGroupOf(Illustration(snapshot, style, index).drawing(),
                             static_cast<int>(Layer::ClusterNames));
            return names.shapes();
        };
        QVERIFY(textsAt(0).size() >= 14);
        for (int index = 1; index < 30; ++index) {
            QVERIFY(textsAt(index) == textsAt(0));
        }
    }

    void aCrowdedFigureNamesTheBestTreesNodes()
    {
        Settings brief;
        brief.maxIterations = 1;
        show(generate({Family::Structured, 9, 100}), brief);
        QVERIFY(settle());
        const Snapshot snapshot = window().snapshot();
        IllustrationStyle style;
        style.layers = {Layer::Best, Layer::NodeNames};
        style.showsFigures = false;
        const Illustration figure(snapshot, style, 0);
        QVERIFY(figure.omissions().startsWith("there is no room to name 8"));
        const QStringList names =
            textsInSvg(svgBytes(figure.drawing(), figure.inches(), Qt::white));
        QVERIFY(names.size() > 4);
        for (const QString& name : names) {
            QCOMPARE(std::ranges::count(snapshot.outcome.result.tree.nodes, name.toInt() - 1), 1);
        }
    }

    void thePicturesFiguresAreThoseOfTheResult()
    {
        std::set<Status> seen;
        for (std::uint64_t seed = 0; seed < 150; ++seed) {
            Random random(seed);
            Project project{withPositions(seed % 3 == 0
                                              ? generate({Family::Unstructured, 16, 6, 0, seed})
                                              : smallDraft(seed)),
                            {}};
            project.settings.method = seed % 5 == 0 ? Method::Directed : Method::Tree;
            project.settings.threads = 1 + random.below(2);
            project.settings.maxIterations = 1 + random.below(900);
            const std::atomic<bool> stopped = seed % 25 == 0;
            project.settings.timeLimit = seed % 25 == 1 ? 1e-9 : 60;
            const Snapshot snapshot =
                snapshotOf(project, {.searches = Searches::Always}, Stop(&stopped));
            const Result& result = snapshot.outcome.result;
            const Figures wanted{.lowerBound = result.lowerBound,
                                 .upperBound = result.tree.value,
                                 .proven = result.status == Status::Optimal,
                                 .negligibleGap = result.negligibleGap};
            const ExportFormat& svg = *exportFormatNamed("svg");
            const std::string picture = svg.content(snapshot, {&svg, {}, {}, {}}, {});
            VERIFY_CONTAINS(textsInSvg(QByteArray::fromStdString(picture)).join(' '),
                            wanted.proven ? findingLine(project.draft, wanted)
                                          : boundsLine(project.draft, wanted));
            seen.insert(result.status);
        }
        QCOMPARE(seen.size(), allNames<Status>().size() - 1); // No run ends as running.
    }

    void anExportedResultIsTheOneThatSolvePrints()
    {
        const QString sites = fileWith("s.csv", "x,y,cluster,owner\n0,0,A,p\n1,5,A,q\n3,4,B,r\n");
        const QStringList options{"--forbid", "1,2"};
        QCOMPARE(exportTo("r.json", options, sites).exitCode, 0);
        QJsonObject exported = QJsonDocument::fromJson(readBytes(pathOf("r.json"))).object();
        QJsonObject printed = runGmst(QStringList{"solve", sites, "--json"} + options).json();
        exported.remove("seconds");
        printed.remove("seconds");
        QVERIFY(printed.contains("read") && printed["blamed"].toArray().size() == 2);
        QCOMPARE(exported, printed);
    }

    void aPriceNamesItsNodeAsRequireDoes()
    {
        const QString sites =
            fileWith("s.csv", "name,x,y,cluster\na,0,0,A\nb,1,5,B\n2,3,4,B\nd,9,4,C\n");
        const auto exportWith = [&](const QString& price) {
            return exportTo("p.svg", {"--view", "dual", "--no-reductions", "--price", price},
                            sites);
        };
        VERIFY_CONTAINS(exportWith("C@2").errors, "fits 2 nodes");
        QCOMPARE(exportWith("C@id:2").exitCode, 0);
        QCOMPARE(exportWith("C@name:2").exitCode, 0);
    }

#ifndef Q_OS_WIN
    void anInterruptedExportShowsTheRunSoFar()
    {
        const Project hard{generate({Family::Unstructured, 60, 10}), {}};
        const QString path =
            fileWith("hard.gmst", QByteArray::fromStdString(formatProject(hard, "h.gmst").text));
        const Finished done =
            runProgram("timeout", {"--preserve-status", "--signal=INT", "3",
                                   ourProgram("gmst-explorer"), path, "--export", pathOf("h.svg")});
        QCOMPARE(done.exitCode, 0);
        VERIFY_CONTAINS(done.errors, "the run so far");
        VERIFY_CONTAINS(textsInSvg(readBytes(pathOf("h.svg"))).join(' '), "best tree");
    }
#endif

    void aFailedOrCancelledExportLeavesNoFile()
    {
        VERIFY_CONTAINS(exportTo("huge.png", {"--size", "900000x900000"}).errors, "out of range");
        QCOMPARE(exportTo("t.doc").exitCode, 2);
        QCOMPARE(exportTo("absent/t.svg").exitCode, 1);
        for (const char* word : {"gif", "frames"}) {
            std::atomic<bool> cancelled = false;
            const Monitor monitor{Stop(&cancelled), [&](double share) { cancelled = share > 0; }};
            ExportRequest request;
            request.format = exportFormatNamed(word);
            request.path = pathOf("run.out");
            request.indices = {0, 1, 2, 3};
            QVERIFY_THROWS_EXCEPTION(Stopped, runExport(window().snapshot(), request, monitor));
        }
        QCOMPARE(QDir(pathOf({})).entryList(QDir::Files | QDir::Hidden), QStringList());
    }
};

QTEST_MAIN(ExportTest)
#include "export_test.moc"
