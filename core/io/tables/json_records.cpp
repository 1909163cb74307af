#include "core/io/tables/json_records.h"

#include "core/io/tables/point_table.h"
#include "core/io/tables/record_table.h"

#include <QRegularExpression>

namespace gmst {
namespace {

bool opensWith(std::string_view text, const char* pattern)
{
    return QRegularExpression(pattern)
        .match(QString::fromStdString(std::string(openingOf(text))))
        .hasMatch();
}

bool hasRecordOnEachLine(std::string_view text)
{
    return opensWith(text, R"(\A\s*\{.*\}\s*\n\s*\{)") && trimmed(text).ends_with('}')
           && !opensWith(text, R"(,\s*\n)");
}

/// Makes any of the three kinds an object, and keeps each record on its line.
std::string asObject(std::string_view text)
{
    std::string list(text);
    if (hasRecordOnEachLine(text)) {
        const std::size_t last = list.rfind('}');
        list = '[';
        for (std::string_view rest = text.substr(0, last + 1); !rest.empty();) {
            const std::string_view line = takeLine(rest);
            list.append(line).append(trimmed(line).empty() || rest.empty() ? "\n" : ",\n");
        }
        list += ']';
    }
    return trimmed(list).starts_with('[') ? "{\"records\": " + list + '}' : list;
}

} // namespace

Evidence evidenceOfJsonRecords(std::string_view text, const ReadOptions& /*options*/)
{
    const bool isOtherFormat =
        opensWith(text, R"re("(Feature|FeatureCollection|gmst|cost_type)")re");
    const bool hasRecords =
        opensWith(text, R"(\A\s*(\{[\s\S]*?)?\[\s*\{\s*")") || hasRecordOnEachLine(text);
    return hasRecords && !isOtherFormat ? Evidence::Certain : Evidence::None;
}

Loaded readJsonRecords(std::string_view text, const ReadOptions& options)
{
    const std::string object = asObject(text);
    const JsonValue json = JsonValue::parse(object, options.monitor.stop);
    std::vector<std::string> lists = json.keys();
    std::erase_if(lists, [&](const std::string& key) {
        return json[key].listSize() == 0 || !json[key].items().front().isObject();
    });
    if (lists.size() != 1) {
        throw ParseError(1, lists.empty() ? "this JSON has no list of records at its top"
                                          : "this JSON has several lists of records ("
                                                + firstFew(textsOf(lists, quote))
                                                + "); keep only the one with the points");
    }
    const std::vector<JsonValue> records = json[lists.front()].items();
    const std::vector<int> lines = json[lists.front()].itemLines();
    RecordTable table({});
    for (int index = 0; index < sizeOf(records); ++index) {
        options.monitor.report(1.0 * index / sizeOf(records));
        table.keep(table.rowOf(records[index], lines[index]));
    }
    return readRecordRows(table.takeRows(), options);
}

} // namespace gmst
