#include "tests/support/sheet_solver.h"
#include "ui/practice/exercise.h"

#include <QRegularExpression>
#include <QTest>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

/// What a student is told about a wrong answer.
class HintsTest : public QObject {
    Q_OBJECT

    static std::vector<ExerciseTask> tasksOf(const Exercise& exercise)
    {
        std::vector<ExerciseTask> tasks;
        for (const ExercisePart& part : exercise.parts) {
            std::ranges::copy(part.tasks, std::back_inserter(tasks));
        }
        return tasks;
    }

    static QString printedWords(const Exercise& exercise)
    {
        QString text = exercise.costs;
        for (const ExerciseTask& task : tasksOf(exercise)) {
            text += ' ' + task.text;
        }
        return text.replace("\\alpha", "α").remove(QRegularExpression("[|$]")).simplified();
    }

    static QString wordingOf(const Blank& blank, double value)
    {
        return blank.options.isEmpty() ? QString::number(value + 0.0)
                                       : blank.textOf(value).simplified().replace("→", "to");
    }

    /// Each hint must name just the slips that lead to its answer.
    static void checkHints(const Blank& blank, const WorkedSheet& worked, std::set<QString>& seen)
    {
        QCOMPARE(wordingOf(blank, blank.answer), worked.answers.at(blank.key));
        std::map<QString, QStringList> expected;
        for (const auto& [words, answer] : worked.slips.at(blank.key)) {
            expected[answer].append(words);
        }
        expected.erase(worked.answers.at(blank.key));
        for (const auto& [value, hint] : blank.slips) {
            const QStringList slips = expected[wordingOf(blank, value)];
            const QByteArray place = (blank.key + ": " + hint).toUtf8();
            QVERIFY2(hint.count(" Or: ") + 1 == slips.size(), place);
            for (const QString& words : slips) {
                QVERIFY2(hint.contains(words), place);
                seen.insert(words);
            }
            QCOMPARE(blank.faultIn(QString::number(value, 'g', 10)), hint);
        }
        QCOMPARE(blank.slips.size(), expected.size());
        if (blank.key.contains("-price-")) {
            QVERIFY(blank.faultIn("-123").contains("never goes below zero"));
        }
    }

private slots:
    void eachHintsSlipYieldsItsAnswer_data()
    {
        QTest::addColumn<int>("level");
        QTest::addColumn<int>("seeds");
        QTest::newRow("level 1") << 1 << 200;
        QTest::newRow("level 2") << 2 << 60;
    }

    void eachHintsSlipYieldsItsAnswer()
    {
        QFETCH(const int, level);
        QFETCH(const int, seeds);
        std::set<QString> seen;
        for (int seed = 1; seed <= seeds && !QTest::currentTestFailed(); ++seed) {
            Random random(seed);
            const Exercise exercise = makeExercise(random, level);
            const WorkedSheet worked = solveSheet(printedWords(exercise));
            for (const ExerciseTask& task : tasksOf(exercise)) {
                for (const Blank& blank : task.blanks) {
                    checkHints(blank, worked, seen);
                }
            }
        }
        for (const char* words :
             {"the parcel arrives here", "before it is divided", "hold a cycle"}) {
            QVERIFY2(seen.contains(words), words);
        }
    }
};

QTEST_MAIN(HintsTest)
#include "hints_test.moc"
