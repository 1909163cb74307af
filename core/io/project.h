#pragma once

#include "core/model/draft.h"
#include "core/model/steering.h"

// What the readers return and throw.
namespace gmst {

/// All that a .gmst file holds. Other formats leave the settings at their defaults.
struct Project {
    Draft draft;
    Settings settings;
    Steering steering{}; ///< Of the run under these settings.
    std::vector<SavedRun> pins{};
    bool operator==(const Project&) const = default;
};

struct Loaded {
    Project project;
    std::vector<std::string> warnings;
    int unclusteredLine = 0; ///< Of the first node in no cluster, where the reader knows it.
};

/// A fault in a text. The code that knows the file's name reports it with `inFile`.
class ParseError : public Error {
public:
    /// `line` counts from 1; zero means the file as a whole.
    ParseError(int line, const std::string& cause) : Error(cause), line_(line) {}

    std::string inFile(const std::string& name) const
    {
        return name + (line_ > 0 ? ", line " + std::to_string(line_) : "") + ": " + what();
    }

private:
    int line_;
};

/// Runs a check of the model, and gives its Error a line.
template <class Check> auto atLine(int line, Check check)
{
    try {
        return check();
    } catch (const ParseError&) {
        throw;
    } catch (const Error& error) {
        throw ParseError(line, error.what());
    }
}

/// A file's content, and what the format could not hold.
struct Written {
    std::string text;
    std::vector<std::string> warnings;
};

} // namespace gmst
