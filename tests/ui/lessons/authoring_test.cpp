#include "core/io/text/disk.h"
#include "tests/support/programs.h"
#include "tests/support/window_fixture.h"
#include "ui/lessons/lesson_writer.h"
#include "ui/lessons/rich_text.h"
#include "ui/widgets/tex_formula.h"
#include "ui/words/words.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

/// Writing a lesson, and putting it on paper.
class AuthoringTest : public WindowFixture {
    Q_OBJECT

    LessonEditor& editor() { return window().lessonCommands().editor(); }

    void type(const QString& field, const QString& text)
    {
        QTest::keyClicks(named<QWidget>(&window(), field), text);
    }

    void drawFourClusters()
    {
        key(Qt::Key_N, Qt::ControlModifier);
        for (const QPointF corner : {QPointF(40, 40), {330, 30}, {60, 230}, {360, 220}}) {
            drag({corner, corner + QPointF(60, 50), corner + QPointF(190, 120)});
        }
        canvas().setTool(ToolKind::Explore);
        QVERIFY(waitFor([&] { return run().isCurrent() && !run().isWorking(); }));
    }

    /// All that a page must bring back.
    auto state()
    {
        waitFor([&] {
            return !run().isWorking() && !workspace().manualPrices.isBusy()
                   && !workspace().pins.isRestoring();
        });
        return std::tuple(draft(), document().settings(), run().saved().steering,
                          document().project().pins, playback().index(), playback().step(),
                          workspace().view.get(), workspace().manualPrices.get().prices,
                          playback().record()->figures);
    }

    QString textOfPdf(const QString& name)
    {
        return runProgram("pdftotext", {pathOf(name), "-"}).output.simplified();
    }

    static QString shownText(const QString& markup)
    {
        return QTextDocumentFragment::fromHtml(richTextHtml(markup, {})).toPlainText();
    }

private slots:
    void theEditorMakesANumberQuestionAndACalloutForEveryFormat()
    {
        REQUIRE_PROGRAM("pdftotext");
        openSample("three-clusters");
        QVERIFY(settle());
        choose("New Lesson");
        expectDialog([](QDialog* dialog) {
            QTest::keyClicks(named<QComboBox>(dialog, "Node"), "b2");
            QTest::keyClicks(named<QComboBox>(dialog, "Edge to"), "c1");
            QTest::keyClicks(named<QLineEdit>(dialog, "Words"), "the last <leg>");
            clickButton(dialog, "Add");
        });
        clickButton(&window(), "Add a Callout…");
        QCOMPARE(canvas().scene().pointers.at(0).note, "the last <leg>");
        clickButton(&window(), "Add a Question");
        type("Question", "The bound?");
        QTest::keyClick(named<QComboBox>(&window(), "How it is answered"), Qt::Key_Down);
        auto* number = named<QComboBox>(&window(), "The right number");
        key(Qt::Key_Shift); // After the dialog, the window must be the active one again.
        QTest::mouseClick(number->lineEdit(), Qt::LeftButton);
        QVERIFY(number->hasFocus());
        number->lineEdit()->selectAll();
        QTest::keyClicks(number, "1");
        QCOMPARE(editor().page().number, "1");
        QTest::keyClick(number, Qt::Key_Up);
        QTest::keyClick(number, Qt::Key_Down);
        type("Choice 1", "116");
        type("Reason for choice 1", "That is the best tree.");
        expectFileDialog(pathOf("t.lesson"));
        clickButton(&window(), "Save");
        QVERIFY(!window().isWindowModified());
        VERIFY_CONTAINS(readBytes(pathOf("t.lesson")),
                        "@point b2 to c1: the last <leg>\n@ask The bound?\n@number lower\n@slip "
                        "116\n@why That");
        const QStringList exporting{pathOf("t.lesson"), "--export", pathOf("t.pdf")};
        runProgram(ourProgram("gmst-explorer"), exporting);
        VERIFY_CONTAINS(textOfPdf("t.pdf"), "The bound? Number: ___");
        runProgram(ourProgram("gmst-explorer"), exporting + QStringList{"--answers"});
        VERIFY_CONTAINS(textOfPdf("t.pdf"), "Number: 70 Not 116. That is the best tree.");
    }

    void showItAsksBeforeItDropsPinsAndTheHallNeverShowsTheEditor()
    {
        QVERIFY(settle());
        choose("New Lesson");
        choose("Pin This Run");
        expectQuestion("Replace your pinned runs?", "Cancel");
        clickButton(&window(), "Show It");
        QCOMPARE(sizeOf(document().project().pins), 1);
        key(Qt::Key_F5);
        key(Qt::Key_PageDown);
        QVERIFY(window().lessons().isOpen());
        choose("Close the Lesson");
        QVERIFY(!named<QWidget>(&window(), "Lesson editor")->isVisible());
        QCOMPARE(sizeOf(document().project().pins), 1);
    }

    void pagesTakenFromTheWindowComeBackFromTheFileAlone()
    {
        drawFourClusters();
        std::vector<decltype(state())> views;
        const auto addPage = [&] {
            views.push_back(state());
            key(Qt::Key_A, Qt::ControlModifier | Qt::ShiftModifier);
            type("Page's text", "The bound is **{lower}**.");
            canvas().setFocus();
        };
        key(Qt::Key_Home);
        addPage();
        const QString firstBound = textOf("Lower bound");
        QVERIFY(waitFor([&] {
            return textOf("Preview of: Page's text").contains("<b>" + firstBound + "</b>");
        }));
        key(Qt::Key_Right);
        choose("Node names");
        choose("Next Step");
        addPage();
        key(Qt::Key_Home);
        choose("Bound against one price");
        QVERIFY(inspection());
        workspace().manualPrices.setPrices({{workspace().manualPrices.pricesOnShow()[0], 7.5}});
        addPage();
        workspace().forks.fork({2, {}, 0.5, StepRuleKind::Paper});
        QVERIFY(settle());
        playback().seek(3);
        addPage();
        document().edit("Odd names", [](Draft& edited) { edited.clusterNames[2] = "none"; });
        document().setMethod(Method::Directed);
        workspace().view.setCommodity(2);
        addPage();

        expectFileDialog(pathOf("mine.lesson"));
        key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!editor().isModified());
        openWindow();
        window().open(pathOf("mine.lesson"));
        const LessonPlayer& player = window().lessons();
        QCOMPARE(player.lesson().pages.size(), views.size());
        for (const auto& view : views) {
            QVERIFY(waitFor([&] { return player.hasArrived(); }));
            QVERIFY2(state() == view, qPrintable(QString::number(player.pageIndex())));
            QVERIFY(waitFor([&] {
                return player.text() == "The bound is **" + textOf("Lower bound") + "**."
                       || !window().sidePanel().isVisible();
            }));
            key(Qt::Key_PageDown);
        }
    }

    void aQuestionIsWrittenTriedAndGivenInTheHall()
    {
        openSample("three-clusters");
        choose("New Lesson");
        clickButton(&window(), "Add a Question");
        type("Question", "Optimum?");
        type("Choice 1", "70");
        type("Choice 2", "{best}");
        QTest::mouseClick(named<QRadioButton>(&window(), "Choice 2 is right"), Qt::LeftButton);
        canvas().setFocus();
        key(Qt::Key_F5);
        const LessonPlayer& player = window().lessons();
        QVERIFY(player.isOpen() && !window().lessonCommands().isWriting());
        QCOMPARE(player.page().blank.value().answer, 1);
        QCOMPARE(player.pageState().instance, ":/samples/three-clusters.gmst");
        QVERIFY(waitFor([&] { return player.hasArrived(); }));
        QCOMPARE(player.askedPage().choices(), QStringList({"70", "116"}));
        key(Qt::Key_Escape);
        QVERIFY(window().lessonCommands().isWriting());
        expectQuestion("Save your lesson?", "Cancel");
        QVERIFY(!window().close());
        QCOMPARE(editor().page().question, "Optimum?");
    }

    void anotherViewKeepsWhatThePageHid()
    {
        openSample("three-clusters");
        choose("New Lesson");
        editor().setPart(Part::Figures, false);
        choose("Next Step");
        clickButton(&window(), "Use This View");
        const PageState& shown = editor().page().first;
        QVERIFY(shown.step != PaperStep::Whole && shown.parts.contains(Part::Panel));
        QVERIFY(!shown.parts.contains(Part::Figures));
    }

    void anUnsavedLessonIsOfferedBackAfterACrash()
    {
        drawFourClusters();
        const Draft drawn = draft();
        choose("New Lesson");
        type("Page's title", "Kept");
        const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)
                            + "/recovery");
        QByteArray copy;
        QVERIFY(waitFor([&] {
            const QStringList names = recovery.entryList({"*.lesson"});
            copy = names.isEmpty() ? QByteArray() : readBytes(recovery.filePath(names.front()));
            return copy.contains("Kept");
        }));
        openWindow();
        writeAtomically(recovery.filePath("left.lesson"), copy.toStdString());
        expectQuestion("before this lesson was saved", "Restore");
        window().lessonCommands().offerRecovery();
        QVERIFY(editor().isModified() && draft() == drawn);
        QCOMPARE(editor().page().title, "Kept");
        QVERIFY(!recovery.exists("left.lesson"));
    }

    void reloadingFollowsTheSavedCopy()
    {
        window().open(firstLessonPath);
        expectFileDialog(pathOf("copy.lesson"));
        choose("Save a Copy of This Lesson");
        fileWith("copy.lesson",
                 readBytes(pathOf("copy.lesson")).replace("Three towns", "Three farms"));
        key(Qt::Key_L, Qt::ControlModifier);
        QVERIFY(waitFor([&] { return window().lessons().hasArrived(); }));
        VERIFY_CONTAINS(window().lessons().text(), "Three farms");
    }

    void everyLessonIsWrittenAsItIsRead()
    {
        for (const QString& path :
             filesIn(":/resources/lessons") + filesIn(sourcePath("tests/data/released-lessons"))) {
            const Lesson lesson = loadLesson(path);
            const std::string text = writeLesson(lesson, pathOf("t.lesson"));
            const Lesson again = readLesson(text.c_str(), pathOf("t.lesson"));
            QCOMPARE(writeLesson(again, pathOf("t.lesson")), text);
            QCOMPARE(again.next, lesson.next);
            QCOMPARE(again.pages.size(), lesson.pages.size());
            for (int page = 0; page < sizeOf(lesson.pages); ++page) {
                for (const bool revealed : {false, true}) {
                    const auto facts = [&](const Lesson& each) {
                        const Page& shownPage = each.pages[page];
                        const PageState& shown = shownPage.state(revealed);
                        return std::tuple(
                            shownPage.title, shownPage.question, shownPage.choices(),
                            shownPage.blank.value_or(Blank()).answer,
                            shownPage.blank.value_or(Blank()).slips, shown.instance, shown.settings,
                            shown.index, shown.branch, shown.step, shown.view.layers,
                            shown.view.diagram, shown.parts, shown.commodity, shown.picks,
                            shown.prices.size(), shown.pointers.size(), shown.triedAlpha,
                            shown.pinsPrevious, shown.checks.size(), richTextHtml(shown.text, {}));
                    };
                    QVERIFY(facts(again) == facts(lesson));
                }
            }
        }
    }

    void releasedTextKeepsItsStarsAndDollars()
    {
        const QString text = "*a* costs $5$ or **6**, [[price]] \\* x_1";
        window().open(fileWith(
            "old.lesson",
            ("## A\n@instance sample:three-clusters\n- " + text + "\n\n{best}. Done\n").toUtf8()));
        QVERIFY(waitFor([&] {
            return std::ranges::any_of(window().findChildren<QLabel*>(), [&](const QLabel* label) {
                return wordsIn(*label) == "- " + text + "\n116. Done";
            });
        }));
    }

    void markupHasEmphasisListsAndFormulas()
    {
        const QString html = richTextHtml("*a* **b** <u>\n- c\n1. d\n$$\\frac{1}{2}$$", {});
        for (const char* part :
             {"<i>a</i>", "<b>b</b>", "&lt;u&gt;", "<li>c</li></ul>", "<li>d</li></ol>", "<img"}) {
            VERIFY_CONTAINS(html, part);
        }
        QCOMPARE(richTextHtml("***a*** **b *c* d**", {}),
                 "<p><i><b>a</b></i> <b>b <i>c</i> d</b></p>");
        QCOMPARE(richTextHtml("**$x$**", {}), richTextHtml("$$x$$", {}));
        QCOMPARE(shownText("2. Solve\n3. Update"), "2. Solve\n3. Update");
        QCOMPARE(shownText("$5 and $6, 2 * 3 * 4"), "$5 and $6, 2 * 3 * 4");
        QCOMPARE(shownText("If $\\alpha \\le 2$").remove(QRegularExpression("\\s|\\p{Z}")),
                 "Ifα≤2");
        QCOMPARE(withValues("{best} $x_{best} = {best}$", {{"best", "7"}}), "7 $x_{best} = 7$");
    }

    void formulasHaveAccentsAlphabetsAndOperators()
    {
        const std::function<QString(const FormulaPart&)> spelled = [&](const FormulaPart& part) {
            using enum FormulaPart::Kind;
            const std::map<FormulaPart::Kind, QString> names{
                {Subscript, "sub"}, {Superscript, "sup"}, {Fraction, "frac"}, {Sum, "sum"},
                {Hat, "hat"},       {Tilde, "tilde"},     {Overline, "over"}};
            QString text = part.character;
            for (const FormulaPart& inner : part.parts) {
                text += spelled(inner);
            }
            return names.contains(part.kind) ? names.at(part.kind) + '(' + text + ')' : text;
        };
        for (const auto& [tex, wanted] : std::vector<std::pair<QString, QString>>{
                 {R"(\hat x_1\tilde\lambda\overline{AB})", "hat(x)sub(1)tilde(λ)over(AB)"},
                 {R"(\mathbb{RE}^n\mathbb Z\mathbb{1})", "ℝ𝔼sup(n)ℤ𝟙"},
                 {R"(\hat{\mathcal{L}}_\mathcal T)", "hat(ℒ)sub(𝒯)"},
                 {R"(\sum_k\frac12\sum x)", "sum(k)frac(12)∑ x"},
                 {R"({\hat}x\tilde)", "hat()xtilde()"}}) {
            QCOMPARE(spelled({FormulaPart::Kind::Group, parseFormula(simpleFormula(tex))}), wanted);
            VERIFY_CONTAINS(richTextHtml("If $" + tex + '$', {}), "<img");
        }
        QCOMPARE(richTextHtml(R"(So $\operatorname{deg}v$)", {}), "<p>So deg&nbsp;<i>v</i></p>");
    }

    void anUnknownCommandIsAnErrorButItsLessonCanStillBeMended()
    {
        const QByteArray page = "## A\n@instance sample:three-clusters\nIn C:\\lessons, \\$\\x$.\n";
        for (const char* line : {"So $\\hatch{x}$", "$$a \\hatch$$", "- *$\\le\\hatch$*"}) {
            const QString path = fileWith("a.lesson", "@format 2\n" + page + line);
            VERIFY_CONTAINS(errorOf([&] { loadLesson(path); }),
                            "a.lesson, line 5: \\hatch is not a known");
            // Without markup, as in the released version, it is no formula.
            QVERIFY(loadLesson(fileWith("old.lesson", page + line)).fault.empty());
        }
        VERIFY_CONTAINS(
            qs(readLesson("@format 2\n" + page + "@ask Q\n@correct a\n@why $\\no$\n@reveal", "b")
                   .fault),
            "line 7: \\no ");
        expectQuestion("A formula cannot be set", "OK");
        window().open(pathOf("a.lesson"));
        QVERIFY(waitFor([&] { return window().lessons().hasArrived(); }));
        VERIFY_CONTAINS(shownText("So $\\hatch$").replace(QChar::Nbsp, ' '),
                        "[unknown command \\hatch]");
    }

    void faultsInInstructionsNameTheirLine()
    {
        for (const auto& [text, fault] : std::vector<std::pair<QByteArray, QString>>{
                 {"@format 3\n", "line 1: this program reads"},
                 {"## A\n@instance embedded:x\n", "line 2: the lesson has no line @embed x"},
                 {"\n@embed x\n{\n", "line 2: the embedded instance has no line @end"},
                 {"@embed x\n{\n,\n@end\n", "line 3"},
                 {"## A\n@price b2\n", "line 2: a price is like"},
                 {"## A\n@try-alpha 0.0005\n@try-alpha 0\n", "line 3: alpha must be above 0"},
                 {"@format 2\n## A\n@reveal\n@reveal\n", "line 4: a page has only one @reveal"},
                 {"@format 2\n## A\n@correct a\n@correct b\n", "line 4: a page has only one"},
                 {"## A\n@chart pie\n", "branches"}}) {
            VERIFY_CONTAINS(errorOf([bytes = text] { readLesson(bytes, "t.lesson"); }), fault);
        }
    }

    void aWorksheetAsksAndItsKeyAnswers()
    {
        REQUIRE_PROGRAM("pdftotext");
        window().open(lessonPathOf("lesson:3-prices"));
        for (const QString& format : QStringList{"Worksheet", "Answer Key"}) {
            expectQuestion("Export the whole lesson?", format);
            expectFileDialog(pathOf(format + ".pdf"));
            key(Qt::Key_E, Qt::ControlModifier);
            for (const char* part :
                 {"Send a parcel", "The parcel can travel only along arcs, from node to node.",
                  "leave a node that it never reached?", "At b2", "A (root)", "It comes to 90."}) {
                VERIFY_CONTAINS(textOfPdf(format + ".pdf"), part);
            }
            QCOMPARE(textOfPdf(format + ".pdf").count("Send a parcel"), 1);
            VERIFY_CONTAINS(runProgram("pdfinfo", {pathOf(format + ".pdf")}).output, "A4");
        }
        QVERIFY(!textOfPdf("Worksheet.pdf").contains("70 + 20 = 90"));
        VERIFY_CONTAINS(textOfPdf("Answer Key.pdf"), "70 + 20 = 90");
    }
};

QTEST_MAIN(AuthoringTest)
#include "authoring_test.moc"
