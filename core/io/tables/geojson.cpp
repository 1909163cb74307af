#include "core/io/tables/geojson.h"

#include "core/io/reading/refused_formats.h"
#include "core/io/tables/point_table.h"
#include "core/io/tables/record_table.h"
#include "core/model/numbers.h"

#include <map>

namespace gmst {
namespace {

/// GeoJSON is in degrees, but its first edition could name another system, and GDAL still does.
/// Returns that name, or nothing.
std::string systemOf(const JsonValue& json)
{
    const JsonValue properties = json["crs"]["properties"];
    if (properties["code"].isNumber()) {
        return "EPSG:" + toText(properties["code"].number());
    }
    const std::string name = properties["name"].isText() ? properties["name"].text() : "";
    const std::string last = upperCase(name.substr(name.find_last_of(":/") + 1));
    return last.starts_with("CRS") || last == "4326" ? "" : name;
}

/// EPSG's codes do not tell degrees from metres, but the numbers do. Only whole numbers within the
/// range of degrees leave it to the code, since most systems in degrees are numbered in the 4000s.
bool areDegrees(const std::vector<Point>& points, const std::string& system)
{
    const auto isInRange = [](Point point) {
        return std::abs(point.x) <= 360 && std::abs(point.y) <= 90;
    };
    const auto isWhole = [](Point point) {
        return point.x == std::floor(point.x) && point.y == std::floor(point.y);
    };
    const auto code = parseInteger(system.substr(system.find_last_of(":/") + 1));
    return std::ranges::all_of(points, isInRange)
           && (!std::ranges::all_of(points, isWhole) || code.value_or(0) / 1000 == 4);
}

/// Some programs write their numbers in quotes.
double ordinateOf(const JsonValue& value)
{
    const auto quoted = value.isText() ? parseNumber(trimmed(value.text())) : std::nullopt;
    return quoted ? *quoted : value.number();
}

/// Makes a table with a row for each point: its two coordinates, and then its properties.
struct FeatureTable {
    RecordTable table{{"x", "y"}};
    std::vector<Point> points;
    std::map<std::string, int> otherShapes; ///< How many features there are of each.
    int firstOtherLine = 0;
    bool hasHeights = false;

    void add(const JsonValue& feature, int line)
    {
        const JsonValue geometry = feature["geometry"];
        const std::string type = geometry.isNull() ? "no geometry" : geometry["type"].text();
        if (type != "Point" && type != "MultiPoint") {
            firstOtherLine = otherShapes.empty() ? line : firstOtherLine;
            ++otherShapes[type];
            return;
        }
        const JsonValue properties = feature["properties"];
        Row row = table.rowOf(properties, line);
        if (std::ranges::count(properties.keys(), "ID", upperCase) == 0
            && !feature["id"].isNull()) {
            table.put(row, "id", feature["id"]);
        }
        const JsonValue coordinates = geometry["coordinates"];
        for (const JsonValue& point :
             type == "Point" ? std::vector{coordinates} : coordinates.items()) {
            const std::vector<JsonValue> numbers = point.items();
            if (numbers.size() < 2) {
                point.fail("must hold two numbers");
            }
            points.push_back({ordinateOf(numbers[0]), ordinateOf(numbers[1])});
            hasHeights =
                hasHeights
                || (numbers.size() > 2 && !numbers[2].isNull() && ordinateOf(numbers[2]) != 0);
            row.cells[0] = toText(points.back().x);
            row.cells[1] = toText(points.back().y);
            table.keep(row);
        }
    }
};

} // namespace

Evidence evidenceOfGeoJson(std::string_view text, const ReadOptions& /*options*/)
{
    const std::string_view opening = openingOf(text);
    const bool hasFeatures = opening.find("\"FeatureCollection\"") != std::string_view::npos
                             || opening.find("\"Feature\"") != std::string_view::npos;
    return hasFeatures && isOtherJson(text) ? Evidence::Certain : Evidence::None;
}

Loaded readGeoJson(std::string_view text, const ReadOptions& options)
{
    const JsonValue json = JsonValue::parse(text, options.monitor.stop);
    FeatureTable table;
    if (json["type"].text() == "Feature") {
        table.add(json, 1);
    } else {
        const std::vector<JsonValue> features = json["features"].items();
        const std::vector<int> lines = json["features"].itemLines();
        for (int index = 0; index < sizeOf(features); ++index) {
            options.monitor.report(1.0 * index / sizeOf(features));
            table.add(features[index], lines[index]);
        }
    }
    std::vector<std::string> others;
    for (const auto& [type, count] : table.otherShapes) {
        others.push_back(std::to_string(count) + " with " + quote(type));
    }
    if (table.points.empty()) {
        throw ParseError(0, "the GeoJSON has no points"
                                + (others.empty() ? "" : " (" + firstFew(others) + ')')
                                + "; export points, such as the centroids");
    }
    const std::string system = systemOf(json);
    const bool inDegrees = system.empty() || areDegrees(table.points, system);
    std::vector<Row> rows = table.table.takeRows();
    if (inDegrees) {
        rows.front().cells[0] = "longitude";
        rows.front().cells[1] = "latitude";
    }
    Loaded loaded = readRecordRows(std::move(rows), options);
    if (!others.empty()) {
        loaded.leaveOut("the features that are no points (" + firstFew(others) + "), from line "
                        + std::to_string(table.firstOtherLine) + " on");
    }
    if (table.hasHeights) {
        loaded.leaveOut("the z of the points, so costs are level distances");
    }
    loaded.projection = inDegrees ? "" : system;
    return loaded;
}

} // namespace gmst
