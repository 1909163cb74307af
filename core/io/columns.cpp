#include "core/io/columns.h"

#include "core/io/text.h"
#include "core/model/numbers.h"

#include <set>

namespace gmst {
namespace {

/// The headings of each role, as `simplified` leaves them. An earlier one beats a later one.
constexpr std::array<std::pair<Role, std::string_view>, 6> knownHeadings{{
    {Role::X,
     " X XCOORD XCOORDINATE COORDX XPOS POSX XPOSITION EASTING EAST LONGITUDE LON LONG LNG "},
    {Role::Y, " Y YCOORD YCOORDINATE COORDY YPOS POSY YPOSITION NORTHING NORTH LATITUDE LAT "},
    {Role::Cluster,
     " CLUSTER CLUSTERS CLUSTERNAME CLUSTERID CLUSTERNO CLUSTERNUMBER GROUP GROUPID SET SETID "},
    {Role::Name, " NAME NODENAME LABEL SITE PLACE "},
    {Role::Id, " ID NODEID NODE NR NO NUMBER "},
    {Role::Prize, " PRIZE PRIZES PROFIT REWARD "},
}};

/// In upper case, without a unit in brackets, blanks or punctuation.
std::string simplified(std::string_view heading)
{
    std::string text = upperCase(heading.substr(0, heading.find_first_of("([")));
    std::erase_if(text, [](char letter) {
        return std::string_view(" _-.:#*'").find(letter) != std::string_view::npos;
    });
    return text;
}

/// A role goes to every column that has its best heading, so that a repeated one shows.
Roles rolesByHeading(const Row& row)
{
    Roles roles(row.cells.size(), Role::Ignore);
    for (const auto& [role, headings] : knownHeadings) {
        std::vector<std::size_t> places;
        for (const std::string& cell : row.cells) {
            places.push_back(headings.find(' ' + simplified(cell) + ' '));
        }
        const std::size_t best = std::ranges::min(places);
        for (std::size_t column = 0; column < places.size(); ++column) {
            roles[column] =
                places[column] == best && best != std::string_view::npos ? role : roles[column];
        }
    }
    return roles;
}

/// The cells of one column, from the first row of data on.
std::vector<std::string_view> columnCells(const std::vector<Row>& rows, const TableShape& shape,
                                          int column)
{
    std::vector<std::string_view> cells;
    for (int row = shape.firstData; row < sizeOf(rows); ++row) {
        cells.push_back(rows[row].cell(column));
    }
    return cells;
}

bool looksLikeClusters(const std::vector<std::string_view>& cells)
{
    const std::set<std::string_view> distinct(cells.begin(), cells.end());
    const auto isFraction = [](std::string_view cell) {
        return looksNumeric(cell) && !parseInteger(cell);
    };
    return distinct.size() > 1 && distinct.size() < cells.size() && !distinct.contains("")
           && std::ranges::none_of(distinct, isFraction);
}

bool countsUp(const std::vector<std::string_view>& cells)
{
    std::int64_t expected = parseInteger(cells.front()) == 0 ? 0 : 1;
    return cells.size() > 2 && std::ranges::all_of(cells, [&](std::string_view cell) {
               return parseInteger(cell) == expected++;
           });
}

int filledCells(const Row& row)
{
    return static_cast<int>(
        std::ranges::count_if(row.cells, [](const std::string& cell) { return !cell.empty(); }));
}

/// Titles stand above the header, and the header above the first row with two numbers.
TableShape locateData(const std::vector<Row>& rows)
{
    constexpr int mostTitleRows = 50;
    for (int row = 0; row < std::min(mostTitleRows, sizeOf(rows) - 1); ++row) {
        TableShape shape{row, row + 1, rolesByHeading(rows[row])};
        // "# x y cluster" has a word more than the rows have cells.
        const bool isComment = rows[row].cells.front().starts_with('#')
                               && rows[row].cells.size() > rows.back().cells.size();
        if (shape.column(Role::X) != none && shape.column(Role::Y) != none
            && rows[row + 1].cells.size() > 1 && !isComment) {
            return shape;
        }
    }
    const auto isData = [](const Row& row) {
        return row.numberCount() >= 2 && !row.cells.front().starts_with('#');
    };
    const auto first = std::ranges::find_if(rows, isData);
    if (first == rows.end()) {
        throw ParseError(rows.empty() ? 0 : rows.front().line,
                         "this is no known format: no row holds two numbers for x and y");
    }
    TableShape shape{none, static_cast<int>(first - rows.begin()), {}};
    if (shape.firstData > 0) {
        const Row& above = rows[shape.firstData - 1];
        if (filledCells(above) == filledCells(*first) && !above.cells.front().starts_with('#')) {
            // With a number where x or y stands, it is a row of data that has a fault.
            const bool faulty = looksNumeric(above.cell(0)) || looksNumeric(above.cell(1));
            (faulty ? shape.firstData : shape.header) = shape.firstData - 1;
        }
    }
    return shape;
}

/// Without headings the columns are x, y, cluster. Returns why that may be wrong, if it may.
std::string assumePlainOrder(const std::vector<Row>& rows, TableShape& shape)
{
    const Row& first = rows[shape.firstData];
    const auto margin = static_cast<int>(std::ranges::find_if_not(first.cells, &std::string::empty)
                                         - first.cells.begin());
    const int width = sizeOf(first.cells) - margin;
    const bool numbered =
        width > 2 && first.numberCount() > 2 && countsUp(columnCells(rows, shape, margin))
        && (width > 3 || !looksLikeClusters(columnCells(rows, shape, margin + 2)));
    const bool labelled =
        width > 2 && !looksNumeric(first.cell(margin)) && first.numberCount() >= 2;
    shape.roles.assign(margin, Role::Ignore);
    if (numbered || labelled) {
        shape.roles.push_back(numbered ? Role::Id : Role::Name);
    }
    shape.roles.insert(shape.roles.end(), {Role::X, Role::Y, Role::Cluster});
    shape.roles.resize(first.cells.size(), Role::Ignore);
    if (shape.header != none) {
        return "the header names no columns x and y";
    }
    if (width > 3) {
        return "there are " + std::to_string(width) + " columns and no header";
    }
    const auto last = columnCells(rows, shape, margin + 2);
    const bool fractions = std::ranges::any_of(
        last, [](std::string_view cell) { return looksNumeric(cell) && !parseInteger(cell); });
    return numbered || labelled || fractions
               ? "there is no header, and the columns do not look like x, y, cluster"
               : "";
}

/// Returns what the header leaves open, if anything.
std::string doubtAboutHeader(const std::vector<Row>& rows, TableShape& shape, bool clustersNeeded)
{
    const Row& header = rows[shape.header];
    for (int column = 0; column < sizeOf(shape.roles); ++column) {
        if (shape.roles[column] != Role::Ignore && shape.column(shape.roles[column]) != column) {
            shape.roles[column] = Role::Ignore;
            return "two columns are headed " + quote(header.cell(column));
        }
    }
    for (int column = 0;
         clustersNeeded && shape.column(Role::Cluster) == none && column < sizeOf(shape.roles);
         ++column) {
        if (shape.roles[column] == Role::Ignore
            && looksLikeClusters(columnCells(rows, shape, column))) {
            shape.roles[column] = Role::Cluster;
            return "no column is headed \"cluster\", though " + quote(header.cell(column))
                   + " may hold the clusters";
        }
    }
    return {};
}

} // namespace

int TableShape::column(Role role) const
{
    const auto found = std::ranges::find(roles, role);
    return found == roles.end() ? none : static_cast<int>(found - roles.begin());
}

AmbiguousTable::Preview TableShape::preview(const std::vector<Row>& rows) const
{
    constexpr int rowsShown = 12;
    const int first = header != none ? header : firstData;
    return {{rows.begin() + first, rows.begin() + std::min(sizeOf(rows), first + rowsShown)},
            roles};
}

TableShape findShape(const std::vector<Row>& rows, const TableChoices& choices)
{
    TableShape shape = locateData(rows);
    if (!choices.roles.empty()) {
        checkRoles(choices.roles);
        shape.roles = choices.roles;
        return shape;
    }
    const std::string doubt = shape.roles.empty()
                                  ? assumePlainOrder(rows, shape)
                                  : doubtAboutHeader(rows, shape, choices.clustersNeeded);
    if (!doubt.empty()) {
        throw AmbiguousTable(rows[shape.header != none ? shape.header : shape.firstData].line,
                             AmbiguousTable::Doubt::Columns, "the columns are ambiguous: " + doubt,
                             shape.preview(rows));
    }
    return shape;
}

void checkRoles(const Roles& roles)
{
    for (const Role role : roles) {
        if (role != Role::Ignore && std::ranges::count(roles, role) > 1) {
            throw Error("only one column can be " + nameOf(role));
        }
    }
    if (std::ranges::count(roles, Role::X) == 0 || std::ranges::count(roles, Role::Y) == 0) {
        throw Error("one column must be x, and one y");
    }
}

} // namespace gmst
