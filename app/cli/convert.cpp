#include "app/cli/commands.h"

namespace gmst::cli {
namespace {

struct ConvertArguments {
    std::string input;
    std::string output;
    std::string format;
    bool keepAllEdges = false;
    ReadOptions read;
    DemandOptions demands;
};

Written converted(const ConvertArguments& arguments)
{
    const QString input = QString::fromStdString(arguments.input);
    const QString output = QString::fromStdString(arguments.output);
    keepInputs("OUT", arguments.output, {input});
    const std::string extension = extensionToWrite(arguments.output, arguments.format, "gmst");
    const FileFormat* format = formatToWrite(extension);
    if (format == nullptr) {
        throw CLI::ValidationError("OUT",
                                   arguments.output + " must end in " + writableExtensions());
    }
    // What is written for another solver must be ready to solve.
    if (format->read == nullptr) {
        const Solvable solvable = loadInstance(arguments.input, arguments.read);
        printWarnings(arguments.input, solvable.warnings);
        Settings settings;
        settings.reductions = !arguments.keepAllEdges;
        return formatProject({arguments.demands.appliedTo(solvable.draft), settings}, output,
                             extension);
    }
    Loaded loaded = loadProject(input, arguments.read);
    loaded.project.draft = arguments.demands.appliedTo(loaded.project.draft);
    printWarnings(arguments.input, loaded.warnings);
    if (loaded.project.draft.clusterNames.empty() && extension == "gtsp") {
        throw Error(arguments.input + ": the file has no clusters; choose them with --clusters");
    }
    Written file = formatProject(loaded.project, output, extension);
    if (loaded.project.draft.unclusteredCount() > 0) {
        file.warnings.emplace_back("some nodes are in no cluster; --clusters would cluster them");
    }
    return file;
}

} // namespace

void addConvert(CLI::App& program)
{
    const auto arguments = std::make_shared<ConvertArguments>();
    CLI::App& command = *program.add_subcommand(
        "convert", "Write an instance in another format, or as an integer program");
    command.add_option("IN", arguments->input, "The instance")->required();
    command.add_option("OUT", arguments->output, "A " + writableExtensions() + " file")->required();
    command.add_flag("--no-reductions", arguments->keepAllEdges,
                     "For .lp: keep the edges that the bottleneck test drops");
    addFormatOption(command, arguments->format, "gmst");
    const CLI::Option* lossy = addLossyOption(command);
    arguments->demands.addTo(command);
    addReadOptions(command, arguments->read);
    command.callback([=] { writeInstance(arguments->output, converted(*arguments), *lossy); });
}

} // namespace gmst::cli
