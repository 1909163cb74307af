#pragma once

#include "app/common/options.h"

namespace gmst::cli {

/// --require and --forbid. They overrule what a .gmst file says of the same node, and a required
/// node takes the place of the file's in its cluster.
class DemandOptions {
public:
    void addTo(CLI::App& command);

    /// Throws a CLI::ValidationError on a node that the draft lacks.
    Draft appliedTo(Draft draft) const;
    Solvable appliedTo(Solvable input) const;

private:
    std::vector<std::string> required_;
    std::vector<std::string> forbidden_;
};

} // namespace gmst::cli
