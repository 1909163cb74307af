#include "core/io/text/disk.h"
#include "tests/support/browser.h"
#include "tests/support/programs.h"
#include "tests/support/sheet_solver.h"
#include "tests/support/window_fixture.h"
#include "ui/practice/window/practice_window.h"
#include "ui/words/typed_number.h"

#include <QtWidgets>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

/// Exercises: on sheets, on web pages and in the window.
class PracticeTest : public WindowFixture {
    Q_OBJECT

    Finished writeSheets(const QString& folder, const QStringList& options)
    {
        return runProgram(ourProgram("gmst-explorer"),
                          QStringList{"--exercises", pathOf(folder)} + options);
    }

    /// By variant and question.
    std::map<int, SheetAnswers> keyIn(const QString& folder)
    {
        std::map<int, SheetAnswers> key;
        for (const QString& row :
             QString(readBytes(pathOf(folder + "/key.csv"))).trimmed().split('\n').mid(1)) {
            key[row.section(',', 0, 0).toInt()][row.section(',', 1, 1)] =
                row.section(',', 2).remove('"');
        }
        return key;
    }

    QString textOfSheet(const QString& name)
    {
        return runProgram("pdftotext", {"-raw", pathOf(name), "-"}).output.simplified();
    }

    static void fill(TaskCard& card, const Blank& blank, double value)
    {
        if (blank.options.isEmpty()) {
            auto* field = named<QLineEdit>(&card, blank.name);
            field->selectAll();
            QTest::keyClicks(field, QString::number(value));
            return;
        }
        auto* box = named<QComboBox>(&card, blank.name);
        while (box->currentIndex() != value) {
            QTest::keyClick(box, box->currentIndex() < value ? Qt::Key_Down : Qt::Key_Up);
        }
    }

    static void solve(PracticeWindow& practice, TaskCard& card)
    {
        auto* picker = practice.findChild<ArcPicker*>();
        for (const Blank& blank : card.task().blanks) {
            if (blank.arcs.empty()) {
                fill(card, blank, blank.answer);
                continue;
            }
            const Edge arc = blank.arcs[static_cast<int>(blank.answer)];
            for (const int node : {arc.from, arc.to}) {
                QTest::mouseClick(picker, Qt::LeftButton, {}, picker->pixelOf(node).toPoint());
            }
        }
        clickButton(&card, "Check");
    }

private slots:
    void theKeyIsWhatTheSheetsOwnTextLeadsTo()
    {
        REQUIRE_PROGRAM("pdftotext");
        constexpr int count = 30;
        QCOMPARE(writeSheets("all", {"--variants", QString::number(count), "--seed", "7"}).errors,
                 "");
        QVERIFY(readBytes(pathOf("all/key.csv")).startsWith("variant,question,answer\n"));
        const auto key = keyIn("all");
        QCOMPARE(sizeOf(key), count);
        std::set<SheetAnswers> different;
        std::set<QString> verdicts;
        for (const auto& [variant, answers] : key) {
            const SheetAnswers solved = solveSheet(textOfSheet(QString("all/%1.pdf").arg(variant)));
            for (const auto& [question, answer] : answers) {
                QCOMPARE(question + ": " + answer, question + ": " + solved.at(question));
            }
            QCOMPARE(solved.size(), answers.size());
            different.insert(answers);
            verdicts.insert({answers.at("given-verdict"), answers.at("branch-closed")});
        }
        QCOMPARE(sizeOf(different), count);
        QCOMPARE(sizeOf(verdicts), 5);
        VERIFY_CONTAINS(textOfSheet("all/key.pdf"), "Variant 30");
    }

    void theSolverMakesTheRunThatASheetAsksAbout()
    {
        QCOMPARE(writeSheets("all", {"--variants", "6"}).errors, "");
        for (const auto& [variant, answers] : keyIn("all")) {
            const QString instance = pathOf(QString("all/%1.gmst").arg(variant));
            const Finished done =
                runGmst({"solve", instance, "--json", "--trace", pathOf("trace.csv")});
            QCOMPARE(done.json()["status"].toString(), "optimal");
            QCOMPARE(done.json()["upper_bound"].toDouble(), answers.at("optimum").toDouble());
            const QStringList rows = QString(readBytes(pathOf("trace.csv"))).split('\n');
            QCOMPARE(qRound(rows[1].section(',', 1, 1).toDouble()),
                     answers.at("first-bound").toInt());
            QCOMPARE(qRound(rows[2].section(',', 1, 1).toDouble()),
                     answers.at("second-bound").toInt());
        }
    }

    void aSeedGivesTheSameSheetsWhateverTheirCount()
    {
        writeSheets("few", {"--seed", "3"});
        writeSheets("more", {"--seed", "3", "--variants", "2"});
        writeSheets("other", {"--seed", "4"});
        QCOMPARE(readBytes(pathOf("few/1.html")), readBytes(pathOf("more/1.html")));
        QVERIFY(readBytes(pathOf("few/1.gmst")) != readBytes(pathOf("other/1.gmst")));
        QCOMPARE(writeSheets("none", {"--variants", "0"}).exitCode, 2);
        QCOMPARE(writeSheets("none", {"--alpha", "1"}).exitCode, 2);
        QCOMPARE(writeSheets("few/1.pdf", {}).exitCode, 1);
        QVERIFY(!QFile::exists(pathOf("none")));
    }

    void theWindowWritesTheCommandsSheets()
    {
        expectDialog([](QDialog* dialog) {
            named<QSpinBox>(dialog, "Students")->setValue(2);
            clickButton(dialog, "Choose a Folder…");
        });
        expectFileDialog(pathOf({}));
        choose("Exercise Sheets");
        writeSheets("same", {"--variants", "2"});
        QCOMPARE(readBytes(pathOf("key.csv")), readBytes(pathOf("same/key.csv")));
    }

    void aStudentWorksEveryTaskAndIsToldOfSlips()
    {
        PracticeWindow practice(workspace().appearance, 1);
        practice.show();
        auto* tabs = practice.findChild<QTabBar*>();
        QStringList told;
        for (int part = 0; part < tabs->count(); ++part) {
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(part).center());
            for (const ExerciseTask& task : practice.exercise().parts[part].tasks) {
                QCoreApplication::processEvents(); // The new card gets its room.
                auto* card = named<TaskCard>(&practice, task.title);
                QVERIFY(card->isVisible() && !card->isSolved());
                for (const Blank& blank : task.blanks) {
                    for (const auto& [value, cause] : blank.slips) {
                        if (value != blank.answer) {
                            fill(*card, blank, value);
                            clickButton(card, "Check");
                            QVERIFY(!card->isSolved());
                            told.append(named<QLabel>(card, "What is wrong")->text());
                        }
                    }
                }
                solve(practice, *card);
                QVERIFY2(card->isSolved(), qPrintable(task.title));
            }
        }
        for (const char* slip :
             {"Check the sign", "never goes below zero", "You forgot the root"}) {
            VERIFY_CONTAINS(told.join('\n'), slip);
        }
        const Project first = practice.exercise().project;
        clickButton(&practice, "New Instance");
        QVERIFY(!(practice.exercise().project == first));
    }

    void practiceHandsItsInstanceToTheExplorer()
    {
        choose("Practice");
        const QWidgetList windows = QApplication::topLevelWidgets();
        auto* practice = qobject_cast<PracticeWindow*>(*std::ranges::find_if(
            windows, [](QWidget* each) { return qobject_cast<PracticeWindow*>(each) != nullptr; }));
        clickButton(practice, "Open in the Explorer");
        QVERIFY(document().project() == practice->exercise().project);
    }

    void aWebPageMarksItselfAndReadsNumbersAsTheWindowDoes()
    {
        REQUIRE_PROGRAM("chromium");
        writeSheets("web", {});
        Browser browser;
        browser.open(pathOf("web/1.html"), {360, 740});
        QVERIFY(browser.evaluate("document.documentElement.scrollWidth").toInt() <= 360);
        const auto verdictOn = [&](const QString& question, const QString& typed) {
            const QString field = QString("[name=%1]").arg(question);
            browser.evaluate(
                QString("document.querySelector('%1').value = '%2'").arg(field, typed));
            browser.click("form:has(" + field + ") button");
            return browser.textOf("form:has(" + field + ") .verdict");
        };
        QCOMPARE(verdictOn("second-bound", keyIn("web")[1]["second-bound"]), "✓ Right.");
        VERIFY_CONTAINS(verdictOn("optimum", keyIn("web")[1]["first-bound"]),
                        "That tree has a break");
        for (const auto& [typed, value, isRight] : {std::tuple("11,5", 11.5, true),
                                                    {"23/2", 11.5, true},
                                                    {" −1 ", -1, true},
                                                    {"+1", 1, true},
                                                    {"1,250", 1250, true},
                                                    {"1,250", 1.25, true},
                                                    {"39.7 %", 39.655, true},
                                                    {"40", 39.655, false},
                                                    {"1,5", 15, false},
                                                    {"", 0, false},
                                                    {"1/0", 0, false},
                                                    {"0x10", 16, false},
                                                    {"1/2/3", 0.5, false}}) {
            QCOMPARE(isTypedAs(typed, value), isRight);
            QCOMPARE(browser.evaluate(QString("isTypedAs('%1', %2)").arg(typed).arg(value))
                         .toBool(!isRight),
                     isRight);
        }
        QCOMPARE(browser.complaints(), QStringList());
    }
};

QTEST_MAIN(PracticeTest)
#include "practice_test.moc"
