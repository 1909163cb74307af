#pragma once

#include <CLI/CLI.hpp>

namespace gmst::cli {

/// `gmst-explorer LESSON --export OUT` and `gmst-explorer --course FOLDER`, with no window.
class LessonCommand {
public:
    /// After the options of ExportCommand.
    void addTo(CLI::App& program);
    /// Also if --answers is given without a lesson, which `run` refuses.
    bool isAskedFor(const std::string& file) const;
    void run(const std::string& file) const;

private:
    std::string valueOf(const std::string& option) const;
    void exportOne(const std::string& file) const;

    const CLI::App* program_ = nullptr;
    std::string course_;
    bool answers_ = false;
};

} // namespace gmst::cli
