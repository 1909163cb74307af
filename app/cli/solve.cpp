#include "core/solver/solve.h"
#include "app/cli/commands.h"
#include "app/common/result_text.h"
#include "app/common/terminal.h"
#include "core/io/results/results.h"
#include "core/io/results/solution.h"
#include "core/io/text/disk.h"
#include "core/io/text/text.h"
#include "core/proof/proven_run.h"
#include "core/solver/what_if.h"

#include <QFileInfo>

#include <iostream>
#include <map>

namespace gmst::cli {
namespace {

struct SolveArguments {
    std::string file;
    std::string trace;
    std::string solution;
    std::string proof;
    std::string format;
    bool json = false;
    ReadOptions read;
    SettingOptions settings;
    DemandOptions demands;
};

/// A file name for each solution format: the stem, a dot and the format's extension.
std::vector<std::string> solutionNames(const std::string& stem)
{
    return textsOf(allSolutionFormats(),
                   [&](const SolutionFormat& format) { return stem + '.' + format.extension; });
}

const SolutionFormat& solutionFormatOf(const SolveArguments& arguments)
{
    const std::string extension = extensionToWrite(arguments.solution, arguments.format, "csv");
    for (const SolutionFormat& format : allSolutionFormats()) {
        if (format.extension == extension) {
            return format;
        }
    }
    throw CLI::ValidationError("--solution", arguments.solution + " must end in "
                                                 + alternatives(solutionNames("")));
}

void checkOutputs(const SolveArguments& arguments)
{
    const QStringList inputs{QString::fromStdString(arguments.file)};
    std::map<QString, std::string> optionOfFile;
    for (const auto& [option, name] :
         {std::pair("--trace", arguments.trace), std::pair("--solution", arguments.solution),
          std::pair("--proof", arguments.proof)}) {
        keepInputs(option, name, inputs);
        if (name.empty()) {
            continue;
        }
        const Destination destination(QString::fromStdString(name));
        const auto [first, isNew] =
            optionOfFile.emplace(QFileInfo(destination.path).absoluteFilePath(), option);
        if (!destination.isStream && !isNew) {
            throw CLI::ValidationError(option, first->second + " names the same file");
        }
    }
    if (!arguments.proof.empty()
        && Destination(QString::fromStdString(arguments.proof)).descriptor == 1) {
        throw CLI::ValidationError(
            "--proof",
            "the result goes to the standard output, so the proof needs a file of its own");
    }
}

void printOutcome(const Solvable& input, const Settings& settings, const Result& result,
                  const std::optional<std::vector<int>>& blamed, bool asJson)
{
    if (asJson) {
        if (result.hasStalled(Stall::OutOfMemory)) {
            std::cerr << "warning: " << describeStall(result.stall) << '\n';
        }
        std::cout << resultJson(input, settings, result, blamed.value_or(std::vector<int>{}));
    } else {
        printResult(input, settings, result);
        if (blamed) {
            std::cout << "why          " << oneLine(describeBlame(input.instance->draft(), *blamed))
                      << '\n';
        }
    }
    flushStandardOutput(); // The files may go to the same place.
}

/// It takes the file, so that a part which has filled the disk is gone before the next output.
void finish(AtomicFile file, std::string_view content)
{
    file.write(content);
    file.commit();
}

void runSolve(const SolveArguments& arguments)
{
    // The time limit counts from here, so that it covers the reading too.
    const Stopwatch watch;
    const Stop stop = stopOnInterrupt();
    checkOutputs(arguments);
    const SolutionFormat* format =
        arguments.solution.empty() ? nullptr : &solutionFormatOf(arguments);
    const DecimalMark mark = arguments.read.table.decimalMark.value_or(DecimalMark::Point);
    const Solvable input =
        arguments.demands.appliedTo(loadInstance(arguments.file, arguments.read));
    const Draft& draft = input.instance->draft();
    printWarnings(arguments.file, input.warnings);
    if (!input.steering.empty()) {
        printWarnings(arguments.file,
                      {"only the explorer replays the file's fork; this run starts afresh"});
    }
    const Settings settings = arguments.settings.appliedTo(input.settings);

    std::optional<AtomicFile> trace;
    if (!arguments.trace.empty()) {
        trace.emplace(QString::fromStdString(arguments.trace));
    }
    std::optional<AtomicFile> solution;
    if (format != nullptr) {
        // Writing an empty result first shows a fault before the long work.
        asUsage("--solution", [&] { return format->write(draft, {}, mark); });
        solution.emplace(QString::fromStdString(arguments.solution));
    }
    std::optional<AtomicFile> proof;
    if (!arguments.proof.empty()) {
        asUsage("--proof", [&] { checkProvable(*input.instance, settings); });
        proof.emplace(QString::fromStdString(arguments.proof));
    }
    ProgressLine progress("setting up");
    std::string rows = traceHeader();
    const RecordSink sink = [&](const Record& record) {
        const Figures& now = record.figures;
        rows += trace ? traceRow(now) : "";
        if (progress.isShown()) {
            progress.show(progressText(now));
        }
    };
    const Stop timed = stop.after(settings.timeLimit.value_or(infinity) - watch.seconds());
    Result result;
    std::optional<ProvenRun> proven;
    std::optional<std::vector<int>> blamed;
    try {
        result = proof ? proven.emplace(input.instance, settings, timed, sink).result()
                       : solve(input.instance, settings, timed, sink);
        blamed = blameFor(draft, result, timed);
    } catch (const Error& error) {
        throw Error(arguments.file + ": " + error.what());
    }
    progress.clear();
    std::vector<std::function<void()>> writers;
    writers.emplace_back([&] { printOutcome(input, settings, result, blamed, arguments.json); });
    if (solution) {
        writers.emplace_back([&] {
            const Written file = format->write(draft, result, mark);
            finish(std::move(*solution), file.text);
            printWarnings(arguments.solution, file.warnings);
        });
    }
    if (trace) {
        writers.emplace_back([&] { finish(std::move(*trace), rows); });
    }
    if (proof) {
        writers.emplace_back([&] {
            proven->writeProof([&](std::string_view bytes) { proof->write(bytes); });
            proof->commit();
        });
    }
    writeEach(writers);
}

} // namespace

void addSolve(CLI::App& program)
{
    const auto arguments = std::make_shared<SolveArguments>();
    CLI::App& command = *program.add_subcommand("solve", "Find the cheapest tree and prove it");
    command.add_option("FILE", arguments->file, "The instance")->required();
    arguments->settings.addTo(command);
    arguments->demands.addTo(command);
    addReadOptions(command, arguments->read);
    CLI::Option* solution =
        command
            .add_option("--solution", arguments->solution,
                        "Write each node with its link, for a spreadsheet or a map")
            ->type_name(joined(solutionNames("OUT"), "|"));
    addFormatOption(command, arguments->format, "csv")->needs(solution);
    command.add_option("--trace", arguments->trace, "Write each iteration's figures")
        ->type_name("OUT.csv");
    command
        .add_option("--proof", arguments->proof, "Write the proof of the lower bound, for verify")
        ->type_name("OUT.proof");
    command.add_flag("--json", arguments->json, "Print the result as one JSON object");
    command.callback([arguments] { runSolve(*arguments); });
}

} // namespace gmst::cli
