#pragma once

#include <string>
#include <string_view>

// Recognises files that users may try to open but that we cannot read, such as a shapefile, KML or
// a DIMACS graph. The user then learns what the file is and how to convert it, and gets no puzzling
// error from a reader of another format.
namespace gmst {

/// Each throws a ParseError with that advice if it knows the format, and otherwise does nothing.
void refuseKnownBinaryFormats(std::string_view bytes);
void refuseKnownTextFormats(std::string_view text);
void refuseKnownArchiveMember(std::string_view upperCasePath);

/// Whether the text is JSON without the marks of a .gmst file.
bool isOtherJson(std::string_view text);

/// Tells the user how to rewrite a graph that has no clusters so that we can read it.
std::string adviceOnGraphs();

} // namespace gmst
