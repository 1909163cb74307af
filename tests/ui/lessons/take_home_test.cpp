#include "core/io/load.h"
#include "core/io/text/disk.h"
#include "tests/support/browser.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"
#include "ui/lessons/lesson.h"
#include "ui/words/typed_number.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QtTest>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

/// The exported course and sheets, as a student works them.
class TakeHomeTest : public QObject {
    Q_OBJECT

    static constexpr QSize phone{360, 740};

    void open(const QString& name, QSize screen = {1366, 680})
    {
        browser_->open(folder_.filePath(name), screen);
    }

    QString textOf(const QString& selector) { return browser_->textOf(selector); }
    QString valueOf(const QString& selector)
    {
        return browser_->evaluate("document.querySelector('" + selector + "').value").toString();
    }
    double numberOf(const QString& script) { return browser_->evaluate(script).toDouble(); }
    bool isDrawn(const QString& selector)
    {
        return numberOf("document.querySelector('" + selector + "')?.getClientRects().length") > 0;
    }

    QString keyTo(const QString& question)
    {
        const QString key = readBytes(folder_.filePath("sheets/key.csv"));
        return QRegularExpression("\n1," + question + ",(.*)").match(key).captured(1);
    }

    QString verdictOn(const QString& question, const QString& typed)
    {
        const QString form = "form:has([name=" + question + "]) ";
        browser_->type(form + "input", typed);
        browser_->click(form + "button");
        return textOf(form + ".verdict");
    }

    /// Calls `look` on each page of the course, before and after its answer.
    void forEachView(QSize screen, const std::function<void()>& look)
    {
        for (const Lesson& lesson : loadCourse(firstLessonPath)) {
            open("course/" + QFileInfo(lesson.path).completeBaseName() + ".html", screen);
            for (look(); QStringList{"Next", "Reveal"}.contains(textOf("#forward")); look()) {
                browser_->click("#forward");
            }
        }
    }

    /// What the script dumps, when it runs after the page's own.
    QString inFirefox(const QString& page, const QString& script)
    {
        const QString copy = folder_.filePath("firefox.html");
        writeAtomically(copy, (readBytes(folder_.filePath(page)) + "<script>onload = () => {"
                               + script.toUtf8() + "; setTimeout(close, 200) }</script>")
                                  .toStdString());
        const QString profile = folder_.filePath("profile");
        makeFolder(profile);
        writeAtomically(profile + "/user.js", R"(user_pref("browser.dom.window.dump.enabled", true);
            user_pref("dom.allow_scripts_to_close_windows", true);
            user_pref("browser.aboutwelcome.enabled", false);
            user_pref("datareporting.policy.dataSubmissionEnabled", false);
            user_pref("browser.startup.homepage_override.mstone", "ignore");)");
        return runProgram("env", {"HOME=" + profile, "firefox-esr", "--headless", "--offline",
                                  "--no-remote", "--profile", profile, copy})
            .output;
    }

    QTemporaryDir folder_;
    std::unique_ptr<Browser> browser_;

private slots:
    void initTestCase()
    {
        REQUIRE_PROGRAM("chromium");
        const QString explorer = ourProgram("gmst-explorer");
        QCOMPARE(runProgram(explorer, {"--course", folder_.filePath("course")}).errors, "");
        QCOMPARE(runProgram(explorer, {"--exercises", folder_.filePath("sheets"), "--variants", "2",
                                       "--seed", "1"})
                     .exitCode,
                 0);
        browser_ = std::make_unique<Browser>();
    }

    void init()
    {
        open("course/index.html");
        browser_->evaluate("localStorage.clear()");
    }

    void cleanup() { QCOMPARE(browser_->complaints(), QStringList()); }

    void aLessonKeepsItsAnswersAndItsPlace()
    {
        QCOMPARE(textOf("h1"), "A course on Lagrangian relaxation");
        open("course/4-the-best-price.html");
        browser_->type("#number", "11");
        browser_->reload();
        QCOMPARE(valueOf("#number"), "11");
        browser_->type("#number", "116");
        browser_->click("#forward");
        VERIFY_CONTAINS(textOf("#answer"), "Not quite. That is the bound there.");
        browser_->click("#forward");
        browser_->click("#choices button");
        browser_->click("#back");
        QCOMPARE(textOf("#choices .own"), "✗ 116 (your answer)");
        browser_->evaluate("history.back()");
        QTRY_COMPARE(textOf("#place"), "Page 2 of 6");
        QCOMPARE(browser_->evaluate("location.hash").toString(), "#2");
        open("course/3-prices.html");
        QVERIFY(textOf("#place").startsWith("Page 1 ") && !isDrawn("#answer"));
        open("course/4-the-best-price.html");
        QCOMPARE(textOf("#choices .own"), "✗ The real tree gets cheaper (your answer)");

        browser_->evaluate("confirm = () => true");
        browser_->click("#again");
        browser_->reload();
        QVERIFY(textOf("#place") == "Page 1 of 6" && valueOf("#number").isEmpty());
    }

    void aSheetKeepsItsAnswersAndSumsThemUp()
    {
        open("sheets/1.html");
        VERIFY_CONTAINS(textOf("#problem"), "one node");
        VERIFY_CONTAINS(verdictOn("first-price-B-at-a1", "–7"), "never goes below zero");
        browser_->type("[name=first-price-B-at-a1]", "0");
        QCOMPARE(verdictOn("second-bound", keyTo("second-bound")), "✓ Right.");
        VERIFY_CONTAINS(verdictOn("optimum", keyTo("first-bound")), "That tree has a break");
        QCOMPARE(verdictOn("first-bound", keyTo("first-bound")), "✓ Right.");
        browser_->type("[name=first-bound]", "3");
        QCOMPARE(textOf("#task-2 .verdict"), "");
        browser_->type("#student", "<Zoë>");
        open("sheets/2.html");
        QCOMPARE(valueOf("[name=first-bound]"), "");
        open("sheets/1.html");
        QCOMPARE(valueOf("[name=first-bound]") + valueOf("#student"), "3<Zoë>");
        QCOMPARE(textOf("#total"), "1 of 16 tasks are right, 1 wrong and 14 open.");
        browser_->click("#results .wrong a");
        QVERIFY(browser_->shows("[name=optimum]"));

        browser_->evaluate("print = () => {}");
        browser_->click("#print");
        const QString pdf = folder_.filePath("summary.pdf");
        writeAtomically(pdf, QByteArray::fromBase64(
                                 browser_->call("Page.printToPDF")["data"].toString().toLatin1())
                                 .toStdString());
        const QString printed = runProgram("pdftotext", {pdf, "-"}).output;
        QCOMPARE(printed.count('\f'), 1);
        for (const char* words : {"variant 1", "<Zoë>", "1 of 16 tasks", "open: not checked"}) {
            VERIFY_CONTAINS(printed, words);
        }
        QVERIFY(!printed.contains("Print"));
    }

    void firefoxKeepsTheAnswersToo()
    {
        REQUIRE_PROGRAM("firefox-esr");
        for (const auto& [page, field] : {std::pair("sheets/1.html", "[name=first-bound]"),
                                          {"course/4-the-best-price.html", "#number"}}) {
            const QString script =
                QString(
                    "const field = document.querySelector('%1'); dump(`<${field.value}>`); "
                    "field.value = '46'; field.dispatchEvent(new Event('input', {bubbles: true}))")
                    .arg(field);
            VERIFY_CONTAINS(inFirefox(page, script), "<>");
            VERIFY_CONTAINS(inFirefox(page, script), "<46>");
        }
    }

    void thePageAndTheWindowReadANumberAlike()
    {
        open("course/4-the-best-price.html");
        using Readings = std::vector<double>;
        for (const auto& [typed, wanted] :
             std::vector<std::pair<QString, Readings>>{{"11,5", {11.5}},   {"23/2", {11.5}},
                                                       {"11 1/2", {11.5}}, {"-11 1/2", {-11.5}},
                                                       {"23 / 2", {11.5}}, {" −1 ", {-1}},
                                                       {"–1", {-1}},       {"— 1", {-1}},
                                                       {"+1", {1}},        {"1,250", {1.25, 1250}},
                                                       {"0,125", {0.125}}, {"1\u00A0250", {1250}},
                                                       {"39.5 %", {39.5}}, {".5", {0.5}},
                                                       {"1e2", {100}},     {"3 2", {}},
                                                       {"", {}},           {"1/0", {}},
                                                       {"0x10", {}},       {"1/2/3", {}},
                                                       {"1.2.3", {}},      {"--1", {}},
                                                       {"1.5 1/2", {}},    {"ten", {}}}) {
            Readings inWindow = readingsOf(typed);
            Readings inPage;
            for (const auto& reading :
                 browser_->evaluate("[...new Set(readingsOf('" + typed + "'))]").toArray()) {
                inPage.push_back(reading.toDouble());
            }
            inWindow.erase(std::ranges::unique(inWindow).begin(), inWindow.end());
            QVERIFY2(inWindow == wanted && inPage == wanted, qPrintable(typed));
        }
        QVERIFY(isTypedAs("39.7", 39.655) && !isTypedAs("40", 39.655));
        QVERIFY(
            browser_->evaluate("isTypedAs('39.7', 39.655) && !isTypedAs('40', 39.655)").toBool());
        browser_->type("#number", "ten");
        browser_->click("#typing button");
        QCOMPARE(textOf("#unreadable"), Blank().faultIn("ten"));
    }

    void nodesArePickedByClicksAndJoinedInTheCheapestWay()
    {
        open("course/1-the-problem.html");
        QCOMPARE(textOf("#picked"), "3 clusters to go.");
        browser_->click("#forward");
        browser_->click("#forward");
        const InstancePtr instance = makeInstance(
            loadInstance(sourcePath("samples/nearest-nodes-mislead.gmst").toStdString()).draft);
        std::vector<int> picks(instance->clusterCount());
        for (int round = 0; round < 4; ++round) {
            for (int cluster = 0; cluster < sizeOf(picks); ++cluster) {
                const std::vector<int>& members = instance->members(cluster);
                picks[cluster] = members[(round + cluster * cluster) % members.size()];
                const QJsonValue place = browser_->evaluate(
                    QString("{ const node = "
                            "JSON.parse(recording.text).pages[1].recording.picking.nodes[%1]; "
                            "new DOMPoint(node.x, "
                            "node.y).matrixTransform(canvas.firstChild.getScreenCTM()).toJSON() }")
                        .arg(picks[cluster]));
                browser_->drag({{place["x"].toDouble(), place["y"].toDouble()}});
            }
            QCOMPARE(textOf("#picked").remove(','),
                     QString("Your tree: %1").arg(spanningTree(*instance, picks).value));
        }
    }

    void picksAndADraggedPriceAreKept()
    {
        open("course/1-the-problem.html");
        browser_->click("#canvas circle");
        browser_->reload();
        QCOMPARE(textOf("#picked"), "2 clusters to go.");
        open("course/4-the-best-price.html");
        browser_->key("ArrowRight");
        browser_->click("#forward");
        browser_->reload();
        browser_->click("#swap");
        QCOMPARE(textOf("#frame"), "Price 1");
    }

    void eachControlThatAPageNamesIsOnIt()
    {
        std::map<QString, int> uses;
        forEachView({1366, 680}, [&] {
            const QRegularExpression control(
                R"(\b(click\w* \w+ \w+|drag\b|press \w+|slider|menu|panel|button|Learn >|Ctrl|program's|Another price))",
                QRegularExpression::CaseInsensitiveOption);
            const std::map<QString, QString> selectors{{"click one node", "#picks"},
                                                       {"click other nodes", "#picks"},
                                                       {"clicking other nodes", "#picks"},
                                                       {"click a branch", "#charts .live"},
                                                       {"drag", "#charts .live"},
                                                       {"press play", "#play"},
                                                       {"slider", "#slider"}};
            const QString text = textOf(isDrawn("#answer") ? "#answer" : "#text");
            QVERIFY2(!text.contains(QRegularExpression("[{}]")), qPrintable(text));
            for (const auto& match : control.globalMatch(text)) {
                const QString name = match.captured().toLower();
                QVERIFY2(selectors.contains(name) && isDrawn(selectors.at(name)), qPrintable(text));
                ++uses[name];
            }
        });
        QCOMPARE(sizeOf(uses), 7);
    }

    void aWorksheetNamesNoControl()
    {
        for (const Lesson& lesson : loadCourse(firstLessonPath)) {
            const QString pdf = folder_.filePath("worksheet.pdf");
            runProgram(ourProgram("gmst-explorer"),
                       {"lesson:" + QFileInfo(lesson.path).completeBaseName(), "--export", pdf,
                        "--answers"});
            const QString text = runProgram("pdftotext", {pdf, "-"}).output;
            VERIFY_CONTAINS(text, lesson.title);
            QCOMPARE(QRegularExpression("[Cc]lick|[Dd]rag|Press|slider|Learn >|panel")
                         .match(text)
                         .captured(),
                     "");
        }
    }

    void theTreeFollowsAlpha()
    {
        open("course/5-climbing.html");
        const auto tree = [&] {
            return browser_->evaluate("canvas.firstChild.ariaLabel").toString();
        };
        browser_->key("Home");
        const QString atShortStep = tree();
        browser_->key("End");
        VERIFY_CONTAINS(textOf("#frame"), "α = 2");
        QVERIFY(tree().contains("Lagrangian tree") && tree() != atShortStep);
    }

    void keysKeepToTheirPlace()
    {
        open("course/5-climbing.html", {320, 256});
        browser_->key("3");
        browser_->key("PageDown");
        QVERIFY(!isDrawn("#answer"));
        browser_->evaluate("choices.firstChild.focus()");
        browser_->key("3");
        VERIFY_CONTAINS(textOf("#answer"), "Right.");
        QVERIFY(browser_->shows("#answer p"));
        browser_->evaluate("document.querySelector('dfn').focus()");
        VERIFY_CONTAINS(textOf("#meaning"), "iteration: ");
        browser_->key("Escape");
        QCOMPARE(textOf("#meaning"), "");
    }

    void aFingerDragsThePriceOrScrollsButNeverBoth()
    {
        browser_->call("Emulation.setTouchEmulationEnabled", {{"enabled", true}});
        open("course/4-the-best-price.html", phone);
        browser_->swipe({browser_->placeIn("dfn")});
        QTRY_VERIFY(textOf("#meaning").startsWith("dual function") && browser_->shows("#meaning"));
        browser_->key("Escape");
        const QPointF middle = browser_->placeIn("#charts svg", {0.8, 0.5});
        const QPointF ring = browser_->placeIn("#charts circle:last-of-type");
        const double scrolled = numberOf("scrollY");
        browser_->swipe({ring, ring + QPointF(3, -60), ring + QPointF(100, -130)});
        QCOMPARE(numberOf("scrollY"), scrolled);
        const QString price = textOf("#frame");
        QVERIFY(price.section(' ', 1).toInt() > 20);
        browser_->swipe({middle, middle + QPointF(4, -150)});
        QTRY_VERIFY(numberOf("scrollY") > scrolled);
        QCOMPARE(textOf("#frame"), price);
        browser_->call("Emulation.setTouchEmulationEnabled", {{"enabled", false}});
    }

    void onAPhoneNothingShrinksAndTheCostsAreAtHand()
    {
        forEachView(phone, [&] {
            const QByteArray page = textOf("#heading").toUtf8();
            QVERIFY2(
                numberOf("Math.min(99, ...[...document.querySelectorAll('svg text')].map(text => "
                         "parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a))")
                    >= 10,
                page);
            for (const auto& formula :
                 browser_
                     ->evaluate("[...document.images].map(image => "
                                "[image.width / image.getAttribute('width'), image.alt])")
                     .toArray()) {
                QVERIFY2(formula[0].toDouble() > 0.95, page);
                QVERIFY2(!formula[1].toString().contains(QRegularExpression(R"([\\{}_])")), page);
            }
        });
        open("sheets/1.html", phone);
        QVERIFY(numberOf("document.documentElement.scrollWidth") <= phone.width());
        browser_->type("#task-6 input", "-10.5");
        QCOMPARE(
            numberOf("document.activeElement.scrollWidth - document.activeElement.clientWidth"), 0);
        browser_->click("#task-6 button");
        QVERIFY(browser_->shows("#folds table") && browser_->shows("#task-6 .verdict"));
    }

    void theMarkupIsValidAndPicturesKeepTheirGround()
    {
        browser_->call(
            "Emulation.setEmulatedMedia",
            {{"features",
              QJsonArray{QJsonObject{{"name", "forced-colors"}, {"value", "active"}},
                         QJsonObject{{"name", "prefers-color-scheme"}, {"value", "dark"}}}}});
        for (const char* page : {"sheets/1.html", "course/1-the-problem.html"}) {
            open(page);
            QCOMPARE(
                numberOf("document.querySelectorAll('body style, [align], [cellspacing]').length"),
                0);
            QCOMPARE(
                browser_
                    ->evaluate("getComputedStyle(document.querySelector('svg')).backgroundColor")
                    .toString(),
                "rgb(255, 255, 255)");
        }
    }

    void cleanupTestCase() { browser_.reset(); }
};

QTEST_MAIN(TakeHomeTest)
#include "take_home_test.moc"
