#include "core/io/text/paths.h"
#include "tests/support/window_fixture.h"
#include "ui/lessons/course_progress.h"
#include "ui/lessons/page_numbers.h"
#include "ui/lessons/page_snapshot.h"
#include "ui/lessons/rich_text.h"
#include "ui/words/glossary.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

QStringList markedTerms(const QString& markup)
{
    QStringList terms;
    for (const auto& match :
         QRegularExpression(">([^<>]*)</dfn>").globalMatch(richTextHtml(markup, {}))) {
        terms.append(match.captured(1));
    }
    return terms;
}

} // namespace

class LessonsTest : public WindowFixture {
    Q_OBJECT

    void checkClaims()
    {
        LessonPlayer& player = window().lessons();
        QVERIFY(waitFor([&] { return player.hasArrived(); }));
        QVERIFY(workspace().playback.record().has_value());
        QVERIFY2(player.failedChecks().isEmpty(),
                 qPrintable(player.lesson().path + ": " + player.failedChecks().join(' ')));
        claimsChecked_ += sizeOf(player.pageState().checks);
        const QString markup = player.isRevealed() ? player.answerText() : player.text();
        QVERIFY(
            !QTextDocumentFragment::fromHtml(richTextHtml(markup, {})).toPlainText().contains('{'));
        for (const QuantityInfo& quantity : allQuantities()) {
            QVERIFY(!markup.contains(QString("{%1}").arg(quantity.word)));
        }
        QCOMPARE(window().sidePanel().current(), player.pageState().view.panel);
    }

    void checkComputedPage()
    {
        const LessonPlayer& player = window().lessons();
        QVERIFY(waitFor([&] { return player.hasArrived() && !workspace().pins.isRestoring(); }));
        const Snapshot played = workspace().snapshot();
        const Snapshot computed =
            snapshotOf(player.lesson(), player.pageIndex(), player.isRevealed(), {});
        QCOMPARE(std::tuple(computed.index, computed.step, computed.onLastBranch, computed.picks),
                 std::tuple(played.index, played.step, played.onLastBranch, played.picks));
        QVERIFY(computed.view == played.view && computed.project.draft == played.project.draft);
        QVERIFY(computed.manualPrices.prices == played.manualPrices.prices);
        QVERIFY(numbersOf(computed) == numbersOf(played));
        QCOMPARE(computed.chartUpTo(0).names, played.chartUpTo(0).names);
    }

    static QStringList releasedLessons()
    {
        return filesIn(sourcePath("tests/data/released-lessons"));
    }

    bool shows(const QString& text)
    {
        return std::ranges::any_of(window().findChildren<QLabel*>(), [&](const QLabel* label) {
            return label->isVisible() && wordsIn(*label) == text;
        });
    }

    int claimsChecked_ = 0;

private slots:
    void eachLessonsClaimsHoldGoingForwardAndBack()
    {
        QCOMPARE(sizeOf(loadCourse(firstLessonPath)), sizeOf(filesIn(":/resources/lessons")));
        const LessonPlayer& player = window().lessons();
        for (const QString& path : filesIn(":/resources/lessons") + releasedLessons()) {
            window().open(path);
            QVERIFY(player.isOpen());
            QVERIFY(std::ranges::any_of(player.lesson().pages,
                                        [](const Page& page) { return page.blank.has_value(); }));
            claimsChecked_ = 0;
            for (checkClaims(); !player.isFinished(); checkClaims()) {
                key(Qt::Key_PageDown);
            }
            QVERIFY(claimsChecked_ >= 2 || !player.lesson().pages.front().first.showsPicture);
            for (; player.pageIndex() > 0; checkClaims()) {
                key(Qt::Key_PageUp);
            }
        }
    }

    void aComputedPageIsThePageThatTheWindowPlays()
    {
        for (const QString& path : filesIn(":/resources/lessons") + releasedLessons()) {
            window().open(path);
            for (checkComputedPage(); !window().lessons().isFinished(); checkComputedPage()) {
                key(Qt::Key_PageDown);
            }
        }
    }

    void releasedLessonsShowEveryPart()
    {
        QVERIFY(!releasedLessons().isEmpty());
        for (const QString& path : releasedLessons()) {
            for (window().open(path); window().lessons().isOpen(); key(Qt::Key_PageDown)) {
                QVERIFY(window().sidePanel().isVisible() && window().chart().isVisible());
                QVERIFY(named<QLabel>(&window(), "Place in the run")->isVisible());
            }
        }
    }

    void theCourseUsesNoTermBeforeThePageThatExplainsIt()
    {
        QStringList pages;
        for (const Lesson& lesson : loadCourse(firstLessonPath)) {
            for (const Page& page : lesson.pages) {
                QStringList reasons;
                const Blank blank = page.blank.value_or(Blank());
                for (const auto& [choice, reason] : blank.slips) {
                    reasons.append(reason);
                }
                pages << (QStringList{page.first.text, page.question} + page.choices()).join('\n')
                      << (reasons + QStringList{page.state(true).text}).join('\n');
            }
        }
        const QStringList terms = markedTerms(pages.join('\n'));
        QVERIFY(terms.size() > 20);
        for (const QString& term : terms) {
            QVERIFY2(termIn(term) != nullptr, qPrintable(term + " is not in the glossary"));
            const QRegularExpression use("\\b" + term + "(e?s)?\\b",
                                         QRegularExpression::CaseInsensitiveOption);
            VERIFY_CONTAINS(pages.filter(use).front(), "[[" + term + "]]");
        }
    }

    void aLessonMarksTheReadersAnswerAndLeadsToTheNext()
    {
        fileWith("b.lesson",
                 "@format 2\n# Second\n## B\n@instance sample:prizes\nA <i>[[prize]].\n");
        window().open(fileWith("a.lesson", "@next b.lesson\n## A\n@instance sample:three-clusters\n"
                                           "@ask Cost?\n@choice 70\n@why That one breaks.\n"
                                           "@correct 116\n@why Well added.\n@reveal\nSo.\n"));
        key(Qt::Key_1, Qt::AltModifier);
        QVERIFY(waitFor([&] { return shows("Not quite. That one breaks.\nSo."); }));
        QVERIFY(waitFor([&] { return shows("✗  70  (your\u00A0answer)") && shows("✓  116"); }));
        clickButton(&window(), "Next lesson");
        QCOMPARE(window().lessons().lesson().title, "Second");
        QVERIFY(waitFor([&] { return window().lessons().hasArrived(); }));
        const QString html = richTextHtml(window().lessons().text(), {});
        QCOMPARE(QTextDocumentFragment::fromHtml(html).toPlainText(), "A <i>prize.");
    }

    void aPageHidesWhatItDoesNotNeedUntilTheReaderAsks()
    {
        window().open(fileWith("t.lesson", "## A\n@instance sample:three-clusters\n@show none\n"));
        const auto* place = named<QLabel>(&window(), "Place in the run");
        QVERIFY(!window().sidePanel().isVisible() && !place->isVisible());
        choose("Steps");
        QVERIFY(window().sidePanel().isVisible());
        choose("Close the Lesson");
        QVERIFY(place->isVisible() && named<QLabel>(&window(), "Lower bound")->isVisible());
    }

    void aLecturersOwnLessonHidesItsAnswerUntilAPrediction()
    {
        fileWith("mine.csv", "x,y,cluster\n0,0,A\n3,4,B\n");
        window().open(fileWith("mine.lesson",
                               "# Mine\r\n## One\r\n@instance mine.csv\r\nTwo <b>points.\r\n@ask "
                               "Cost?\r\n@choice 7\r\n@correct 5\r\n@reveal\r\nIt is {best}.\r\n"));
        QVERIFY(waitFor([&] { return window().lessons().hasArrived(); }));
        QVERIFY(shows("Two <b>points.") && !shows("It is 5."));
        QCoreApplication::processEvents();
        clickButton(&window(), "7");
        QVERIFY(shows("Not quite. It is 5."));
    }

    void pageUpUndoesPageDownAndTheLastPageDownEndsTheLesson()
    {
        const LessonPlayer& player = window().lessons();
        window().open(releasedLessons().front());
        const auto state = [&] {
            waitFor([&] { return player.hasArrived(); });
            return std::tuple(player.pageIndex(), player.isRevealed(), player.text(),
                              player.isRevealed() ? player.answerText() : "", playback().index());
        };
        std::vector<decltype(state())> seen;
        for (; !player.isFinished(); key(Qt::Key_PageDown)) {
            seen.push_back(state());
        }
        for (; !seen.empty(); seen.pop_back()) {
            key(Qt::Key_PageUp);
            QVERIFY(state() == seen.back());
        }
        while (!player.isFinished()) {
            key(Qt::Key_PageDown);
        }
        key(Qt::Key_PageDown);
        QVERIFY(!player.isOpen());
    }

    void whatALessonHidComesBackHoweverItEnds()
    {
        const QString lesson =
            fileWith("t.lesson", "## A\n@instance sample:three-clusters\n@layers clusters\n@chart "
                                 "norm\n@panel your-turn\n");
        choose("Node names");
        choose("Table");
        const View before = workspace().view.get();
        const std::vector<std::function<void()>> endings{
            [this] { choose("Close the Lesson"); }, [this] { key(Qt::Key_PageDown); },
            [this] { openSample("prizes"); }, [this] { show(generate({})); }};
        for (const auto& end : endings) {
            window().open(firstLessonPath);
            window().open(lesson);
            QVERIFY(!workspace().view.get().layers.contains(Layer::Tree));
            end();
            QVERIFY(!window().lessons().isOpen() && workspace().view.get() == before);
            QCOMPARE(window().sidePanel().current(), Panel::Table);
            QVERIFY(waitFor([&] { return !canvas().scene().marks.tree.empty(); }));
        }
    }

    void aPageWithPricesAndPointersGivesWayToPointsWithoutClusters()
    {
        window().open(fileWith(
            "t.lesson",
            "## A\n@instance sample:three-clusters\n@layers tree, legend\n@prices C\n@point b2\n"));
        QVERIFY(waitFor([&] { return canvas().scene().showsPrices(); }));
        show(readText("x,y\n0,0\n1,1\n", "t.csv"));
        QVERIFY(!canvas().scene().showsPrices() && canvas().scene().pointers.empty());
    }

    void aLessonsNodeNamesLastAsLongAsItsInstance()
    {
        window().open(fileWith("t.csv", "name,x,y,cluster\nAsh,0,0,A\nBox,3,4,B\n"));
        QVERIFY(workspace().view.get().layers.contains(Layer::NodeNames));
        window().open(firstLessonPath);
        choose("Close the Lesson");
        QVERIFY(workspace().view.get().layers.contains(Layer::NodeNames)); // The lesson's sites.
        openSample("prizes");
        QVERIFY(!workspace().view.get().layers.contains(Layer::NodeNames));
    }

    void aFinishedLessonLeavesNeitherItsMethodNorItsPins()
    {
        const LessonPlayer& player = window().lessons();
        window().open(lessonPathOf("lesson:10-the-papers-formula"));
        for (checkClaims(); !player.isFinished(); checkClaims()) {
            key(Qt::Key_PageDown);
        }
        QCOMPARE(sizeOf(document().project().pins), 1);
        choose("Close the Lesson");
        QVERIFY(document().settings().method == Method::Tree && document().project().pins.empty());
    }

    void theCoursesQuestionsCannotBeGuessed()
    {
        std::map<int, int> rightAt;
        int chosen = 0;
        int longest = 0;
        for (const Lesson& lesson : loadCourse(firstLessonPath)) {
            for (const Page& page : lesson.pages) {
                if (const QStringList choices = page.choices(); !choices.isEmpty()) {
                    QVERIFY2(choices.size() >= 3, qPrintable(page.question));
                    ++chosen;
                    ++rightAt[static_cast<int>(page.blank.value().answer)];
                    longest += std::ranges::max(choices, {}, &QString::size)
                                       == page.blank.value().answerText()
                                   ? 1
                                   : 0;
                }
            }
        }
        for (const auto& [place, count] : rightAt) {
            QVERIFY(count < 0.4 * chosen);
        }
        QVERIFY(longest < 0.4 * chosen);
    }

    void aTypedNumberIsCheckedAgainstTheSolversAndASlipIsNamed()
    {
        window().open(fileWith(
            "t.lesson",
            "@format 2\n## A\n@instance sample:three-clusters\n@step-rule paper\n@alpha 1\n"
            "@ask Next step?\n@number step-size\n@slip 23\n@why That was the first.\n"
            "@reveal\n@iteration 2\n"));
        for (const auto& [typed, verdict] : {std::pair("23/2", "Right."),
                                             {"23", "Not quite. That was the first."},
                                             {"12", "Not quite."}}) {
            QVERIFY(!shows("23"));
            QTest::keyClicks(named<QLineEdit>(&window(), "Your number"), typed + QString("\r"));
            QVERIFY(waitFor([&] { return window().lessons().hasArrived(); }));
            QCOMPARE(wordsIn(*named<QLabel>(&window(), "Answer")), verdict);
            key(Qt::Key_PageUp);
        }
        key(Qt::Key_PageDown);
        QVERIFY(waitFor([&] { return shows("✓  11.5"); }));
        QVERIFY(!named<QLabel>(&window(), "Answer")->isVisible());
    }

    void anAnswerKeepsTheStudentsPricesAndOnlyThenShowsTheCaption()
    {
        const LessonPlayer& player = window().lessons();
        const auto priceOnShow = [this] {
            return workspace().manualPrices.get().prices.begin()->second;
        };
        window().open(lessonPathOf("lesson:4-the-best-price"));
        checkClaims();
        QVERIFY(workspace().view.get().hidesCaption);
        workspace().manualPrices.setPrices({{{3, 2}, 12}});
        key(Qt::Key_PageDown);
        checkClaims();
        QVERIFY(!workspace().view.get().hidesCaption);
        VERIFY_CONTAINS(player.answerText(), "bound is 116");
        QCOMPARE(priceOnShow(), 12);
        clickButton(&window(), "Show this page’s prices");
        QCOMPARE(priceOnShow(), 48);
        clickButton(&window(), "Show my own prices");
        QCOMPARE(priceOnShow(), 12);
    }

    void aPageThatHidesTheFocusedChartGivesTheFocusToItsNextButton()
    {
        window().open(lessonPathOf("lesson:5-climbing"));
        checkClaims();
        QCOMPARE(window().focusWidget(), &window().diagramView());
        for (int press = 0; press < 2; ++press) {
            key(Qt::Key_PageDown);
            checkClaims();
        }
        const auto* button = qobject_cast<QPushButton*>(window().focusWidget());
        QCOMPARE(button != nullptr ? button->text() : "", "Reveal");
    }

    void theFirstLessonTakesPicksAndTheMenuRemembersThePage()
    {
        choose("1  The problem");
        checkClaims();
        QVERIFY(!window().findChild<QToolBar*>()->isVisible());
        QCoreApplication::processEvents();
        for (const int node : {0, 2, 4}) {
            clickAt(canvas().map().pixelOf(node));
        }
        QVERIFY(waitFor([&] { return textOf("Your tree's cost") == "Your tree: 120"; }));
        QVERIFY(!named<QLabel>(&window(), "How your tree compares")->isVisible());
        for (int turn = 0; turn < 4; ++turn) {
            key(Qt::Key_PageDown);
        }
        clickAt(canvas().map().pixelOf(0));
        QCOMPARE(workspace().view.get().commodity, none);
        choose("Close the Lesson");
        const Lesson first = loadLesson(firstLessonPath);
        QCOMPARE(progressText(first), "page 3 of 3");
        choose("1  The problem");
        QCOMPARE(window().lessons().pageIndex(), 2);
        key(Qt::Key_PageDown);
        QCOMPARE(progressText(first), "✓");
    }

    void aReloadKeepsThePageAndAFalseCheckIsShown()
    {
        const LessonPlayer& player = window().lessons();
        const QByteArray start = "## A\n@instance sample:three-clusters\n## B\n@iteration last\n";
        window().open(fileWith(
            "t.lesson",
            start + "@check best > 116\n@check best < 116\n@check best = 999\n@check best > 5\n"));
        key(Qt::Key_PageDown);
        QVERIFY(waitFor([&] { return player.hasArrived(); }));
        QCOMPARE(player.failedChecks().size(), 3);
        QCOMPARE(player.failedChecks().back(), "The check on line 7 fails: best is 116.");
        fileWith("t.lesson", start + "@chek best = 116\n");
        expectQuestion("line 5: @chek", "OK");
        key(Qt::Key_L, Qt::ControlModifier);
        fileWith("t.lesson", start + "@check best = 116\nIt is {best}.\n");
        key(Qt::Key_L, Qt::ControlModifier);
        QVERIFY(waitFor([&] { return player.hasArrived(); }));
        QCOMPARE(player.text(), "It is 116.");
        QVERIFY(player.failedChecks().isEmpty());
    }

    void aLessonCanGiveEverySetting()
    {
        Settings expected;
        std::string text = "## A\n@instance x\n";
        for (const SettingInfo& setting : allSettings()) {
            setting.set(expected, otherValueOf(setting));
            text += '@' + setting.word() + ' ' + otherValueOf(setting) + '\n';
        }
        QVERIFY(readLesson(text.c_str(), "t.lesson").pages.front().first.settings == expected);

        text +=
            "## B\n@method TREE\n@step-rule default\n@upper-bound none\n@patience 2.5\n@seed 1e3\n";
        expected.method = Method::Tree;
        expected.stepRule.reset();
        expected.upperBound.reset();
        expected.patience = 2;
        expected.seed = 1000;
        QVERIFY(readLesson(text.c_str(), "t.lesson").pages.back().first.settings == expected);
    }

    void faultsInALessonNameTheirLine()
    {
        const auto faultOf = [](const char* text) {
            return errorOf([&] { readLesson(text, "t.lesson"); });
        };
        VERIFY_CONTAINS(faultOf("## A\n@instance x\n@metod tree\n"), "t.lesson, line 3: @metod");
        VERIFY_CONTAINS(faultOf("## A\n@instance x\n\n@layers tree, trees\n"),
                        "line 4: the layer \"trees\"");
        VERIFY_CONTAINS(faultOf("# T\n## A\ntext\n"), "line 2: the page has no @instance");
        VERIFY_CONTAINS(faultOf("## A\n@instance x\n@number lowr\n"),
                        "line 3: \"lowr\" is neither");
        VERIFY_CONTAINS(faultOf("## A\n@instance x\n@number 1\n@slip one\n"),
                        "line 4: \"one\" is not a number");
        VERIFY_CONTAINS(faultOf("## A\n@instance x\n@number 1\n"),
                        "line 1: a page with @number needs");
        const Draft before = draft();
        expectQuestion("absent.csv: cannot be read", "OK");
        window().open(fileWith("t.lesson", "## A\n@instance absent.csv\n"));
        QVERIFY(!window().lessons().isOpen() && draft() == before);
    }
};

QTEST_MAIN(LessonsTest)
#include "lessons_test.moc"
