#include "core/io/headings.h"

#include "core/io/text.h"

namespace gmst {
namespace {

/// The headings of each role, as `simplified` leaves them. An earlier one beats a later one.
constexpr std::array<std::pair<Role, std::string_view>, 6> knownHeadings{{
    {Role::X,
     " X XCOORD XCOORDINATE COORDX XPOS POSX XPOSITION EASTING EAST LONGITUDE LON LONG LNG "
     "POINTX SHAPE@X SHAPEX CENTROIDX INSIDEX WKTX "},
    {Role::Y, " Y YCOORD YCOORDINATE COORDY YPOS POSY YPOSITION NORTHING NORTH LATITUDE LAT "
              "POINTY SHAPE@Y SHAPEY CENTROIDY INSIDEY WKTY "},
    {Role::Cluster,
     " CLUSTER CLUSTERS CLUSTERNAME CLUSTERID CLUSTERNO CLUSTERNUMBER GROUP GROUPID SET SETID "
     "CLUSTERLABEL GROUPNAME "},
    {Role::Name, " NAME NODENAME LABEL SITE PLACE "},
    {Role::Id, " ID NODEID NODE NR NO NUMBER "},
    {Role::Prize, " PRIZE PRIZES PROFIT REWARD "},
}};

constexpr std::size_t longestHeading = 200;

/// In upper case, without a unit in brackets, blanks or punctuation.
std::string simplified(std::string_view heading)
{
    std::string text =
        upperCase(heading.substr(0, std::min(longestHeading, heading.find_first_of("(["))));
    std::erase_if(text, [](char letter) {
        return std::string_view(" _-.:#*'").find(letter) != std::string_view::npos;
    });
    return text;
}

/// Whether a word of the heading is in the list, as in "stop_lat", "decimalLatitude" or "Y (lat)".
bool hasWordAmong(std::string_view heading, std::string_view list)
{
    std::string spaced;
    char before = ' ';
    for (const char letter : heading.substr(0, longestHeading)) {
        if (letter >= 'A' && letter <= 'Z' && before >= 'a' && before <= 'z') {
            spaced += ' ';
        }
        spaced += letter;
        before = letter;
    }
    spaced = upperCase(spaced);
    constexpr int mostWords = 3; // More are a sentence.
    const auto words = splitWords(spaced, " _-.:#*'()[]/", mostWords + 1);
    return sizeOf(words) <= mostWords && std::ranges::any_of(words, [&](std::string_view word) {
               return isAmong(word, list);
           });
}

} // namespace

bool headsLatitudes(std::string_view heading)
{
    return hasWordAmong(heading, "LAT LATITUDE LATITUD LATITUDINE BREITENGRAD");
}

bool headsLongitudes(std::string_view heading)
{
    return hasWordAmong(
        heading, "LON LONG LNG LONGITUDE LONGITUD LONGITUDINE LäNGENGRAD LÄNGENGRAD LAENGENGRAD");
}

bool headsHeights(std::string_view heading)
{
    return hasWordAmong(
        heading, "Z ZCOORD ZCOORDINATE ZPOS SHAPE@Z ALT ALTITUDE ELE ELEV ELEVATION HEIGHT DEPTH");
}

Roles rolesByHeading(const Row& header)
{
    Roles roles(header.cells.size(), Role::Ignore);
    for (const auto& [role, headings] : knownHeadings) {
        std::vector<std::size_t> places;
        for (const std::string& cell : header.cells) {
            const bool inDegrees = (role == Role::X && headsLongitudes(cell))
                                   || (role == Role::Y && headsLatitudes(cell));
            const std::size_t place = headings.find(' ' + simplified(cell) + ' ');
            places.push_back(inDegrees ? std::min(place, headings.size()) : place);
        }
        const std::size_t best = places.empty() ? 0 : std::ranges::min(places);
        for (std::size_t column = 0; column < places.size(); ++column) {
            if (places[column] == best && best != std::string_view::npos) {
                roles[column] = role;
            }
        }
    }
    return roles;
}

Role roleOfHeading(const std::string& heading)
{
    return rolesByHeading({{heading}}).front();
}

bool headsPoints(const Row& header)
{
    const Roles roles = rolesByHeading(header);
    return std::ranges::count(roles, Role::X) > 0 && std::ranges::count(roles, Role::Y) > 0;
}

bool headsEdges(const Row& header)
{
    const auto has = [&](std::string_view list) {
        return std::ranges::any_of(
            header.cells, [&](const std::string& cell) { return isAmong(simplified(cell), list); });
    };
    return has("SOURCE SRC FROM FROMID FROMNODE NODE1 ORIGIN ORIGINID TAIL INPUTID INFID")
           && has("TARGET DST DEST TO TOID TONODE NODE2 DESTINATION DESTINATIONID HEAD TARGETID "
                  "NEARFID");
}

} // namespace gmst
