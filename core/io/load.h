#pragma once

#include "core/io/read_options.h"
#include "core/model/instance.h"
#include "core/model/settings.h"
#include "core/model/steering.h"

namespace gmst {

/// What a file was taken for. The texts are phrases for the user.
struct Description {
    std::string format;  ///< The name that `--input-format` takes.
    std::string source;  ///< Like: a table of points, in the sheet "Sites" of a workbook
    std::string columns; ///< Like: x from "East", y from "North". Empty if there are none.
    std::string costs;   ///< Like: kilometres on the globe
    /// What the file holds and the instance does not. Whatever of it could change the answer is
    /// among the warnings too.
    std::vector<std::string> leftOut;

    /// All of it as whole sentences, in plain text.
    std::vector<std::string> sentences() const;
};

/// A file that is ready to solve.
struct Solvable {
    InstancePtr instance;
    Settings settings; ///< The defaults, unless the file is a .gmst.
    std::vector<std::string> warnings;
    Description description{};
    /// What a .gmst says was done by hand to its run, and the runs that were pinned beside it.
    Steering steering{};
    std::vector<SavedRun> pins{};
};

/// Reads any file that `gmst solve` does; the path is UTF-8. Throws an Error that names the file,
/// the line and the cause.
Solvable loadInstance(const std::string& path, const ReadOptions& options = {});

} // namespace gmst
