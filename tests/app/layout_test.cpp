#include "core/io/text/disk.h"
#include "tests/support/fixtures.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <set>

using namespace gmst;
using namespace gmst::test;

/// Which folder of the source includes which.
class LayoutTest : public QObject {
    Q_OBJECT

    std::map<QString, std::set<QString>> includes_; ///< By file: the headers that it names.
    std::map<QString, std::set<QString>> uses_;     ///< By folder: the other folders.

    static QString folderOf(const QString& file) { return file.section('/', 0, -2); }

    /// A way along `uses_` that ends where it has been before, or nothing.
    QStringList circleFrom(QStringList way, std::set<QString>& cleared)
    {
        const QString here = way.back();
        if (way.count(here) > 1) {
            return way;
        }
        if (!cleared.contains(here)) {
            for (const QString& next : uses_[here]) {
                if (const QStringList circle = circleFrom(way + QStringList{next}, cleared);
                    !circle.isEmpty()) {
                    return circle;
                }
            }
        }
        cleared.insert(here);
        return {};
    }

private slots:
    void initTestCase()
    {
        const QRegularExpression directive(
            "#include .((?:app|core|ui|tests)/[a-z_/.]+|Q[A-Za-z]*)");
        for (const char* top : {"app", "core", "ui"}) {
            for (QDirIterator files(sourcePath(top), {"*.h", "*.cpp"}, QDir::Files,
                                    QDirIterator::Subdirectories);
                 files.hasNext();) {
                const QString file = QDir(sourcePath({})).relativeFilePath(files.next());
                for (const auto& match : directive.globalMatch(readBytes(files.filePath()))) {
                    const QString header = match.captured(1);
                    includes_[file].insert(header);
                    if (header.contains('/') && folderOf(header) != folderOf(file)) {
                        uses_[folderOf(file)].insert(folderOf(header));
                    }
                }
            }
        }
        QVERIFY(uses_["ui/window"].contains("ui/canvas"));
    }

    void noFoldersIncludeEachOtherEvenByWayOfOthers()
    {
        std::set<QString> cleared;
        for (const auto& [file, headers] : includes_) {
            QCOMPARE(circleFrom({folderOf(file)}, cleared).join(" -> "), "");
        }
    }

    void includesPointFromTheProgramsTowardTheModel()
    {
        const QStringList order{"core", "ui", "app", "tests"};
        for (const auto& [folder, used] : uses_) {
            for (const QString& other : used) {
                QVERIFY2(order.indexOf(other.section('/', 0, 0))
                             <= order.indexOf(folder.section('/', 0, 0)),
                         qPrintable(folder + " includes " + other));
            }
        }
    }

    void theSolverLibraryNeedsNoQt()
    {
        for (const auto& [file, headers] : includes_) {
            if (folderOf(file) == "core/model" || folderOf(file) == "core/solver") {
                for (const QString& header : headers) {
                    QVERIFY2(header.startsWith("core/model/") || header.startsWith("core/solver/"),
                             qPrintable(file + " includes " + header));
                }
            }
        }
    }

    void theCheckerTakesOnlyTheModelFromUs()
    {
        QCOMPARE(uses_["core/checker"], std::set<QString>{"core/model"});
    }

    void onlyWhatDrivesTheWholeWindowGetsTheWorkspace()
    {
        const QStringList drivers{"ui/workspace", "ui/window", "ui/lessons"};
        for (const auto& [file, headers] : includes_) {
            QVERIFY2(!headers.contains("ui/workspace/workspace.h")
                         || drivers.contains(folderOf(file)),
                     qPrintable(file));
        }
    }
};

QTEST_GUILESS_MAIN(LayoutTest)
#include "layout_test.moc"
