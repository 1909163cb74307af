#pragma once

#include <CLI/CLI.hpp>

namespace gmst::cli {

/// `gmst-explorer --exercises FOLDER`, with no window.
class ExerciseCommand {
public:
    /// The program must also have --seed.
    void addTo(CLI::App& program);
    bool isAskedFor() const { return !folder_.empty(); }
    void run() const;

private:
    const CLI::App* program_ = nullptr;
    std::string folder_;
    int variants_ = 1;
};

} // namespace gmst::cli
