#pragma once

#include <optional>
#include <string_view>

// Latitudes and longitudes as people write them: 59.87° N, N 59 52.1, 59°52'03"N or -59:52:03.
namespace gmst {

struct Angle {
    double degrees = 0;  ///< Below zero in the south and the west.
    char hemisphere = 0; ///< N, S, E or W, if the text has such a letter.
    /// Whether the text could hardly be anything else, as "12" or "5 N" could.
    bool isMarked = false;
};

std::optional<Angle> parseAngle(std::string_view text);

/// The two angles of a text like "[59.87, 11.10]" or "59°52'N 11°06'E", in its own order.
struct AnglePair {
    std::string_view first;
    std::string_view second;
    bool isMarked = false; ///< Each of the two is marked, or has a decimal point.
};

/// Nothing unless there is exactly one way to cut the text into two angles.
std::optional<AnglePair> parseAnglePair(std::string_view text);

} // namespace gmst
