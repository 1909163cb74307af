#include "app/cli/commands.h"

#include "app/common/terminal.h"
#include "core/experiment/journal.h"
#include "core/experiment/report.h"
#include "core/io/text/disk.h"
#include "core/io/text/text.h"

#include <iostream>

namespace gmst::cli {
namespace {

struct ExperimentArguments {
    std::vector<std::string> sources;
    std::vector<std::string> tables;
    std::vector<std::string> methods;
    int repeats = 1;
    bool isExact = false;
    std::string bestKnown;
    std::string format;
    std::string output = "-";
    ReadOptions read;
    SettingOptions settings;
};

Plan planOf(const ExperimentArguments& arguments)
{
    Plan plan;
    if (arguments.isExact) {
        plan.makeExact();
    }
    if (!arguments.bestKnown.empty()) {
        plan.bestKnown = BestKnownTable(QString::fromStdString(arguments.bestKnown));
    }
    plan.settings = arguments.settings.appliedTo(plan.settings);
    plan.read = arguments.read;
    if (!arguments.methods.empty()) {
        plan.methods.clear();
        for (const std::string& word : arguments.methods) {
            plan.methods.push_back(parseChoice<Method>("--methods", word));
        }
    }
    if (arguments.sources == std::vector<std::string>{"paper"}) {
        const std::vector<std::string> all(paperTableNames.begin(), paperTableNames.end());
        planPaperTables(plan, arguments.tables.empty() ? all : arguments.tables, arguments.repeats);
    } else if (!arguments.tables.empty()) {
        throw CLI::ValidationError("--table", "it goes with \"gmst experiment paper\"");
    } else {
        QStringList paths;
        std::ranges::transform(arguments.sources, std::back_inserter(paths),
                               QString::fromStdString);
        // Earlier results may lie in the very folder that is being run.
        const QString output = QString::fromStdString(arguments.output);
        planFiles(plan, paths, arguments.repeats, holdsReport(output) ? output : QString());
    }
    return plan;
}

std::string progressBar(int done, int total)
{
    constexpr int width = 30;
    const int filled = width * done / total;
    return '[' + std::string(filled, '#') + std::string(width - filled, '.') + "] "
           + std::to_string(done) + " of " + std::to_string(total) + " instances";
}

bool hasResult(const Measurements& results)
{
    return std::ranges::any_of(results,
                               [](const auto& entry) { return entry.second.front().nodes > 0; });
}

void runExperiment(const ExperimentArguments& arguments)
{
    const QString output =
        arguments.output.empty() ? "-" : QString::fromStdString(arguments.output);
    ReportFormat format = ReportFormat::Table;
    asUsage("--output", [&] { format = reportFormatOf(output); });
    if (!arguments.format.empty()) {
        format = parseChoice<ReportFormat>("--format", arguments.format);
    }
    const Plan plan = planOf(arguments);
    for (const std::string& sentence : plan.skipped) {
        std::cerr << "warning: " << sentence << '\n';
    }
    keepInputs("--output", arguments.output, plan.files());
    keepInputs("--output", arguments.output + ".progress", plan.files());
    const int total = sizeOf(plan.trials);
    const Report report(plan, format);
    std::optional<Journal> journal;
    Measurements results;
    // A stream gets each row once, in order. A file is written anew as rows come.
    std::optional<AtomicFile> stream;
    if (Destination(output).isStream) {
        stream.emplace(output).write(report.opening());
    } else {
        results = journal.emplace(plan, output + ".progress").known();
        std::cerr << (results.empty()
                          ? ""
                          : "resuming after " + std::to_string(results.size()) + " instances\n");
    }

    // An existing report is replaced only once this one has a result.
    const bool isNew = !QFile::exists(output);
    const auto writeReport = [&] {
        if (isNew || hasResult(results)) {
            writeAtomically(output, report.whole(results));
        }
    };

    ProgressLine progress(progressBar(sizeOf(results), total));
    int printed = 0;
    runPlan(plan, Measurements(results), stopOnInterrupt(),
            [&](int trial, const std::vector<Measurement>& rows) {
                results[trial] = rows;
                progress.clear();
                if (rows.front().nodes == 0) {
                    std::cerr << "warning: no result for " << plan.trials[trial].source << ": "
                              << rows.front().note << '\n';
                }
                if (journal) {
                    journal->add(trial, rows);
                    writeReport();
                }
                for (; stream && results.contains(printed); ++printed) {
                    stream->write(report.rows(printed, results[printed]));
                }
                progress.show(progressBar(sizeOf(results), total));
            });
    progress.clear();

    if (journal) {
        writeReport();
    } else {
        for (auto late = results.lower_bound(printed); late != results.end(); ++late) {
            stream->write(report.rows(late->first, late->second));
        }
        stream->write(report.closing());
    }
    printWarnings(arguments.output, report.warnings(results));
    if (sizeOf(results) < total) {
        std::cerr << "interrupted after " << results.size() << " of " << total << " instances"
                  << (journal ? "; the same command resumes\n" : "\n");
    } else if (journal) {
        journal->remove();
    }
    if (sizeOf(results) == total && !hasResult(results)) {
        throw Error("no instance gave a result"
                    + (journal && !isNew ? ", so " + arguments.output + " is left as it was" : ""));
    }
}

} // namespace

void addExperiment(CLI::App& program)
{
    const auto arguments = std::make_shared<ExperimentArguments>();
    CLI::App& command = *program.add_subcommand(
        "experiment",
        "Compare the three methods' bounds with the optimum, or solve many files exactly");
    command
        .add_option("WHAT", arguments->sources,
                    "\"paper\" for the paper's tables, or files and folders")
        ->required();
    command.add_option("--table", arguments->tables, "Which of the paper's tables (default: all)")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(CLI::IsMember(
            std::vector<std::string>(paperTableNames.begin(), paperTableNames.end())));
    command
        .add_option("--methods", arguments->methods,
                    "Default: all of " + joined(allNames<Method>(), ","))
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("LIST");
    command
        .add_flag("--exact", arguments->isExact,
                  "Solve each instance as solve does, with no limit on the iterations unless one "
                  "is given")
        ->excludes("--methods");
    command
        .add_option("--best-known", arguments->bestKnown,
                    "Compare with a table's columns instance and best_known")
        ->type_name("KNOWN.csv")
        ->needs("--exact");
    command
        .add_option("--repeats", arguments->repeats,
                    "Runs of each row, with successive seeds (default: 1)")
        ->check(CLI::Range(1, 1000));
    command.add_option("--format", arguments->format, "Default: by the output's extension")
        ->type_name(joined(allNames<ReportFormat>(), "|"));
    command
        .add_option("-o,--output", arguments->output,
                    "Write here as rows finish, and resume if interrupted")
        ->type_name("FILE");
    arguments->settings.addForExperiments(command, Plan().settings);
    addReadOptions(command, arguments->read);
    command.footer("The limits hold for each solve.");
    command.callback([arguments] { runExperiment(*arguments); });
}

} // namespace gmst::cli
