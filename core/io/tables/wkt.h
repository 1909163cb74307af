#pragma once

#include "core/io/reading/project.h"
#include "core/io/tables/cells.h"

#include <optional>

// Points as "well-known text", the way GIS programs put them into a table.
namespace gmst {

struct WktPoint {
    std::string_view x;
    std::string_view y;
    bool hasHeight = false;
    std::string srid{}; ///< The number of its coordinate system, as in "SRID=4326;". May be empty.
};

/// Takes "POINT (1 2)", with Z or M, and a MULTIPOINT of one point.
std::optional<WktPoint> parseWktPoint(std::string_view cell);

/// If a column holds WKT, puts each point's x in its place and its y in a new last column, and
/// heads them. Returns whether there was such a column. Throws a ParseError on another kind of
/// geometry.
bool spreadWktColumn(std::vector<Row>& rows, Loaded& loaded);

} // namespace gmst
