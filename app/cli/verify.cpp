#include "app/cli/commands.h"

#include "core/io/results/listed_tree.h"
#include "core/io/results/results.h"
#include "core/io/text/disk.h"
#include "core/io/text/encoding.h"
#include "core/model/numbers.h"
#include "core/model/tolerance.h"
#include "core/proof/confirm.h"
#include "core/solver/heuristics/heuristics.h"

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

/// Returns the bound that is proven.
double confirmed(const VerifyArguments& arguments, const std::string& path,
                 const Instance& instance, double claimed)
{
    const double proven = boundProvenBy(QString::fromStdString(path), instance);
    if (!confirms(instance, proven, claimed)) {
        throw Error(path + ": it proves only that " + boundInWords(proven) + ", and "
                    + arguments.result + " says that " + boundInWords(claimed));
    }
    return proven;
}

void verifyList(const VerifyArguments& arguments, const Instance& instance, const QByteArray& text)
{
    const Tree listed = atLine(0, [&] { return listedTree(instance, text); });
    const Tree cheapest = cheapestTreeOn(instance, listed.nodes);
    if (!cheapest.exists()) {
        throw ParseError(0, "its nodes cannot be joined: edges are missing between them");
    }
    const double least =
        atLine(0, [&] { return checkedValue(instance, cheapest.nodes, cheapest.edges); });
    const double value = listed.exists() ? listed.value : least;
    const std::string verdict =
        arguments.proof
            ? verdictOn(instance, value,
                        boundProvenBy(QString::fromStdString(*arguments.proof), instance))
            : "bound not checked";
    std::cout << "valid: a tree of value " << toText(value) << '\n';
    if (value - least > errorOfValue(instance, value)) {
        std::cout << "other edges join the same nodes for " << toText(least) << '\n';
    }
    std::cout << "verdict: " << verdict << '\n';
}

void runVerify(const VerifyArguments& arguments)
{
    const Solvable input =
        arguments.demands.appliedTo(loadInstance(arguments.file, arguments.read));
    printWarnings(arguments.file, input.warnings);
    try {
        const QByteArray text = decodeText(readBytes(QString::fromStdString(arguments.result)));
        if (!text.trimmed().startsWith('{')) {
            verifyList(arguments, *input.instance, text);
            return;
        }
        const std::string json = text.toStdString();
        const Instance instance(withDemandsOfResult(input.instance->draft(), json));
        const ResultClaim claim = claimOf(instance, json);
        std::string report;
        double value = infinity;
        if (claim.hasTree || !arguments.proof) {
            value = verifyResult(instance, json);
            report = "valid: a tree of value " + toText(value) + '\n';
        }
        // A bound under the result's own demands says nothing about the instance without them.
        const bool isNarrowed = instance.allowed() != input.instance->allowed();
        std::string verdict = "bound not checked";
        if (arguments.proof) {
            const double proven =
                confirmed(arguments, *arguments.proof, instance, claim.lowerBound);
            report +=
                (isNarrowed ? "proven only with the nodes that the result requires or forbids: "
                            : "proven: ")
                + boundInWords(proven) + '\n';
            verdict = isNarrowed ? verdict : verdictOn(instance, value, proven);
        }
        if (isNarrowed) {
            printWarnings(arguments.result, {"it requires or forbids nodes that the instance "
                                             "leaves free, and its bounds hold only so"});
        }
        if (claim.isOptimal && verdict.starts_with("gap")) {
            printWarnings(arguments.result,
                          {"it calls its tree optimal only by a tolerance of its own"});
        }
        std::cout << report << "verdict: " << verdict << '\n';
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
    command
        .add_option(
            "RESULT", arguments->result,
            "The JSON that solve --json printed, or a list of nodes' ids, or of pairs for edges")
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
