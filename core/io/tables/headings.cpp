#include "core/io/tables/headings.h"

#include "core/io/text/text.h"

#include <QRegularExpression>

#include <set>

namespace gmst {
namespace {

using Headings = std::pair<Role, std::string_view>;

/// The headings of each role, as `simplified` leaves them. An earlier one beats a later one.
constexpr std::array<Headings, 6> knownHeadings{{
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

/// In upper case. The US census adds a year to "INTPTLAT", which is left off. Nothing if they are
/// so many as to be a sentence.
std::vector<std::string> wordsOfHeading(std::string_view heading)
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
    constexpr int mostWords = 3;
    const auto words = splitWords(spaced, " _-.:#*'()[]/", mostWords + 1);
    if (sizeOf(words) > mostWords) {
        return {};
    }
    return textsOf(words, [](std::string_view word) {
        return std::string(
            word.starts_with("INTPT") ? word.substr(0, word.find_first_of("0123456789")) : word);
    });
}

/// Whether a word of the heading is in the list, as in "stop_lat", "decimalLatitude" or "Y (lat)".
bool hasWordAmong(std::string_view heading, std::string_view list)
{
    return std::ranges::any_of(wordsOfHeading(heading),
                               [&](const std::string& word) { return isAmong(word, list); });
}

constexpr std::string_view latitudeWords =
    "LAT LATITUDE LATITUD LATITUDINE BREITENGRAD LATD LATDD LATDEG INTPTLAT GPSLATITUDE";
constexpr std::string_view longitudeWords = "LON LONG LNG LONGITUDE LONGITUD LONGITUDINE "
                                            "LäNGENGRAD LÄNGENGRAD LAENGENGRAD LOND LONGD LONDD "
                                            "LONGDD LONDEG LONGDEG INTPTLON INTPTLONG GPSLONGITUDE";

bool isKnownAs(Role role, const std::string& name)
{
    return isAmong(name, std::ranges::find(knownHeadings, role, &Headings::first)->second);
}

/// By column: whether it and another are headed as a pair, like "easting" and "northing".
std::vector<bool> pairedAxes(const Row& header)
{
    std::set<std::string> names;
    std::ranges::transform(header.cells, std::inserter(names, names.end()), simplified);
    std::set<std::string> paired;
    for (const std::string& name : names) {
        std::string partner = name.starts_with("EAST") ? "NORTH" + name.substr(4) : name;
        std::ranges::replace(partner, 'X', 'Y');
        if (partner != name && names.contains(partner) && isKnownAs(Role::X, name)) {
            paired.insert({name, partner});
        }
    }
    const bool hasDegrees = std::ranges::any_of(header.cells, headsLongitudes)
                            && std::ranges::any_of(header.cells, headsLatitudes);
    std::vector<bool> isPaired;
    for (const std::string& cell : header.cells) {
        isPaired.push_back(paired.contains(simplified(cell))
                           || (hasDegrees && (headsLongitudes(cell) || headsLatitudes(cell))));
    }
    return isPaired;
}

} // namespace

bool headsLatitudes(std::string_view heading)
{
    return hasWordAmong(heading, latitudeWords) && !firstOfPairHeaded(heading);
}

bool headsLongitudes(std::string_view heading)
{
    return hasWordAmong(heading, longitudeWords) && !firstOfPairHeaded(heading);
}

std::optional<Role> firstOfPairHeaded(std::string_view heading)
{
    const std::string text = upperCase(heading.substr(0, longestHeading));
    static const QRegularExpression latitudeFirst("LAT(ITUDE)?[ _,/&-]*(AND )?(LON|LNG)");
    static const QRegularExpression longitudeFirst("(LONG?|LNG|LONGITUDE)[ _,/&-]*(AND )?LAT");
    if (text.find("LAT") == std::string::npos) {
        return std::nullopt;
    }
    if (latitudeFirst.match(QString::fromStdString(text)).hasMatch()) {
        return Role::Latitude;
    }
    return longitudeFirst.match(QString::fromStdString(text)).hasMatch()
               ? std::optional(Role::Longitude)
               : std::nullopt;
}

bool mentionsLatitudes(std::string_view heading)
{
    return hasWordAmong(heading, latitudeWords);
}

bool headsDegrees(std::string_view heading)
{
    return hasWordAmong(heading, "D DEG DEGS DEGREE DEGREES LATD LOND LONGD LATDEG LONDEG LONGDEG");
}

bool headsMinutes(std::string_view heading)
{
    return hasWordAmong(heading, "M MIN MINS MINUTE MINUTES LATM LONM LONGM LATMIN LONMIN LONGMIN");
}

bool headsSeconds(std::string_view heading)
{
    return hasWordAmong(heading, "S SEC SECS SECOND SECONDS LATS LONS LONGS LATSEC LONSEC LONGSEC");
}

bool headsHemispheres(std::string_view heading)
{
    return heading.empty() || headsLatitudes(heading) || headsLongitudes(heading)
           || isAmong(simplified(heading), "N/S E/W S/N W/E")
           || hasWordAmong(heading, "NS EW H HEM HEMI HEMISPHERE DIR DIRECTION REF SIGN");
}

bool headsZones(std::string_view heading)
{
    return hasWordAmong(heading, "UTM UTMZONE ZONE EPSG SRID CRS");
}

bool headsUnits(std::string_view heading)
{
    return hasWordAmong(heading, "UNIT UNITS UOM CURRENCY EINHEIT");
}

bool mentionsOtherAngles(std::string_view heading)
{
    return hasWordAmong(heading, "RAD RADS RADIAN RADIANS GON GRADS MM DDMM DDMMSS DM DMS");
}

bool headsHeights(std::string_view heading)
{
    return hasWordAmong(
        heading, "Z ZCOORD ZCOORDINATE ZPOS SHAPE@Z ALT ALTITUDE ELE ELEV ELEVATION HEIGHT DEPTH");
}

bool mentionsPrizes(std::string_view heading)
{
    return hasWordAmong(heading, "PRIZE PRIZES PROFIT REWARD");
}

Roles rolesByHeading(const Row& header)
{
    Roles roles(header.cells.size(), Role::Ignore);
    // R calls its row numbers "X", so a whole pair beats a better heading that stands alone.
    const std::vector<bool> isPaired = pairedAxes(header);
    const bool hasPair = std::ranges::count(isPaired, true) > 0;
    for (const auto& [role, headings] : knownHeadings) {
        std::vector<std::size_t> places;
        for (const std::string& cell : header.cells) {
            if (hasPair && (role == Role::X || role == Role::Y) && !isPaired[places.size()]) {
                places.push_back(std::string_view::npos);
                continue;
            }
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

int edgeEndHeaded(std::string_view heading)
{
    const std::string name = simplified(heading);
    if (isAmong(name, "SOURCE SRC FROM FROMID FROMNODE NODE1 ORIGIN ORIGINID TAIL INPUTID INFID")) {
        return 0;
    }
    return isAmong(name, "TARGET DST DEST TO TOID TONODE NODE2 DESTINATION DESTINATIONID HEAD "
                         "TARGETID NEARFID")
               ? 1
               : none;
}

int edgeEndMentioned(std::string_view heading)
{
    if (hasWordAmong(heading, "SOURCE SRC FROM ORIGIN ORIG TAIL") || heading.ends_with('1')) {
        return 0;
    }
    return hasWordAmong(heading, "TARGET DST DEST TO DESTINATION HEAD") || heading.ends_with('2')
               ? 1
               : none;
}

bool mentionsGroups(std::string_view heading)
{
    return hasWordAmong(heading.substr(0, heading.find_last_not_of("12") + 1),
                        "CLUSTER GROUP SET REGION STATE COUNTRY COUNTY DISTRICT ZONE");
}

bool mentionsCosts(std::string_view heading)
{
    return hasWordAmong(heading, "COST COSTS WEIGHT DISTANCE DIST LENGTH KM MILES METRES METERS "
                                 "TIME DURATION MINUTES SECONDS PRICE");
}

bool headsEdges(const Row& header)
{
    return std::ranges::count(header.cells, 0, edgeEndHeaded) > 0
           && std::ranges::count(header.cells, 1, edgeEndHeaded) > 0;
}

} // namespace gmst
