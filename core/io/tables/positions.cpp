#include "core/io/tables/positions.h"

#include "core/io/reading/doubts.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/places.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/angles.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <QRegularExpression>

namespace gmst {
namespace {

/// N, S, E or W for that letter or its word, and otherwise zero.
char hemisphereIn(std::string_view cell)
{
    constexpr std::size_t longest = 6;
    const std::string word = upperCase(cell.substr(0, longest));
    return isAmong(word, "N S E W NORTH SOUTH EAST WEST") ? word.front() : '\0';
}

bool isMissing(std::string_view cell)
{
    return cell.empty()
           || ((cell.back() < '0' || cell.back() > '9')
               && (means(cell, Word::Missing) || means(cell, Word::Fault)
                   || cell.ends_with("EMPTY")));
}

/// Whether the latitude comes first in a cell, if its letters or its heading show that.
std::optional<bool> startsWithLatitude(std::string_view heading, const PlaceText& place)
{
    if (const char letter = parseAngle(place.first).value_or(Angle{}).hemisphere; letter != 0) {
        return letter == 'N' || letter == 'S';
    }
    static const QRegularExpression both(
        "(lat)(itude)?[ _,/&-]*(and )?(lon|lng)|(long?|lng|longitude)[ _,/&-]*(and )?lat");
    const auto match = both.match(QString::fromStdString(lowerCase(heading)));
    return match.hasMatch() && !place.isGeometry ? std::optional(match.hasCaptured(1))
                                                 : std::nullopt;
}

/// Like "Longitude (W)" or "deg_south", but not "E/W".
bool headsNegatives(std::string_view heading, std::string_view letters)
{
    const std::string spaced = upperCase(heading);
    std::string found;
    for (const std::string_view word : splitWords(spaced, " _()[]/,.°º")) {
        found += hemisphereIn(word) != 0 ? std::string(1, hemisphereIn(word)) : "";
    }
    return found == letters.substr(1);
}

} // namespace

PositionReader::PositionReader(TableShape& shape, const ReadOptions& options)
    : shape_(shape), options_(options),
      x_{std::max(shape.column(Role::X), shape.column(Role::Longitude))},
      y_{std::max(shape.column(Role::Y), shape.column(Role::Latitude))}
{
    const auto areHeaded = [&](Role first, Role second) {
        return headsAngles(shape.heading(x_.column), first)
               && headsAngles(shape.heading(y_.column), second);
    };
    std::optional<bool> isSwapped; // Unset while nothing shows that they are degrees.
    if (const int column = shape.column(Role::Position); column != none) {
        x_.column = y_.column = column;
        const auto& cells = shape.at(column).cells;
        const auto sample = std::ranges::find_if(
            cells, [](std::string_view cell) { return parsePlace(cell).has_value(); });
        const PlaceText place =
            parsePlace(sample != cells.end() ? *sample : "").value_or(PlaceText{});
        isSwapped = startsWithLatitude(shape.heading(column), place);
        isGeometry_ = place.isGeometry || (sample != cells.end() && sample->starts_with('['));
        system_ = place.system.empty() ? "" : "EPSG:" + std::string(place.system);
    } else if (shape.table->system && x_.column == 0) {
        system_ = *shape.table->system;
    } else if (shape.column(Role::Latitude) != none || areHeaded(Role::Longitude, Role::Latitude)) {
        isSwapped = false;
    } else if (areHeaded(Role::Latitude, Role::Longitude)) {
        isSwapped = true; // Someone who calls a latitude "x" still means it as a latitude.
    }
    if (!isSwapped
        && (options.costs.value_or(Surface::Plane) != Surface::Plane || system_ == "EPSG:4326")) {
        isSwapped = options.costs == Surface::GlobeLatitudeFirst;
    }
    if (isSwapped) {
        isLatitudeFirst_ = *isSwapped && options.costs != Surface::Plane;
        if (isLatitudeFirst_) {
            std::swap(x_.column, y_.column);
        }
        x_.letters = "EW";
        y_.letters = "NS";
    }
    if (isSwapped && x_.column != y_.column) {
        findParts(x_, Role::Longitude);
        findParts(y_, Role::Latitude);
    }
}

/// A part stands beside the degrees, or anywhere if its heading says whose it is. Nothing smaller
/// follows a unit that has fractions, so there "lat_min" is the least latitude.
void PositionReader::findParts(Axis& axis, Role role)
{
    const auto find = [&](std::initializer_list<int> beside, const auto& isPart) {
        for (int column = 0; column < shape_.width(); ++column) {
            const std::string_view heading = shape_.heading(column);
            const bool isOwn = std::ranges::count(beside, column) > 0 || headsAngles(heading, role)
                               || rankAs(heading, Word::Hemisphere);
            if (isOwn && shape_.roles[column] == Role::Ignore && !shape_.parts.contains(column)
                && isPart(column, heading)) {
                shape_.parts.insert(column);
                return column;
            }
        }
        return none;
    };
    const auto unitAfter = [&](int larger, Word unit) {
        return larger == none || shape_.at(larger).fractions > 0 || shape_.at(larger).numbers == 0
                   ? none
                   : find({larger + 1}, [&](int column, std::string_view heading) {
                         return (mentions(heading, unit)
                                 || (heading.empty() && headingsSpanParts(shape_)))
                                && shape_.at(column).holdsNumbers();
                     });
    };
    axis.minutes = unitAfter(axis.column, Word::Minutes);
    axis.seconds = unitAfter(axis.minutes, Word::Seconds);
    axis.hemisphere =
        find({std::max({axis.column, axis.minutes, axis.seconds}) + 1, axis.column - 1},
             [&](int column, std::string_view heading) {
                 const bool isHeaded =
                     (heading.empty() && shape_.hasHeader()) || headsAngles(heading, role)
                     || rankAs(heading, Word::Hemisphere) || mentions(heading, Word::Hemisphere)
                     || mentions(heading, Word::Direction);
                 const Column& cells = shape_.at(column);
                 return isHeaded
                        && cells.mostly(static_cast<int>(
                            std::ranges::count_if(cells.cells, [&](std::string_view cell) {
                                return axis.letters.find(hemisphereIn(cell)) != std::string::npos;
                            })));
             });
    const Column& degrees = shape_.at(axis.column);
    axis.isNegated = axis.hemisphere == none && 2 * degrees.negatives <= degrees.numbers
                     && headsNegatives(shape_.heading(axis.column), axis.letters);
}

bool PositionReader::findsAnyIn(const Row& row) const
{
    return Row{{row.cell(x_.column), row.cell(y_.column)}}.numberCount(1) > 0;
}

void PositionReader::showNumbers(const Row& row, DecimalFinder& decimals) const
{
    for (const Axis* axis : {&x_, &y_}) {
        const Amount amount = axis->letters.empty() || options_.costs == Surface::Plane
                                  ? Amount::Length
                                  : Amount::Small;
        for (const int column : {axis->column, axis->minutes, axis->seconds}) {
            if (column != none && x_.column != y_.column) {
                decimals.see(row.cell(column), row.line, amount);
            }
        }
    }
}

Point PositionReader::read(const Row& row, const NumberStyle& style)
{
    std::array cells{row.cell(x_.column), row.cell(y_.column)};
    if (isMissing(cells[0].text) || isMissing(cells[1].text)) {
        return {std::nan(""), std::nan("")};
    }
    if (x_.column != y_.column) {
        return {readAxis(cells[0], x_, row, style), readAxis(cells[1], y_, row, style)};
    }
    const auto place = parsePlace(cells[0].text);
    if (!place || place->first.empty()) {
        throw ParseError(
            row.line,
            "found " + quote(cells[0].text)
                + " where a single point should be; export points, such as the centroids");
    }
    if (!place->system.empty() && "EPSG:" + std::string(place->system) != system_) {
        throw ParseError(
            row.line,
            "this point has another SRID than those above; export them all in one system");
    }
    if (heights_.size() < 2) {
        heights_.insert(place->height);
    }
    const auto half = [&](std::string_view text, const Axis& axis) {
        const NumberStyle own(parseNumber(text) ? DecimalMark::Point : DecimalMark::Comma);
        return readAxis({text}, axis, row, own);
    };
    return {half(isLatitudeFirst_ ? place->second : place->first, x_),
            half(isLatitudeFirst_ ? place->first : place->second, y_)};
}

double PositionReader::readAxis(Cell cell, const Axis& axis, const Row& row,
                                const NumberStyle& style) const
{
    const bool isX = &axis == &x_;
    const std::string what =
        axis.letters.empty() ? (isX ? "x" : "y") : (isX ? "the longitude" : "the latitude");
    const auto isOfAxis = [&](char letter) {
        return axis.letters.find(letter) != std::string::npos;
    };
    if (!looksNumeric(cell.text)) {
        const auto angle = parseAngle(cell.text);
        if (angle && angle->hemisphere != 0 && !axis.letters.empty()
            && !isOfAxis(angle->hemisphere)) {
            throw ParseError(row.line, "found " + quote(cell.text) + " where " + what
                                           + " should be; latitude and longitude may be swapped");
        }
        // A workbook's format may add a unit to metres. What it adds to degrees may change them.
        if (angle && (angle->isMarked || !axis.letters.empty())) {
            cell.number =
                angle->hemisphere != 0 && axis.isNegated ? -angle->degrees : angle->degrees;
        } else if (!axis.letters.empty()) {
            cell = {cell.text};
        }
    }
    const double degrees = numberIn(cell, style, row.line, what);
    double size = std::abs(degrees);
    for (const auto& [column, perDegree] : {std::pair(axis.minutes, 60), {axis.seconds, 3600}}) {
        const double part =
            column == none ? 0
                           : numberIn(row.cell(column), style, row.line, "the minutes or seconds");
        if (part < 0 || part > 60) {
            throw ParseError(row.line, "found " + quote(row.text(column))
                                           + " where minutes or seconds from 0 to 60 should be");
        }
        size += part / perDegree;
    }
    const bool hasMinus = std::signbit(degrees) || cell.text.starts_with('-');
    if (axis.hemisphere == none) {
        return hasMinus != axis.isNegated ? -size : size;
    }
    const char letter = hemisphereIn(row.text(axis.hemisphere));
    if (!isOfAxis(letter) || (hasMinus && letter == axis.letters.front())) {
        throw ParseError(row.line, quote(row.text(axis.hemisphere)) + " is no hemisphere for "
                                       + what + ' ' + quote(cell.text));
    }
    return letter == axis.letters.back() ? -size : size;
}

void PositionReader::settleSurface(Loaded& loaded)
{
    Draft& draft = loaded.project.draft;
    if (!x_.letters.empty() && options_.costs != Surface::Plane) {
        draft.costKind = CostKind::Globe;
    } else if (!options_.costs && !shape_.table->isOwn) {
        const bool isPair =
            x_.column == y_.column && !isGeometry_; // People write those latitude first.
        judgeSurface(loaded, system_, isPair);
    }
    const bool isFlat = draft.costKind != CostKind::Globe;
    if (x_.column != y_.column) {
        shape_.roles[x_.column] = isFlat ? Role::X : Role::Longitude;
        shape_.roles[y_.column] = isFlat ? Role::Y : Role::Latitude;
    }
    draft.projection =
        isFlat && x_.letters.empty() && !system_.starts_with("LOCAL_CS") ? system_ : "";
    if (heights_.size() > 1 && isFlat) {
        loaded.doubt(0, "the points have a z, and costs would be level distances without it");
    } else if (heights_.size() > 1) {
        loaded.description.leftOut.emplace_back("the z of the points");
    }
    const Row& first = shape_.table->rows()[shape_.firstData];
    if (!isFlat && first.text(y_.column).find(':') != std::string::npos && x_.column != y_.column) {
        loaded.note("a time like " + quote(first.text(y_.column))
                    + " is read as degrees, minutes and seconds");
    }
}

} // namespace gmst
