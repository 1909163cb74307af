#include "core/io/text/disk.h"
#include "tests/support/window_fixture.h"
#include "ui/workspace/document/safety_copy.h"

#include <QSignalSpy>
#include <QtWidgets>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

class SafetyCopyTest : public WindowFixture {
    Q_OBJECT

    static constexpr auto foreignLock = "4321\ngmst-explorer\nanother-computer\n0123abcd\n4567ef\n";
    static constexpr int threeDays = 3 * 24 * 3600;

    static QDir recoveryFolder()
    {
        return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
    }

    static void setAge(const QString& path, int seconds)
    {
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadWrite));
        QVERIFY(file.setFileTime(QDateTime::currentDateTime().addSecs(-seconds),
                                 QFile::FileModificationTime));
    }

    /// The path of the copy, once it is written.
    static QString firstWriteOf(SafetyCopy& copy)
    {
        copy.noteChange();
        const auto written = [] { return recoveryFolder().entryList({"*.work"}); };
        waitFor([&] { return !written().isEmpty(); });
        return recoveryFolder().filePath(written().value(0));
    }

    static SafetyCopy::Work workOf(const std::string& text, const QString& origin)
    {
        return {[text](const QString& /*path*/) { return text; }, origin};
    }

private slots:
    void workIsOfferedUnlessItsProgramMayStillRun_data()
    {
        QTest::addColumn<QByteArray>("lock");
        QTest::addColumn<int>("age");
        QTest::addColumn<bool>("isOffered");
        QTest::newRow("empty and new") << QByteArray() << 0 << true;
        QTest::newRow("empty and old") << QByteArray() << threeDays << true;
        QTest::newRow("another computer's, old") << QByteArray(foreignLock) << 90 << true;
        QTest::newRow("another computer's, renewed") << QByteArray(foreignLock) << 10 << false;
    }

    void workIsOfferedUnlessItsProgramMayStillRun()
    {
        QFETCH(const QByteArray, lock);
        QFETCH(const int, age);
        QFETCH(const bool, isOffered);
        makeFolder(recoveryFolder().path());
        const QString path = recoveryFolder().filePath("left.work");
        writeAtomically(path, "work");
        writeAtomically(path + ".lock", lock.toStdString());
        setAge(path + ".lock", age);
        const QStringList offered = SafetyCopy::orphans("work");
        SafetyCopy::discard(path);
        QFile::remove(path + ".lock");
        QCOMPARE(offered, isOffered ? QStringList{path} : QStringList());
    }

#ifdef Q_OS_UNIX // Windows lets nothing change a lock that is held, and has no limit on a file's
                 // size.
    void aRunningProgramKeepsItsCopyAndRenewsItsLock()
    {
        SafetyCopy copy("work", [] { return workOf("work", {}); });
        const QString lock = firstWriteOf(copy) + ".lock";
        setAge(lock, threeDays);
        QVERIFY(SafetyCopy::orphans("work").isEmpty());
        QVERIFY(QFile::resize(lock, 0));
        QVERIFY(SafetyCopy::orphans("work").isEmpty());
        setAge(lock, threeDays);
        QVERIFY(waitFor([&] {
            return QFileInfo(lock).lastModified().secsTo(QDateTime::currentDateTime()) < 60;
        }));
    }

    void aFullDiskLeavesTheLastCopyUnderItsOwnName()
    {
        SafetyCopy::Work work = workOf("good", "first.gmst");
        SafetyCopy copy("work", [&] { return work; });
        const QString path = firstWriteOf(copy);

        constexpr rlim_t room = 1 << 22;
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit full{room, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &full);
        QSignalSpy failures(&copy, &SafetyCopy::failed);
        work = workOf(std::string(2 * room, 'x'), "second.gmst");
        copy.noteChange();
        const bool hasFailed = failures.wait(60'000);
        setrlimit(RLIMIT_FSIZE, &usual);

        QVERIFY(hasFailed);
        QCOMPARE(readBytes(path), "good");
        QCOMPARE(SafetyCopy::originOf(path), "first.gmst");
    }
#endif
};

QTEST_MAIN(SafetyCopyTest)
#include "safety_copy_test.moc"
