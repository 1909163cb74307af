#pragma once

#include <optional>
#include <string_view>

// A whole position in one cell.
namespace gmst {

struct PlaceText {
    std::string_view first; ///< Empty for a line or a polygon.
    std::string_view second;
    std::string_view height{};
    std::string_view system{}; ///< Its number, as in "SRID=4326;". Empty if the cell names none.
    bool isGeometry = false;   ///< WKT or GeoJSON, where x comes first.
    bool isMarked = true;      ///< It could hardly be anything else, as "3, 5" could.
};

/// Takes a point as WKT or as GeoJSON, a list like "[3, 5]", or two angles.
std::optional<PlaceText> parsePlace(std::string_view cell);

} // namespace gmst
