#include "core/io/text/disk.h"
#include "core/model/random.h"
#include "tests/fuzz/targets.h"
#include "tests/support/fixtures.h"

using namespace gmst;
using namespace gmst::test;

class MutationTest : public QObject {
    Q_OBJECT

private slots:
    void damagedFilesAreReadOrRefusedButNeverCrash()
    {
        const QByteArrayList pieces{"-1",   "0", "nan",  "1e308", "99999999999", "\n",
                                    "\"",   ",", ";",    "\xFF",  "[",           "}",
                                    "null", " ", "-999", "EOF"};
        int accepted = 0;
        int refused = 0;
        for (const QFileInfo& file : QDir(sourcePath("tests/data")).entryInfoList(QDir::Files)) {
            const QByteArray clean = readBytes(file.filePath());
            Random random(1);
            for (int round = 0; round < 1500; ++round) {
                QByteArray bytes = clean;
                for (int change = random.below(3); change >= 0; --change) {
                    const QByteArray piece =
                        random.below(3) == 0
                            ? clean.mid(random.below(sizeOf(clean)), random.below(12))
                            : pieces[random.below(sizeOf(pieces))];
                    const int place = random.below(sizeOf(bytes));
                    bytes.replace(place, std::min(random.below(5), sizeOf(bytes) - place - 1),
                                  piece);
                }
                ++(feedReader(bytes, file.suffix()) ? accepted : refused);
            }
        }
        QVERIFY(accepted > 500);
        QVERIFY(refused > 500);
    }
};

QTEST_GUILESS_MAIN(MutationTest)
#include "mutation_test.moc"
