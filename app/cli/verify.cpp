#include "app/cli/commands.h"

#include "core/io/results/result_json.h"
#include "core/io/text/disk.h"
#include "core/io/text/encoding.h"
#include "core/model/numbers.h"
#include "core/proof/confirm.h"

#include <iostream>

namespace gmst::cli {
namespace {

struct VerifyArguments {
    std::string file;
    std::string result;
    std::optional<std::string> proof;
    ReadOptions read;
    DemandOptions demands;
};

std::string boundInWords(double bound)
{
    return bound == infinity ? "there is no tree" : "no tree has a value below " + toText(bound);
}

/// Returns what is proven, in words.
std::string confirmed(const VerifyArguments& arguments, const std::string& path,
                      const Instance& instance, double claimed)
{
    const double proven = boundProvenBy(QString::fromStdString(path), instance);
    if (!confirms(instance, proven, claimed)) {
        throw Error(path + ": it proves only that " + boundInWords(proven) + ", and "
                    + arguments.result + " says that " + boundInWords(claimed));
    }
    return boundInWords(proven);
}

void runVerify(const VerifyArguments& arguments)
{
    const Solvable input = arguments.demands.appliedTo(
        loadSolvable(QString::fromStdString(arguments.file), arguments.read));
    printWarnings(arguments.file, input.warnings);
    try {
        const std::string json(
            decodeText(readBytes(QString::fromStdString(arguments.result))).text());
        const Instance instance(withDemandsOfResult(input.instance->draft(), json));
        const ResultClaim claim = arguments.proof ? claimOf(json) : ResultClaim{.hasTree = true};
        std::string verdict;
        if (claim.hasTree) {
            verdict = "valid: a tree of value " + toText(verifyResult(instance, json)) + '\n';
        }
        const bool isNarrowed = instance.allowed() != input.instance->allowed();
        if (arguments.proof) {
            verdict +=
                (isNarrowed ? "proven only with the nodes that the result requires or forbids: "
                            : "proven: ")
                + confirmed(arguments, *arguments.proof, instance, claim.lowerBound) + '\n';
        }
        if (isNarrowed) {
            printWarnings(arguments.result, {"it requires or forbids nodes that the instance "
                                             "leaves free, and its bounds hold only so"});
        }
        std::cout << verdict;
    } catch (const ParseError& error) {
        throw Error(error.inFile(arguments.result));
    }
}

} // namespace

void addVerify(CLI::App& program)
{
    const auto arguments = std::make_shared<VerifyArguments>();
    CLI::App& command =
        *program.add_subcommand("verify", "Check a result's tree and figures against the instance");
    command.add_option("FILE", arguments->file, "The instance")->required();
    command.add_option("RESULT", arguments->result, "The JSON that solve --json printed")
        ->required();
    command
        .add_option_function<std::string>(
            "--proof", [arguments](const std::string& path) { arguments->proof = path; },
            "Confirm the lower bound too, from what solve --proof wrote")
        ->type_name("PROOF");
    arguments->demands.addTo(command);
    addReadOptions(command, arguments->read);
    command.callback([arguments] { runVerify(*arguments); });
}

} // namespace gmst::cli
