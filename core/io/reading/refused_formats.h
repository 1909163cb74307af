#pragma once

#include <string>
#include <string_view>

// Formats that are near ours but hold no instance that we can read. Each is refused by a ParseError
// that names it and says what to do.
namespace gmst {

void refuseKnownBinaryFormats(std::string_view bytes);
void refuseKnownTextFormats(std::string_view text);

/// Whether the text is JSON without the marks of a .gmst file.
bool isOtherJson(std::string_view text);

/// The way forward for a graph that comes without clusters.
std::string adviceOnGraphs();

} // namespace gmst
