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

    using Graph = std::map<QString, std::set<QString>>;
    Graph includes_; ///< By file: the headers that it names.
    Graph uses_;     ///< By folder: the other folders.

    /// These installed headers must keep their paths, but the subfolders below them implement them.
    /// So they count as a folder of their own, at the bottom.
    static QString folderOf(const QString& file)
    {
        const QStringList interfaces{"core/io/load.h", "core/io/read_options.h",
                                     "core/solver/own_step_rule.h"};
        return file.section('/', 0, -2) + (interfaces.contains(file) ? "/(interface)" : "");
    }

    /// A folder with its subfolders, like ui/window.
    static QString partOf(const QString& folder) { return folder.section('/', 0, 1); }

    /// A way that ends where it has been before, or nothing.
    static QStringList circleFrom(Graph& uses, QStringList way, std::set<QString>& cleared)
    {
        const QString here = way.back();
        if (way.count(here) > 1) {
            return way;
        }
        if (!cleared.contains(here)) {
            for (const QString& next : uses[here]) {
                if (const QStringList circle = circleFrom(uses, way + QStringList{next}, cleared);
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
            QCOMPARE(circleFrom(uses_, {folderOf(file)}, cleared).join(" -> "), "");
        }
    }

    void noPartsIncludeEachOtherThroughTheirSubfolders()
    {
        Graph parts;
        for (const auto& [folder, used] : uses_) {
            for (const QString& other : used) {
                parts[partOf(folder)].insert(partOf(other));
            }
            parts[partOf(folder)].erase(partOf(folder));
        }
        std::set<QString> cleared;
        for (const auto& [file, headers] : includes_) {
            QCOMPARE(circleFrom(parts, {partOf(folderOf(file))}, cleared).join(" -> "), "");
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
            if (file.startsWith("core/model/") || file.startsWith("core/solver/")) {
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
