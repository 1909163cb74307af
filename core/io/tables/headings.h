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
/// Like "z" or "elevation".
bool headsHeights(std::string_view heading);
/// Like "prize_eur".
bool mentionsPrizes(std::string_view heading);
/// Like "source, target".
bool headsEdges(const Row& header);

} // namespace gmst
