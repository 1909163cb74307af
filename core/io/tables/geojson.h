#pragma once

#include "core/io/reading/project.h"

// The points of a GeoJSON file. Their properties are read like the columns of a table.
namespace gmst {

Evidence evidenceOfGeoJson(std::string_view text, const ReadOptions& options);
Loaded readGeoJson(std::string_view text, const ReadOptions& options);

} // namespace gmst
