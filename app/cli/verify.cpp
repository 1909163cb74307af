#include "app/cli/commands.h"

#include "core/io/disk.h"
#include "core/io/encoding.h"
#include "core/io/result_json.h"
#include "core/model/numbers.h"

#include <iostream>

namespace gmst::cli {

void addVerify(CLI::App& program)
{
    struct Arguments {
        std::string file;
        std::string result;
        ReadOptions read;
        DemandOptions demands;
    };
    const auto arguments = std::make_shared<Arguments>();
    CLI::App& command =
        *program.add_subcommand("verify", "Check a result's tree and figures against the instance");
    command.add_option("FILE", arguments->file, "The instance")->required();
    command.add_option("RESULT", arguments->result, "The JSON that solve --json printed")
        ->required();
    arguments->demands.addTo(command);
    addReadOptions(command, arguments->read);
    command.callback([arguments] {
        const Solvable input = arguments->demands.appliedTo(
            loadSolvable(QString::fromStdString(arguments->file), arguments->read));
        printWarnings(arguments->file, input.warnings);
        try {
            const std::string json(
                decodeText(readBytes(QString::fromStdString(arguments->result))).text());
            const Instance instance(withDemandsOfResult(input.instance->draft(), json));
            const double value = verifyResult(instance, json);
            if (instance.allowed() != input.instance->allowed()) {
                printWarnings(arguments->result, {"it requires or forbids nodes that the instance "
                                                  "leaves free, and its bounds hold only so"});
            }
            std::cout << "valid: a tree of value " << toText(value) << '\n';
        } catch (const ParseError& error) {
            throw Error(error.inFile(arguments->result));
        }
    });
}

} // namespace gmst::cli
