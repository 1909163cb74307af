#include "app/common/options.h"

#include "app/common/console.h"
#include "app/common/terminal.h"
#include "core/io/tables/column_choices.h"
#include "core/io/text/disk.h"
#include "core/io/text/encoding.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <boost/nowide/args.hpp>

#include <iostream>

namespace gmst::cli {
namespace {

/// Qt takes every path as UTF-8, and would read or write another file than the one that is named.
void checkUtf8(const std::string& argument)
{
    const std::string given = '"' + argument + '"';
    const std::string decoded = QString::fromStdString(given).toStdString();
    if (decoded != given) {
        throw CLI::ValidationError(decoded + " is not UTF-8, as paths and names must be");
    }
}

/// On Windows, CLI11 would take a path such as /data/a.csv for an option.
void readSlashesAsPaths(CLI::App& command)
{
    command.allow_windows_style_options(false);
    for (CLI::App* subcommand : command.get_subcommands({})) {
        readSlashesAsPaths(*subcommand);
    }
}

} // namespace

void addReadOptions(CLI::App& command, ReadOptions& options)
{
    const std::size_t earlier = command.get_options().size();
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
                asUsage("--columns", [&] { parseColumns(text, options.table); });
            },
            "A table's columns by heading or number, like name=2,cluster=state+county, or all in "
            "order. The roles are "
            "latitude, longitude, x, y, position, cluster, name, id, prize and skip")
        ->type_name("LIST");
    command
        .add_option_function<std::string>(
            "--decimal",
            [&](const std::string& word) {
                options.table.decimalMark = parseChoice<DecimalMark>("--decimal", word);
            },
            "A table's decimal mark")
        ->type_name("point|comma");
    command
        .add_option_function<std::string>(
            "--separator",
            [&](const std::string& text) {
                options.table.separator = text == "tab" || text == "\\t" ? "\t" : text;
                if (QString::fromStdString(options.table.separator).size() != 1
                    || text.find_first_of("\"\r\n") == 0) {
                    throw CLI::ValidationError(
                        "--separator",
                        "it must be one character other than a quote, or the word tab");
                }
            },
            "What stands between a table's cells")
        ->type_name("CHAR");
    command
        .add_option_function<std::string>(
            "--encoding",
            [&](const std::string& name) {
                asUsage("--encoding", [&] { checkEncoding(name); });
                options.encoding = name;
            },
            "For a text that is not UTF-8, like windows-1252")
        ->type_name("NAME");
    command.add_flag("--skip-incomplete", options.skipIncomplete,
                     "Leave out the rows whose position or cluster is missing or a placeholder");
    command.add_flag("--as-written", options.asWritten, "Take doubtful values as they stand");
    command.add_option("--input-format", options.format, "Default: what the file's content shows")
        ->check(CLI::IsMember(inputFormatNames()).description(""))
        ->type_name(joined(inputFormatNames(), "|"));
    command.add_option("--sheet", options.sheet, "A workbook's sheet, by its name or number")
        ->type_name("NAME");
    command
        .add_option_function<std::string>(
            "--costs",
            [&](const std::string& word) { options.costs = parseChoice<Surface>("--costs", word); },
            "Distances in a plane, or kilometres with x as the longitude (globe) or as the "
            "latitude (lat-lon)")
        ->type_name("plane|globe|lat-lon");
    command.add_flag("--exact-costs", options.exactCosts,
                     "Use exact distances in place of rounded ones");
    // A suggestion repeats the options that were given, and may be added to the same command.
    const std::vector<CLI::Option*> all = command.get_options();
    for (std::size_t index = earlier; index < all.size(); ++index) {
        all[index]->take_last();
    }
}

std::uint64_t parseSeed(const std::string& text)
{
    const auto seed = parseUnsigned(text);
    if (!seed) {
        throw CLI::ValidationError("--seed", quote(text) + " is not a whole number from 0 up");
    }
    return *seed;
}

void allowOnly(const CLI::App& program, const std::set<std::string>& allowed,
               const std::string& reason)
{
    for (const CLI::Option* option : program.get_options()) {
        if (option->count() > 0 && !allowed.contains(option->get_name())) {
            throw CLI::ValidationError(option->get_name(), reason);
        }
    }
}

void printWarnings(const std::string& file, const std::vector<std::string>& warnings)
{
    for (const std::string& warning : warnings) {
        std::cerr << "warning: " << file << ": " << warning << '\n';
    }
}

std::optional<int> parseAndRun(CLI::App& program, int argc, char** argv)
{
    setUpConsole();
    surviveFailedWrites();
    readSlashesAsPaths(program);
    program.set_version_flag("--version", program.get_name() + " " GMST_VERSION);
    try {
        // On Windows, `argv` comes in a code page that lacks most letters.
        const boost::nowide::args asUtf8(argc, argv);
        std::for_each(argv + 1, argv + argc, checkUtf8);
        program.parse(argc, argv);
        flushStandardOutput();
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? 0 : exitUsage;
    } catch (const ClosedPipe&) {
        return 0;
    } catch (const std::bad_alloc&) {
        std::cerr << "error: there is not enough memory\n";
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
    }
    return exitFailure;
}

} // namespace gmst::cli
