#pragma once

#include "core/io/reading/project.h"

#include <CLI/App.hpp>
#include <QStringList>

// The files that a command writes.
namespace gmst::cli {

/// Reports wrong usage if the option's output is one of the inputs. An empty output is none.
void keepInputs(const std::string& option, const std::string& output, const QStringList& inputs);

/// Adds --format, for an output whose name has no extension to tell it by.
CLI::Option* addFormatOption(CLI::App& command, std::string& format, const std::string& fallback);

/// The extension that says what to write: `format` if it is given, or else the output's own.
/// A stream without one, such as "-" or /dev/null, gets the fallback.
std::string extensionToWrite(const std::string& output, const std::string& format,
                             const std::string& fallback);

/// Writes the file, and prints its warnings.
void writeOutput(const std::string& output, const Written& file);

/// Adds --lossy.
const CLI::Option* addLossyOption(CLI::App& command);
/// Like `writeOutput`, but without that option it refuses a file that holds another problem.
void writeInstance(const std::string& output, const Written& file, const CLI::Option& lossy);

/// Runs each writer, whatever becomes of the others, and then throws one Error with all the causes.
/// A closed pipe is no fault.
void writeEach(const std::vector<std::function<void()>>& writers);

} // namespace gmst::cli
