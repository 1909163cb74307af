#pragma once

#include "core/io/reading/project.h"
#include "core/io/text/json.h"
#include "core/io/text/json_writing.h"

// The members of a .gmst file from which runs are repeated: "settings", and since version 2 "fork"
// and "pins". See docs/formats.md.
namespace gmst {

Settings readSettings(const JsonValue& json);
Json settingsJson(const Settings& settings);

/// Fills the steering and the pins of a project whose draft has been read.
void readRuns(const JsonValue& file, Project& project);

/// The lists "fork" and "pins".
Json forkJson(const Draft& draft, const Steering& steering);
Json pinsJson(const Project& project);

} // namespace gmst
