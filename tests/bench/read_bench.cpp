// Files at the size limit, sound and unsound: how soon each is read or refused under a 1 GB cap,
// and how long a request to cancel can wait.
#include "core/io/formats.h"
#include "core/io/text/disk.h"
#include "core/model/generators.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"
#include "core/model/random.h"
#include "tests/support/archives.h"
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
            {"matrix.csv", ",a,b,cluster\na,0,1,P\n", "b,1,0,Q\n"},
            {"costs.txt", "N: 2\nM: 1\n1 1 2\n", "1 2 3 4 5 6 7 8 9\n"},
            {"sets.vrp", "NODE_COORD_SECTION\n1 0 0\nGVRP_SET_SECTION\n", "1 1 1 1\n"},
            {"points.geojson", R"({"type":"FeatureCollection","features":[)",
             R"({"geometry":{"type":"Point","coordinates":[1,2]}},)"},
            {"nested.gmst", "{\"a\":", "["},
            {"values.gmst", "{\"a\":[", "1,"},
            {"text.gmst", R"({"a":")", "abc"}};
}

/// Small files that unpack to a gigabyte or more, or to just under the limit.
std::vector<std::pair<const char*, std::function<QByteArray()>>> allBombs()
{
    constexpr qsizetype megabyte = 1'000'000;
    const auto gzipOf = [](const QByteArray& unit, qsizetype bytes) {
        return test::gzipped(unit.repeated(megabyte / unit.size())).repeated(bytes / megabyte);
    };
    const auto sheetOf = [](const QByteArray& head, const QByteArray& unit, qsizetype bytes) {
        return test::workbookOf({{"S", head + unit.repeated(bytes / unit.size())}},
                                "<si><t>" + QByteArray(30'000, 'a') + "</t></si>");
    };
    return {
        {"gigabyte.gz", [=] { return gzipOf("0", 4 * junkBytes); }},
        {"twice.gz", [=] { return test::gzipped(gzipOf("0", 40 * junkBytes)); }},
        {"rows.gz", [=] { return gzipOf("1,2,A\n", junkBytes); }},
        {"latin-1.gz", [=] { return gzipOf("\xE4\xF6\xFC ", junkBytes); }},
        {"too-large.xlsx", [=] { return sheetOf({}, " ", junkBytes * 5 / 4); }},
        {"one-text.xlsx", [=] { return sheetOf("<row><c><v>", "1", junkBytes); }},
        {"elements.xlsx", [=] { return sheetOf({}, "<a/>", junkBytes); }},
        {"comments.xlsx", [=] { return sheetOf({}, "<!---->", junkBytes); }},
        {"cells.xlsx", [=] { return sheetOf({}, test::sheetRows("1,2,3,4,5,6,7,8"), junkBytes); }},
        {"shared.xlsx",
         [=] { return sheetOf({}, R"(<row><c t="s"><v>0</v></c></row>)", megabyte); }}};
}

/// With labels, and a column of clusters.
std::string matrixText(const Draft& draft)
{
    std::string text = ",cluster";
    for (const Node& node : draft.nodes) {
        text += ",n" + node.label();
    }
    for (int row = 0; row < sizeOf(draft.nodes); ++row) {
        text += "\nn" + draft.nodes[row].label() + ',' + std::to_string(draft.nodes[row].cluster);
        for (int column = 0; column < sizeOf(draft.nodes); ++column) {
            text += ',' + toText(draft.cost(row, column));
        }
    }
    return text;
}

/// As many places as the limit allows, in decimal degrees or with minutes and seconds.
QByteArray placesText(bool withSeconds)
{
    Random random(1);
    const auto angle = [&](double least, char hemisphere) {
        const double degrees = least + 20 * random.unit();
        return withSeconds ? QString::asprintf("%d°%02d'%05.2f″%c", static_cast<int>(degrees),
                                               static_cast<int>(60 * degrees) % 60,
                                               std::fmod(3600 * degrees, 60), hemisphere)
                                 .toUtf8()
                           : QByteArray::number(degrees, 'f', 5);
    };
    QByteArray text = "name,latitude,longitude,cluster\n";
    for (int row = 0; row < limits::nodes; ++row) {
        text += "Site " + QByteArray::number(row) + ',' + angle(40, 'N') + ',';
        text += angle(5, 'E') + ",Region " + QByteArray::number(random.below(200)) + '\n';
    }
    return text;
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
        for (const auto& [name, make] : allBombs()) {
            const QString path = folder.filePath(name);
            writeAtomically(path, make().toStdString());
            allFit = readUnderCap(path) && allFit;
        }
        for (const bool withSeconds : {false, true}) {
            const QString path = folder.filePath(withSeconds ? "seconds.csv" : "degrees.csv");
            writeAtomically(path, placesText(withSeconds).toStdString());
            allFit = readUnderCap(path) && allFit;
        }
        const Project largest{generate({Family::NonEuclidean, limits::nodesWithCostTable / 5, 5}),
                              {}};
        for (const char* name : {"largest.gtsp", "largest.gmst", "largest.csv"}) {
            const QString path = folder.filePath(name);
            writeAtomically(path, path.endsWith("csv") ? matrixText(largest.draft)
                                                       : formatProject(largest, path).text);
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
