#include "core/io/text/disk.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QStringEncoder>
#include <QTemporaryDir>

using namespace gmst;
using namespace gmst::test;

class PathsTest : public QObject {
    Q_OBJECT

private slots:
    void pathsAreUtf8InEveryLocale()
    {
        // Where the Latin-1 locale is not installed, it acts as C.
        for (const QString locale : {"C", "POSIX", "C.UTF-8", "de_DE.ISO-8859-1"}) {
            const QTemporaryDir folder;
            const auto runThere = [&](const QString& program, const QStringList& arguments) {
                return runProgram("env",
                                  QStringList{"LC_ALL=" + locale, ourProgram(program)} + arguments,
                                  folder.path());
            };
            QVERIFY(QDir(folder.path()).mkdir("Süd"));
            QVERIFY(QFile::copy(sourcePath("samples/three-clusters.gmst"),
                                folder.filePath("Süd/東京.gmst")));
            const Finished solved =
                runThere("gmst", {"solve", "Süd/東京.gmst", "--trace", "ș.csv"});
            QCOMPARE(solved.exitCode, 0);
            QVERIFY(QFile::exists(folder.filePath("ș.csv")));
            VERIFY_CONTAINS(runThere("gmst", {"solve", "Київ.gmst"}).errors, "Київ.gmst");
            if (QFile::exists(ourProgram("gmst-explorer"))) {
                const Finished drawn =
                    runThere("gmst-explorer", {"Süd/東京.gmst", "--export", "€.svg"});
                QCOMPARE(drawn.exitCode, 0);
                QVERIFY(QFile::exists(folder.filePath("€.svg")));
            }
        }
    }

    void aResultIsAsciiSoThatNoCodePageGarblesIt()
    {
        const QTemporaryDir folder;
        writeAtomically(folder.filePath("a.csv"), "name,x,y,cluster\nGenève,0,0,A\n東京𝄞,3,4,B\n");
        const QString json = runGmst({"solve", folder.filePath("a.csv"), "--json"}).output;
        VERIFY_CONTAINS(json, R"(["Gen\u00e8ve","\u6771\u4eac\ud834\udd1e"])");
        // PowerShell's > writes UTF-16.
        const QByteArray saved =
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(json);
        writeAtomically(folder.filePath("a.json"), saved.toStdString());
        QCOMPARE(runGmst({"verify", folder.filePath("a.csv"), folder.filePath("a.json")}).exitCode,
                 0);
    }

    void aFileIsSavedAlsoInAFolderThatTakesNoNewOne()
    {
        const QTemporaryDir folder;
        // Root may write anywhere, unless it gives that right up.
        const QString script =
            R"sh(mkdir shut && echo old >shut/a.csv && chmod 555 shut && trap 'chmod 755 shut' EXIT
            [ "$(id -u)" != 0 ] || drop='setpriv --bounding-set=-dac_override'
            $drop "$0" convert "$1" shut/a.csv --lossy && ! $drop "$0" convert "$1" shut/b.csv --lossy)sh";
        const Finished run = runProgram(
            "sh", {"-c", script, ourProgram("gmst"), sourcePath("samples/three-clusters.gmst")},
            folder.path());
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        VERIFY_CONTAINS(readBytes(folder.filePath("shut/a.csv")), "b2");
    }

    void aPathThatIsNotUtf8IsRefusedAndNotWrittenUnderAnotherName()
    {
        const QTemporaryDir folder;
        const Finished run =
            runProgram("sh",
                       {"-c", R"sh("$0" solve "$1" --trace "$(printf 'S\374d.csv')")sh",
                        ourProgram("gmst"), sourcePath("samples/three-clusters.gmst")},
                       folder.path());
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.errors, "is not UTF-8");
        QVERIFY(QDir(folder.path()).isEmpty());
    }
};

QTEST_GUILESS_MAIN(PathsTest)
#include "paths_test.moc"
