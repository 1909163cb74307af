#pragma once

#include "core/io/read_options.h"
#include "core/model/instance.h"
#include "core/model/settings.h"
#include "core/model/steering.h"

#include <map>

namespace gmst {

/// What a file was taken for. The texts are phrases for the user.
struct Description {
    std::string format;  ///< The name that `--input-format` takes.
    std::string source;  ///< Like: a table of points, in the sheet "Sites" of a workbook
    std::string columns; ///< Like: x from "East", y from "North". Empty if there are none.
    std::string costs;   ///< Like: kilometres on the globe
    std::vector<std::string> leftOut; ///< What the file holds and the instance does not.
    std::vector<std::string> notes{}; ///< Like: "north" is read as "North"

    /// All of it as whole sentences, in plain text.
    std::vector<std::string> sentences() const;
};

/// How the explorer's window was left, as keys with their values. Only the explorer knows them.
using SavedView = std::map<std::string, std::string>;

/// All that a .gmst file holds. Other formats leave the settings at their defaults.
struct Project {
    Draft draft;
    Settings settings;
    Steering steering{}; ///< Of the run under these settings.
    std::vector<SavedRun> pins{};
    SavedView view{};
    std::string runName{}; ///< Of the run under these settings; see SavedRun::name.
    bool operator==(const Project&) const = default;
};

/// A file that is ready to solve.
struct Solvable : Project {
    InstancePtr instance; ///< Of the draft.
    std::vector<std::string> warnings{};
    Description description{};
};

/// Reads any file that `gmst solve` does; the path is UTF-8. Throws an Error that names the file,
/// the line and the cause.
Solvable loadInstance(const std::string& path, const ReadOptions& options = {});

} // namespace gmst
