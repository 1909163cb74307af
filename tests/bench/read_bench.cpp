// Files at the size limit, sound and unsound: how soon each is read or refused under a 1 GB cap,
// and how long a request to cancel can wait.
#include "core/io/disk.h"
#include "core/io/formats.h"
#include "core/model/generators.h"
#include "core/model/limits.h"
#include "tests/support/programs.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QTemporaryDir>
#include <cstdio>

using namespace gmst;

namespace {

constexpr qsizetype junkBytes = 250'000'000;

struct Junk {
    const char* name;
    QByteArray head;
    QByteArray unit; ///< Repeated after the head.
};

std::vector<Junk> allJunk()
{
    const QByteArray matrix = "DIMENSION: 50\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
                              "UPPER_ROW\nEDGE_WEIGHT_SECTION\n";
    return {{"binary.csv", {}, QByteArray("\x89\1\0\2\3\0", 6)},
            {"latin-1.csv", {}, "\xE4\xF6\xFC "},
            {"utf-16.csv", "\xFF\xFE", QByteArray("a\0", 2)},
            {"one-line.csv", {}, "abc"},
            {"commas.csv", {}, ","},
            {"open-quote.csv", "x,y,cluster\n1,2,\"", "A\n3,4,"},
            {"blank.csv", {}, "\r\n"},
            {"blank-rows.csv", "x,y,cluster\n", ",,\n"},
            {"rows.csv", "x,y,cluster\n", "1,2,A\n"},
            {"costs.gtsp", matrix, "1 2 3 4 5 6 7 8 9\n"},
            {"words.gtsp", matrix, "1a, "},
            {"prose.gtsp", {}, "This is no instance at all.\n"},
            {"nodes.clu", {}, "1\n"},
            {"nodes.gtp", {}, "99999 "},
            {"nested.gmst", "{\"a\":", "["},
            {"values.gmst", "{\"a\":[", "1,"},
            {"text.gmst", R"({"a":")", "abc"}};
}

/// The longest time for which a cancelled reading goes on.
double worstCancelSeconds(const QString& path, double readSeconds)
{
    constexpr int tries = 8;
    double worst = 0;
    for (int attempt = 0; attempt < tries; ++attempt) {
        const double delay = readSeconds * attempt / tries;
        const Stopwatch watch;
        ReadOptions options;
        options.monitor.stop = Stop().after(delay);
        try {
            loadProject(path, options);
        } catch (const Stopped&) { // NOLINT(bugprone-empty-catch): it is what we wait for
        }
        worst = std::max(worst, watch.seconds() - delay);
    }
    return worst;
}

/// Returns whether the memory sufficed. Verifying a result that is absent reads, and does no more.
bool readUnderCap(const QString& path)
{
    const Stopwatch watch;
    const test::Finished run =
        test::runProgram("sh", {"-c", R"(ulimit -v 1000000 && exec "$0" verify "$1" absent)",
                                test::ourProgram("gmst"), path});
    const QString answer =
        run.errors.contains("absent") ? ": read" : run.errors.section(path, 1).trimmed();
    std::printf("%-15s %4lld MB %5.2f s %s\n", qPrintable(QFileInfo(path).fileName()),
                QFileInfo(path).size() / 1'000'000, watch.seconds(),
                qPrintable(answer.mid(1, 100)));
    return run.exitCode == 1 && !answer.contains("memory");
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    const QTemporaryDir folder;
    bool allFit = true;
    try {
        for (const auto& [name, head, unit] : allJunk()) {
            const QString path = folder.filePath(name);
            writeAtomically(path, (head + unit.repeated(junkBytes / unit.size())).toStdString());
            allFit = readUnderCap(path) && allFit;
            QFile::remove(path);
        }
        const Project largest{generate({Family::NonEuclidean, limits::nodesWithCostTable / 5, 5}),
                              {}};
        for (const char* name : {"largest.gtsp", "largest.gmst"}) {
            const QString path = folder.filePath(name);
            writeAtomically(path, formatProject(largest, path).text);
            const Stopwatch watch;
            allFit = readUnderCap(path) && allFit;
            std::printf("%15s cancelled within %.2f s\n", "",
                        worstCancelSeconds(path, watch.seconds()));
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: %s\n", error.what());
        return 1;
    }
    return allFit ? 0 : 1;
}
