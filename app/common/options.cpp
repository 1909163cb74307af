#include "app/common/options.h"

#include "app/common/arguments.h"
#include "core/io/text.h"
#include "core/model/numbers.h"

#include <iostream>

namespace gmst::cli {
namespace {

template <class Value> Value parseValue(const std::string& option, const std::string& text)
{
    if constexpr (std::is_enum_v<Value>) {
        return parseChoice<Value>(option, text);
    } else if constexpr (std::is_same_v<Value, std::uint64_t>) {
        return parseSeed(text);
    } else {
        const auto number = parseNumber(text);
        if (!number
            || (std::is_integral_v<Value>
                && (!parseInteger(text)
                    || std::abs(*number)
                           > static_cast<double>(std::numeric_limits<Value>::max())))) {
            throw CLI::ValidationError(option, quote(text)
                                                   + (std::is_integral_v<Value>
                                                          ? " is not a whole number in range"
                                                          : " is not a number"));
        }
        return static_cast<Value>(*number);
    }
}

/// Qt takes every path as UTF-8, and would read or write another file than the one that is named.
void checkUtf8(const std::string& argument)
{
    const std::string given = '"' + argument + '"';
    const std::string decoded = QString::fromStdString(given).toStdString();
    if (decoded != given) {
        throw CLI::ValidationError(decoded + " is not UTF-8, as paths and names must be");
    }
}

} // namespace

void addReadOptions(CLI::App& command, ReadOptions& options)
{
    command
        .add_option_function<std::string>(
            "--clusters",
            [&](const std::string& text) {
                options.clustering = asUsage("--clusters", [&] { return parseClustering(text); });
            },
            "Cluster the points anew")
        ->type_name("centre|centre:M|grid:MU|kmeans:M");
    command
        .add_option_function<std::string>(
            "--columns",
            [&](const std::string& text) {
                for (const std::string& word : CLI::detail::split(text, ',')) {
                    options.table.roles.push_back(parseChoice<Role>("--columns", word));
                }
                asUsage("--columns", [&] { checkRoles(options.table.roles); });
            },
            "A table's columns in order, from x, y, cluster, name, id, prize and skip")
        ->type_name("LIST");
    command
        .add_option_function<std::string>(
            "--decimal",
            [&](const std::string& word) {
                options.table.decimalMark =
                    word == "comma" ? DecimalMark::Comma : DecimalMark::Point;
            },
            "A table's decimal mark")
        ->check(CLI::IsMember({"point", "comma"}).description(""))
        ->type_name("point|comma");
    command.add_flag("--exact-costs", options.exactCosts,
                     "Use exact distances in place of rounded ones");
}

template <class Value, class Member>
CLI::Option* SettingOptions::add(CLI::App& command, const std::string& name, Member member,
                                 const std::string& help)
{
    CLI::Option* option = command.add_option_function<std::string>(
        name,
        [this, name, member](const std::string& text) {
            changes_.emplace_back([member, value = parseValue<Value>(name, text)](
                                      Settings& settings) { settings.*member = value; });
            asUsage(name, [this] { checkSettings(appliedTo({})); });
        },
        help);
    if constexpr (std::is_enum_v<Value>) {
        return option->type_name(joined(allNames<Value>(), "|"));
    }
    return option->type_name(std::is_integral_v<Value> ? "N" : "X");
}

void SettingOptions::addSwitch(CLI::App& command, const std::string& name, bool Settings::* member,
                               bool value, const std::string& help)
{
    command.add_flag_callback(
        name,
        [this, member, value] {
            changes_.emplace_back(
                [member, value](Settings& settings) { settings.*member = value; });
        },
        help);
}

void SettingOptions::addTo(CLI::App& command)
{
    add<Method>(command, "--method", &Settings::method, "The subproblem (default: tree)");
    add<StepRuleKind>(command, "--step-rule", &Settings::stepRule,
                      "Default: volume for tree, otherwise paper");
    add<double>(command, "--alpha", &Settings::alpha, "The paper rule's first alpha (default: 2)");
    add<int>(command, "--patience", &Settings::patience,
             "Idle iterations before alpha is halved (default: 30)");
    add<double>(command, "--upper-bound", &Settings::upperBound,
                "A Z_UB to steer the step; it proves nothing");
    add<double>(command, "--tolerance", &Settings::tolerance,
                "The relative gap that counts as optimal with real costs (default: 1e-6)");
    addSwitch(command, "--bound-only", &Settings::boundOnly, true, "Stop before branching");
    addSwitch(command, "--no-reductions", &Settings::reductions, false, "Keep every node and edge");
    addSwitch(command, "--no-heuristics", &Settings::heuristics, false,
              "Take trees only from the subproblem and the search");
    addSwitch(command, "--no-integer-proof", &Settings::integerProof, false,
              "Go on when the gap is under 1 with integer costs");
    addLimitsTo(command);
}

void SettingOptions::addLimitsTo(CLI::App& command)
{
    add<std::int64_t>(command, "--max-iterations", &Settings::maxIterations,
                      "Stop after so many iterations");
    add<double>(command, "--time-limit", &Settings::timeLimit, "Stop after so many seconds")
        ->type_name("SECONDS");
    add<int>(command, "--threads", &Settings::threads, "Default: all cores");
    add<std::uint64_t>(command, "--seed", &Settings::seed, "Default: 1");
}

Settings SettingOptions::appliedTo(Settings settings) const
{
    for (const auto& change : changes_) {
        change(settings);
    }
    return settings;
}

std::uint64_t parseSeed(const std::string& text)
{
    const auto seed = parseUnsigned(text);
    if (!seed) {
        throw CLI::ValidationError("--seed", quote(text) + " is not a whole number from 0 up");
    }
    return *seed;
}

void printWarnings(const std::string& file, const std::vector<std::string>& warnings)
{
    for (const std::string& warning : warnings) {
        std::cerr << "warning: " << file << ": " << warning << '\n';
    }
}

std::optional<int> parseAndRun(CLI::App& program, int argc, char** argv)
{
    program.set_version_flag("--version", program.get_name() + " " GMST_VERSION);
    try {
        const std::vector<std::string> arguments = argumentsOf(argc, argv);
        std::ranges::for_each(arguments, checkUtf8);
        // CLI11 takes them last first.
        program.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
        if (!std::cout.flush()) {
            throw Error("the standard output cannot be written");
        }
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? 0 : exitUsage;
    } catch (const std::bad_alloc&) {
        std::cerr << "error: there is not enough memory\n";
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
    }
    return exitFailure;
}

} // namespace gmst::cli
