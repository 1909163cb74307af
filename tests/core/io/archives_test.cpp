#include "core/io/text/archives.h"
#include "tests/support/archives.h"
#include "tests/support/fixtures.h"

using namespace gmst;
using namespace gmst::test;

namespace {

std::map<std::string, QByteArray> membersOf(const QByteArray& bytes)
{
    return unzipped(bytes.toStdString(), {});
}

} // namespace

class ArchivesTest : public QObject {
    Q_OBJECT

private slots:
    /// As Apache POI streams it: sizes of 8 bytes after the data, and no Zip64 field before it.
    void wideSizesNeedNoAnnouncement()
    {
        const QByteArray bytes = QByteArray::fromHex(
            "504b03042d0008000800000000000000000000000000000000000100000061cbcf4b0500504b0708"
            "f1866c7a05000000000000000300000000000000504b03042d000800080000000000000000000000"
            "00000000000001000000622b29cf0700504b0708668aca1105000000000000000300000000000000"
            "504b01022d002d000800080000000000f1866c7a0500000003000000010000000000000000000000"
            "00000000000061504b01022d002d000800080000000000668aca1105000000030000000100000000"
            "0000000000000000003c00000062504b050600000000020002005e000000780000000000");
        QCOMPARE(membersOf(bytes).at("A"), "one");
        QCOMPARE(membersOf(bytes).at("B"), "two");
    }

    void anArchiveWithoutTheEndOfItsDirectoryStillOpens()
    {
        QCOMPARE(membersOf(zipped({{"a", "one"}}).chopped(22)).at("A"), "one");
    }

    void membersAreCountedWithOrWithoutADirectory()
    {
        Members members;
        for (int number = 0; number < 5000; ++number) {
            members.emplace_back(QByteArray::number(number), "a");
        }
        QCOMPARE(membersOf(zipped(members)).size(), 5000U);
        members.emplace_back("last", "a");
        const QByteArray whole = zipped(members);
        const QByteArray longDirectory =
            zipped({{"a", "one"}}) + QByteArray("PK\1\2").repeated(5000);
        for (const QByteArray& bytes :
             {whole, whole.left(whole.indexOf("PK\1\2")), longDirectory}) {
            VERIFY_CONTAINS(errorOf([&] { membersOf(bytes); }), "limit of 5000 members");
        }
    }
};

QTEST_GUILESS_MAIN(ArchivesTest)
#include "archives_test.moc"
