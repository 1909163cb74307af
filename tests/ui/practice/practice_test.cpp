#include "core/io/text/disk.h"
#include "tests/support/programs.h"
#include "tests/support/sheet_solver.h"
#include "tests/support/window_fixture.h"
#include "ui/practice/exercise_sheets.h"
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

    QStringList filesIn(const QString& folder)
    {
        return QDir(pathOf(folder)).entryList(QDir::AllEntries | QDir::NoDotAndDotDot);
    }

    static void addLevels()
    {
        QTest::addColumn<QString>("level");
        QTest::newRow("level 1") << "1";
        QTest::newRow("level 2") << "2";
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
    void theKeyIsWhatTheSheetsOwnTextLeadsTo_data() { addLevels(); }

    void theKeyIsWhatTheSheetsOwnTextLeadsTo()
    {
        QFETCH(const QString, level);
        REQUIRE_PROGRAM("pdftotext");
        constexpr int count = 30;
        QCOMPARE(writeSheets(
                     "all", {"--variants", QString::number(count), "--seed", "7", "--level", level})
                     .errors,
                 "");
        QVERIFY(readBytes(pathOf("all/key.csv")).startsWith("variant,question,answer\n"));
        const auto key = keyIn("all");
        QCOMPARE(sizeOf(key), count);
        std::set<SheetAnswers> different;
        std::set<QString> verdicts;
        for (const auto& [variant, answers] : key) {
            SheetAnswers solved =
                solveSheet(textOfSheet(QString("all/%1.pdf").arg(variant))).answers;
            for (const auto& [question, answer] : answers) {
                QCOMPARE(question + ": " + answer, question + ": " + solved.at(question));
            }
            std::erase_if(solved, [&, asked = &answers](const auto& each) {
                const bool isFilledIn =
                    level == "2" && each.first.contains("-at-") && each.second == "0";
                return isFilledIn && !asked->contains(each.first);
            });
            QCOMPARE(solved.size(), answers.size());
            different.insert(answers);
            verdicts.insert({answers.at("given-verdict"), answers.at("branch-closed")});
        }
        QCOMPARE(sizeOf(different), count);
        QCOMPARE(sizeOf(verdicts), 5);
        VERIFY_CONTAINS(textOfSheet("all/key.pdf"), "Variant 30");
    }

    void levelTwoVariesMoreAndHasFewerZeros()
    {
        std::map<QString, double> zeros;
        std::map<QString, std::set<QString>> squares;
        std::map<QString, int> falls;
        for (const QString level : {"1", "2"}) {
            writeSheets(level,
                        {"--variants", "10", "--seed", "7", "--level", level, "--format", "html"});
            for (const auto& [variant, answers] : keyIn(level)) {
                const auto count =
                    std::ranges::count(answers, "0", &SheetAnswers::value_type::second);
                zeros[level] += static_cast<double>(count) / sizeOf(answers);
                squares[level].insert({answers.at("first-squares"), answers.at("second-squares")});
                falls[level] +=
                    answers.at("second-bound").toInt() < answers.at("first-bound").toInt() ? 1 : 0;
            }
        }
        QVERIFY(zeros["2"] < 0.7 * zeros["1"]);
        QVERIFY(squares["2"].size() > 1);
        QVERIFY(falls["2"] > 0 && falls["2"] < 10);
    }

    void theSolverMakesTheRunThatASheetAsksAbout_data() { addLevels(); }

    void theSolverMakesTheRunThatASheetAsksAbout()
    {
        QFETCH(const QString, level);
        QCOMPARE(writeSheets("all", {"--variants", "6", "--seed", "1", "--level", level}).errors,
                 "");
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
        QCOMPARE(writeSheets("none", {"--level", "3"}).exitCode, 2);
        QCOMPARE(writeSheets("none", {"--format", "png"}).exitCode, 2);
        QCOMPARE(writeSheets("few/1.pdf", {}).exitCode, 1);
        QVERIFY(!QFile::exists(pathOf("none")));
    }

    void levelOneKeepsTheSheetsOfItsReleasedSeeds()
    {
        writeSheets("all", {"--variants", "30", "--seed", "7", "--format", "html"});
        const QByteArray key = readBytes(pathOf("all/key.csv"));
        QCOMPARE(QCryptographicHash::hash(key, QCryptographicHash::Md5).toHex(),
                 "449c86b7b04e6fc9d8b60820730f0d52");
    }

    void theSeedIsRandomAndOnlyTheKeyTellsIt()
    {
        REQUIRE_PROGRAM("pdftotext");
        writeSheets("one", {"--variants", "2"});
        writeSheets("two", {"--variants", "2"});
        QVERIFY(keyIn("one") != keyIn("two"));
        const QString seed =
            QRegularExpression(R"(seed (\d+))").match(textOfSheet("one/key.pdf")).captured(1);
        QVERIFY(seed.size() > 10);
        writeSheets("again", {"--variants", "2", "--seed", seed});
        QVERIFY(keyIn("one") == keyIn("again"));
        for (const QString& name : filesIn("one") + QStringList{".gmst-exercises"}) {
            QVERIFY(!readBytes(pathOf("one/" + name)).contains(seed.toLatin1()));
        }
        QVERIFY(!(textOfSheet("one/1.pdf") + textOfSheet("one/sheets.pdf")).contains(seed));
    }

    void oneFileHoldsTheClassAndTheKeyHasTheWorking()
    {
        REQUIRE_PROGRAM("pdftotext");
        writeSheets("all", {"--variants", "2", "--seed", "1", "--level", "2"});
        QCOMPARE(textOfSheet("all/sheets.pdf"),
                 textOfSheet("all/1.pdf") + ' ' + textOfSheet("all/2.pdf"));
        const QStringList pages =
            QString(runProgram("pdftotext", {pathOf("all/2.pdf"), "-"}).output)
                .split('\f', Qt::SkipEmptyParts);
        QVERIFY(pages.size() > 1);
        for (const QString& page : pages) {
            VERIFY_CONTAINS(page, "Variant 2, page");
        }
        VERIFY_CONTAINS(pages.front(), "Choose one node in each cluster");
        VERIFY_CONTAINS(textOfSheet("all/key.pdf"), "parcel at a1 at b1");
        VERIFY_CONTAINS(textOfSheet("all/key.pdf"), "The least of these is the optimum.");
    }

    void anExportTakesThePlaceOfTheOneBefore()
    {
        writeSheets("all", {"--variants", "3", "--seed", "1"});
        fileWith("all/notes.txt", "mine");
        QCOMPARE(writeSheets("all", {"--seed", "2", "--format", "pdf"}).errors, "");
        QCOMPARE(filesIn("all").join(' '), "1.gmst 1.pdf key.csv key.pdf notes.txt sheets.pdf");
        QCOMPARE(writeSheets("all", {"--seed", "2", "--format", "html"}).errors, "");
        QCOMPARE(filesIn("all").join(' '), "1.gmst 1.html key.csv key.pdf notes.txt");
    }

    void aUsersFileIsReplacedOnlyOnRequest()
    {
        writeSheets("all", {"--variants", "2", "--seed", "1"});
        const auto key = keyIn("all");
        for (const QString name : {"all/2.html", "all/1.pdf"}) {
            fileWith(name, "edited");
            const Finished refused = writeSheets("all", {"--seed", "2"});
            QCOMPARE(refused.exitCode, 1);
            VERIFY_CONTAINS(refused.errors, name);
            VERIFY_CONTAINS(refused.errors, "--overwrite");
            QCOMPARE(readBytes(pathOf(name)), "edited");
            QVERIFY(keyIn("all") == key);
        }
        // Nor does a folder of version 1.0.0, which has no list, keep a sheet without its key.
        QVERIFY(QFile::remove(pathOf("all/.gmst-exercises")));
        QCOMPARE(writeSheets("all", {"--seed", "2", "--overwrite"}).errors, "");
        QCOMPARE(filesIn("all").join(' '), "1.gmst 1.html 1.pdf key.csv key.pdf sheets.pdf");
    }

    void aCourseKeepsAUsersIndex()
    {
        makeFolder(pathOf("site"));
        const QString index = fileWith("site/index.html", "mine");
        const QStringList command{"lesson:13-summary", "--course", pathOf("site")};
        const QString explorer = ourProgram("gmst-explorer");
        VERIFY_CONTAINS(runProgram(explorer, command).errors, "index.html");
        QCOMPARE(filesIn("site"), QStringList{"index.html"});
        QCOMPARE(readBytes(index), "mine");
        QCOMPARE(runProgram(explorer, command + QStringList{"--overwrite"}).errors, "");
        QVERIFY(readBytes(index) != "mine");
        QCOMPARE(runProgram(explorer, command).errors, "");
        QCOMPARE(runProgram(explorer, {"--overwrite"}).exitCode, 2);
        QCOMPARE(runProgram(explorer, command + QStringList{"--format", "pdf"}).exitCode, 2);
    }

    void anInterruptedExportLeavesTheOldOneWhole()
    {
        writeSheets("all", {"--seed", "1"});
        const QByteArray sheet = readBytes(pathOf("all/1.pdf"));
        const QDir folder(pathOf("all"), {}, QDir::Name, QDir::AllEntries | QDir::Hidden);
        const QStringList files = folder.entryList();
        const auto stopLate = [](double share) {
            if (share == 1) {
                throw Stopped(false);
            }
        };
        QVERIFY_THROWS_EXCEPTION(Stopped,
                                 writeExerciseSheets({folder.path(), 2, 1, 2}, {{}, stopLate}));
        folder.refresh();
        QCOMPARE(folder.entryList(), files);
        QCOMPARE(readBytes(pathOf("all/1.pdf")), sheet);
    }

    void theWindowWritesTheCommandsSheets()
    {
        expectDialog([](QDialog* dialog) {
            named<QSpinBox>(dialog, "Students")->setValue(2);
            named<QComboBox>(dialog, "Level")->setCurrentIndex(1);
            QTest::keyClicks(named<QLineEdit>(dialog, "Seed"), "12345678901234567890");
            clickButton(dialog, "Choose a Folder…");
        });
        expectFileDialog(pathOf({}));
        choose("Exercise Sheets");
        writeSheets("same", {"--variants", "2", "--level", "2", "--seed", "12345678901234567890"});
        QCOMPARE(readBytes(pathOf("key.csv")), readBytes(pathOf("same/key.csv")));
        QVERIFY(QFile::exists(pathOf("sheets.pdf")) && !QFile::exists(pathOf("1.html")));
    }

    void theWindowChoosesTasksAndAsksBeforeItReplaces()
    {
        const QString mine = fileWith("1.html", "mine");
        for (const QString answer : {"Cancel", "Replace"}) {
            expectDialog([](QDialog* dialog) {
                named<QSpinBox>(dialog, "Students")->setValue(1);
                named<QComboBox>(dialog, "Sheets")->setCurrentIndex(1);
                dialog->findChild<QCheckBox*>()->setChecked(false);
                clickButton(dialog, "Choose a Folder…");
            });
            expectFileDialog(pathOf({}));
            expectQuestion("Replace your own files", answer);
            choose("Exercise Sheets");
            QCOMPARE(readBytes(mine) == "mine", answer == "Cancel");
        }
        const SheetAnswers key = keyIn(".").at(1);
        QVERIFY(key.contains("optimum") && !key.contains("first-bound"));
        QVERIFY(!QFile::exists(pathOf("1.pdf")));
    }

    void aVerdictGoesWhenItsAnswerChanges()
    {
        PracticeWindow practice(workspace().appearance, 1);
        practice.show();
        QTest::keyClick(named<QComboBox>(&practice, "Level"), Qt::Key_Down);
        QCOMPARE(sizeOf(practice.exercise().project.draft.clusterNames), 4);
        QCoreApplication::processEvents();
        auto* card = named<TaskCard>(&practice, "Iteration 1: the Lagrangian tree");
        solve(practice, *card);
        const auto labels = card->findChildren<QLabel*>();
        const QLabel* right = *std::ranges::find(labels, "✓  Right.", &QLabel::text);
        QVERIFY(right->isVisible());
        card->findChild<QComboBox*>()->setCurrentIndex(-1);
        QVERIFY(!right->isVisible());
    }

    void theTablesOfLevelTwoFitTheWindow()
    {
        PracticeWindow practice(workspace().appearance, 1);
        practice.resize(1200, 720);
        practice.show();
        QTest::keyClick(named<QComboBox>(&practice, "Level"), Qt::Key_Down);
        for (const ExerciseTask& task : practice.exercise().parts.front().tasks) {
            QCoreApplication::processEvents();
            solve(practice, *named<TaskCard>(&practice, task.title));
        }
        QCoreApplication::processEvents();
        const auto* area = qobject_cast<QScrollArea*>(practice.findChild<QTabWidget*>()->widget(0));
        QVERIFY(area->widget()->minimumSizeHint().width() <= area->viewport()->width());
        auto* field = area->findChild<QLineEdit*>();
        field->setText("-10.5");
        QCOMPARE(field->cursorPositionAt({0, field->height() / 2}), 0);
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
                    auto slips = blank.slips;
                    if (!blank.ifNegative.isEmpty()) {
                        slips.emplace_back(-1, blank.ifNegative);
                    }
                    for (const auto& [value, cause] : slips) {
                        fill(*card, blank, value);
                        clickButton(card, "Check");
                        QVERIFY(!card->isSolved());
                        told.append(named<QLabel>(card, "What is wrong")->text());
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
};

QTEST_MAIN(PracticeTest)
#include "practice_test.moc"
