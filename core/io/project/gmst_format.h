#pragma once

#include "core/io/reading/project.h"
#include "core/io/text/json.h"

// Our own format; docs/formats.md describes it. Every version that was released must stay readable.
namespace gmst {

/// The newest, in which every project is saved.
inline constexpr int formatVersion = 2;

Evidence evidenceOfGmst(std::string_view text, const ReadOptions& options);
Loaded readGmst(std::string_view text, const ReadOptions& options);
std::string writeGmst(const Project& project);

} // namespace gmst
