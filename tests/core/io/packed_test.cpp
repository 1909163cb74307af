#include "core/io/text/disk.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"
#include "tests/support/archives.h"
#include "tests/support/fixtures.h"

using namespace gmst;
using namespace gmst::test;

namespace {

QByteArray threeSites()
{
    return "name,x,y,cluster\nAsh,0,0,A\nBox,3,4.5,B\nElm,9,9,B\n";
}

QString refusalOf(const QByteArray& bytes, const ReadOptions& options = {})
{
    return errorOf([&] { readProject(bytes, "t", options); });
}

} // namespace

class PackedTest : public QObject {
    Q_OBJECT

private slots:
    void everyFormatReadsTheSameWhenItIsPacked()
    {
        int compared = 0;
        ReadOptions options;
        options.asWritten = true; // The workbook hides a row.
        for (const QFileInfo& file :
             QDir(sourcePath("tests/data")).entryInfoList(readablePatterns(), QDir::Files)) {
            if (file.suffix() != "gz" && file.fileName() != "result.json") {
                const QByteArray bytes = readBytes(file.filePath());
                QVERIFY(readText(gzipped(bytes), file.fileName() + ".GZ", options)
                        == readText(bytes, file.fileName(), options));
                ++compared;
            }
        }
        QVERIFY(compared > 10);
        const QByteArray inTwoParts =
            gzipped(threeSites().left(30)) + gzipped(threeSites().mid(30));
        QVERIFY(readText(inTwoParts + "\r\n", "t") == readText(threeSites(), "t"));
    }

    void damageIsNoticed()
    {
        const QByteArray whole = gzipped(threeSites());
        VERIFY_CONTAINS(refusalOf(whole.chopped(3)),
                        "t: the gzip data is damaged: it ends too soon");
        QByteArray wrongSum = whole;
        wrongSum[whole.size() - 6] ^= 1;
        VERIFY_CONTAINS(refusalOf(wrongSum), "damaged");
        VERIFY_CONTAINS(refusalOf(gzipped(gzipped(whole))), "more than twice");
        VERIFY_CONTAINS(refusalOf(workbookOf({{"S", sheetRows(threeSites())}}).left(200)),
                        "cannot be unpacked");
    }

    void theLimitsHoldAfterUnpacking()
    {
        const QByteArray megabyte = gzipped(QByteArray(1 << 20, '1'));
        VERIFY_CONTAINS(refusalOf(megabyte.repeated((limits::fileBytes >> 20) + 1)),
                        "unpacked, it is beyond the limit of 256 MB");
        const QByteArray longText = "<si><t>" + QByteArray(30'000, 'a') + "</t></si>";
        VERIFY_CONTAINS(
            refusalOf(workbookOf(
                {{"S", QByteArray(R"(<row><c t="s"><v>0</v></c></row>)").repeated(3000)}},
                longText)),
            "beyond the limit of 64 MB");
        VERIFY_CONTAINS(
            refusalOf(workbookOf(
                {{"S", QByteArray(R"(<row><c r="XFD1"><v>1</v></c></row>)").repeated(5000)}})),
            "beyond the limit of 8000000 cells");
        VERIFY_CONTAINS(refusalOf(workbookOf({{"S", "<!--" + QByteArray(1 << 20, 'a') + "-->"}})),
                        "far longer");
        VERIFY_CONTAINS(refusalOf(workbookOf({{"S", QByteArray("<a>").repeated(100)}})),
                        "nested beyond");
        VERIFY_CONTAINS(refusalOf(zipped({{"xl/workbook.xml", ""},
                                          {"xl/_rels/workbook.xml.rels",
                                           R"(<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>)"}})),
                        "entities");
    }

    void aSheetReadsLikeItsText()
    {
        const Loaded loaded = readProject(workbookOf({{"Notes", sheetRows("Surveyed in,2026")},
                                                      {"hidden", sheetRows("1,2,A")},
                                                      {"Sites", sheetRows(threeSites())}}),
                                          "t");
        QVERIFY(loaded.project.draft == readText(threeSites(), "t"));
        QCOMPARE(loaded.description.source,
                 R"(a table of points, in the sheet "Sites" of a workbook)");
        QCOMPARE(joined(loaded.description.leftOut, ""), R"(the sheets "Notes", "hidden")");
        QCOMPARE(
            readText(workbookOf({{"S", sheetRows(",a,b,cluster\na,0,1.125,P\nb,1.125,0,Q")}}), "t")
                .cost(0, 1),
            1.125);
    }

    void aCommaInATextOwesNothingToTheNumbersBesideIt()
    {
        const QByteArray book = workbookOf(
            {{"S", sheetRows("x,y,cluster\n0.5,0,A\ntext,0,B").replace("text", "2,125")}});
        VERIFY_CONTAINS(refusalOf(book), "line 3: the numbers are ambiguous");
        for (const auto& [mark, cost] :
             {std::pair(DecimalMark::Comma, 1.625), {DecimalMark::Point, 2124.5}}) {
            ReadOptions options;
            options.table.decimalMark = mark;
            QCOMPARE(readText(book, "t", options).cost(0, 1), cost);
        }
    }

    void cellsAreReadAsExcelWritesThem()
    {
        const QByteArray texts =
            "<si><t>x</t></si><si><t>y</t></si><si><r><t>clu</t></r><r><t>ster</t></r></si>"
            "<si><t>東 \"1\" &amp; 2</t><rPh><t>ひがし</t></rPh></si>";
        const QByteArray rows =
            R"(<row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c><c r="AA3" t="s"><v>2</v></c></row>)"
            R"(<row r="5" hidden="1"><c r="A5" s="1"/><c r="B5"><f>1+1</f><v>2</v></c><c r="C5"><v>1.5E-2</v></c><c r="AA5" t="s"><v>3</v></c></row>)";
        VERIFY_CONTAINS(refusalOf(workbookOf({{"S", rows}}, texts)), "line 5: the sheet hides");
        ReadOptions asWritten;
        asWritten.asWritten = true;
        const Loaded loaded = readProject(workbookOf({{"S", rows}}, texts), "t", asWritten);
        QVERIFY((loaded.project.draft.nodes == std::vector<Node>{{1, {}, {2, 0.015}, 0, 0}}));
        QCOMPARE(loaded.project.draft.clusterNames.front(), "東 \"1\" & 2");
        VERIFY_CONTAINS(
            refusalOf(
                workbookOf({{"S", QByteArray(rows).replace("<v>1.5E-2</v>", "<f>B5</f>")}}, texts)),
            "t, line 5: the site has no position; some formulas have no values yet");
    }

    void mergedCellsAndEscapesAreReadAsTheyAreShown()
    {
        const QByteArray rows =
            sheetRows("x,y,cluster,prize\n0,0,A,5\n1,0,,\n5,0,B_x000D_,1\n6,0,_x0042_,2")
                .replace("<t></t>", "");
        const QByteArray merges =
            R"(</sheetData><mergeCells><mergeCell ref="C2:C3"/><mergeCell ref="D2:D3"/></mergeCells><sheetData>)";
        QVERIFY(readText(workbookOf({{"S", rows + merges}}), "t")
                == readText("x,y,cluster,prize\n0,0,A,5\n1,0,A,5\n5,0,B,1\n6,0,B,2", "t"));
    }

    void partsAreFoundByTheirRelationshipsAndCellsHaveTheirFormats()
    {
        const auto book = [](const QByteArray& code, const QByteArray& latitude,
                             const QByteArray& calculation = {}) {
            const QByteArray rows =
                sheetRows("lat,lon,cluster\n7,13,A\n52,13,B").replace("<c><v>7</v></c>", latitude);
            return zipped(
                {{"_rels/.rels",
                  R"(<R><Relationship Type="a/officeDocument" Target="/my%20book.xml"/></R>)"},
                 {"my book.xml",
                  R"(<w><sheet name="M" id=""/><sheet name="S" id="s"/>)" + calculation + "</w>"},
                 {"_rels/my book.xml.rels",
                  R"(<R><Relationship Id="s" Type="a/worksheet" Target="s.xml"/><Relationship Type="a/styles" Target="f.xml"/></R>)"},
                 {"f.xml",
                  R"(<f><numFmts><numFmt numFmtId="170" formatCode=")" + code
                      + R"("/></numFmts><cellXfs><xf/><xf numFmtId="170"/></cellXfs></f>)"},
                 {"s.xml", R"(<s><cols><col min="2" max="2" hidden="1"/></cols><sheetData>)" + rows
                               + "</sheetData></s>"}});
        };
        const QByteArray formatted = R"(<c s="1"><v>2.1875</v></c>)";
        const Loaded plain = readProject(book("[Red]0.0_)", formatted), "t");
        QCOMPARE(plain.project.draft.nodes[0].position.y, 2.1875);
        QCOMPARE(readText(book("[h]°mm'ss", formatted), "t").nodes[0].position.y, 52.5);
        VERIFY_CONTAINS(
            refusalOf(book("d. mmm", R"(<c s="1"><v>46145</v></c>)")),
            R"(line 2: in the sheet "S", found "2026-05-03" where the latitude should be; it is a date)");
        // Each of these shows half a degree south.
        for (const auto& [code, value] : std::vector<std::pair<QByteArray, QByteArray>>{
                 {R"(0.00" S")", "0.5"},
                 {R"("S "0.00"°")", "0.5"},
                 {R"(0.00"ºS"_))", "0.5"},
                 {R"(0.0\°\ \S)", "0.5"},
                 {R"(0.00"°S";0.00"°N")", "0.5"},
                 {R"(0.00"°N";0.00"°S")", "-0.5"},
                 {R"([<0]0.00"°S";0.00"°N")", "-0.5"},
                 {R"([>=0]0" North";0" South")", "-0.5"},
                 {R"(0"°"00"'")", "-30"},
                 {R"(0.0"°";[Red](0.0"°"))", "-0.5"},
                 {R"([h]"°"mm"'"ss\"" S")", "0.020833333333333332"}}) {
            const QByteArray shown = book(QString(code).toHtmlEscaped().toUtf8(),
                                          R"(<c s="1"><v>)" + value + "</v></c>");
            QVERIFY2(refusalOf(shown).isEmpty() && readText(shown, "t").nodes[0].position.y == -0.5,
                     code);
        }
        VERIFY_CONTAINS(refusalOf(book("0.0&quot; gon&quot;", formatted)), R"(found "2.1875 gon")");
        const QByteArray zero = "<c><f>B2*4</f><v>0</v></c>";
        QCOMPARE(refusalOf(book("0", zero)), "");
        VERIFY_CONTAINS(refusalOf(book("0", zero, R"(<calcPr fullCalcOnLoad="1"/>)")),
                        "no values yet");
    }

    void theSheetIsAskedForWhenSeveralHoldNumbers()
    {
        const QByteArray book = workbookOf({{"Old sites", sheetRows("x,y,cluster\n0,0,A\n0,7,B")},
                                            {"Faulty", sheetRows("x,y,cluster\n0,0,A\n0,oops,B")},
                                            {"New", sheetRows(threeSites())}});
        const std::vector<Answer> answers = questionOf(book).answers;
        QCOMPARE(answers.size(), 2U);
        QCOMPARE(optionsText(answers[0].options), "--sheet \"Old sites\"");
        QCOMPARE(answers[1].options.sheet, "New");
        QCOMPARE(readText(book, "t", answers[0].options).cost(0, 1), 7.0);
        ReadOptions options;
        for (const char* sheet : {"new", "3"}) {
            options.sheet = sheet;
            QVERIFY(readText(book, "t", options) == readText(threeSites(), "t"));
        }
        options.sheet = std::to_string(4);
        VERIFY_CONTAINS(refusalOf(book, options),
                        R"(no sheet "4", only "Old sites", "Faulty", "New")");
    }

    void otherArchivesAreRefusedByName()
    {
        VERIFY_CONTAINS(refusalOf(zipped({{"doc.kml", "<kml/>"}})), "KMZ");
        VERIFY_CONTAINS(refusalOf(zipped({{"content.xml", "<a/>"}})), ".ods");
        VERIFY_CONTAINS(refusalOf(zipped({{"sites.csv", threeSites()}})), "unpack it first");
    }
};

QTEST_GUILESS_MAIN(PackedTest)
#include "packed_test.moc"
