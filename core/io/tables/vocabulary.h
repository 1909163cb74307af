#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

// The words by which headings and cells are known, in any letter case.
namespace gmst {

enum class Word : std::uint8_t {
    // Headings that give a column its role. The two axes list their pairs in the same order.
    X,
    Y,
    Latitude,
    Longitude,
    Cluster,
    Name,
    Id,
    Prize,
    // What stands beside a position.
    Minutes,
    Seconds,
    Hemisphere,
    Direction,
    OtherAngle,
    Depth,
    Zone,
    Length,
    Unit,
    // What a column may be good for: groups on a map, groups of a kind, names, or none of these.
    Area,
    Kind,
    Title,
    Code,
    // Tables of pairs, and graphs in JSON.
    Origin,
    Destination,
    Cost,
    Edges,
    // Cells.
    Total,
    Missing,
    Fault,
    NoCluster
};

/// The place of the whole text in the word's list, where an earlier one is a better one. Blanks,
/// punctuation and a unit in brackets do not count.
std::optional<int> rankAs(std::string_view heading, Word word);
/// Whether the whole cell is in the list.
bool means(std::string_view cell, Word word);
/// Whether a word of the heading is in the list, as in "stop_lat" or "decimalLatitude".
bool mentions(std::string_view heading, Word word);

} // namespace gmst
