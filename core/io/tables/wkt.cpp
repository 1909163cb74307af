#include "core/io/tables/wkt.h"

#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <set>

namespace gmst {
namespace {

/// The kind of geometry in upper case, or nothing if the cell holds none.
std::string wktKindOf(std::string_view cell)
{
    constexpr std::size_t longestLead = 40;
    const std::size_t bracket = cell.find('(');
    if (bracket > longestLead || !cell.ends_with(')')) {
        return {};
    }
    const std::string_view lead = cell.substr(0, bracket);
    const bool hasSrid = upperCase(lead).starts_with("SRID=");
    std::string kind = upperCase(hasSrid ? lead.substr(lead.find(';') + 1) : lead);
    std::erase(kind, ' ');
    kind.erase(kind.find_last_not_of("ZM") + 1);
    return isAmong(kind, "POINT MULTIPOINT LINESTRING MULTILINESTRING POLYGON MULTIPOLYGON") ? kind
                                                                                             : "";
}

} // namespace

std::optional<WktPoint> parseWktPoint(std::string_view cell)
{
    if (!wktKindOf(cell).ends_with("POINT")) {
        return std::nullopt;
    }
    constexpr int mostOrdinates = 4;
    const std::string lead = upperCase(trimmed(cell.substr(0, cell.find('('))));
    const auto words = splitWords(cell.substr(cell.find('(')), "() ", mostOrdinates + 1);
    if (words.size() < 2 || sizeOf(words) > mostOrdinates
        || !std::ranges::all_of(
            words, [](std::string_view word) { return parseNumber(word).has_value(); })) {
        return std::nullopt;
    }
    constexpr std::string_view key = "SRID=";
    const std::string srid =
        lead.starts_with(key) ? lead.substr(key.size(), lead.find(';') - key.size()) : "";
    return WktPoint{words[0], words[1], words.size() > 2, srid};
}

bool spreadWktColumn(std::vector<Row>& rows, Loaded& loaded)
{
    const auto holdsWkt = [](const std::string& cell) { return !wktKindOf(cell).empty(); };
    int first = 0;
    while (first < sizeOf(rows) && std::ranges::none_of(rows[first].cells, holdsWkt)) {
        if (++first > mostTitleRows) {
            return false;
        }
    }
    if (first == sizeOf(rows)) {
        return false;
    }
    const auto column = static_cast<int>(std::ranges::find_if(rows[first].cells, holdsWkt)
                                         - rows[first].cells.begin());
    // Rows that lack their point may stand between the header and the first that has one.
    int header = first - 1;
    while (header >= 0 && rows[header].cell(column).empty()
           && rows[header].cells.size() != rows[first].cells.size() - 1) {
        --header;
    }
    const std::size_t width =
        std::max(rows[first].cells.size(), header >= 0 ? rows[header].cells.size() : 0);
    bool hasHeights = false;
    std::set<std::string> srids;
    for (int index = header + 1; index < sizeOf(rows); ++index) {
        Row& row = rows[index];
        const std::string cell(row.cell(column));
        const auto point = parseWktPoint(cell);
        if (!point && row.isComment()) {
            continue;
        }
        if (!point) {
            throw ParseError(
                row.line,
                "found " + (cell.empty() ? "nothing" : quote(cell))
                    + " where a single WKT point should be; export points, such as the centroids");
        }
        if (header >= 0 && row.cells.size() > width) {
            throw ParseError(row.line, "this row has more cells than those above; a cell that "
                                       "holds the separator needs quotes");
        }
        hasHeights = hasHeights || point->hasHeight;
        srids.insert(point->srid);
        if (srids.size() - srids.count("") > 1) {
            throw ParseError(row.line, "this point has another SRID than those above; export them "
                                       "all in one system");
        }
        row.cells.resize(width);
        row.cells[column] = point->x;
        row.cells.emplace_back(point->y);
    }
    if (header < 0) {
        header = 0;
        rows.insert(rows.begin(), Row{std::vector<std::string>(width), rows.front().line});
    }
    std::vector<std::string>& headings = rows[header].cells;
    // R gives its column of row names no heading.
    if (headings.size() + 1 == width && column > 0
        && isAmong(upperCase(headings[column - 1]), "WKT GEOM GEOMETRY SHAPE")) {
        headings.insert(headings.begin(), "");
    }
    const std::string srid = *srids.rbegin();
    const bool inDegrees = srid == "4326";
    loaded.projection = inDegrees || srid.empty() ? "" : "EPSG:" + srid;
    headings.resize(width);
    headings[column] = inDegrees ? "WKT longitude" : "WKT x";
    headings.emplace_back(inDegrees ? "WKT latitude" : "WKT y");
    if (hasHeights) {
        loaded.leaveOut("the z of the WKT points, so costs are level distances");
    }
    return true;
}

} // namespace gmst
