#pragma once

#include "core/io/formats.h"

#include <CLI/CLI.hpp>

#include <set>

// The command-line options that both programs and several subcommands share.
namespace gmst::cli {

inline constexpr int exitFailure = 1;
inline constexpr int exitUsage = 2;

/// Adds an option for each thing that ReadOptions lets a user say.
void addReadOptions(CLI::App& command, ReadOptions& options);

/// A seed of any 64 bits; CLI11 alone would wrap a negative one.
std::uint64_t parseSeed(const std::string& text);

template <class Enum> Enum parseChoice(const std::string& option, const std::string& word)
{
    const auto value = fromName<Enum>(word);
    if (!value) {
        throw CLI::ValidationError(option, "\"" + word + "\" is not one of "
                                               + CLI::detail::join(allNames<Enum>(), ", "));
    }
    return *value;
}

/// Runs a check of the model, and reports its Error as wrong usage.
template <class Check> auto asUsage(const std::string& option, Check check)
{
    try {
        return check();
    } catch (const Error& error) {
        throw CLI::ValidationError(option, error.what());
    }
}

/// Reports any other option that was given as wrong usage, for this reason.
void allowOnly(const CLI::App& program, const std::set<std::string>& allowed,
               const std::string& reason);

void printWarnings(const std::string& file, const std::vector<std::string>& warnings);

/// Parses the arguments, which runs the commands' callbacks, and turns errors into messages.
/// Returns the exit code, or nothing if all went well and no help was asked for.
std::optional<int> parseAndRun(CLI::App& program, int argc, char** argv);

} // namespace gmst::cli
