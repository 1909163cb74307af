#include "core/io/formats.h"
#include "core/io/text/disk.h"
#include "tests/support/browser.h"
#include "tests/support/programs.h"
#include "tests/support/window_fixture.h"
#include "ui/lessons/rich_text.h"
#include "ui/words/narration.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

/// Web pages, in a real browser.
class WebTest : public WindowFixture {
    Q_OBJECT

    static constexpr qint64 sizeLimit = 2'000'000;

    Browser& browser()
    {
        if (!browser_) {
            browser_ = std::make_unique<Browser>();
        }
        return *browser_;
    }

    static Finished explorer(const QStringList& arguments)
    {
        return runProgram(ourProgram("gmst-explorer"), arguments);
    }

    void openExportOf(const QString& file, const QStringList& options = {})
    {
        const Finished done =
            explorer(QStringList{file, "--export", pathOf("page.html")} + options);
        QCOMPARE(done.errors, "");
        browser().open(pathOf("page.html"));
    }

    QString described()
    {
        return browser().evaluate("document.querySelector('svg').ariaLabel").toString();
    }

    int visibleCountOf(const QString& selector)
    {
        return browser()
            .evaluate(QString("[...document.querySelectorAll('%1')].filter(e => "
                              "getComputedStyle(e).display != 'none').length")
                          .arg(selector))
            .toInt();
    }

    static QStringList numbersIn(const QString& text)
    {
        QStringList numbers;
        for (const auto& match : QRegularExpression("[0-9]+([.,][0-9]+)*").globalMatch(text)) {
            numbers.append(match.captured());
        }
        return numbers;
    }

    static QStringList numbersInMarkup(const QString& markup)
    {
        return numbersIn(QTextDocumentFragment::fromHtml(richTextHtml(markup, {})).toPlainText());
    }

    std::unique_ptr<Browser> browser_;

private slots:
    void aRunStepsScrubsPlaysAndHidesLayersWithTheWindowsWords()
    {
        REQUIRE_PROGRAM("chromium");
        expectDialog([this](QDialog* dialog) {
            named<QComboBox>(dialog, "Format")->setCurrentText("Web page");
            expectFileDialog(pathOf("run.html"));
            QTimer::singleShot(0, dialog, &QDialog::accept);
        });
        key(Qt::Key_E, Qt::ControlModifier);
        browser().open(pathOf("run.html"));
        for (int index = 0; index < 4; ++index) {
            QCOMPARE(browser().textOf("#frame"), recordTitle(run().history(), index));
            QCOMPARE(browser().textOf("#figures"),
                     boundsLine(draft(), run().history().figures()[index]));
            QCOMPARE(browser().textOf("#sentence"),
                     textOf("The tree's value") + ". " + textOf("What happened"));
            key(Qt::Key_Right);
            if (index % 2 == 0) {
                browser().key("ArrowRight");
            } else {
                browser().click("#next");
            }
        }
        browser().drag({browser().placeIn("#slider"), browser().placeIn("#slider", {1, 0.5})});
        VERIFY_CONTAINS(browser().textOf("#sentence"), "Optimal");
        browser().drag({browser().placeIn("#charts svg", {0.01, 0.5})});
        QCOMPARE(browser().textOf("#frame"), "Iteration 1");

        const int breaks = static_cast<int>(Layer::Breaks);
        const QString breakLines = QString("#canvas svg:first-child .g%1").arg(breaks);
        QCOMPARE(visibleCountOf(breakLines),
                 sizeOf(breaksOf(*run().outcome().instance, run().history().record(0))));
        browser().click("summary");
        browser().click(QString("#layers label:nth-child(%1)").arg(breaks + 1));
        QCOMPARE(visibleCountOf(breakLines), 0);
        const QString nodeNames = QString(".g%1").arg(static_cast<int>(Layer::NodeNames));
        QCOMPARE(visibleCountOf(nodeNames), 0);
        browser().click("#layers label:nth-child(3)");
        QVERIFY(visibleCountOf(nodeNames) > 30);

        browser().click("#play");
        QVERIFY(waitFor([&] { return browser().textOf("#frame") != "Iteration 2"; }));
        QCOMPARE(browser().complaints(), QStringList());
    }

    void aLongRunOfAHundredNodesIsThinnedAndSaysSo()
    {
        REQUIRE_PROGRAM("chromium");
        QCOMPARE(runGmst({"generate", "unstructured", "--clusters", "20", "--nodes-per-cluster",
                          "5", "-o", pathOf("hard.gmst")})
                     .errors,
                 "");
        openExportOf(pathOf("hard.gmst"));
        QVERIFY(QFileInfo(pathOf("page.html")).size() < sizeLimit);
        VERIFY_CONTAINS(browser().textOf("#note"), "thinned");
        VERIFY_CONTAINS(described(), "100 nodes in 20 clusters");
        browser().key("End");
        VERIFY_CONTAINS(browser().textOf("#sentence"), "Optimal");
        QCOMPARE(browser().complaints(), QStringList());
    }

    void draggingThePriceFlipsTheTreeAndAnAnswerIsMarked()
    {
        REQUIRE_PROGRAM("chromium");
        openExportOf("lesson:4-the-best-price");
        const auto chart = [this] {
            return browser().evaluate("document.querySelector('#charts svg').ariaLabel").toString();
        };
        VERIFY_CONTAINS(chart(), "priced at 0, the bound is 70.");
        VERIFY_CONTAINS(described(), "Breaks: b1 to b2");
        browser().drag({browser().placeIn("#charts svg", {0.1, 0.8}),
                        browser().placeIn("#charts svg", {0.605, 0.3})});
        VERIFY_CONTAINS(chart(), "the bound is 116.");
        VERIFY_CONTAINS(described(), "Lagrangian tree: a1 to b2, b2 to c1.");
        QVERIFY(!described().contains("Breaks"));
        browser().key("Home");
        browser().key("ArrowRight");
        VERIFY_CONTAINS(chart(), "priced at 1, the bound is 71.");

        QCOMPARE(browser().textOf("#caption") + browser().textOf("#answer"), "");
        for (const auto& [typed, verdict] : {std::pair("116", "Not quite. That is the bound"),
                                             {"3", "Not quite.\n\nPast"},
                                             {"46,0", "Right."}}) {
            browser().evaluate("confirm = () => true");
            browser().click("#again");
            browser().type("#number", typed);
            browser().click("#typing button");
            VERIFY_CONTAINS(browser().textOf("#answer"), verdict);
        }
        VERIFY_CONTAINS(browser().textOf("#caption"), "the bound is 116.");
        browser().key("PageDown");
        browser().click("#choices button");
        VERIFY_CONTAINS(browser().textOf("#answer"), "Not quite.");
        VERIFY_CONTAINS(browser().textOf("#choices .own"), "(your answer)");
        QCOMPARE(browser().complaints(), QStringList());
    }

    void whereScriptsAreBlockedTheTextAndThePictureStand()
    {
        REQUIRE_PROGRAM("chromium");
        for (const auto& [file, words] :
             {std::pair(QString("lesson:2-a-lower-bound"), "Drop the hard rule"),
              {sourcePath("samples/three-clusters.gmst"), "Lower bound 70"}}) {
            openExportOf(file);
            QVERIFY(!browser().textOf("body").contains("cannot run its script"));
            Browser blocked;
            blocked.open(fileWith(
                "blocked.html",
                readBytes(pathOf("page.html")).replace("; script-src 'unsafe-inline'", "")));
            VERIFY_CONTAINS(blocked.textOf("body"), "cannot run its script");
            VERIFY_CONTAINS(blocked.textOf("body"), words);
            QVERIFY(blocked.evaluate("document.querySelectorAll('#still circle').length").toInt()
                    >= 6);
            QVERIFY(
                !blocked
                     .evaluate("[...document.querySelectorAll('button')].some(b => b.offsetWidth)")
                     .toBool(true));
        }
        VERIFY_CONTAINS(
            browser().evaluate("document.querySelector('#charts svg').ariaLabel").toString(),
            "goes from 70 to 116");
    }

    void aBranchIsCalledUpByAClick()
    {
        REQUIRE_PROGRAM("chromium");
        openExportOf(fileWith("t.lesson",
                              "## A\n@instance sample:smallest-gap\n@reductions off\n@iteration "
                              "proof\n@charts second\n@chart branches\n@enlarge on\n"));
        VERIFY_CONTAINS(browser().textOf("#caption"), "Branch 3");
        browser().drag({browser().placeIn("#charts svg", {0.55, 0.85})});
        VERIFY_CONTAINS(browser().textOf("#caption"), "Branch 1 holds all trees");
        QCOMPARE(browser().complaints(), QStringList());
    }

    void theWholeCourseHasTheWindowsNumbersAndFitsAPhone()
    {
        REQUIRE_PROGRAM("chromium");
        QCOMPARE(explorer({"--course", pathOf("site")}).errors, "");
        browser().open(pathOf("site/index.html"));
        browser().evaluate("localStorage.clear()");
        const QJsonArray links =
            browser().evaluate("[...document.links].map(a => a.getAttribute('href'))").toArray();
        QCOMPARE(sizeOf(links), sizeOf(loadCourse(firstLessonPath)));
        LessonPlayer& player = window().lessons();
        window().open(firstLessonPath);
        for (const auto& link : links) {
            const QString page = pathOf("site/" + link.toString());
            QVERIFY(QFileInfo(page).size() < sizeLimit);
            browser().open(page, {360, 740});
            for (const QString lesson = player.lesson().path;
                 player.isOpen() && player.lesson().path == lesson; player.forward()) {
                QVERIFY(waitFor([&] { return player.hasArrived(); }));
                QCOMPARE(browser().textOf("#heading"), player.page().title);
                QCOMPARE(numbersIn(browser().textOf("#text")), numbersInMarkup(player.text()));
                QCOMPARE(numbersIn(browser().textOf("#answer")),
                         numbersInMarkup(player.isRevealed() ? player.answerText() : ""));
                QVERIFY(browser().evaluate("document.documentElement.scrollWidth").toInt() <= 360);
                QVERIFY(visibleCountOf("#canvas circle, #canvas path") > 5
                        || !player.pageState().showsPicture);
                if (!player.isFinished()) {
                    browser().click("#forward");
                }
            }
        }
        QVERIFY(!player.isOpen());
        QCOMPARE(browser().complaints(), QStringList());
    }

    void usersTextStaysText()
    {
        REQUIRE_PROGRAM("chromium");
        const QString awkward = "</script><!--<b>%2&'\"";
        Draft named = loadProject(sourcePath("samples/three-clusters.gmst")).project.draft;
        named.name = named.clusterNames[1] = named.nodes[0].name = awkward.toStdString();
        const QString instance =
            fileWith("named.gmst", formatProject({named, {}}, "named.gmst").text.c_str());
        openExportOf(instance);
        QCOMPARE(browser().textOf("#title"), awkward);
        QCOMPARE(browser().evaluate("document.title").toString(), awkward);
        VERIFY_CONTAINS(browser().textOf("#sentence"), awkward);
        VERIFY_CONTAINS(browser().textOf("#canvas svg"), awkward);

        const QString lesson = "@format 2\n# X\n## X\n@instance named.gmst\n@point b2: X\nX $x <X "
                               "y$\n@ask X\n@correct X\n@why X\n@reveal\nX\n";
        openExportOf(fileWith("t.lesson", QString(lesson).replace('X', awkward).toUtf8()));
        browser().click("#choices button");
        for (const char* part :
             {"#title", "#heading", "#text", "#question", "#choices", "#answer"}) {
            VERIFY_CONTAINS(browser().textOf(part), awkward);
        }
        QCOMPARE(visibleCountOf("#reading b, #asking b, svg b"), 0);
        QCOMPARE(browser().complaints(), QStringList());
    }

    void wrongUseAndFaultyLessonsWriteNothing()
    {
        const QString page = pathOf("page.html");
        QCOMPARE(explorer({"lesson:3-prices", "--export", pathOf("page.png")}).exitCode, 2);
        QCOMPARE(explorer({"lesson:3-prices", "--export", page, "--answers"}).exitCode, 2);
        QCOMPARE(explorer({"lesson:3-prices", "--export", page, "--iteration", "3"}).exitCode, 2);
        const QString faulty =
            fileWith("t.lesson", "## A\n@instance sample:prizes\n## B\n@point nowhere\n");
        const Finished done = explorer({faulty, "--export", page});
        QCOMPARE(done.exitCode, 1);
        VERIFY_CONTAINS(done.errors, "t.lesson, line 3: no node has the id or the name");
        QCOMPARE(QDir(pathOf({})).entryList(QDir::Files | QDir::Hidden), QStringList{"t.lesson"});
    }

    void cleanupTestCase() { browser_.reset(); }
};

QTEST_MAIN(WebTest)
#include "web_test.moc"
