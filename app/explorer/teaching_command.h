#pragma once

#include <CLI/CLI.hpp>

namespace gmst::cli {

/// Material for a class, with no window: `gmst-explorer LESSON --export OUT`, `--course FOLDER` and
/// `--exercises FOLDER`.
class TeachingCommand {
public:
    /// After the options of ExportCommand. The program must also have --seed.
    void addTo(CLI::App& program);
    /// Also if --answers, --format or --overwrite lacks what it needs, which `run` refuses.
    bool isAskedFor(const std::string& file) const;
    void run(const std::string& file) const;

private:
    std::string valueOf(const std::string& option) const;
    bool hasStrayFormat() const;
    void writeLessons(const std::string& file) const;
    void writeExercises() const;

    const CLI::App* program_ = nullptr;
    std::string course_;
    bool answers_ = false;
    std::string exercises_;
    int variants_ = 1;
    int level_ = 1;
    bool overwrites_ = false;
};

} // namespace gmst::cli
