#include "core/io/tables/geojson.h"

#include "core/io/reading/refused_formats.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/point_table.h"
#include "core/io/text/json.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

#include <map>

namespace gmst {
namespace {

/// GeoJSON is in degrees, but its first edition could name another system, and GDAL still does.
/// Returns that name, or nothing.
std::string projectionOf(const JsonValue& json)
{
    const JsonValue properties = json["crs"]["properties"];
    std::string name = properties["name"].isText() ? properties["name"].text() : "";
    if (properties["code"].isNumber()) {
        name = "EPSG:" + toText(properties["code"].number());
    }
    // EPSG numbers its systems in degrees from 4000 to 4999, but for a few later ones.
    const std::string last = upperCase(name.substr(name.find_last_of(":/") + 1));
    const bool inDegrees = last.starts_with("CRS") || parseInteger(last).value_or(0) / 1000 == 4
                           || isAmong(last, "6318 6668 7844");
    return inDegrees ? "" : name;
}

std::string propertyText(const JsonValue& value)
{
    if (value.isBoolean()) {
        return value.boolean() ? "true" : "false";
    }
    if (value.isNumber()) {
        return toText(value.number());
    }
    return value.isText() ? std::string(trimmed(value.text())) : "";
}

/// Makes a table with a row for each point: its two coordinates, and then its properties.
class FeatureTable {
public:
    explicit FeatureTable(bool inDegrees)
        : rows{{{inDegrees ? "longitude" : "x", inDegrees ? "latitude" : "y"}, 1}}
    {
    }

    void add(const JsonValue& feature, int line)
    {
        const JsonValue geometry = feature["geometry"];
        const std::string type = geometry.isNull() ? "no geometry" : geometry["type"].text();
        if (type != "Point" && type != "MultiPoint") {
            ++otherShapes[type];
            return;
        }
        Row row = propertiesOf(feature);
        row.line = line;
        const JsonValue coordinates = geometry["coordinates"];
        for (const JsonValue& point :
             type == "Point" ? std::vector{coordinates} : coordinates.items()) {
            const std::vector<double> numbers = point.numbers();
            if (numbers.size() < 2 || numbers[0] == infinity || numbers[1] == infinity) {
                point.fail("must hold two numbers");
            }
            hasHeights = hasHeights || (numbers.size() > 2 && numbers[2] != 0);
            row.cells[0] = toText(numbers[0]);
            row.cells[1] = toText(numbers[1]);
            keep(row);
        }
    }

    std::vector<Row> rows;
    std::map<std::string, int> otherShapes; ///< How many features there are of each.
    bool hasHeights = false;

private:
    Row propertiesOf(const JsonValue& feature)
    {
        Row row{{"", ""}};
        const auto put = [&](const std::string& key, const std::string& value) {
            const auto [place, isNew] = columnOf_.try_emplace(key, sizeOf(rows.front().cells));
            if (isNew) {
                // The geometry says where the point is, so no property may pass for a coordinate.
                const Role role = roleOfHeading(key);
                rows.front().cells.push_back(
                    role == Role::X || role == Role::Y ? "the property called " + key : key);
            }
            row.cells.resize(std::max(sizeOf(row.cells), place->second + 1));
            row.cells[place->second] = value;
        };
        const JsonValue properties = feature["properties"];
        bool hasId = false;
        for (const std::string& key : properties.keys()) {
            put(key, propertyText(properties[key]));
            hasId = hasId || upperCase(key) == "ID";
        }
        if (!hasId && !feature["id"].isNull()) {
            put("id", propertyText(feature["id"]));
        }
        return row;
    }

    /// A MultiPoint repeats its properties for each of its points, so the table can outgrow the
    /// file.
    void keep(const Row& row)
    {
        for (const std::string& cell : row.cells) {
            bytes_ += std::ssize(cell) + std::int64_t{sizeof(std::string)};
        }
        if (bytes_ > limits::fileBytes / 2) {
            throw ParseError(row.line, "the points' properties are beyond the limit of "
                                           + std::to_string(limits::fileBytes >> 21)
                                           + " MB; export fewer fields");
        }
        atLine(row.line, [&] { limits::checkNodeCount(std::ssize(rows), false); });
        rows.push_back(row);
    }

    std::map<std::string, int> columnOf_;
    std::int64_t bytes_ = 0;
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
    const std::string projection = projectionOf(json);
    FeatureTable table(projection.empty());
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
    if (table.rows.size() == 1) {
        throw ParseError(0, "the GeoJSON has no points"
                                + (others.empty() ? "" : " (" + firstFew(others) + ')')
                                + "; export points, such as the centroids");
    }
    ReadOptions withPoint = options;
    withPoint.table.decimalMark = DecimalMark::Point;
    Loaded loaded = readPointRows(std::move(table.rows), ',', withPoint);
    if (!others.empty()) {
        loaded.leaveOut("the features that are no points (" + firstFew(others) + ')');
    }
    if (table.hasHeights) {
        loaded.leaveOut("the z of the points, so costs are level distances");
    }
    if (!projection.empty() && !options.costs) {
        loaded.warnings.push_back("the coordinates are in " + quote(projection)
                                  + ", so costs are distances on that map; longitudes and "
                                    "latitudes would give true kilometres");
    }
    return loaded;
}

} // namespace gmst
