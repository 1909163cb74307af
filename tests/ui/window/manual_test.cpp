#include "core/io/text/disk.h"
#include "tests/support/programs.h"
#include "tests/support/window_fixture.h"

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

namespace {

/// The fenced blocks of a page in this language.
QStringList blocksOf(const QString& page, const QString& language)
{
    QStringList blocks =
        QString::fromUtf8(readBytes(sourcePath(page))).split("```" + language + '\n').mid(1);
    for (QString& block : blocks) {
        block = block.section("```", 0, 0);
    }
    return blocks;
}

} // namespace

class ManualTest : public WindowFixture {
    Q_OBJECT

private slots:
    void everyCommandInTheManualRunsAsWritten()
    {
        QVERIFY(QFile::link(sourcePath("samples"), pathOf("samples")));
        const QStringList blocks = blocksOf("docs/command-line.md", "sh");
        QVERIFY(blocks.size() >= 4);
        for (const QString& block : blocks) {
            const Finished shell =
                runProgram("sh", {"-ec", "PATH=$0:$PATH\n" + block, ourProgram({})}, pathOf({}));
            QVERIFY2(shell.exitCode == 0, qPrintable(block + shell.errors));
        }
    }

    void theManualsLessonOpens()
    {
        window().open(fileWith("t.lesson", blocksOf("docs/teaching.md", "text").front().toUtf8()));
        window().lessons().forward();
        QVERIFY(waitFor([&] { return window().lessons().hasArrived(); }));
        QCOMPARE(window().lessons().answerText(), "It is 116.");
    }
};

QTEST_MAIN(ManualTest)
#include "manual_test.moc"
