#pragma once

#include "core/io/read_options.h"
#include "core/model/instance.h"
#include "core/model/settings.h"

namespace gmst {

/// A file that is ready to solve.
struct Solvable {
    InstancePtr instance;
    Settings settings; ///< The defaults, unless the file is a .gmst.
    std::vector<std::string> warnings;
};

/// Reads any file that `gmst solve` does; the path is UTF-8. Throws an Error that names the file,
/// the line and the cause.
Solvable loadInstance(const std::string& path, const ReadOptions& options = {});

} // namespace gmst
