#pragma once

#include "core/io/tables/table_shape.h"

// What the headings of a table of nodes say.
namespace gmst {

/// Whether it has a latitude and a longitude, or an x and a y.
bool headsPoints(const Row& header);
/// Whether it names latitudes, or longitudes, and not both.
bool headsAngles(std::string_view heading, Role axis);

/// Gives the roles of clusters, names, ids and prizes to the free columns with their best headings.
void giveSideRoles(TableShape& shape);
/// Gives those of the position too. Of two that are as good it takes the first, and notes the
/// doubt.
void giveRolesByHeading(TableShape& shape, const ReadOptions& options, Loaded& loaded);

/// Whether "Latitude" and "Longitude" each stand over whole degrees and the unheaded numbers after
/// them, as merged cells do.
bool headingsSpanParts(const TableShape& shape);

} // namespace gmst
