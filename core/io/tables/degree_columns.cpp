#include "core/io/tables/degree_columns.h"

#include "core/io/tables/headings.h"
#include "core/io/text/angles.h"
#include "core/io/text/parse_error.h"
#include "core/io/text/text.h"

namespace gmst {
namespace {

/// The positive one first.
std::string_view hemispheresOf(Role axis)
{
    return axis == Role::Y ? "NS" : "EW";
}

/// N, S, E or W for that letter or its word, and otherwise zero.
char hemisphereIn(std::string_view cell)
{
    constexpr std::size_t longest = 6;
    const std::string word = upperCase(cell.substr(0, longest));
    return isAmong(word, "N S E W NORTH SOUTH EAST WEST") ? word.front() : '\0';
}

bool isOfAxis(char hemisphere, Role axis)
{
    return hemispheresOf(axis).find(hemisphere) != std::string_view::npos;
}

bool isMarkedPair(std::string_view cell)
{
    return !looksNumeric(cell) && parseAnglePair(cell).value_or(AnglePair{}).isMarked;
}

/// Which of the two comes first in a column, if its heading or a cell's letters show it.
std::optional<Role> firstOfPair(std::string_view heading, std::string_view cell)
{
    const auto first = parseAngle(parseAnglePair(cell).value_or(AnglePair{}).first);
    if (first && first->hemisphere != 0) {
        return isOfAxis(first->hemisphere, Role::Y) ? Role::Latitude : Role::Longitude;
    }
    return firstOfPairHeaded(heading);
}

bool headsAxis(std::string_view heading, Role axis)
{
    return axis == Role::X ? headsLongitudes(heading) : headsLatitudes(heading);
}

/// The column of an axis's degrees. One like "lat_dir" or "LatM" may stand before it.
int degreesOf(const std::vector<Row>& rows, const TableShape& shape, Role axis)
{
    for (int column = 0; column < sizeOf(shape.roles); ++column) {
        const std::string_view heading = shape.heading(rows, column);
        if (shape.roles[column] == axis && !headsMinutes(heading) && !headsSeconds(heading)
            && hemisphereIn(rows[shape.firstData].cell(column)) == 0) {
            return column;
        }
    }
    return shape.column(axis);
}

/// A part stands beside the degrees, or anywhere if their heading says that they are only a part.
/// Elsewhere "lat_min" may be the least latitude, and "direction" that of a bus.
AngleParts partsOf(const std::vector<Row>& rows, const TableShape& shape, Role axis, int degrees)
{
    const int columnsAnywhere =
        headsDegrees(shape.heading(rows, degrees)) ? sizeOf(rows[shape.header].cells) : 0;
    const auto find = [&](std::vector<int> beside, const auto& isPart) {
        for (int column = 0; column < std::min(columnsAnywhere, mostColumnsWeighed); ++column) {
            const std::string_view heading = shape.heading(rows, column);
            if (headsAxis(heading, axis) || isAmong(upperCase(heading), "NS EW N/S E/W")) {
                beside.push_back(column);
            }
        }
        const auto found = std::ranges::find_if(beside, [&](int column) {
            const bool hasRole = column >= 0 && column < sizeOf(shape.roles)
                                 && shape.roles[column] != Role::Ignore
                                 && shape.roles[column] != axis;
            return column >= 0 && column != degrees && !hasRole && isPart(column);
        });
        return found != beside.end() ? *found : none;
    };
    const bool isSpanned = headingsSpanParts(rows, shape);
    // Nothing smaller follows a unit that has a fraction.
    const auto unitAfter = [&](int larger, bool (*isHeaded)(std::string_view)) {
        const auto isUnit = [&](int column) {
            const std::string_view heading = shape.heading(rows, column);
            return (isHeaded(heading) || (isSpanned && heading.empty()))
                   && std::ranges::any_of(shape.cells(rows, column), looksNumeric)
                   && !holdsFractions(shape.cells(rows, larger));
        };
        return larger == none ? none : find({larger + 1}, isUnit);
    };
    AngleParts parts;
    parts.minutes = unitAfter(degrees, headsMinutes);
    parts.seconds = unitAfter(parts.minutes, headsSeconds);
    const int last = std::max({degrees, parts.minutes, parts.seconds});
    parts.hemisphere = find({last + 1, degrees - 1}, [&](int column) {
        return headsHemispheres(shape.heading(rows, column))
               && std::ranges::any_of(shape.cells(rows, column), [&](std::string_view cell) {
                      return isOfAxis(hemisphereIn(cell), axis);
                  });
    });
    return parts;
}

double readPart(const Row& row, int column, const NumberStyle& style, const std::string& what)
{
    constexpr double sixty = 60;
    const double value = column == none ? 0 : style.read(row.cell(column), row.line, what);
    if (value < 0 || value > sixty) {
        throw ParseError(row.line, what + " are " + quote(row.cell(column))
                                       + ", which is not between 0 and 60");
    }
    return value / sixty;
}

} // namespace

std::vector<AnglePairColumn> spreadAnglePairs(std::vector<Row>& rows)
{
    const auto top = rows.begin() + std::min(sizeOf(rows), mostTitleRows);
    const auto found = std::find_if(rows.begin(), top, [](const Row& row) {
        return !row.isComment() && std::ranges::any_of(row.cells, isMarkedPair);
    });
    if (found == top) {
        return {};
    }
    const Row sample{found->cells, found->line}; // A copy, because the rows change below.
    const auto column =
        static_cast<int>(std::ranges::find_if(sample.cells, isMarkedPair) - sample.cells.begin());
    // Rows that lack their place may stand between the header and the first that has one.
    auto header = static_cast<int>(found - rows.begin()) - 1;
    while (header >= 0
           && (rows[header].cell(column).empty() || parseAnglePair(rows[header].cell(column)))) {
        --header;
    }
    if (header < 0) {
        header = 0;
        rows.insert(rows.begin(), Row{{}, rows.front().line});
    }
    int width = 0;
    for (const Row& row : rows) {
        width = std::max(width, sizeOf(row.cells));
    }
    // Each new column takes a cell in every row, so a wide table must not make many.
    constexpr int mostPairs = 3;
    std::vector<AnglePairColumn> pairs;
    for (int source = column; source < sizeOf(sample.cells) && sizeOf(pairs) < mostPairs;
         ++source) {
        if (isMarkedPair(sample.cell(source))) {
            pairs.push_back({source, width + 2 * sizeOf(pairs)});
        }
    }
    if (std::int64_t{width} * sizeOf(rows) > mostTableCells) {
        return {};
    }
    for (const auto [source, first] : pairs) {
        const std::string heading(rows[header].cell(source));
        const auto order = firstOfPair(heading, sample.cell(source));
        const Role other = order == Role::Latitude ? Role::Longitude : Role::Latitude;
        const std::string name = heading.empty() ? "position" : heading;
        rows[header].cells.resize(first);
        rows[header].cells.push_back(order ? nameOf(*order) : name + "_1");
        rows[header].cells.push_back(order ? nameOf(other) : name + "_2");
        for (auto row = rows.begin() + header + 1; row != rows.end(); ++row) {
            const std::string cell(row->cell(source));
            // What is no pair goes into both, so that the error shows it.
            const AnglePair pair = parseAnglePair(cell).value_or(AnglePair{cell, cell});
            if (!cell.empty()) {
                row->cells.resize(first);
                row->cells.emplace_back(pair.first);
                row->cells.emplace_back(looksNumeric(cell) ? "" : pair.second);
            }
        }
    }
    return pairs;
}

bool headingsSpanParts(const std::vector<Row>& rows, const TableShape& shape)
{
    return std::ranges::all_of(std::array{Role::X, Role::Y}, [&](Role axis) {
        const int column = shape.column(axis);
        return column != none && headsAxis(shape.heading(rows, column), axis)
               && shape.heading(rows, column + 1).empty()
               && std::ranges::any_of(shape.cells(rows, column + 1), looksNumeric)
               && !holdsFractions(shape.cells(rows, column));
    });
}

void findAngleParts(const std::vector<Row>& rows, TableShape& shape)
{
    for (const Role axis : {Role::X, Role::Y}) {
        if (shape.column(axis) == none || shape.header == none) {
            continue;
        }
        const int degrees = degreesOf(rows, shape, axis);
        if (shape.isOnGlobe || headsAxis(shape.heading(rows, degrees), axis)) {
            const AngleParts parts = shape.parts[axis] = partsOf(rows, shape, axis, degrees);
            for (const int column : {parts.minutes, parts.seconds, parts.hemisphere}) {
                if (column != none && column < sizeOf(shape.roles)) {
                    shape.roles[column] = Role::Ignore;
                }
            }
        }
    }
}

bool holdsHemispheres(const Column& cells)
{
    return std::ranges::any_of(std::array{Role::X, Role::Y}, [&](Role axis) {
        const auto isLetter = [&](std::string_view cell) {
            return cell.size() == 1 && isOfAxis(hemisphereIn(cell), axis);
        };
        return std::ranges::all_of(cells, isLetter)
               && std::ranges::count(cells, hemispheresOf(axis).back(), hemisphereIn) > 0;
    });
}

double readDegrees(const Row& row, const TableShape& shape, Role axis, const NumberStyle& style)
{
    const std::string what = axis == Role::X ? "the longitude" : "the latitude";
    const std::string_view cell = trimmed(row.cell(shape.column(axis)));
    const auto angle = looksNumeric(cell) ? std::nullopt : parseAngle(cell);
    if (angle && angle->hemisphere != 0 && !isOfAxis(angle->hemisphere, axis)) {
        throw ParseError(row.line, "found " + quote(cell) + " where " + what
                                       + " should be; latitude and longitude may be swapped");
    }
    const double degrees = angle ? angle->degrees : style.read(cell, row.line, what);
    if (!shape.parts.contains(axis)) {
        return degrees;
    }
    constexpr double secondsPerMinute = 60;
    const AngleParts& parts = shape.parts.at(axis);
    const double size = std::abs(degrees) + readPart(row, parts.minutes, style, "the minutes")
                        + readPart(row, parts.seconds, style, "the seconds") / secondsPerMinute;
    const bool hasMinus = std::signbit(degrees) || cell.starts_with('-');
    if (parts.hemisphere == none) {
        return hasMinus ? -size : size;
    }
    const std::string_view letters = hemispheresOf(axis);
    const char hemisphere = hemisphereIn(row.cell(parts.hemisphere));
    if (!isOfAxis(hemisphere, axis) || (hasMinus && hemisphere == letters.front())) {
        throw ParseError(row.line, quote(row.cell(parts.hemisphere)) + " is no hemisphere for "
                                       + what + ' ' + quote(cell));
    }
    return hemisphere == letters.back() ? -size : size;
}

} // namespace gmst
