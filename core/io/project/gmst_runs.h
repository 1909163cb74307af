#pragma once

#include "core/io/reading/project.h"
#include "core/io/text/json.h"

// The part of .gmst version 2 that makes runs again: "fork" and "pins". See docs/formats.md.
namespace gmst {

inline bool hasRuns(const Project& project)
{
    return !project.steering.empty() || !project.pins.empty();
}

/// Fills the steering and the pins of a project whose draft has been read.
void readRuns(const JsonValue& file, Project& project, Settings (*readSettings)(const JsonValue&));

/// The items of the two lists.
std::vector<std::string> forkJson(const Draft& draft, const Steering& steering);
std::vector<std::string> pinsJson(const Project& project,
                                  std::string (*settingsJson)(const Settings&));

} // namespace gmst
