#pragma once

#include "core/model/clustering.h"

// What a user can say about a file, beside its name. It needs no Qt.
namespace gmst {

/// What a column of a table of points holds. A latitude and a longitude take the place of y and x,
/// and put the points on the globe. A position is both coordinates in one cell.
enum class Role : std::uint8_t {
    Ignore,
    X,
    Y,
    Cluster,
    Name,
    Id,
    Prize,
    Latitude,
    Longitude,
    Position
};

template <> struct Names<Role> {
    static constexpr std::array words{"skip", "x",     "y",        "cluster",   "name",
                                      "id",   "prize", "latitude", "longitude", "position"};
};

using Roles = std::vector<Role>; ///< By column.

enum class DecimalMark : std::uint8_t { Point, Comma };

template <> struct Names<DecimalMark> {
    static constexpr std::array words{"point", "comma"};
};

/// The user's answers to what a table leaves open.
struct TableChoices {
    Roles roles; ///< Empty: find them.
    std::optional<DecimalMark> decimalMark;
    std::string separator{}; ///< Empty: find it.
    /// Columns by their headings or their numbers from 1, in place of `roles`. A cluster may be
    /// from several, as in "state+county". The other columns are found as usual.
    std::vector<std::pair<Role, std::string>> headings{};
};

/// What distances are measured on.
enum class Surface : std::uint8_t {
    Plane,
    Globe,             ///< With x as the longitude.
    GlobeLatitudeFirst ///< With x as the latitude.
};

template <> struct Names<Surface> {
    static constexpr std::array words{"plane", "globe", "lat-lon"};
};

struct ReadOptions {
    TableChoices table;
    std::optional<Clustering> clustering; ///< Replaces the file's clusters.
    bool exactCosts = false;              ///< Replaces a rounded distance formula.
    Monitor monitor;
    std::string format{};           ///< A name that `--input-format` takes. Empty: by the evidence.
    std::optional<Surface> costs{}; ///< Unset: the globe for latitudes and longitudes.
    std::string sheet{};            ///< Of a workbook: its name, or its number from 1.
    std::string encoding{};         ///< Empty: UTF-8, or what a byte order mark says.
    bool skipIncomplete = false;    ///< Leaves out the rows that lack a position or a cluster.
    bool asWritten = false;         ///< Takes every doubtful value as it stands.
};

} // namespace gmst
