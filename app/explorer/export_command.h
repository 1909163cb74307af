#pragma once

#include "app/common/demand_options.h"
#include "app/common/options.h"
#include "app/common/setting_options.h"
#include "ui/export/exporter.h"

namespace gmst::cli {

/// `gmst-explorer FILE --export OUT`: solves, and writes a figure with no window.
class ExportCommand {
public:
    void addTo(CLI::App& program, CLI::Option* file);
    bool isAskedFor() const { return !output_.empty(); }
    void run(const std::string& file, const ReadOptions& read, const SettingOptions& settings,
             const DemandOptions& demands) const;

private:
    ui::ExportRequest request() const;
    ui::IllustrationStyle sizedStyle(const ui::ExportFormat& format) const;
    ui::Snapshot solved(const Project& project, const ui::ExportRequest& wanted,
                        const Stop& stop) const;

    /// Each option, with what a format must obey to take it.
    std::vector<std::pair<const CLI::Option*, ui::ExportOption>> options_;
    std::string output_;
    std::string format_;
    std::string view_;
    std::string preset_ = "slide";
    std::string size_;
    std::string measure_ = "gap";
    std::string zoom_;
    std::string charts_ = "both";
    std::string title_;
    std::string caption_;
    std::string font_;
    std::string commodity_;
    std::optional<std::string> layers_;
    std::optional<int> iteration_;
    std::optional<int> dpi_;
    int step_ = 0;
    int from_ = 1;
    int frames_ = 0;
    std::vector<int> handout_;
    std::vector<std::string> prices_;
    std::vector<std::string> colours_;
    bool transparent_ = false;
    bool mirror_ = false;
    bool noFigures_ = false;
};

} // namespace gmst::cli
