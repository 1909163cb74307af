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
    };
    const auto arguments = std::make_shared<Arguments>();
    CLI::App& command =
        *program.add_subcommand("verify", "Check a result's tree and figures against the instance");
    command.add_option("FILE", arguments->file, "The instance")->required();
    command.add_option("RESULT", arguments->result, "The JSON that solve --json printed")
        ->required();
    addReadOptions(command, arguments->read);
    command.callback([arguments] {
        const Solvable input =
            loadSolvable(QString::fromStdString(arguments->file), arguments->read);
        printWarnings(arguments->file, input.warnings);
        try {
            const double value = verifyResult(
                *input.instance,
                decodeText(readBytes(QString::fromStdString(arguments->result))).text());
            std::cout << "valid: a tree of value " << toText(value) << '\n';
        } catch (const ParseError& error) {
            throw Error(error.inFile(arguments->result));
        }
    });
}

} // namespace gmst::cli
