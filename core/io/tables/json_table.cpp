#include "core/io/tables/json_table.h"

#include "core/io/reading/refused_formats.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/json.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

#include <QRegularExpression>

namespace gmst {
namespace {

/// RFC 8142 puts this before each text of a sequence.
constexpr char recordSeparator = '\x1E';

bool opensWith(std::string_view text, const char* pattern)
{
    constexpr std::string_view starts = "{[\x1E";
    return trimmed(text).substr(0, 1).find_first_of(starts) == 0
           && QRegularExpression(pattern).match(QString::fromUtf8(openingOf(text))).hasMatch();
}

bool isSequence(std::string_view text)
{
    return text.starts_with(recordSeparator)
           || (opensWith(text, R"(\A\s*\{.*\}\s*\n\s*\{)") && !opensWith(text, R"(,\s*\n)"));
}

/// Makes a list or a sequence the member `key` of an object, and keeps each record on its line.
std::string asObject(std::string_view text, const std::string& key)
{
    std::string list(text);
    if (isSequence(text)) {
        static const QRegularExpression joint("\\}(?=\\s*(\\n|\x1E)\\s*\\{)");
        list = '['
               + QString::fromUtf8(text).replace(joint, "},").remove(recordSeparator).toStdString()
               + ']';
    }
    return trimmed(list).starts_with('[') ? "{\"" + key + "\": " + list + '}' : list;
}

/// Whether it holds numbers or the ends of edges, as a list of web links does not.
bool mayHoldEdges(const JsonValue& value)
{
    if (value.isObject()) {
        return std::ranges::any_of(value.keys(), [&](const std::string& key) {
            return rankAs(key, Word::Origin) || mayHoldEdges(value[key]);
        });
    }
    constexpr int itemsTried = 20;
    return value.isNumber()
           || (value.listSize() > 0
               && std::ranges::any_of(value.firstItems(itemsTried), mayHoldEdges));
}

/// Makes the rows. If there are `axes`, their columns come first.
class RecordTable {
public:
    RecordTable(std::string_view text, const std::vector<Cell>& axes)
        : text_(text), header_{axes, 1}
    {
    }

    Table& table() { return *table_; }

    /// Qt sorts an object's keys, so the first record's columns are put back in the file's order.
    Row rowOf(const JsonValue& record, int line)
    {
        Row row{{}, line};
        std::vector<std::string> keys = record.keys();
        if (rows_.empty()) {
            std::ranges::stable_sort(keys, {}, [&](const std::string& key) {
                return openingOf(text_).find('"' + key + '"');
            });
        }
        for (const std::string& key : keys) {
            put(row, key, record[key]);
        }
        return row;
    }

    void put(Row& row, const std::string& path, const JsonValue& value)
    {
        if (value.isObject() || value.listSize() > 0) {
            doubtEdges(path, value, row.line);
        }
        for (const std::string& key :
             value.isObject() ? value.keys() : std::vector<std::string>{}) {
            put(row, (path + '.').append(key), value[key]);
        }
        if (const Cell cell = cellOf(value); !cell.text.empty()) {
            const int column = columnOf(path, row.line);
            row.cells.resize(std::max(row.width(), column + 1));
            row.cells[column] = cell;
        }
    }

    /// Of a list, only two numbers are kept, since they may be a position.
    Cell cellOf(const JsonValue& value)
    {
        if (value.isNumber()) {
            return {table_->texts.keep(value.digits()), value.number()};
        }
        if (value.listSize() == 2 && std::ranges::all_of(value.items(), &JsonValue::isNumber)) {
            return {table_->texts.keep('[' + joined(textsOf(value.numbers(), toText), ", ") + ']')};
        }
        if (value.isBoolean()) {
            return {value.boolean() ? "true" : "false"};
        }
        return {value.isText() ? table_->texts.keep(trimmed(value.text())) : ""};
    }

    /// Returns whether the member may hold edges or their costs. A `line` of zero is found.
    bool doubtEdges(const std::string& key, const JsonValue& value, int line)
    {
        const bool isMatrix =
            value.listSize() > 2 && value.firstItems(1).front().listSize() == value.listSize();
        const bool holdsEdges =
            isMatrix
            || (rankAs(key.substr(key.rfind('.') + 1), Word::Edges) && mayHoldEdges(value));
        if (holdsEdges && table_->doubts.empty()) {
            table_->doubts.push_back({{line > 0 ? line : value.line()},
                                      "the file has edges or costs of its own in " + quote(key)
                                          + ", and only its points are read; to use those costs, "
                                            "write them as a matrix or a table of pairs"});
        }
        return holdsEdges;
    }

    void keep(const Row& row)
    {
        atLine(row.line, [&] { limits::checkNodeCount(std::ssize(rows_) + 1, false); });
        checkCellCount(cells_ += row.width(), row.line);
        rows_.push_back(row);
    }

    std::shared_ptr<Table> finish()
    {
        table_->isKeyed = true;
        table_->add(header_);
        for (Row& row : rows_) {
            table_->add(std::move(row));
        }
        return table_;
    }

private:
    int columnOf(const std::string& path, int line)
    {
        constexpr int mostColumns = 2000;
        const auto [place, isNew] = columnOf_.try_emplace(path, header_.width());
        if (isNew && header_.width() == mostColumns) {
            throw ParseError(line, "the records are beyond the limit of "
                                       + std::to_string(mostColumns)
                                       + " different keys; export fewer fields");
        }
        if (isNew) {
            header_.cells.push_back({table_->texts.keep(path)});
        }
        return place->second;
    }

    std::string_view text_;
    std::shared_ptr<Table> table_ = std::make_shared<Table>();
    Row header_;
    std::vector<Row> rows_;
    int cells_ = 0;
    std::map<std::string, int> columnOf_; ///< By path.
};

/// GeoJSON is in degrees, but its first edition could name another system, and GDAL still does.
std::string systemOf(const JsonValue& json)
{
    const JsonValue properties = json["crs"]["properties"];
    const JsonValue name = properties[properties["href"].isText() ? "href" : "name"];
    const std::string text = properties["code"].isNumber()
                                 ? "EPSG:" + properties["code"].digits()
                                 : (name.isText() ? name.text() : "CRS84");
    const std::string last = upperCase(text.substr(text.find_last_of(":/") + 1));
    return isAmong(last, "CRS84 CRS84H CRS83 CRS27 4326") ? "EPSG:4326" : text;
}

struct FeatureReader {
    RecordTable& records;
    int points = 0;
    std::vector<std::string> otherShapes{};
    std::vector<int> otherLines{};

    /// Keeps the row once for each point, or once without a position if there is no geometry.
    void add(Row row, const JsonValue& geometry)
    {
        const std::string type = geometry.isNull() ? "Point" : geometry["type"].text();
        const JsonValue parts =
            geometry[type == "GeometryCollection" ? "geometries" : "coordinates"];
        if (!isAmong(type, "Point MultiPoint GeometryCollection")) {
            otherShapes.push_back(type);
            otherLines.push_back(row.line);
        } else if (parts.listSize() == 0) {
            records.keep(row);
        } else if (type == "GeometryCollection") {
            std::ranges::for_each(parts.items(), [&](const JsonValue& part) { add(row, part); });
        } else {
            for (const JsonValue& point : type == "Point" ? std::vector{parts} : parts.items()) {
                const std::vector<JsonValue> numbers = point.items();
                row.cells.resize(std::max(row.width(), 3));
                for (int axis = 0; axis < 3; ++axis) {
                    row.cells[axis] =
                        axis < sizeOf(numbers) ? records.cellOf(numbers[axis]) : Cell{};
                }
                ++points;
                records.keep(row);
            }
        }
    }
};

/// Adds the lists of objects in this object, and in the objects within it.
void findLists(const JsonValue& object, RecordTable& records,
               std::map<std::string, JsonValue>& lists)
{
    for (const std::string& key : object.keys()) {
        const JsonValue value = object[key];
        if (value.isNumber() || records.doubtEdges(key, value, 0)) {
            continue;
        }
        if (value.isObject()) {
            findLists(value, records, lists);
        } else if (value.listSize() > 0 && value.firstItems(1).front().isObject()
                   && !rankAs(key, Word::Edges)) {
            lists.emplace(key, value);
        }
    }
}

} // namespace

Evidence evidenceOfGeoJson(std::string_view text, const ReadOptions& /*options*/)
{
    const char* marks =
        R"re("Feature(Collection)?"|\A\s*\{\s*"(coordinates|geometries|type"\s*:\s*"(MultiPoint|GeometryCollection))")re";
    return opensWith(text, marks) && (isOtherJson(text) || !trimmed(text).starts_with('{'))
               ? Evidence::Certain
               : Evidence::None;
}

std::shared_ptr<Table> tableOfGeoJson(std::string_view text, const Monitor& monitor)
{
    const std::string object = asObject(text, "features");
    const JsonValue json = JsonValue::parse(object, monitor.stop);
    const bool isCollection = !json["features"].isNull();
    const std::vector<JsonValue> features =
        isCollection ? json["features"].items() : std::vector{json};
    const std::vector<int> lines = isCollection ? json["features"].itemLines() : std::vector{1};
    RecordTable records(text, {{"geometry x"}, {"geometry y"}, {"geometry z"}});
    FeatureReader reader{records};
    for (int index = 0; index < sizeOf(features); ++index) {
        monitor.report(1.0 * index / sizeOf(features));
        const JsonValue& feature = features[index];
        const JsonValue properties = feature["properties"];
        if (properties["link"].isText() && properties["cluster"].isNull()
            && json["status"].isText()) {
            continue; // An edge of a solution that we wrote.
        }
        Row row = records.rowOf(properties, lines[index]);
        if (std::ranges::count(properties.keys(), "ID", upperCase) == 0) {
            records.put(row, "id", feature["id"]);
        }
        const bool isBare = !feature["coordinates"].isNull() || !feature["geometries"].isNull();
        reader.add(row, isBare ? feature : feature["geometry"]);
    }
    const std::string others =
        reader.otherLines.empty() ? ""
                                  : counted(sizeOf(reader.otherLines), "feature")
                                        + " with a shape like " + quote(reader.otherShapes.front());
    if (reader.points == 0) {
        throw ParseError(0, "the GeoJSON has no points" + (others.empty() ? "" : ", and " + others)
                                + "; export points, such as the centroids");
    }
    if (!others.empty()) {
        records.table().doubts.push_back(
            {reader.otherLines, "only points are read, and the file has " + others
                                    + "; if those are sites, export their centroids"});
    }
    records.table().system = systemOf(json);
    return records.finish();
}

Evidence evidenceOfJsonRecords(std::string_view text, const ReadOptions& options)
{
    const bool hasRecords = opensWith(text, R"(\A\s*(\{[\s\S]*?)?\[\s*\{\s*")") || isSequence(text);
    return hasRecords && !opensWith(text, R"re("(gmst|cost_type)")re")
                   && evidenceOfGeoJson(text, options) == Evidence::None
               ? Evidence::Certain
               : Evidence::None;
}

std::shared_ptr<Table> tableOfJsonRecords(std::string_view text, const Monitor& monitor)
{
    const std::string object = asObject(text, "records");
    RecordTable records(text, {});
    std::map<std::string, JsonValue> lists;
    findLists(JsonValue::parse(object, monitor.stop), records, lists);
    if (lists.size() != 1) {
        const auto keys = textsOf(lists, [](const auto& list) { return quote(list.first); });
        throw ParseError(1, lists.empty()
                                ? "this JSON has no list of records"
                                : "this JSON has several lists of records (" + firstFew(keys)
                                      + "); keep only the one with the points");
    }
    const std::vector<JsonValue> items = lists.begin()->second.items();
    const std::vector<int> lines = lists.begin()->second.itemLines();
    for (int index = 0; index < sizeOf(items); ++index) {
        monitor.report(1.0 * index / sizeOf(items));
        records.keep(records.rowOf(items[index], lines[index]));
    }
    return records.finish();
}

} // namespace gmst
