#pragma once

#include "core/io/read_options.h"
#include "core/io/tables/cells.h"

// What the headings of a table's columns say.
namespace gmst {

/// A role goes to every column that has its best heading, so that a repeated one shows.
Roles rolesByHeading(const Row& header);
Role roleOfHeading(const std::string& heading);
bool headsPoints(const Row& header);

bool headsLatitudes(std::string_view heading);
bool headsLongitudes(std::string_view heading);
/// For a heading like "lat_lon", of a column that holds both: the one that comes first.
std::optional<Role> firstOfPairHeaded(std::string_view heading);
/// Alone, or with longitudes.
bool mentionsLatitudes(std::string_view heading);

// These fit the columns beside a latitude or a longitude.
bool headsDegrees(std::string_view heading);
bool headsMinutes(std::string_view heading);
bool headsSeconds(std::string_view heading);
bool headsHemispheres(std::string_view heading);

/// Like "utm_zone".
bool headsZones(std::string_view heading);
/// Like "z" or "elevation".
bool headsHeights(std::string_view heading);
bool headsUnits(std::string_view heading);
/// Whether it names a way to write angles other than decimal degrees.
bool mentionsOtherAngles(std::string_view heading);
/// Like "prize_eur".
bool mentionsPrizes(std::string_view heading);
/// Like "origin_region".
bool mentionsGroups(std::string_view heading);
/// Like "road_km".
bool mentionsCosts(std::string_view heading);
/// 0 for a heading like "origin", 1 for one like "destination", and otherwise `none`.
int edgeEndHeaded(std::string_view heading);
/// The same for a heading of which that is a part, like "origin_region" or "group2".
int edgeEndMentioned(std::string_view heading);
/// Like "source, target".
bool headsEdges(const Row& header);

} // namespace gmst
