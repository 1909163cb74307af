#include "app/cli/commands.h"

#include "app/common/terminal.h"
#include "core/io/disk.h"
#include "core/io/result_json.h"
#include "core/io/text.h"
#include "core/io/trace_csv.h"
#include "core/model/numbers.h"
#include "core/solver/solve.h"

#include <iostream>

namespace gmst::cli {
namespace {

struct SolveArguments {
    std::string file;
    std::string trace;
    bool json = false;
    ReadOptions read;
    SettingOptions settings;
};

std::string figure(double value)
{
    if (!std::isfinite(value)) {
        return "none";
    }
    return value == std::floor(value) || std::abs(value) < 1e-3 ? toText(value) : toFixed(value, 6);
}

std::string gapText(double gap)
{
    return std::isfinite(gap) ? toFixed(gap, 4) + " %" : "none";
}

void printDescription(const Description& description)
{
    std::cout << "read as      " << oneLine(description.source) << '\n';
    if (!description.columns.empty()) {
        std::cout << "columns      " << oneLine(description.columns) << '\n';
    }
    std::cout << "costs        " << description.costs << '\n';
    for (const std::string& part : description.leftOut) {
        std::cout << "left out     " << oneLine(part) << '\n';
    }
}

void printResult(const Solvable& input, const Settings& settings, const Result& result)
{
    const Instance& instance = *input.instance;
    std::cout << oneLine(instance.draft().name) << ": " << instance.nodeCount() << " nodes in "
              << instance.clusterCount() << " clusters\n";
    printDescription(input.description);
    std::cout << "method       " << nameOf(settings.method) << '\n'
              << "status       " << nameOf(result.status) << '\n'
              << "lower bound  " << figure(result.lowerBound) << '\n'
              << "best tree    " << figure(result.tree.value) << '\n'
              << "gap          " << gapText(result.gap()) << '\n'
              << "iterations   " << result.iterations << '\n'
              << "branches     " << result.branches << '\n'
              << "seconds      " << toFixed(result.seconds, 3) << '\n';
    if (result.tree.exists()) {
        const auto id = [&](int node) { return instance.draft().nodes[node].id; };
        std::cout << "nodes       ";
        for (const int node : result.tree.nodes) {
            std::cout << ' ' << id(node);
        }
        std::cout << "\nedges       ";
        for (const Edge edge : result.tree.edges) {
            std::cout << ' ' << id(edge.from) << '-' << id(edge.to);
        }
        std::cout << '\n';
    }
}

void runSolve(const SolveArguments& arguments)
{
    // The time limit counts from here, so that it covers the reading too.
    const Stopwatch watch;
    const Stop stop = stopOnInterrupt();
    const QString path = QString::fromStdString(arguments.file);
    keepInputs("--trace", arguments.trace, {path});
    const Solvable input = loadSolvable(path, arguments.read);
    printWarnings(arguments.file, input.warnings);
    const Settings settings = arguments.settings.appliedTo(input.settings);

    std::optional<AtomicFile> trace;
    if (!arguments.trace.empty()) {
        trace.emplace(QString::fromStdString(arguments.trace));
    }
    ProgressLine progress;
    std::string rows = traceHeader();
    const RecordSink sink = [&](const Record& record) {
        const Figures& now = record.figures;
        rows += trace ? traceRow(now) : "";
        if (progress.isDue()) {
            progress.show((now.searching ? "open branches " + std::to_string(now.openBranches)
                                         : "iteration " + std::to_string(now.iteration))
                          + "  bound " + figure(now.lowerBound) + "  tree " + figure(now.upperBound)
                          + "  gap " + gapText(now.gap()));
        }
    };
    Result result;
    try {
        result = solve(input.instance, settings,
                       stop.after(settings.timeLimit.value_or(infinity) - watch.seconds()), sink);
    } catch (const Error& error) {
        throw Error(arguments.file + ": " + error.what());
    }
    progress.clear();
    if (arguments.json) {
        std::cout << resultJson(input, settings, result);
    } else {
        printResult(input, settings, result);
    }
    if (trace) {
        std::cout.flush(); // The trace may go to the same place.
        trace->write(rows);
        trace->commit();
    }
}

} // namespace

void addSolve(CLI::App& program)
{
    const auto arguments = std::make_shared<SolveArguments>();
    CLI::App& command = *program.add_subcommand("solve", "Find the cheapest tree and prove it");
    command.add_option("FILE", arguments->file, "The instance")->required();
    arguments->settings.addTo(command);
    addReadOptions(command, arguments->read);
    command.add_option("--trace", arguments->trace, "Write each iteration's figures")
        ->type_name("OUT.csv");
    command.add_flag("--json", arguments->json, "Print the result as one JSON object");
    command.callback([arguments] { runSolve(*arguments); });
}

} // namespace gmst::cli
