// Whole solves: over a folder, on one thread against two, with proofs, against CBC, and bounds
// against the LP.

#include "core/experiment/runner.h"
#include "core/io/results/lp_model.h"
#include "core/io/text/disk.h"
#include "core/proof/confirm.h"
#include "core/proof/proven_run.h"
#include "core/solver/reductions/bottleneck.h"
#include "core/solver/solve.h"
#include "tests/bench/memory.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QTemporaryDir>

#include <cstdio>
#include <ctime>
#include <numeric>

using namespace gmst;

namespace {

using Named = std::pair<std::string, InstancePtr>;

/// Smallest first.
std::vector<Named> instancesIn(const QStringList& paths)
{
    Plan plan;
    planFiles(plan, paths, 1);
    std::vector<Named> instances;
    for (const Trial& trial : plan.trials) {
        instances.emplace_back(
            QFileInfo(QString::fromStdString(trial.source)).fileName().toStdString(),
            instanceOf(plan, trial));
    }
    std::ranges::stable_sort(instances, {},
                             [](const Named& each) { return each.second->nodeCount(); });
    return instances;
}

Result solveWithin(const InstancePtr& instance, int threads = 0)
{
    Settings settings;
    settings.timeLimit = 60;
    settings.threads = threads;
    return solve(instance, settings);
}

double geometricMean(const std::vector<double>& values)
{
    double sum = 0;
    for (const double value : values) {
        sum += std::log(value);
    }
    return std::exp(sum / sizeOf(values));
}

/// Whether the result contradicts a tree or an optimum in reference.tsv, or falls short of a
/// published tree.
bool conflictsWithReference(const std::string& name, const Result& result)
{
    static const auto rows = test::hasShared()
                                 ? test::readTsv(test::sharedPath("instances/reference.tsv"))
                                 : std::vector<test::TsvRow>{};
    return std::ranges::any_of(rows, [&](const test::TsvRow& row) {
        const auto value = [&](const char* column) {
            return row.at(column).isEmpty() ? infinity : row.at(column).toDouble();
        };
        const double proven =
            row.at("published_is_optimal") == "yes" ? value("published") : value("mip_optimum");
        return row.at("file").section('/', 1).toStdString() == name
               && (result.lowerBound > value("study_tree") || result.tree.value > value("published")
                   || (proven < infinity && result.tree.value < proven));
    });
}

int solveAll(const std::vector<Named>& instances)
{
    int closed = 0;
    int conflicts = 0;
    double closedSeconds = 0;
    double smallSeconds = 0;
    for (const auto& [name, instance] : instances) {
        const Result result = solveWithin(instance);
        const bool conflict = conflictsWithReference(name, result);
        std::printf("%-28s %-11s %12.0f  gap %7.4f %%  %6lld branches %8.3f s%s\n", name.c_str(),
                    nameOf(result.status).c_str(), result.tree.value, result.gap(),
                    static_cast<long long>(result.branches), result.seconds,
                    conflict ? "  CONFLICT" : "");
        closed += result.status == Status::Optimal ? 1 : 0;
        conflicts += conflict ? 1 : 0;
        closedSeconds += result.status == Status::Optimal ? result.seconds : 0;
        smallSeconds += instance->nodeCount() <= 500 ? result.seconds : 0;
    }
    std::printf(
        "closed %d of %d, in %.2f s together; those up to 500 nodes took %.2f s; %d conflicts\n",
        closed, sizeOf(instances), closedSeconds, smallSeconds, conflicts);
    return conflicts == 0 ? 0 : 1;
}

/// One file, with its state after three seconds, the longest wait for a record after the first, the
/// cores at work and the process's peak of memory.
int solveTimed(double seconds, const Named& named)
{
    constexpr double earlySeconds = 3;
    Settings settings;
    settings.timeLimit = seconds;
    Figures early;
    std::vector<double> times;
    const std::clock_t start = std::clock();
    const Stopwatch watch;
    const Result result = solve(named.second, settings, {}, [&](const Record& record) {
        early = times.emplace_back(watch.seconds()) <= earlySeconds ? record.figures : early;
    });
    const double cores =
        static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / result.seconds;
    std::adjacent_difference(times.begin(), times.end(), times.begin());
    const double first = times.empty() ? infinity : std::exchange(times.front(), 0);
    std::printf("%-38s %6d nodes  %-10s %12.3f  gap %7.4f %% %7.2f s %5.0f MB %.1f cores;  first "
                "bound %.2f s, "
                "longest wait %.2f s;  at 3 s: tree +%.2f %%, gap %.2f %%\n",
                named.first.c_str(), named.second->nodeCount(), nameOf(result.status).c_str(),
                result.tree.value, result.gap(), result.seconds, test::megabytesOf("VmHWM"), cores,
                first, times.empty() ? 0 : std::ranges::max(times),
                100 * (early.upperBound / result.tree.value - 1), early.gap());
    return 0;
}

int compareThreads(const std::vector<Named>& instances)
{
    std::vector<double> ratios;
    std::array<double, 2> totals{};
    for (const auto& [name, instance] : instances) {
        const Result one = solveWithin(instance, 1);
        if (one.seconds > 1 && one.status == Status::Optimal) {
            // Two threads take another way through the search each time.
            std::array<double, 3> times{};
            std::ranges::generate(times,
                                  [&each = instance] { return solveWithin(each, 2).seconds; });
            std::ranges::sort(times);
            std::printf("%-28s %5lld branches %8.3f s %8.3f s\n", name.c_str(),
                        static_cast<long long>(one.branches), one.seconds, times[1]);
            ratios.push_back(one.seconds / times[1]);
            totals = {totals[0] + one.seconds, totals[1] + times[1]};
        }
    }
    std::printf("%d files that take over a second: two threads are %.2f times as fast in all, %.2f "
                "by geometric mean\n",
                sizeOf(ratios), totals[0] / totals[1], geometricMean(ratios));
    return 0;
}

/// For each file that is closed: solves it again with a proof, and checks that.
int checkProofs(const std::vector<Named>& instances)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("run.proof");
    std::array<double, 3> totals{};
    std::vector<double> megabytes;
    int slower = 0;
    for (const auto& [name, instance] : instances) {
        // On one thread both runs are the same, so their difference is the writing alone.
        const Result plain = solveWithin(instance, 1);
        if (plain.status != Status::Optimal) {
            std::printf("%-28s open\n", name.c_str());
            continue;
        }
        Settings settings;
        settings.threads = 1;
        const Stopwatch proving;
        AtomicFile file(path);
        ProvenRun(instance, settings).writeProof([&](std::string_view bytes) {
            file.write(bytes);
        });
        file.commit();
        const double withProof = proving.seconds();
        const Stopwatch checking;
        const double proven = boundProvenBy(path, *instance);
        const double check = checking.seconds();
        megabytes.push_back(static_cast<double>(QFileInfo(path).size()) / 1e6);
        std::printf("%-28s %12.0f  solved %8.3f s  with proof %8.3f s  checked %8.3f s %9.3f MB\n",
                    name.c_str(), proven, plain.seconds, withProof, check, megabytes.back());
        if (!confirms(*instance, proven, plain.lowerBound)) {
            std::printf("CONFLICT: the solver's bound is %f\n", plain.lowerBound);
            return 1;
        }
        totals = {totals[0] + plain.seconds, totals[1] + withProof, totals[2] + check};
        slower += check > plain.seconds ? 1 : 0;
    }
    std::ranges::sort(megabytes);
    std::printf(
        "%d proofs accepted; solving %.2f s, with proofs %.2f s, checking %.2f s (longer than "
        "solving on %d); median %.3f MB, largest %.1f MB\n",
        sizeOf(megabytes), totals[0], totals[1], totals[2], slower,
        megabytes.at(megabytes.size() / 2), megabytes.back());
    return 0;
}

int compareWithCbc(const std::vector<Named>& instances)
{
    std::vector<double> ratios;
    int failuresInARow = 0;
    for (const auto& [name, instance] : instances) {
        if (instance->nodeCount() < 48 || failuresInARow == 3) {
            continue;
        }
        const Result ours = solveWithin(instance, 1);
        const std::string model = lpModel(*instance, bottleneckEdges(*instance, {}));
        const Stopwatch watch;
        const test::CbcAnswer theirs = test::solveWithCbc(model, false, 120);
        std::printf("%-28s %9.4f s  cbc %8.2f s%s\n", name.c_str(), ours.seconds, watch.seconds(),
                    theirs.finished ? "" : ", unfinished");
        failuresInARow = theirs.finished ? 0 : failuresInARow + 1;
        if (theirs.finished
            && std::abs(theirs.value - ours.tree.value) > 1e-6 * std::abs(ours.tree.value)) {
            std::printf("CONFLICT: cbc finds %f\n", theirs.value);
            return 1;
        }
        if (theirs.finished) {
            ratios.push_back(watch.seconds() / ours.seconds);
        }
    }
    std::printf("%d files that cbc ends: %.0f times as fast by geometric mean\n", sizeOf(ratios),
                geometricMean(ratios));
    return 0;
}

/// The paper claims that its bounds are in general better than the LP relaxation's.
int compareWithLinearProgram()
{
    Plan plan;
    planPaperTables(plan, {"1", "2", "3"}, 1);
    std::erase_if(plan.trials, [](const Trial& trial) {
        return trial.recipe && trial.recipe->clusters * trial.recipe->nodesPerCluster > 48;
    });
    Measurements results;
    runPlan(plan, {}, {},
            [&](int trial, const std::vector<Measurement>& rows) { results[trial] = rows; });
    std::printf("%-22s %9s %9s %9s %9s %9s\n", "instance", "OPT", "LP", "paper", "directed",
                "tree");
    std::array<int, 3> above{};
    std::array<double, 3> shortfall{};
    int tight = 0;
    for (const auto& [trial, rows] : results) {
        const InstancePtr instance = instanceOf(plan, plan.trials[trial]);
        const double relaxation =
            test::solveWithCbc(lpModel(*instance, allEdges(*instance, {})), true).value;
        std::printf("%-22s %9.0f %9.3f", plan.trials[trial].source.c_str(), rows.front().optimum,
                    relaxation);
        tight += relaxation > rows.front().optimum - 1e-6 ? 1 : 0;
        for (std::size_t method = 0; method < rows.size(); ++method) {
            std::printf(" %9.3f", rows[method].lowerBound);
            above.at(method) += rows[method].lowerBound > relaxation + 1e-6 ? 1 : 0;
            shortfall.at(method) +=
                gapPercent(rows[method].lowerBound, relaxation) / sizeOf(results);
        }
        std::printf("\n");
    }
    std::printf("the LP equals OPT on %d of %d\n", tight, sizeOf(results));
    for (std::size_t method = 0; method < above.size(); ++method) {
        std::printf("%s: above the LP on %d, and %.2f %% below it on average\n",
                    nameOf(plan.methods[method]).c_str(), above.at(method), shortfall.at(method));
    }
    return 0;
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    const QString mode = QCoreApplication::arguments().value(1);
    const QStringList paths = QCoreApplication::arguments().mid(2);
    const std::map<QString, int (*)(const std::vector<Named>&)> modes{{"solve", solveAll},
                                                                      {"threads", compareThreads},
                                                                      {"proofs", checkProofs},
                                                                      {"cbc", compareWithCbc}};
    try {
        if (mode == "lp") {
            return compareWithLinearProgram();
        }
        if (mode == "timed") {
            return solveTimed(paths.value(0).toDouble(), instancesIn(paths.mid(1)).at(0));
        }
        if (modes.contains(mode)) {
            return modes.at(mode)(instancesIn(paths));
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: %s\n", error.what());
        return 1;
    }
    std::fprintf(
        stderr,
        "usage: solve_bench lp | timed SECONDS FILE | solve|threads|proofs|cbc FILES-OR-FOLDERS\n");
    return 2;
}
