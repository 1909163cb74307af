#pragma once

#include "core/io/tables/table.h"

// JSON with an object for each point: in a list, at any depth, or one on each line. Each key is a
// column, under its path, like "tags.region". In GeoJSON those are the features' properties.
namespace gmst {

Evidence evidenceOfGeoJson(std::string_view text, const ReadOptions& options);
std::shared_ptr<Table> tableOfGeoJson(std::string_view text, const Monitor& monitor);

Evidence evidenceOfJsonRecords(std::string_view text, const ReadOptions& options);
std::shared_ptr<Table> tableOfJsonRecords(std::string_view text, const Monitor& monitor);

} // namespace gmst
