#pragma once

#include "core/io/json.h"

// Our own format; docs/formats.md describes it. Every version that was released must stay readable.
namespace gmst {

inline constexpr int formatVersion = 1;

Loaded readGmst(std::string_view text, const Watch& watch);
std::string writeGmst(const Project& project);

} // namespace gmst
