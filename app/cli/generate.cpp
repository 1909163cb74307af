#include "app/cli/commands.h"

#include "core/model/generators.h"

namespace gmst::cli {

void addGenerate(CLI::App& program)
{
    struct Arguments {
        std::string family;
        std::string seed = "1";
        std::string output;
        std::string format;
        Recipe recipe;
    };
    const auto arguments = std::make_shared<Arguments>();
    CLI::App& command = *program.add_subcommand(
        "generate", "Make a random instance of one of the paper's three kinds");
    command.add_option("KIND", arguments->family)
        ->required()
        ->type_name("structured|unstructured|non-euclidean");
    command.add_option("--clusters", arguments->recipe.clusters, "m")->required()->type_name("M");
    command.add_option("--nodes-per-cluster", arguments->recipe.nodesPerCluster, "n_c")
        ->required()
        ->type_name("N");
    command
        .add_option("--spacing", arguments->recipe.spacing,
                    "Structured: the gap between squares of side 100 (default: 100)")
        ->type_name("X");
    command.add_option("--seed", arguments->seed, "Default: 1")->type_name("N");
    command.add_option("-o,--output", arguments->output, "A " + writableExtensions() + " file")
        ->required()
        ->type_name("FILE");
    addFormatOption(command, arguments->format, "gmst");
    command.callback([arguments, lossy = addLossyOption(command)] {
        Recipe recipe = arguments->recipe;
        recipe.family = parseChoice<Family>("KIND", arguments->family);
        recipe.seed = parseSeed(arguments->seed);
        const Draft draft = asUsage("generate", [&] { return generate(recipe); });
        const std::string& output = arguments->output;
        const std::string extension = extensionToWrite(output, arguments->format, "gmst");
        writeInstance(output, formatProject({draft, {}}, QString::fromStdString(output), extension),
                      *lossy);
    });
}

} // namespace gmst::cli
