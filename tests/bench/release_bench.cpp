// This build's gmst side by side with an earlier one, both with default settings.

#include "core/io/text/disk.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QProcess>

#include <cstdio>

using namespace gmst;

namespace {

struct Answer {
    bool isProven;
    double tree;
    double bound;
    double gap;
    double seconds;
};

Answer answerOf(const QString& program, const QString& file, int threads, int seconds)
{
    QProcess process;
    process.start(program, {"solve", file, "--json", "--threads", QString::number(threads),
                            "--time-limit", QString::number(seconds)});
    process.waitForFinished(-1);
    const QJsonObject json = test::Finished{0, process.readAllStandardOutput(), {}}.json();
    if (json.isEmpty()) {
        throw Error(program.toStdString() + ": " + process.readAllStandardError().toStdString());
    }
    return {json["status"] == "optimal", json["upper_bound"].toDouble(infinity),
            json["lower_bound"].toDouble(-infinity), json["gap_percent"].toDouble(infinity),
            json["seconds"].toDouble()};
}

void print(const Answer& answer)
{
    std::printf(" | %12.8g  gap %7.3f %% %8.3f s", answer.tree, answer.gap, answer.seconds);
}

int compare(const QString& earlier, int threads, int seconds, const QStringList& files)
{
    constexpr double slow = 5; // Seconds.
    std::array<double, 2> totals{};
    std::array<int, 2> proven{};
    double sumOfLogs = 0;
    int slowFiles = 0;
    for (const QString& file : files) {
        const Answer old = answerOf(earlier, file, threads, seconds);
        const Answer now = answerOf(test::ourProgram("gmst"), file, threads, seconds);
        std::printf("%-28s", qPrintable(QFileInfo(file).fileName()));
        print(old);
        print(now);
        std::printf("\n");
        if (old.bound > now.tree || now.bound > old.tree) {
            std::printf("CONFLICT: one's bound is above the other's tree\n");
            return 1;
        }
        totals = {totals[0] + old.seconds, totals[1] + now.seconds};
        proven = {proven[0] + (old.isProven ? 1 : 0), proven[1] + (now.isProven ? 1 : 0)};
        if (old.seconds > slow && now.isProven) {
            sumOfLogs += std::log(old.seconds / now.seconds);
            ++slowFiles;
        }
    }
    std::printf(
        "of %d files the earlier build proves %d, in %.2f s for all, and this one %d, in %.2f s\n",
        sizeOf(files), proven[0], totals[0], proven[1], totals[1]);
    if (slowFiles > 0) {
        std::printf("%d of them take it over %.0f s: %.1f times as fast by geometric mean\n",
                    slowFiles, slow, std::exp(sumOfLogs / slowFiles));
    }
    return 0;
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    const QStringList arguments = QCoreApplication::arguments();
    if (arguments.size() < 5) {
        std::fprintf(stderr,
                     "usage: release_bench EARLIER-GMST THREADS SECONDS FILES-OR-FOLDERS\n");
        return 2;
    }
    try {
        QStringList files;
        for (const QString& path : arguments.mid(4)) {
            files += QFileInfo(path).isDir() ? filesIn(path) : QStringList{path};
        }
        return compare(arguments[1], arguments[2].toInt(), arguments[3].toInt(), files);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: %s\n", error.what());
        return 1;
    }
}
