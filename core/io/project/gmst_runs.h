#pragma once

#include "core/io/reading/project.h"
#include "core/io/text/json.h"

// The members of a .gmst file from which runs are repeated: "settings", and since version 2 "fork"
// and "pins". See docs/formats.md.
namespace gmst {

inline bool hasRuns(const Project& project)
{
    return !project.steering.empty() || !project.pins.empty();
}

Settings readSettings(const JsonValue& json);
std::string settingsJson(const Settings& settings);

/// Fills the steering and the pins of a project whose draft has been read.
void readRuns(const JsonValue& file, Project& project);

/// The items of "fork" and of "pins".
std::vector<std::string> forkJson(const Draft& draft, const Steering& steering);
std::vector<std::string> pinsJson(const Project& project);

} // namespace gmst
