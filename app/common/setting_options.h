#pragma once

#include "core/model/setting_list.h"

#include <CLI/CLI.hpp>

namespace gmst::cli {

/// An option for each of the solver's settings. Those that are given override the settings that a
/// .gmst file holds.
class SettingOptions {
public:
    void addTo(CLI::App& command);
    /// Only those that an experiment leaves to the user. `defaults` are for the help.
    void addForExperiments(CLI::App& command, const Settings& defaults);
    Settings appliedTo(Settings settings) const;

private:
    void add(CLI::App& command, const SettingInfo& setting, const Settings& defaults);

    std::vector<std::pair<const SettingInfo*, std::string>> given_;
};

} // namespace gmst::cli
