#pragma once

#include "core/io/load.h"
#include "core/io/text/parse_error.h"

// What the readers return.
namespace gmst {

inline bool hasRuns(const Project& project)
{
    return !project.steering.empty() || !project.pins.empty();
}

struct Loaded {
    Project project;
    std::vector<std::string> warnings;
    int unclusteredLine = 0; ///< Of the first node in no cluster, where the reader knows it.
    Description description{};
    /// Costs are in a plane, but reading again with Surface::Globe works and may be what is meant.
    bool mayBeOnGlobe = false;
    /// The reader tabulated a formula, and heeded ReadOptions::exactCosts itself.
    bool isTabulated = false;

    /// By node: its line in the file. Empty if the reader does not know them.
    std::vector<int> nodeLines{};
    /// The map projection that the file names, like "EPSG:3857". Empty if it names none.
    std::string projection{};
    int viewLine = 0; ///< Of the project's view.

    /// Notes a part of the file that is not used, and warns, because it could change the answer.
    void leaveOut(const std::string& part)
    {
        description.leftOut.push_back(part);
        warnings.push_back("left out: " + part);
    }
};

/// How plainly a file's content shows a format.
enum class Evidence : std::uint8_t {
    None,
    Weak,   ///< It has the shape, as other things do. An extension counts for more.
    Good,   ///< It has headings or a shape that little else has.
    Certain ///< It has the format's own marks.
};

/// A file's content, and what the format could not hold.
struct Written {
    std::string text;
    std::vector<std::string> warnings;
    std::vector<std::string> losses{}; ///< Those of the warnings that make it another problem.
};

} // namespace gmst
